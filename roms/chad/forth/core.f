\ Stack, logic and memory words.

private
later raise   \ `throw`, which needs the frame stack

\ The kernel's own forms of words that users get from inlines.f.
: @     ( addr -- x )       _@ _@_ ;        \ fetch a cell
: !     ( x addr -- )       _! drop ;       \ store a cell
: 1+    ( n -- n+1 )        1 + ;           \ add one
: 1-    ( n -- n-1 )        -1 + ;          \ subtract one
: =     ( x y -- flag )     xor 0= ;        \ equal?
: 2dup  ( x y -- x y x y )  over over ;     \ copy a pair
: 2drop ( x y -- )          drop drop ;     \ discard a pair
: cells ( n -- bytes )      2* 2* ;         \ the size of n cells
: cell+ ( addr -- addr' )   cell + ;        \ the next cell

: ?throw ( flag code -- )  swap if raise then drop ;   \ throw if the flag is not zero
: rdepth ( -- n )  spstat swapb 31 and ; macro         \ the cells on the return stack

public
-1 constant true   0 constant false   32 constant bl   cell constant cell
base constant base   state constant state

: noop    ( -- ) ;                                           \ do nothing
: execute ( xt -- )              >r ;                        \ run a word
: depth   ( -- n )               spstat 31 and ;             \ the cells on the data stack
: rot     ( x y z -- y z x )     >r swap r> swap ;           \ bring up the third
: -rot    ( x y z -- z x y )     swap >r swap r> ;           \ bury the top
: tuck    ( x y -- y x y )       swap over ;                 \ copy the top under the second
: ?dup    ( x -- x x | 0 )       dup if dup then ;           \ copy unless zero
: 2swap   ( p q -- q p )         rot >r rot r> ;             \ exchange pairs
: 2over   ( p q -- p q p )       >r >r 2dup r> r> 2swap ;    \ copy the second pair
: or      ( x y -- z )           over invert and xor ;       \ inclusive or
: negate  ( n -- -n )            invert 1 + ;                \ change the sign
: -       ( n m -- n-m )         invert + 1 + ;              \ subtract
: 0<>     ( x -- flag )          0= 0= ;                     \ not zero?
: <>      ( x y -- flag )        xor 0<> ;                   \ different?
: <       ( n m -- flag )        2dupxor 0< if drop 0< exit then - 0< ;   \ less?
: u<      ( u v -- flag )        2dupxor 0< if nip 0< exit then - 0< ;    \ less, without signs?
: >       ( n m -- flag )        swap < ;                    \ greater?
: u>      ( u v -- flag )        swap u< ;                   \ greater, without signs?
: <=      ( n m -- flag )        > 0= ;                      \ at most?
: >=      ( n m -- flag )        < 0= ;                      \ at least?
: 0>      ( n -- flag )          0 > ;                       \ positive?
: within  ( n low high -- flag ) over - >r - r> u< ;         \ from low, up to but not high?
: abs     ( n -- u )             dup 0< if negate then ;     \ magnitude
: min     ( n m -- n|m )         2dup > if swap then drop ;  \ the lesser
: max     ( n m -- n|m )         2dup < if swap then drop ;  \ the greater

: io@ ( port -- x )     _io@ nop _io@_ ;               \ read a register, whose port is 4 times its number
: io! ( x port -- )     _io! nop drop ;                \ write a register
: +!  ( n addr -- )     dup>r _@ _@_ + r> _! drop ;    \ add to a cell
: on  ( addr -- )       true swap ! ;                  \ set a flag
: off ( addr -- )       false swap ! ;                 \ clear a flag
: 2@  ( addr -- x y )   dup cell+ @ swap @ ;           \ fetch a pair
: 2!  ( x y addr -- )   _! cell+ ! ;                   \ store a pair
: aligned ( addr -- addr' )  3 + -4 and ;              \ round up to a cell

: c@ ( addr -- c )   \ fetch a byte; the lowest of a cell comes first
   _@ _dup@  over 2 and if swapw then  swap 1 and if swapb then  $FF and ;
: c! ( c addr -- )   \ store a byte, by offering it in every lane
   swap $FF and  dup swapb +  dup swapw +  swap a{ N->[T]B s- alu } drop ;

: count   ( addr -- addr+1 c )       dup 1+ swap c@ ;           \ fetch a byte and step on
: bounds  ( addr u -- end addr )     over+ swap ;               \ limits for `do`
: /string ( addr u n -- addr' u' )   dup>r - swap r> + swap ;   \ drop n leading bytes

: cmove ( from to u -- )    \ copy, lowest byte first
   ?dup if for  over c@ over c!  1+ swap 1+ swap  next then 2drop ;
: cmove> ( from to u -- )   \ copy, highest byte first
   ?dup if for  over r@ + 1- c@  over r@ + 1- c!  next then 2drop ;
: move  ( from to u -- )   >r 2dup u< if r> cmove> exit then r> cmove ;      \ copy, even with overlap
: fill  ( addr u c -- )    -rot ?dup if for 2dup c! 1+ next then 2drop ;     \ set each byte
: erase ( addr u -- )      0 fill ;                                          \ zero each byte
