\ The LCD: 240 by 320 dots, with 0 0 at the top left. A colour is $RRGGBB.
\ All drawing goes a row at a time, which lets it follow the panel's own scrolling.

public
240 constant width   320 constant height
$000000 constant black   $FFFFFF constant white   $808080 constant grey     $FF0000 constant red
$00FF00 constant green   $0000FF constant blue    $FFFF00 constant yellow   $00FFFF constant cyan
$FF00FF constant magenta $FF8000 constant orange

private
$11 constant wake-up       $13 constant normal-mode   $20 constant no-inversion   $29 constant display-on
$2A constant set-columns   $2B constant set-rows      $2C constant write-pixels   $2E constant read-pixels
$33 constant scroll-area   $36 constant orientation   $37 constant scroll-start   $38 constant all-colours
$3A constant pixel-format
$48 constant upright       $66 constant three-bytes
$40000000 constant off-screen

variable foreground   white foreground !
variable background
variable text-x   variable text-y   variable text-scale   1 text-scale !
foreground constant style   5 cells constant /style

variable scrolled     \ the row of the panel's memory that shows at the top
variable stream-x     \ where `pixel,` will draw
variable menu-shown   \ the first drawing over the menu clears it away

: command ( c -- )  lcd-command io! ;   \ send a command
: param ( c -- )  lcd-data io! ;        \ send a byte; the port ignores the higher bits
: param16 ( n -- )  dup swapb param param ;   \ send two
: span ( first last command -- )  command swap param16 param16 ;   \ set the window's columns or rows
: paint ( colour -- )  dup swapw param  dup swapb param  param ;   \ send a pixel
: flood ( colour n -- )  for dup paint next drop ;                 \ send it n times
: scroll-to ( row -- )  dup scrolled !  scroll-start command param16 ;   \ show this row at the top

: wake ( -- )   \ set up the panel, whatever the //e may have done with it
   1 lcd-reset io!  wake-up command  normal-mode command  no-inversion command  all-colours command
   orientation command upright param  pixel-format command three-bytes param
   0 height scroll-area span 0 param16  0 scroll-to  display-on command ;
: blank ( colour -- )   \ set up the panel and fill it
   menu-shown off  wake
   0 [ width 1- ] literal set-columns span  0 [ height 1- ] literal set-rows span
   write-pixels command [ width height * ] literal flood ;
: claim ( -- )  menu-shown @ if background @ blank then ;   \ take the screen from the menu

: window ( x y -- )   \ from this dot on the screen to the end of its row
   scrolled @ + dup height >= if height - then dup set-rows span  [ width 1- ] literal set-columns span ;
: on-screen? ( x y -- flag )  height u< swap width u< and ;   \ is there such a dot?
: clip ( start length limit -- start' length' )  >r over+ r> min swap 0 max tuck - 0 max ;   \ keep to 0..limit

: fill-box ( x y w h colour -- )   \ paint a rectangle
   claim >r  rot swap height clip  2swap width clip  ( y h x w )
   rot 2dup * if
      for  >r 2dup swap window write-pixels command  r> r> r@ swap >r over flood  rot 1+ -rot  next dup
   then 2drop 2drop rdrop ;

public
: rgb ( red green blue -- colour )  $FF and swap $FF and swapb + swap $FF and swapw + ;   \ each from 0 to 255
: ink   ( colour -- )  foreground ! ;   \ draw in this colour
: paper ( colour -- )  background ! ;   \ put this colour behind text
: page  ( -- )  background @ blank  text-x off  text-y off ;   \ clear the screen to the paper's colour
: box   ( x y w h -- )  foreground @ fill-box ;                \ a filled rectangle

: row ( x y -- )   \ start a run of pixels
   claim  over 0 max over on-screen? 0= if 2drop off-screen stream-x ! exit then
   swap dup stream-x ! 0 max swap window  write-pixels command ;
: pixel, ( colour -- )  stream-x @ dup 1+ stream-x !  width u< if paint exit then drop ;   \ add to the run
: pixel  ( x y -- )  row foreground @ pixel, ;   \ one dot
: pixel@ ( x y -- colour )   \ read a dot; the panel keeps six bits of each part
   2dup on-screen? 0= if 2drop black exit then
   window read-pixels command  lcd-data io@ drop  lcd-data io@ lcd-data io@ lcd-data io@ rgb  0 lcd-deselect io! ;
