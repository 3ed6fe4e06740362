\ Arithmetic and logic: multiplying and dividing
\ Division is floored: the remainder has the divisor's sign.

public
: s>d ( n -- d )  dup 0< ;  \ Widens a number.
: dnegate ( d1 -- d2 )  invert swap invert swap 1 0 d+ ;  \ Changes a double's sign.
: dabs ( d -- ud )  dup 0< if dnegate then ;  \ Drops a double's sign.
: m* ( n1 n2 -- d )  2dup xor >r  abs swap abs um*  r> 0< if dnegate then ;  \ Multiplies, giving a double.
: sm/rem ( d n -- remainder quotient )  \ Divides a double, rounding towards zero.
   2dup xor >r  over >r  abs >r dabs r> um/mod
   swap r> 0< if negate then  swap r> 0< if negate then ;
: fm/mod ( d n -- remainder quotient )  \ Divides a double, rounding down.
   2dup or 0< 0= if um/mod exit then
   dup >r sm/rem  over dup 0<> swap r@ xor 0< and if 1- swap r@ + swap then  rdrop ;
: /mod ( n1 n2 -- remainder quotient )  over 0< swap fm/mod ;  \ Divides.
: / ( n1 n2 -- quotient )  /mod nip ;  \ Divides, rounding down.
: mod ( n1 n2 -- remainder )  /mod drop ;  \ Gives the remainder.
: */mod ( n1 n2 n3 -- remainder quotient )  >r m* r> fm/mod ;  \ Multiplies to a double, then divides.
: */ ( n1 n2 n3 -- quotient )  */mod nip ;  \ Scales n1 by n2 over n3.
: <= ( n1 n2 -- flag )  > 0= ;  \ Is n1 less or equal?
: >= ( n1 n2 -- flag )  < 0= ;  \ Is n1 greater or equal?

private
: ud/mod ( ud1 u -- remainder ud2 )  \ Divides a double, giving a double.
   over if >r 0 r@ um/mod r> swap >r um/mod r> else um/mod 0 then ;
: ud* ( ud1 u -- ud2 )  tuck * >r um* r> + ;  \ Multiplies a double.
: umin ( u1 u2 -- u3 )  2dup u> if swap then drop ;  \ Keeps the lesser, without signs.
