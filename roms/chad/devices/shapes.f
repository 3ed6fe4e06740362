\ Lines, outlines and circles, in the ink's colour.

private
2variable origin   2variable extent   variable steps

paged applet
: part ( length step -- n )  2* steps @ */ 1+ 2/ ;   \ how far along a line is at this step, to the nearest dot
: plot ( dx dy -- )  origin 2@ >r rot + swap r> + pixel ;   \ a dot, from the origin
: mirrored ( dx dy -- )  2dup plot  negate 2dup plot  swap negate swap 2dup plot  negate plot ;   \ four of them
: rim ( dx dy -- )  2dup mirrored swap mirrored ;   \ eight
: chord ( dx dy -- )  origin 2@ rot + >r over - swap 2* 1+ r> swap 1 box ;   \ a row of a disc
: chords ( dx dy -- )  2dup chord 2dup negate chord  swap 2dup chord negate chord ;   \ four of them

: octant ( x y radius xt -- )   \ run xt on each dx dy in an eighth of a circle
   >r -rot origin 2!  dup dup 1+ * steps !  0
   begin 2dup >= while
      2dup r@ execute  1+  over dup * over dup * + steps @ > if swap 1- swap then
   repeat 2drop rdrop ;

public
: line ( x1 y1 x2 y2 -- )   \ both ends are drawn
   2swap 2dup origin 2!  2dup pixel  rot swap - >r - r>
   2dup extent 2!  abs swap abs max dup steps !
   ?dup if for  extent 2@ swap r@ part swap r@ part plot  next then ;
: outline ( x y w h -- )   \ the edge of a rectangle
   2dup min 1 < if 2drop 2drop exit then  extent 2! origin 2!
   origin 2@ extent 2@ drop 1 box   origin 2@ extent 2@ -rot >r + 1- r> 1 box
   origin 2@ 1 extent @ box         origin 2@ swap extent 2@ >r + 1- swap 1 r> box ;
: circle ( x y radius -- )  ['] rim octant ;      \ a ring
: disc   ( x y radius -- )  ['] chords octant ;   \ a filled circle

: mix ( colour colour' n -- colour'' )   \ go n/256 of the way from the first to the second
   steps !  extent 2!  0
   3 for
      extent 2@ r@ 1- 2* cells dup>r rshift $FF and swap r> rshift $FF and
      tuck - steps @ * 8 arshift +  swap 8 lshift +
   next ;
end-applet
