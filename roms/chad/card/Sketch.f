\ Draw with paddles 0 and 1
\ Button 1 takes the next pen, and button 2 clears the sheet. Button 0 or a key leaves.

marker -sketch

$F8F4E8 constant sheet   $283040 constant tray   290 constant sheet-height
create pens  $202028 , $E03030 , $F89820 , $30A848 , $2878E8 , $9848D0 ,
6 constant rainbow   7 constant lifted   8 constant #pens

0 value pen   0 value hue   0 value x   0 value y

: wheel ( n -- colour )   \ goes round the five bright pens in 320 steps
   320 mod 64 /mod { part whole }  whole 1+ cells pens + @  whole 1+ 5 mod 1+ cells pens + @  part 4 * mix ;
: pen-colour ( pen -- colour )
   case  rainbow of hue wheel endof  lifted of tray endof  dup cells pens + @ swap  endcase ;

: well ( pen -- x y )  30 * 15 +  305 ;
: draw-well { n -- }
   n pen = if white else $586078 then ink  n well 12 disc
   n rainbow = if  0 10 do i 32 * wheel ink  n well i disc  -1 +loop
   else  n pen-colour ink  n well 10 disc  then
   n lifted = if white ink tray paper  s" up" n well 6 - swap 7 - swap text then ;
: draw-tray ( -- )  tray ink  0 sheet-height width 30 box  #pens 0 do i draw-well loop ;
: new-sheet ( -- )
   sheet paper page  $A8A498 ink  s" Button 1: pen   Button 2: clear" 11 4 text  draw-tray ;

\ The pointer is a ring of four dots, clear of the nib. What they cover is kept here.
create covered 4 cells allot
: corner ( n -- x y )  dup 1 and 10 * 5 - x +  swap 2 and 5 * 5 - y + ;
: show-pointer ( -- )  4 0 do  i corner pixel@ dup covered i cells + !  invert ink i corner pixel  loop ;
: hide-pointer ( -- )  4 0 do  covered i cells + @ ink  i corner pixel  loop ;

: aim ( -- x y )  0 paddle width 1- 255 */  1 paddle sheet-height 3 - 255 */ ;
: dab ( x y -- )  pen lifted = if 2drop exit then  hue 1+ to hue  pen pen-colour ink  2 disc ;
: stroke { x2 y2 | steps -- }   \ a dab at every dot on the way
   x2 x - abs y2 y - abs max to steps
   steps 0 ?do  x2 x - i 1+ steps */ x +  y2 y - i 1+ steps */ y +  dab  loop
   x2 to x  y2 to y ;

: turn ( -- )
   show-pointer  16 ms  hide-pointer
   1 pressed? if pen 1+ #pens mod to pen  draw-tray then
   2 pressed? if new-sheet then  aim stroke ;
: sketch ( -- )
   1 text-size new-sheet  aim to y to x  begin turn done? until  white ink black paper ;

sketch -sketch
