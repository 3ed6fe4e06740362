\ The line editor. It always echoes to the terminal, wherever programs print.

private
variable line-start   variable line-room   variable line-length   variable caret
variable idler        \ runs until a key may have come
line-start constant editor   5 cells constant /editor
256 buffer: history   \ the last line, counted

paged applet
: tail ( -- addr u )  line-start @ line-length @ caret @ /string ;   \ what follows the caret
: within-character? ( -- flag )  tail first nip nip continuation? ;  \ is the caret inside a UTF-8 sequence?
: control ( c -- )  27 send [char] [ send send ;                     \ send an ANSI sequence

: left ( -- )    \ move back a character
   caret @ if  begin -1 caret +! within-character? caret @ and 0= until  8 send  then ;
: right ( -- )   \ move on a character
   begin tail nip while  tail drop c@ send  1 caret +!  within-character? 0= until then ;
: home ( -- )  begin caret @ while left repeat ;       \ move to the start
: end  ( -- )  begin tail nip while right repeat ;     \ move to the end

: delete ( -- )   \ remove the character at the caret
   tail nip if
      begin  tail behead over 1- swap cmove  -1 line-length +!  within-character? 0= until
      tail nip if [char] P control else bl send 8 send then
   then ;
: rub-out ( -- )  caret @ if left delete then ;               \ remove the character before it
: wipe-line ( -- )  end begin caret @ while rub-out repeat ;  \ remove them all

: insert ( c -- )   \ add a byte at the caret, if there is room
   line-length @ line-room @ >= if drop exit then
   tail nip if
      dup continuation? 0= if [char] @ control then  tail over 1+ swap cmove>
   then
   dup send  tail drop c!  1 line-length +!  1 caret +! ;
: recall ( -- )  wipe-line history count ?dup if for count insert next then drop ;   \ bring back the last line

: fresh-line ( -- )  mid-line @ if 13 send 10 send then ;   \ start a line, unless one has just started
: prompt ( -- )   \ ask for a line
   fresh-line  device @ >uart  state @ if ." ..>" else ." ok>" then  device ! ;
: retype ( -- )  prompt  caret off  end ;   \ show the line again, after something has printed over it

: edit-key ( -- c )  begin word-wise on key? 0= while idler @ execute repeat key ;   \ the next key

: sequence ( -- c )   \ read the rest of an escape sequence; give its last byte, or its number if that is ~
   0 begin edit-key dup bl [char] @ within while  over if drop else nip then  repeat
   dup [char] ~ = if drop else nip then ;
: cursor-key ( c -- )   \ act on a sequence
   dup [char] A = if drop recall exit then
   dup [char] B = if drop wipe-line exit then
   dup [char] C = if drop right exit then
   dup [char] D = if drop left exit then
   dup [char] H = over [char] 1 = or if drop home exit then
   dup [char] F = over [char] 4 = or if drop end exit then
   [char] 3 = if delete then ;

: edit-step ( -- enter? )   \ act on one key
   edit-key  begin dup 27 = while
      drop edit-key  dup [char] [ = over [char] O = or if drop sequence cursor-key false exit then
   repeat
   dup 13 = if exit then
   dup 9 = if drop bl then
   dup 8 = over 127 = or if drop rub-out false exit then
   dup 21 = if wipe-line then
   dup bl < if drop else insert then false ;

: begin-line ( addr room idler -- )   \ start empty
   idler !  line-room !  line-start !  line-length off  caret off ;
: end-line ( -- u )  13 send 10 send  listen  line-length @ ;   \ give the line's length

: edit ( addr room idler -- u more? )   \ read a line, or as much of a long one as fits
   begin-line
   begin line-length @ line-room @ < while
      edit-step if
         line-length @ 1 256 within if line-start @ line-length @ history place then
         end-line false exit
      then
   repeat line-length @ true ;

public
: accept ( addr room -- u )  ['] noop begin-line  begin edit-step until  end-line ;   \ read a line
end-applet
