\ Hi-res graphics
\ The screen is 280 dots by 192, with 0 0 at the top left. What lies off it is not drawn.

private
: switch ( addr -- )  c@ drop ;  \ Touches a soft switch.
: mix ( -- )  asm:MIXEDON switch  asm:Row c@ 20 < if 0 20 (at) then ;  \ Shows four lines of text, with the cursor in them.
create inks  ( -- addr )  \ Holds each colour's dots in even and odd bytes, without the palette bit.
   $0000 , $552A , $2A55 , $7F7F ,
: clip ( start length limit -- first last )  >r over + r> min 1-  swap 0 max swap ;  \ Cuts a span to fit.
: clip-box ( x y width height right bottom -- left top right2 bottom2 true | false )  \ Cuts a box to fit.
   swap >r >r rot swap r> clip  2swap r> clip  2over > >r 2dup > r> or
   if 2drop 2drop false else >r -rot r> swap true then ;

\ A line takes one step along its longer axis for each dot, and one along the other whenever the error runs over.
2variable long-step  ( -- addr )  \ Holds the change in x and y for each dot.
2variable short-step  ( -- addr )  \ Holds the further change for some.
2variable slope  ( -- addr )  \ Holds the shorter and the longer extent.
variable plotter  ( -- addr )  \ Holds the word that draws a dot.
: direction ( n -- -1 | 1 )  0< 1 or ;  \ Gives the way that a difference points.
: aim ( width height -- )  \ Sets the steps and the slope.
   over direction 0  0 3 pick direction  5 pick abs 5 pick abs < if 2swap then  short-step 2! long-step 2!
   abs swap abs 2dup > if swap then slope 2! ;
: move-by ( x1 y1 step -- x2 y2 )  tuck @ + -rot cell+ @ + swap ;  \ Takes a step.
: line ( x1 y1 x2 y2 xt -- )  \ Gives xt each dot of a line.
   plotter !  2 pick - swap 3 pick - swap aim
   slope @ 2/  slope @ 1+ 0 do
      >r  2dup plotter @ execute  long-step move-by
      r> slope cell+ @ -  dup 0< if slope @ + >r short-step move-by r> then
   loop drop 2drop ;

public
: hcolor ( u -- )  \ Chooses black, green, violet, white, black, orange, blue or white, by 0 to 7.
   dup 3 and cells inks + @  swap 4 and if $8080 or then  asm:Ink ! ;
: hclear ( -- )  $2000 $2000 erase ;  \ Makes the hi-res screen black.
: hgr ( -- )  \ Shows a clear hi-res screen over four lines of text, and chooses white.
   hclear  3 hcolor  asm:HIRESON switch  mix  asm:TEXTOFF switch ;
: hgr-full ( -- )  hgr  asm:MIXEDOFF switch ;  \ As HGR, with no text.
: text ( -- )  asm:TEXTON switch  asm:HIRESOFF switch ;  \ Shows the text screen.
: hline ( x1 y1 x2 y2 -- )  ['] hplot line ;  \ Draws a line.
: hbox ( x y width height -- )  280 192 clip-box if (box) then ;  \ Fills a box.
: hdot? ( x y -- flag )  over 280 u< over 192 u< and if (dot?) else 2drop false then ;  \ Is this dot lit?
