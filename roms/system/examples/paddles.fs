\ A wall of bricks, a ball, and a bat on paddle 0 or the arrow keys. Q leaves.

page .( Paddle 0 or the arrow keys move the bat. Q leaves. Compiling the game...)

40 constant bat-width    152 constant bat-y    4 constant size
28 constant brick-width    8 constant brick-height    24 constant wall-y

variable x   variable y   variable dx   variable dy
variable bat   variable aim   variable knob
variable score   variable balls   variable left   variable leaving
create bricks 40 allot

: status   0 21 at-xy  ." Score " score ?  ."   Balls " balls ?  ."   Q leaves" ;

: brick ( n -- )   10 /mod  brick-height * wall-y +  swap brick-width *
   swap  brick-width 2 -  brick-height 2 -  hbox ;
create colours  5 c, 1 c, 6 c, 2 c,
: wall   bricks 40 1 fill  40 left !
   40 0 do  i 10 / colours + c@ hcolor  i brick  loop ;

: ball ( colour -- )   hcolor  x @ y @ size size hbox ;
: draw-bat ( colour -- )   hcolor  bat @ bat-y bat-width 3 hbox ;

\ The paddle only takes over from the keys when it is turned.
: steer
   0 pdl  dup knob @ <> if  dup knob !  dup 4 rshift - aim !  else drop then
   key? if  key upper case
      8 of -20 aim +! endof   21 of 20 aim +! endof
      'Q' of leaving on endof   27 of leaving on endof
   endcase  aim @ 0 max 240 min aim !  then
   aim @ bat @ <> if  0 draw-bat  aim @ bat !  3 draw-bat  then ;

: reverse ( addr -- )   dup @ negate swap ! ;
: walls
   x @ dx @ + 0 277 within 0= if  dx reverse  880 8 tone  then
   y @ dy @ + 0< if  dy reverse  880 8 tone  then ;
: strike ( n -- )
   dup bricks + c@ 0= if drop exit then
   0 over bricks + c!  0 hcolor brick  dy reverse  1320 10 tone
   1 score +!  -1 left +!  status ;
: hit-bricks   y @ dy @ + 2 + wall-y -  dup 32 u< if
      3 rshift 10 *  x @ 2 + brick-width / + strike  else drop then ;
: hit-bat   y @ dy @ + size + bat-y > dy @ 0> and if
      x @ size + bat @ -  dup bat-width size + u< if
         11 / 2 -  dup 0< 0= -  dx !  dy reverse  440 10 tone
      else drop then
   then ;

: serve   200 random 40 + x !  70 y !  2 random 2* 1- dx !  2 dy !  3 ball
   40 0 do steer 1 frames loop ;
: fly   walls hit-bricks hit-bat  0 ball  dx @ x +!  dy @ y +!  3 ball ;
: lost   0 ball  3 draw-bat  110 200 tone  -1 balls +!  status
   balls @ if serve then ;
: turn   steer fly  1 frames
   y @ bat-y > if lost then
   left @ 0= if 0 ball wall serve then ;

: play   page hgr  3 balls !  wall status  knob on  3 draw-bat  serve
   begin turn  balls @ 0= leaving @ or until
   text page  ." You scored " score @ 0 .r ." ." cr ;
play
