\ How the menu looks. It lists the Forth files in the card's root, each with the comment on its first line.

private
$0C1428 constant night    $1A2848 constant slate   $8C9CC0 constant mist
$FFB428 constant amber    $2850C8 constant sky
5 constant per-page   44 constant pitch   76 constant list-top

: .title ( -- )   \ the entry's name, without its extension
   entry-name count begin 1- 2dup+ c@ [char] . = until
   dup 14 > if 1 text-size then  30 min type ;
: .summary ( -- )   \ the start of the entry's first line, if that is a comment
   entry-cluster @ entry-size @ open-chain  $EF skip? if 2 file-at +! then
   [char] \ skip? bl skip? and if
      30 for  at-end? 0= if file-byte dup bl < if rdrop drop exit then emit then  next
   then ;

: draw-item ( n -- )   \ one program's plate
   dup program 0= if drop exit then
   dup per-page mod pitch * list-top + >r
   choice @ = if night night amber else mist white slate then
   dup paper ink  8 r@ 224 40 box
   ink  2 text-size  15 r@ 4 + at .title
   ink  1 text-size  15 r> 26 + at .summary ;
: draw-items ( -- )   \ the page that has the choice on it
   choice @ dup per-page mod -  per-page for dup draw-item 1+ next drop ;

: note ( f-addr y -- )  11 swap at f$type ;   \ a line of small text
: draw-heading ( -- )   \ and the empty screen below it
   night blank
   sky dup paper ink  0 0 width 64 box  amber ink 0 64 width 3 box
   white ink  4 text-size  8 10 at ." chad"
   1 text-size  132 22 at ." Windfall Forth"  132 34 at ." 32-bit cells"
   night paper  mist ink ;
: draw-advice ( code -- )   \ in place of the list
   amber ink  11 96 at
   dup no-card = if drop ." There is no SD card." else
   if ." This SD card cannot be read." else ." This SD card has no programs." then then
   mist ink
   ," Insert a FAT16 or FAT32 card" 124 note  ," with Forth files, named *.f," 136 note
   ," and press button 0." 148 note           ," Or type help in the terminal." 176 note ;
: draw-footer ( -- )   \ how to work it
   ," Paddle 0 picks, button 0 runs." 302 note
   #programs @ per-page > if
      amber ink  #programs @ 1- per-page / 1+ >r  choice @ per-page / width r@ */ 316 width r> / 2 max 4 box
   then ;
