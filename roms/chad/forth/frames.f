\ The frame stack, which lives in data memory and grows down, and `catch` and `throw` on top of it.

private
variable frame     frames-top frame !   \ the top of the frame stack
variable locals    \ just above the running word's locals
variable handler   \ the newest catch frame

: reserve ( u -- addr )   \ make room on the frame stack
   frame @ swap -  dup frames-limit u< frames-full ?throw  dup frame ! ;
: release ( u -- addr )  frame @ tuck + frame ! ;   \ give room back; the contents last until the next push

public
: >f ( x -- )  cell reserve ! ;                                 \ push on the frame stack
: f@ ( -- x )  frame @ dup handler @ = frames-empty ?throw @ ;  \ copy its top, which must not be a catch frame
: f> ( -- x )  f@ cell frame +! ;                               \ pop from it

private
: copy-cells ( from to u -- )  2/ 2/ for  over @ over !  cell+ swap cell+ swap  next 2drop ;   \ u is in bytes
: keep    ( addr u -- )        dup>r reserve r> copy-cells ;          \ push a run of variables
: restore ( addr u -- )        dup>r release swap r> copy-cells ;     \ pop it back
: stash   ( x1..xn n -- )      dup>r ?dup if for >f next then r> >f ; \ push n cells and their count
: unstash ( -- x1..xn )        f> ?dup if for f> next then ;          \ pop them back

\ The hardware's return stack is only 32 deep, so `catch` moves all of it to the frame stack.
\ Each level of `include` or `evaluate` thus starts with an empty one.
: unwind ( code -- code )   \ go on from the newest `catch`
   begin rdepth while rdrop repeat
   handler @ frame !  handler off  f> begin ?dup while f> >r 1- repeat
   f> locals !  f> use-applet  f> f> handler !  over 0= if drop exit then
   swap a! >r  begin depth r@ > while drop repeat  begin depth r@ < while 0 repeat  rdrop a ;

public
: catch ( xt -- 0 | code )   \ run a word, and stop any `throw` here
   handler @ >f  depth 1- >f  active @ >f  locals @ >f
   0 begin rdepth while r> >f 1+ repeat >f
   frame @ handler !  execute 0 unwind ;
: throw ( code -- )  ?dup if unwind then ;   \ unless the code is 0, go back to `catch`
: abort ( -- )       -1 throw ;              \ go back to the prompt with an empty stack
' throw resolves raise
:noname bad-return throw ; resolves on-bad-return

: pick ( xn..x0 n -- xn..x0 xn )    31 and stash dup a! unstash a ;   \ copy the nth cell
: roll ( xn..x0 n -- ..x0 xn )      31 and stash a! unstash a ;       \ bring up the nth cell

private
20 constant deepest   \ the data stack's other 12 cells are for the kernel and for interrupts

\ Both stacks are rings, so an underflow looks like a very deep stack.
: ?stack ( -- )   \ check the data stack between interpreted words
   depth deepest > if  depth 26 < stack-full ?throw  stack-empty throw  then ;
: clear ( ... -- )  begin depth while drop repeat ;   \ empty the data stack
: needs ( n -- )  depth >= stack-empty ?throw ;   \ check that n cells are there

: guard ( -- )   \ in each loop and recursion: stop a stack before it wraps; its return lets Ctrl-C in
   spstat $0304 + $2020 and if
      rdepth 28 > returns-full ?throw  depth 30 < stack-full ?throw  stack-empty throw
   then ;
