\ Looking at the stack, memory and the dictionary.

private
variable column

paged applet
: digits ( u n -- )  >r 0 <# r> for # next #> type space ;   \ print exactly n digits
: printable ( c -- c' )  dup bl 127 within 0= if drop [char] . then ;   \ a point for what cannot be shown
: dump-line ( addr u -- )   \ up to 16 bytes
   over 4 digits space  2dup for count 2 digits next drop
   16 over - 3 * 1+ spaces  for count printable emit next drop cr ;

: make-room ( u -- )   \ start a new line if a name would not fit
   1+ dup column @ + 79 > if cr column off then column +! ;
: list-words ( list -- )   \ print its names
   list-head begin ?dup while  dup cell+ dup flash-c@ make-room f$type space  flash@ repeat ;

public
: .s ( -- )   \ print the stack, and leave it as it is
   depth ." <" dup 0 .r ." > "  stash f> ?dup if for f> dup . next then ;
: dump ( addr u -- )   \ print memory in hex and as text
   base @ >r hex  begin dup 0> while 2dup >r >r 16 min dump-line r> r> 16 /string repeat 2drop  r> base ! ;
: words ( -- )   \ print every name, the user's first
   column off
   latest @ begin ?dup while  dup >name ?dup if dup make-room type space else drop then  @ >link repeat
   inlines list-words  forth-wordlist list-words  directives list-words  structures list-words ;
: help ( -- )   \ say where to start
   ." This is a standard Forth with 32-bit cells. Ctrl-C stops a program." cr
   ."   Try    : square dup * ;  12 square ." cr
   ."   LCD    red ink  120 160 50 disc    pixel line box circle text page >lcd >uart" cr
   ."   Card   dir  cd NAME  cat NAME  include NAME  show NAME" cr
   ."   More   words  menu  cat readme.txt" cr ;
end-applet
