\ Characters and numbers, sent to whichever device is chosen.

private
variable device   ' send device !   \ the word that `emit` runs
variable held                       \ where pictured output has got to
68 buffer: hold-start   0 buffer: hold-end

public
: emit   ( c -- )        device @ execute ;                           \ print a byte
: >uart  ( -- )          ['] send device ! ;                          \ print on the terminal
: type   ( addr u -- )   dup 0> if for count emit next dup then 2drop ;   \ print a string
: cr     ( -- )          13 emit 10 emit ;                            \ start a line
: space  ( -- )          bl emit ;                                    \ print a blank
: spaces ( n -- )        begin dup 0> while space 1- repeat drop ;    \ print n blanks

private
: f$type ( f-addr -- )   \ print a counted string from flash; the host's ." compiles this
   flash-count ?dup if for flash-count emit next then drop ;

public
: decimal ( -- )  10 base ! ;   \ use base ten
: hex     ( -- )  16 base ! ;   \ use base sixteen

: <#    ( -- )           hold-end held ! ;   \ begin a number, from its last digit
: hold  ( c -- )         held @ hold-start u> 0= hold-full ?throw  -1 held +! held @ c! ;   \ put c in front
: holds ( addr u -- )    begin dup while 1- 2dup+ c@ hold repeat 2drop ;   \ put a string in front
: sign  ( n -- )         0< if [char] - hold then ;                        \ put a minus if n is negative
: # ( ud -- ud' )   \ put one digit
   base @ 2 37 within 0= bad-base ?throw
   base @ ud/mod rot  dup 9 > 7 and + [char] 0 + hold ;
: #s    ( ud -- 0 0 )    begin # 2dup d0= until ;               \ put the remaining digits
: #>    ( ud -- addr u ) 2drop held @ hold-end over - ;         \ end the number

: d.r ( d width -- )  >r tuck dabs <# #s rot sign #>  r> over - spaces type ;   \ print to the right of a field
: .r  ( n width -- )  >r s>d r> d.r ;            \ the same for a single
: u.r ( u width -- )  0 swap d.r ;               \ the same without a sign
: d.  ( d -- )        2 needs 0 d.r space ;      \ print a double
: .   ( n -- )        1 needs s>d d. ;           \ print a number
: u.  ( u -- )        1 needs 0 d. ;             \ print it without a sign
: ?   ( addr -- )     @ . ;                      \ print a variable
