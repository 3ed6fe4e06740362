\ The shell: a command's arguments
\ The shell splits a line at spaces, except within single or double quotes.

public
: argc ( -- u )  #arguments @ ;  \ Counts a script's arguments, its name included.
: arg ( u -- addr u2 )  \ Gives an argument. 0 is the script's name, and one past the last is empty.
   dup argc u< if arguments @ 0 rot 1+ 0 do + count loop else drop pad 0 then ;

private
2 user redirection  ( -- addr )  \ Holds the counted name of the file for output, or 0.
1 user appending  ( -- addr )  \ Holds whether that came after >>.
1 user detached  ( -- addr )  \ Holds whether the line ended in &.

: peek-char ( -- char | -1 )  next-char dup 0< 0= if -1 >in +! then ;  \ Gives the next character of the input, leaving it.
: skip-blanks ( -- )  begin peek-char 0 33 within while 1 >in +! repeat ;  \ Steps over spaces.
: operator? ( char -- flag )  >r s" ><|&" r> scan nip 0<> ;  \ Does it mean something to the shell?
: word-end? ( -- flag )  peek-char dup 33 < swap operator? or ;  \ Has an argument ended?
: argument+ ( addr char -- addr )  1 reserve drop  over append ;  \ Adds to the argument at the top of the arena.
: take-quoted ( addr quote -- addr )  \ Adds all up to the closing quote.
   >r begin next-char dup r@ <> while  dup 0< -277 ?throw argument+  repeat drop rdrop ;
: take-word ( -- addr )  \ Copies an argument to the arena.
   s" " keep begin word-end? 0= while
      next-char dup '"' = over ''' = or if take-quoted else argument+ then
   repeat ;
: take-target ( -- )  \ Takes the name after > or >>.
   peek-char '>' = dup appending c! if 1 >in +! then
   skip-blanks word-end? -278 ?throw  >in @ redirection !  take-word arena ! ;
: take-operator ( -- )  \ Acts on one of the shell's special characters.
   source >in @ /string drop 1 blame  next-char case
      '>' of take-target endof
      '&' of skip-blanks peek-char 0< 0= -280 ?throw  1 detached c! endof
      -279 throw
   endcase ;
: split-line ( -- )  \ Splits the input into arguments. A # that starts one starts a comment.
   arena @ arguments !  #arguments off  redirection off  0 detached c!
   begin skip-blanks peek-char dup 0< 0= swap '#' <> and while
      word-end? if take-operator else take-word drop 1 #arguments +! then
   repeat
   redirection @ ?dup if >in ! take-word redirection ! then ;

: shift ( -- )  \ Drops the first argument after the name.
   arguments @  0 arg  1 arg + over - 1-  dup arguments !  place drop  -1 #arguments +! ;
: subject ( addr u -- )  \ Makes the path of an argument, and blames the command and it for what follows.
   0 0 blame  0 arg complain s" : " complain  2dup complain s" : " complain  >path ;
: usage ( flag addr u -- )  \ Stops with a line on how the command is used, if the flag is not 0.
   2 pick if 0 0 blame  s" usage: " complain then (abort") ;
: each-argument ( xt -- )  argc 1 ?do  i arg subject  dup execute  loop drop ;  \ Runs xt on each argument's path.
: command ( "name" -- )  asm:COMMAND_LIST set-current : private ;  \ Starts one of the shell's commands.
