\ Shows the time at the top right, for ever. Start it as a task: clock &
\ ps lists it, and kill ends it.

: two ( u -- addr u2 )   0 <# # # #> ;
: cell! ( char column -- )   \ The 80 columns alternate between two banks.
   dup 1 and 0= if 0 $C055 c! then  2/ $400 + swap 128 or swap c!  0 $C054 c! ;
: show ( addr u column -- )   -rot bounds do  i c@ over cell! 1+  loop drop ;
: tick   time&date 2drop drop  two 75 show  s" :" 77 show  two 78 show  drop ;
: main   begin tick 30 frames again ;
main
