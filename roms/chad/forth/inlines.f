\ The words that compile to one or two instructions in place of a call. index.f gives each an xt too.

inlines set-current  asm +order
dup-op     constant dup      \ x -- x x
drop-op    constant drop     \ x --
swap-op    constant swap     \ x y -- y x
over-op    constant over     \ x y -- x y x
0 s-       constant nip      \ x y -- y
+-op       constant +        \ n m -- n+m
0 T&N s-   constant and      \ x y -- x&y
xor-op     constant xor      \ x y -- x^y
0 ~T       constant invert   \ x -- ~x
0=-op      constant 0=       \ x -- flag
0 T0<      constant 0<       \ n -- flag
2*-op      constant 2*       \ n -- 2n
0 T2/ CO   constant 2/       \ n -- n/2
drop-op    constant d>s      \ d -- n
0 T        constant chars    \ n -- n

0 [T]->M     0 M     pair constant @       \ addr -- x
0 N->[T] s-  drop-op pair constant !       \ x addr --
over-op      over-op pair constant 2dup    \ x y -- x y x y
drop-op      drop-op pair constant 2drop   \ x y --
xor-op       0=-op   pair constant =       \ x y -- flag
2*-op        2*-op   pair constant cells   \ n -- bytes
literal-op 1 +     +-op pair constant 1+      \ n -- n+1
literal-op 1 +     +-op pair constant char+   \ addr -- addr'
literal-op cell +  +-op pair constant cell+   \ addr -- addr'
literal-op negative-bit + $FFF +  +-op pair constant 1-   \ n -- n-1
previous

private
: 2>r, ( -- )  [ swap-op >r-op pair ] literal ops, >r-op ,c ;   \ compile `2>r`
: 2r>, ( -- )  [ r>-op r>-op pair ] literal ops, swap-op ,c ;   \ compile `2r>`

\ A call would put its return address in the way of the rest. Interpreted, these three use the frame stack.
directives set-current
: >r ( x -- ; R: -- x )    state @ if >r-op ,c exit then >f ; immediate   \ move to the return stack
: r> ( -- x ; R: x -- )    state @ if r>-op ,c exit then f> ; immediate   \ move back
: r@ ( -- x ; R: x -- x )  state @ if r@-op ,c exit then f@ ; immediate   \ copy back

structures set-current
: rdrop ( R: x -- )               rdrop-op ,c ;   \ discard from it
: 2>r   ( x y -- ; R: -- x y )    2>r, ;          \ move a pair there
: 2r>   ( -- x y ; R: x y -- )    2r>, ;          \ move it back
: 2r@   ( -- x y ; R: x y -- x y )  2r>, ['] 2dup compile, 2>r, ;   \ copy it back
