\ Doubles, and the coprocessor's multiplier, divider and shifter. Division is floored.

private
$3F2 constant multiply    \ 32 steps, unsigned
$014 constant divide
$016 constant shift-right
$036 constant shift-left
\ A trigger that starts no unit chooses what `costat` reads.
0 constant busy   2 constant product-high   3 constant product-low
4 constant quotient   5 constant remainder   7 constant shifted-low

: settle  ( x y -- )  drop drop [ busy cotrig ] begin costat 0= until ;   \ wait, and drop the operands
: shifted ( x y -- z )  settle [ shifted-low cotrig ] costat ;            \ the shifter's result

public
: lshift  ( x n -- y )  a! 0 [ shift-left cotrig ] shifted ;         \ shift left
: rshift  ( x n -- y )  a! 0 [ shift-right cotrig ] shifted ;        \ shift right, bringing in zeros
: arshift ( x n -- y )  a! dup 0< [ shift-right cotrig ] shifted ;   \ shift right, keeping the sign

: s>d     ( n -- d )       dup 0< ;                            \ widen
: d+      ( d e -- d+e )   >r swap >r +c carry r> + r> + ;     \ add doubles
: dnegate ( d -- -d )      invert swap invert 1 +c swap carry + ;   \ change the sign
: d-      ( d e -- d-e )   dnegate d+ ;                        \ subtract doubles
: m+      ( d n -- d+n )   s>d d+ ;                            \ add a single
: d0<     ( d -- flag )    nip 0< ;                            \ negative?
: d0=     ( d -- flag )    or 0= ;                             \ zero?
: d=      ( d e -- flag )  d- d0= ;                            \ equal?
: d<      ( d e -- flag )  rot 2dupxor if > nip nip exit then 2drop u< ;   \ less?
: dabs    ( d -- ud )      dup 0< if dnegate then ;            \ magnitude
: d2*     ( d -- 2d )      swap 2* swap 2*c ;                  \ double
: d2/     ( d -- d/2 )     2/ swap 2/c swap ;                  \ halve
: dmax    ( d e -- d|e )   2over 2over d< if 2swap then 2drop ;      \ the greater
: dmin    ( d e -- d|e )   2over 2over d< 0= if 2swap then 2drop ;   \ the lesser

: um* ( u v -- ud )   \ multiply without signs
   [ multiply cotrig ] settle  [ product-low cotrig ] costat  [ product-high cotrig ] costat ;
: *  ( n m -- n*m )  [ multiply cotrig ] settle  [ product-low cotrig ] costat ;   \ multiply
: m* ( n m -- d )    2dupxor >r abs swap abs um*  r> 0< if dnegate then ;          \ multiply to a double

: um/mod ( ud u -- rem quot )   \ divide without signs
   dup 0= zero-divisor ?throw  2dup u< 0= too-large ?throw
   a! [ divide cotrig ] settle  [ remainder cotrig ] costat  [ quotient cotrig ] costat ;
: sm/rem ( d n -- rem quot )   \ divide, rounding towards zero
   2dupxor >r over >r  abs >r dabs r> um/mod
   swap r> 0< if negate then  swap r> 0< if negate then ;
: fm/mod ( d n -- rem quot )   \ divide, rounding down
   dup>r sm/rem  over if over r@ xor 0< if 1- swap r@ + swap then then rdrop ;
: /mod  ( n m -- rem quot )    >r s>d r> fm/mod ;   \ divide
: /     ( n m -- quot )        /mod nip ;           \ the quotient
: mod   ( n m -- rem )         /mod drop ;          \ the remainder
: */mod ( n m k -- rem quot )  >r m* r> fm/mod ;    \ n times m over k, with no overflow between
: */    ( n m k -- quot )      */mod nip ;          \ the same, without the remainder

private
: u/mod  ( u v -- rem quot )    0 swap um/mod ;                 \ divide singles without signs
: ud/mod ( ud u -- rem ud' )    dup>r u/mod r> swap >r um/mod r> ;   \ divide to a double
: ud*    ( ud u -- ud' )        dup>r * swap r> um* rot + ;     \ multiply a double

public
: m*/ ( d n +m -- d' )   \ d times n over m, by way of three cells, rounding towards zero
   >r 2dupxor r> swap >r >r  abs >r dabs swap r@ um* rot r> um* rot 0 d+
   r@ um/mod r> swap >r um/mod nip r>  r> 0< if dnegate then ;

private variable seed  $2545F491 seed !  public
: random ( n -- 0..n-1 )   \ from a 32-bit xorshift generator
   seed @  dup 13 lshift xor  dup 17 rshift xor  dup 5 lshift xor  dup seed !  um* nip ;
