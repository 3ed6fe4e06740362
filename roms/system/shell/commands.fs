\ The shell: its other commands

private
command echo ( "[-n] [TEXT...]" -- )  \ Writes its arguments. -n leaves the line unfinished.
   1 arg s" -n" compare  dup 0= if shift then
   argc 1 ?do  i 1 > if space then  i arg type  loop  if cr then ;
command date ( "" -- )  \ Writes the date and time.
   now .time cr ;
command clear ( "" -- )  \ Clears the screen.
   serial? 0= if text then page ;
command history ( "" -- )  \ Writes the lines typed lately.
   0 begin 1+ dup past nip 0= until  begin 1- ?dup while dup past type cr repeat ;

: argument>number ( u -- u2 )  \ Reads an argument as a decimal number.
   arg 2dup subject  ['] number 10 in-base 1 <> or -24 ?throw ;
command sleep ( "SECONDS" -- )  \ Waits.
   argc 2 <> s" sleep SECONDS" usage  1 argument>number 0 ?do 60 frames loop ;
: .state ( task -- )  \ Writes what a task is doing.
   dup task = if drop ." running" exit then
   asm:TaskWake + c@ events and if ." ready  " else ." waiting" then ;
command ps ( "" -- )  \ Lists the tasks.
   ." ID  TERMINAL  STATE    COMMAND" cr
   asm:TASKS 0 do i alive? if
      i 2 .decimal  i task-terminal c@ asm:SERIAL_KEY = if ."   serial    " else ."   console   " then
      i .state  2 spaces  i title count type cr
   then loop ;
command kill ( "ID..." -- )  \ Ends tasks.
   argc 1 = s" kill ID..." usage  argc 1 do i argument>number kill loop ;

\ The glossary has a line for each word, sorted by its name in capitals, so it can be searched by halves.
: line-after ( u fileid -- addr u2 )  \ Reads the first whole line after a position, into the arena.
   >r 0 r@ seek  256 ?room  arena @  dup 255 r@ (read-line) 2drop  dup 255 r> (read-line) drop ;
: line-order ( addr u -- n )  \ Compares a line's name with the wanted one. The end of the file comes last.
   dup 0= if 2drop 1 exit then
   bl split scratch place 2drop  scratch count 2dup capitals  wanted @ count compare ;
: look-up ( fileid -- )  \ Writes the line for the wanted name.
   >r  0 r@ file-size throw drop
   begin 2dup u< while
      2dup over - 1 rshift +  dup r@ line-after line-order 0< if 1+ rot drop swap else nip then
   repeat drop
   r> line-after 2dup line-order -285 ?throw  keep count type cr ;
: explain ( addr u -- )  \ Writes the glossary's line for a Forth word.
   keep dup wanted ! count capitals
   s" /WINDFALL/HELP/GLOSSARY" >path  ['] look-up open-text with-file  wanted @ arena ! ;
: topic ( addr u -- )  s" /WINDFALL/HELP" >path descend  rows-left on  type-file ;  \ Writes a page of help.

command help ( "[TOPIC]" -- )  \ Tells of forth, of keys, or of any Forth word.
   argc 1 = if s" SHELL" topic exit then
   1 arg subject  1 arg s" FORTH" is?  1 arg s" KEYS" is? or if 1 arg topic exit then
   1 arg asm:COMMAND_LIST find-name-in if s" SHELL" topic else 1 arg explain then ;

public
: help ( "name" -- )  \ Writes a word's line of this glossary; with no name, a page on the Forth.
   parse-name cr dup if 2dup blame explain else 2drop s" FORTH" topic then ;
