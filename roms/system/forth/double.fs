\ Double numbers
\ A number with a point at its end, such as 100000., is a double: two cells, the high one on top.

public
: d- ( d1 d2 -- d3 )  dnegate d+ ;  \ Subtracts d2 from d1.
: m+ ( d1 n -- d2 )  s>d d+ ;  \ Adds a single number to a double.
: d>s ( d -- n )  drop ;  \ Narrows a double.
: d0= ( d -- flag )  or 0= ;  \ Is it 0?
: d0< ( d -- flag )  nip 0< ;  \ Is it negative?
: d= ( d1 d2 -- flag )  rot = -rot = and ;  \ Are they the same?
: d< ( d1 d2 -- flag )  rot 2dup = if 2drop u< else > nip nip then ;  \ Is d1 less?
: du< ( ud1 ud2 -- flag )  rot 2dup = if 2drop u< else u> nip nip then ;  \ Is ud1 less, without signs?
: d2* ( d1 -- d2 )  2dup d+ ;  \ Shifts left by a bit.
: d2/ ( d1 -- d2 )  dup 15 lshift  rot 1 rshift or  swap 2/ ;  \ Shifts right by a bit, keeping the sign.
: dmax ( d1 d2 -- d3 )  2over 2over d< if 2swap then 2drop ;  \ Keeps the greater.
: dmin ( d1 d2 -- d3 )  2over 2over d< 0= if 2swap then 2drop ;  \ Keeps the lesser.
: 2rot ( d1 d2 d3 -- d2 d3 d1 )  2>r 2swap 2r> 2swap ;  \ Brings the third pair to the top.

private
: triple* ( ud u -- low middle high )  tuck um* 2>r  um* 0 2r> d+ ;  \ Multiplies a double, giving three cells.
: triple/ ( low middle high u -- remainder ud )  \ Divides three cells.
   dup >r um/mod r> swap >r um/mod r> ;

public
: m*/ ( d1 n1 n2 -- d2 )  \ Scales a double by n1 over n2, through three cells.
   >r 2dup xor r@ xor  r> abs 2>r  abs >r dabs r> triple*  r> triple/
   r> 0< if dnegate rot if -1 m+ then else rot drop then ;
