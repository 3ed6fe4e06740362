\ Named locals on the frame stack, as in  : mean {: x y | sum -- n :} x y + to sum  sum 2/ ;

private
variable local-bytes   \ what the open definition's locals take up; 0 if it has none

: enter ( x1..xn n -- )   \ make a frame from n cells; the first is nearest to `locals`
   locals @ >f  frame @ locals !  dup cells reserve swap for  tuck ! cell+  next drop ;
: depart ( -- )  locals @ frame !  f> locals ! ;   \ remove the frame
: depart, ( -- )  local-bytes @ if ['] depart compile, then ;   \ compile that, if there is one
: no-locals ( -- )  local-bytes off  latest-local off ;         \ forget their names

paged applet
: declare ( addr u -- )   \ name the next local
   latest-local @ dup if header>body else drop local-names then >r
   dup r@ + [ local-names /local-names + 2 cells - ] literal > too-intricate ?throw
   r@ cell+ place  cell local-bytes +!
   latest-local @ swapw local-kind + local-bytes @ + r@ !  r> latest-local ! ;

: is? ( addr u c -- flag )  >r 1- 0= swap c@ r> = and ;   \ is the word just c?
: closer? ( addr u -- flag )  [char] : strip drop [char] } is? ;   \ is it :} or } ?
: dashes? ( addr u -- flag )  [char] - strip >r [char] - is? r> and ;   \ is it -- ?
: local-name ( "name" -- addr u )  next-word dup 0= unmatched ?throw ;   \ the list's next word

: locals, ( "names" -- )   \ those after | start at 0, and all after -- is comment
   local-bytes @ marks @ or unmatched ?throw
   false >r
   begin local-name 2dup closer? 0= while 2dup dashes? 0= while
      2dup [char] | is? if 2drop rdrop true >r else declare r@ if 0 lit, then then
   repeat  begin 2drop local-name 2dup closer? until  then 2drop rdrop
   local-bytes @ ?dup if 2/ 2/ lit, ['] enter compile, then ;
end-applet

structures set-current
: {: ( x1..xn "names" -- )  locals, ;   \ declare locals, up to :}
: {  ( x1..xn "names" -- )  locals, ;   \ the same, up to }
