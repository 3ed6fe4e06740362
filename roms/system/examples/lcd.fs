\ Draws on the LCD from the //e: a sunset, a sun, and a grid that runs to the horizon.

200 constant horizon

: sky   horizon 0 do
      i 55 +  i i * 9 rshift  140 i 2/ -  rgb lcd-color  0 i 240 4 lcd-box
   4 +loop ;

\ Each row is as wide as it can be within the circle.
50 constant radius
: half-width ( guess y -- x )   dup * radius dup * swap - >r
   begin dup dup * r@ > while 1- repeat  rdrop ;
: row ( x y -- )   over 120 swap -  swap rot 2* 1 lcd-box ;
: sun   radius  radius 0 do
      i half-width
      255 200 i + 40 rgb lcd-color  dup 140 i - row
      i 8 mod 6 < if  255 200 i 2* - 40 rgb lcd-color  dup 140 i + row  then
   loop drop ;

: ground   0 220 255 rgb lcd-color
   11 0 do  0  i i * horizon + i +  240 1 lcd-box  loop
   4 -3 do  120 i 12 * + horizon  120 i 40 * + 319 lcd-line  loop ;

.( Drawing on the LCD...) cr
lcd-init sky sun ground
.( Done. To see how: cat /windfall/examples/lcd.fs) cr
