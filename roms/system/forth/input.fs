\ Input: its source

private
255 constant longest-line  ( -- u )  \ Gives the most characters in a line of input.
: source! ( addr u -- )  asm:Source 2!  >in off ;  \ Makes a string the input.
: line! ( u -- )  line-buffer @ swap  2dup + arena !  source! ;  \ Makes the start of the line buffer the input.
: open-line ( -- addr )  \ Makes room in the arena for the longest line, and one more character.
   0 0 blame  line-buffer @ arena !  longest-line 1+ reserve ;
: terminal-line ( -- )  open-line longest-line accept  dup line!  line-buffer @ swap remember ;  \ Reads the input from the terminal.
: file-line ( fileid -- flag )  \ Reads the input from a file.
   >r  open-line  r@ mark line-mark 2!  1 line-number +!  longest-line 1+ r> (read-line)
   swap dup longest-line > -261 ?throw  line! ;

public
: source ( -- addr u )  asm:Source 2@ ;  \ Gives the line being interpreted.
: source-id ( -- 0 | -1 | fileid )  'source-id @ ;  \ Tells whether input is from the terminal, a string or a file.
: refill ( -- flag )  \ Reads the next line of input, if there is one.
   source-id 0< if false exit then  source-id if source-id file-line else terminal-line space true then ;
: save-input ( -- x1 .. x5 5 )  line-mark 2@ line-number @ >in @ line-buffer @ 5 ;  \ Gives the place in the input.
: restore-input ( .. n -- flag )  \ Goes back to a place in the same input. Gives true if it cannot.
   dup 5 <> if 0 ?do drop loop true exit then  drop
   line-buffer @ <> if 2drop 2drop true exit then
   source-id 0> if  2>r source-id seek  2r> swap 1- line-number !  refill drop  else nip nip nip then
   >in ! false ;
: word ( char "text" -- addr )  \ Skips delimiters and parses, giving a counted string.
   (word) dup 255 u> -18 ?throw  here place here ;
: \ ( "text" -- )  asm:Source @ >in ! ; immediate  \ Ignores the rest of the line.
synonym #! \  ( "text" -- )  \ Ignores the first line of a script.
: ( ( "text" -- )  \ Ignores all up to a closing bracket, which in a file may be on a later line.
   begin  ')' parse + source + =  source-id 0> and while  refill 0= until then ; immediate
: .( ( "text" -- )  ')' parse type ; immediate  \ Writes the text up to a closing bracket, at once.

private
: is? ( addr u addr2 u2 -- flag )  \ Is the first string the second, which is in capitals, in either case?
   rot over <> if drop 2drop false exit then
   bounds ?do  count upper i c@ <> if drop false unloop exit then  loop drop true ;

public
: [then] ( -- ) ; immediate  \ Ends [IF].
: [else] ( -- )  \ Skips the input to the matching [THEN].
   1 begin
      parse-name dup if
         2dup s" [IF]" is? if 2drop 1+ else
         2dup s" [ELSE]" is? if 2drop dup 1 = + else  s" [THEN]" is? + then then
      else 2drop refill 0= -58 ?throw then
   dup 0= until drop ; immediate
: [if] ( flag -- )  0= if postpone [else] then ; immediate  \ Skips the input to [ELSE] or [THEN] if the flag is 0.
: [defined] ( "name" -- flag )  parse-name find-name 0<> ; immediate  \ Is there such a word?
: [undefined] ( "name" -- flag )  parse-name find-name 0= ; immediate  \ Is there no such word?
