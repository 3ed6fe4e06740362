\ Showing a BMP file in the middle of the LCD. A larger picture is clipped.

private
variable picture-start   variable picture-width   variable picture-height   \ the height is negative if top-down
variable pixel-bytes     variable stride          variable palette

paged applet
: file-number ( n -- u )   \ n bytes, lowest first
   0 swap dup>r for 8 rshift file-byte 24 lshift + next  4 r> - 8 * rshift ;
: header-field ( offset n -- u )  swap file-at ! file-number ;   \ a field of the header
: #rows ( -- n )  picture-height @ abs ;   \ the picture's height

: read-header ( -- )   \ check that the picture can be shown
   file-size @ 26 u< not-bmp ?throw  0 2 header-field $4D42 xor not-bmp ?throw
   14 4 header-field 40 u< odd-bmp ?throw  30 4 header-field odd-bmp ?throw
   28 2 header-field  dup 8 = over 24 = or over 32 = or 0= odd-bmp ?throw  8 / pixel-bytes !
   10 4 header-field picture-start !  22 4 header-field picture-height !
   18 4 header-field dup picture-width !
   dup 1 $10000000 within #rows 0> and 0= not-bmp ?throw
   pixel-bytes @ * dup aligned stride !
   0 stride @ #rows 1- um* d+ picture-start @ 0 d+  file-size @ 0 2swap d< cut-short ?throw ;
: read-palette ( -- )   \ into the frame stack
   1024 reserve dup palette ! dup 1024 erase
   14 4 header-field 14 + file-at !
   256 for  file-at @ picture-start @ u< if 4 file-number over ! then  cell+  next drop ;

: next-colour ( -- colour )   \ read a pixel
   file-byte pixel-bytes @ 1 = if cells palette @ + @ exit then
   file-byte swapb + file-byte swapw +  pixel-bytes @ 3 - file-at +! ;
: margin ( size room -- n )  swap - 2/ ;   \ the space on each side, which is negative if there is too little
: show-row ( n -- )   \ the nth in the file
   picture-width @ width margin >r
   dup stride @ * picture-start @ +  r@ negate 0 max pixel-bytes @ * + file-at !
   picture-height @ 0> if #rows 1- swap - then  #rows height margin +
   r> 0 max swap row  picture-width @ width min for next-colour pixel, next ;
: first-row ( -- n )   \ the first in the file that is on the screen
   #rows height margin  picture-height @ 0> if #rows + height swap - then  negate 0 max ;

public
: shown ( addr u -- )   \ show a picture on black
   open-file read-header  read-palette  black blank
   first-row #rows height min for dup show-row 1+ next drop  1024 release drop ;
: show ( "name" -- )  need-file shown ;   \ the same
end-applet
