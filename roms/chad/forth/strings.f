\ Strings in data memory and in flash.

private
: upper ( c -- C )  dup [char] a - 26 u< if $20 xor then ;   \ ASCII's capital
: lower ( C -- c )  dup [char] A - 26 u< if $20 xor then ;   \ ASCII's small letter
: continuation? ( c -- flag )  $C0 and $80 = ;               \ a later byte of a UTF-8 character?
: first ( addr u -- addr u c )  dup if over c@ exit then 0 ; \ the first byte, or 0
: behead ( addr u -- addr' u' )  1 /string ;                 \ drop the first byte
: strip ( addr u c -- addr' u' flag )   \ drop the first byte if it is c
   >r first r> = dup if >r behead r> then ;

: flash-c@ ( f-addr -- c )   \ fetch a byte from flash
   flash-data io!  begin flash-busy io@ 0= until  flash-data io@ ;
: flash-count ( f-addr -- f-addr+1 c )  dup 1+ swap flash-c@ ;   \ fetch a byte and step on
: flash-number ( f-addr n -- x )   \ fetch n bytes, the highest first
   0 swap for  8 lshift >r flash-count r> +  next nip ;
: flash@ ( f-addr -- x )  cell flash-number ;   \ fetch a cell from flash

public
256 buffer: pad
: same? ( addr u addr' u' -- flag )   \ equal, but for case?
   rot overxor if 2drop drop false exit then
   ?dup if for
      count upper >r swap count upper r> xor if rdrop 2drop false exit then
   next then 2drop true ;
: ends? ( addr u addr' u' -- flag )   \ does the first end with the second, but for case?
   >r >r dup r> r@ swap >r - 0 max /string r> r> same? ;
: compare ( addr u addr' u' -- -1|0|1 )   \ order two strings
   rot swap 2dup - >r min ?dup if for
      swap count >r swap count r> swap - ?dup if rdrop rdrop nip nip 0< 1 or exit then
   next then 2drop r> dup if 0< 1 or then ;
: -trailing ( addr u -- addr u' )   \ drop trailing blanks
   begin dup while 2dup+ 1- c@ bl = while 1- repeat then ;
: scan ( addr u c -- addr' u' )   \ drop all before the first c
   >r begin dup while over c@ r@ xor while behead repeat then rdrop ;
: append ( addr u counted -- )   \ add to a counted string that has room for 255 bytes
   2dup c@ + 255 u> long-string ?throw
   2dup >r >r  count + swap move  r> r@ c@ + r> c! ;
: place ( addr u counted -- )  0 over c! append ;   \ make a counted string
