\ Devices: the LCD
\ It is 240 dots by 320, behind slot 1. A colour is 5 bits of red, 6 of green and 5 of blue.

public
: lcd-command ( char -- )  $C090 c! ;  \ Sends a command.
: lcd-data ( char -- )  $C091 c! ;  \ Sends a byte of data.
: rgb ( red green blue -- colour )  \ Makes a colour from three levels of 0 to 255.
   3 rshift 31 and  swap $FC and 3 lshift or  swap $F8 and >< or ;

private
variable lcd-ink  ( -- addr )  \ Holds the colour that is drawn with.
: lcd-span ( first last command -- )  \ Sets the window's columns or rows.
   $C090 c!  swap dup >< $C091 c! $C091 c!  dup >< $C091 c! $C091 c! ;

public
: lcd-window ( left top right bottom -- )  \ Makes ready to send the pixels of a box, row by row.
   rot swap $2B lcd-span  $2A lcd-span  $2C $C090 c! ;
: lcd-color ( colour -- )  lcd-ink ! ;  \ Chooses the colour to draw with.
: lcd-plot ( x y -- )  \ Draws a dot.
   over 240 u< over 320 u< and if 2dup lcd-window lcd-ink @ 1 lcd-pixels else 2drop then ;
: lcd-line ( x1 y1 x2 y2 -- )  ['] lcd-plot line ;  \ Draws a line.
: lcd-box ( x y width height -- )  \ Fills a box.
   240 320 clip-box 0= if exit then
   2over 2over lcd-window  rot - 1+ -rot swap - 1+  swap 0 do lcd-ink @ over lcd-pixels loop drop ;
: lcd-clear ( -- )  0 0 240 320 lcd-box ;  \ Fills the LCD with the colour.
: lcd-init ( -- )  \ Wakes the LCD, upright and black, and chooses white.
   $01 lcd-command  $11 lcd-command  $36 lcd-command $48 lcd-data  $3A lcd-command $55 lcd-data
   0 lcd-color lcd-clear  -1 lcd-color  $29 lcd-command ;
