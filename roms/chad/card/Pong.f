\ A game for one or two paddles
\ Paddle 0 moves the near bat. The computer plays the far one until paddle 1 is turned.
\ The first to 7 wins. Button 0 or a key leaves.

marker -pong

$0A3020 constant court   $2C6848 constant chalk
44 constant bat-width   6 constant bat-height   6 constant ball-size
7 constant winning-score

\ A side is 0 for the near player and 1 for the far one.
create bats 2 cells allot     create scores 2 cells allot
: bat   ( side -- addr )    cells bats + ;
: score ( side -- addr )    cells scores + ;
: bat-y ( side -- y )       if 14 else 300 then ;
: team  ( side -- colour )  if $50C8FF else $FFB428 then ;

\ The ball's place and speed are in 256ths of a dot.
0 value x   0 value y   0 value dx   0 value dy
0 value far-dial   false value two-players
: ball ( -- x y )  x 8 arshift  y 8 arshift ;

: draw-score ( side -- )
   dup team court 110 mix ink  court paper  5 text-size
   dup score @ 0 <# # #>  rot if 103 100 else 103 172 then text ;
: draw-net ( -- )  chalk ink  width 4 do i 159 8 2 box 16 +loop ;
: draw-ball ( colour -- )  ink  ball ball-size dup box ;
: mend { left top -- }   \ whatever the ball has rubbed out there
   top 153 161 within if draw-net then
   left 97 138 within top 94 222 within and if top 160 < negate draw-score then ;
: draw-bat { side -- }
   side team ink  side bat @ side bat-y bat-width bat-height box
   court ink  0 side bat-y side bat @ bat-height box
   side bat @ bat-width + side bat-y width bat-height box ;

: dial>x ( 0..255 -- x )  width bat-width - 255 */ ;
: chase ( -- x )   \ the computer is slow enough to be beaten by a sharp angle
   dy 0< if ball drop 19 - else 98 then  1 bat @ - -2 max 2 min  1 bat @ +  0 max width bat-width - min ;
: move-bats ( -- )
   1 paddle far-dial - abs 4 > if true to two-players then
   0 paddle dial>x 0 bat !  two-players if 1 paddle dial>x else chase then 1 bat !
   0 draw-bat  1 draw-bat ;

: rest ( frames -- done? )   \ let the bats move for a while
   0 do  move-bats 16 ms  done? if true unloop exit then  loop false ;
: serve ( side -- )   \ towards that side
   if -640 else 640 then to dy  117 256 * to x  157 256 * to y  401 random 200 - to dx ;

: near-bat? { side -- flag }
   ball side bat-y - ball-size negate bat-height within
   swap side bat @ - ball-size negate bat-width within and ;
: return { side -- }   \ the further from the bat's middle, the sharper the angle
   ball drop side bat @ - 19 - 40 * to dx
   dy abs 40 + 1500 min  side 0= if negate then to dy ;
: move-ball ( -- )
   ball  court draw-ball  x dx + to x  y dy + to y
   x 0< if x negate to x  dx negate to dx then
   ball drop width ball-size - > if width ball-size - 256 * to x  dx negate to dx then
   dy 0< negate dup near-bat? if return else drop then
   white draw-ball  mend  white draw-ball ;

: new-game ( -- )  court paper page  scores 2 cells erase  draw-net  0 draw-score  1 draw-score ;
: cheer { side -- done? }
   side team ink  3 text-size  side if s" BLUE WINS" else s" GOLD WINS" then 25 245 text
   150 rest  new-game ;
: point { side -- done? }
   1 side score +!  side draw-score  1 side - serve
   side score @ winning-score = if side cheer else 40 rest then ;
: turn ( -- done? )
   move-bats move-ball  16 ms
   ball nip ball-size negate < if 0 point exit then
   ball nip height > if 1 point exit then  done? ;

: pong ( -- )
   1 paddle to far-dial  98 1 bat !  new-game  0 serve
   40 rest 0= if begin turn until then  white ink black paper 1 text-size ;

pong -pong
