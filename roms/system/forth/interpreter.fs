\ The text interpreter

private
: run-name ( .. nt -- .. )  \ Runs or compiles a word. A system word is refused if the stack has too little for it.
   (name@)
   asm:State @ if  asm:IMMEDIATE and if execute else compile, then exit  then
   dup asm:COMPILE_ONLY and -14 ?throw  swap >r asm:INPUTS and (?stack)  r> execute ;
: run-number ( addr u -- .. )  \ Gives or compiles a number.
   number dup 0= -13 ?throw
   1 = if 1+ 1 u> -290 ?throw  state @ if literal, then else state @ if postpone 2literal then then ;
: interpret ( .. -- .. )  \ Interprets the rest of the input.
   begin parse-name dup while
      2dup blame  2dup find-name ?dup if nip nip run-name else run-number then  0 (?stack)
   repeat 2drop ;

asm:Complaint constant complaint  ( -- addr )  \ Holds the counted start of an error message.
: complain ( addr u -- )  \ Adds to it, as far as there is room.
   bounds ?do  complaint c@ asm:COMPLAINT_LIMIT < if i c@ complaint append then  loop ;
: note-place ( -- )  \ Notes the file, line and word of an error, unless an inner source has done so.
   complaint c@ if exit then
   file-name @ ?dup if count complain  s" :" complain  line-number @ in-decimal complain  s" : " complain then
   asm:Culprit 2@ dup if complain s" : " then complain ;
: enter-source ( id -- frame )  \ Saves the input source, and starts another.
   /frame reserve  >in over /frame cmove  swap 'source-id !  arena @ line-buffer ! ;
: leave-source ( n frame -- )  \ Goes back to a saved source, and passes on the error that ended this one.
   over if note-place else 0 0 asm:Culprit 2! then  dup >in /frame cmove  arena !  throw ;
: >name ( xt -- nt | 0 )  dup 256 u< if asm:TokenNames else latest then @ (named) ;  \ Finds a word's name.
: describe ( n -- )  \ Writes what a THROW code means.
   dup -2 = if drop abort-text 2@ type exit then
   dup -512 0 within if dup >name ?dup if nip name>string type exit then then
   dup -512 -384 within if ." ProDOS error $" 2 .hex else ." error " 0 .r then ;
-300 constant leaving  ( -- n )  \ Is thrown to end a script or a session quietly.
: report ( n -- )  \ Tells the terminal of an error.
   dup -1 = over leaving = or if drop exit then
   note-place  complaint count keep >r  output off  fresh-line  r@ count type describe cr  r> arena ! ;
: >found ( nt -- xt 1 | xt -1 )  dup >cfa swap ?immediate if 1 else -1 then ;  \ Gives what FIND does for a name.

public
: evaluate ( .. addr u -- .. )  -1 enter-source >r  source!  ['] interpret catch  r> leave-source ;  \ Interprets a string.
: find ( addr -- addr 0 | xt 1 | xt -1 )  \ Looks for a counted name. Gives 1 if it is immediate.
   dup count find-name dup if nip >found then ;
: name>interpret ( nt -- xt | 0 )  (name@) asm:COMPILE_ONLY and 0= and ;  \ Gives what a name does when interpreted.
: name>compile ( nt -- x xt )  \ Gives what a name does when compiled.
   dup >cfa swap ?immediate if ['] execute else ['] compile, then ;

asm:QUERY_LIST asm:Current !
255 constant /counted-string   40 constant /hold   256 constant /pad   8 constant address-unit-bits
true constant floored   255 constant max-char   $7FFF constant max-n   $FFFF constant max-u
-1 $7FFF 2constant max-d   -1 -1 2constant max-ud
100 constant return-stack-cells   asm:EMPTY constant stack-cells   asm:ORDER_LIMIT constant wordlists

public
: environment? ( addr u -- false | .. true )  \ Answers the standard's questions, such as MAX-N.
   asm:QUERY_LIST find-name-in dup if >cfa execute true then ;
