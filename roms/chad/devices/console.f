\ Text on the LCD, in cells of 7 by 10 dots: 34 columns and 32 lines.

private
: advance ( -- dots )  text-scale @ 7 * ;    \ the width of a character
: leading ( -- dots )  text-scale @ 10 * ;   \ the height of a line

: glyph-row ( bits -- )   \ a row of the font, leftmost dot first, on as many rows as the scale asks
   text-scale @ for
      text-x @ text-y @ row  1 text-y +!
      dup 7 for
         dup 1 and if foreground else background then @  text-scale @ for dup pixel, next drop  2/
      next drop
   next drop ;
: glyph ( c -- )   \ draw a character and move on; what the font lacks is a question mark
   dup continuation? if drop exit then
   bl - dup 95 u< 0= if drop [ char ? bl - ] literal then
   text-y @ swap  2* cells font-in-flash +
   0 glyph-row  8 for flash-count glyph-row next drop  0 glyph-row
   text-y !  advance text-x +! ;

: make-way ( -- )   \ scroll until the cursor's line is on the screen
   text-y @ leading + height - dup 0> 0= if drop exit then
   dup negate text-y +!  height min >r
   claim  scrolled @ r@ + height mod scroll-to  0 height r@ - width r> background @ fill-box ;
: new-line ( -- )  text-x off  leading text-y +! ;   \ the screen scrolls when there is something to show
: console ( c -- )   \ print a byte, wrapping and scrolling
   dup 13 = if drop text-x off exit then
   dup 10 = if drop make-way new-line exit then
   dup 8 = if drop text-x @ advance - 0 max text-x ! exit then
   dup 9 = if drop bl then
   dup bl < over continuation? or if drop exit then
   text-x @ advance + width > if new-line then  make-way glyph ;

public
: >lcd ( -- )  ['] console device ! ;                  \ print on the LCD
: at ( x y -- )  text-y ! text-x ! ;                   \ put the cursor at a dot
: at-xy ( column line -- )  leading * swap advance * swap at ;   \ put it at a character's cell
: text-size ( n -- )  1 max 32 min text-scale ! ;      \ magnify text
: text ( addr u x y -- )   \ draw a string at a dot, with no wrapping
   at dup 0> if for count glyph next dup then 2drop ;
