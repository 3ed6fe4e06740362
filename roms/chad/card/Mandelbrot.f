\ Aim, and zoom with button 1
\ Paddles 0 and 1 aim. Button 1 zooms in and button 2 zooms out. Button 0 or a key leaves.

marker -mandelbrot

\ Numbers have 26 bits after the point. The real axis runs down the screen.
1 26 lshift constant one
one 110 / constant widest   \ from one dot to the next
0 value centre-re   0 value centre-im   0 value step   0 value patience

: f* ( x y -- x*y )  m* 6 lshift swap 26 rshift or ;
: square ( x -- x*x )  abs dup um* 6 lshift swap 26 rshift or ;

variable re   variable im
: escape ( -- n )   \ the turns that the point takes to get away, in 16ths, or -1 if it stays
   re @ im @ patience 0 do
      over square over square  2dup + dup [ one 4 * ] literal u> if
         22 rshift 64 - 50 / 15 min  >r 2drop 2drop r> i 1+ 16 * swap - unloop exit
      then drop
      - re @ + -rot f* 2* im @ +
   loop 2drop -1 ;

create stops  $000830 , $1850B8 , $70C8F0 , $FFFFF0 , $FFB020 , $A02810 , $000830 ,
create colours 384 cells allot
: make-colours ( -- )
   384 0 do  i 64 /mod cells stops + 2@ swap rot 4 * mix  colours i cells + !  loop ;
: shade ( n -- colour )  dup 0< if drop black else 2/ 384 mod cells colours + @ then ;

: point ( x y -- re im )  160 - step * centre-re +  swap 120 - step * centre-im + ;
: dot-colour ( x y -- colour )  point im ! re ! escape shade ;

\ The picture sharpens a line at a time, from blocks of 8 dots down to single ones.
0 value grain   0 value next-y
: restart ( -- )  8 to grain  0 to next-y ;
: refine ( -- )
   width 0 do
      i next-y or grain and  grain 8 = or if  i next-y dot-colour ink  i next-y grain dup box  then
   grain +loop
   next-y grain + to next-y  next-y height = if 0 to next-y  grain 2/ to grain then ;

\ The sight inverts the dots under it, so drawing it twice takes it away.
: aim ( -- x y )  0 paddle width 1- 255 */  1 paddle height 1- 255 */ ;
: flip ( x y -- )  2dup pixel@ invert ink pixel ;
: sight { x y -- }
   10 3 do  x i + y flip  x i - y flip  x y i + flip  x y i - flip  loop ;

: whole-set ( -- )  one -7 10 */ to centre-re  0 to centre-im  widest to step  40 to patience ;
: zoom-in ( -- )
   step 16 < if exit then
   aim point to centre-im to centre-re  step 4 / to step  patience 40 + to patience  restart ;
: zoom-out ( -- )
   step 4 * to step  patience 40 - to patience  step widest 2/ > if whole-set then  restart ;

: turn ( -- )
   grain if refine else aim 2dup sight 16 ms sight then
   1 pressed? if zoom-in then  2 pressed? if zoom-out then ;
: mandelbrot ( -- )
   black paper page  make-colours whole-set restart  begin turn done? until  white ink ;

mandelbrot -mandelbrot
