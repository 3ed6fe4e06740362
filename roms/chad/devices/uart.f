\ The terminal. Its bytes arrive by interrupt, under XON/XOFF.
\ The line editor asks for a word at a time. A running program leaves the line open, so that Ctrl-C
\ can reach it, until the type-ahead ring is three quarters full.

private
later break   \ Ctrl-C
3 constant ctrl-c   $11 constant xon   $13 constant xoff   192 constant high-water

variable arrived   variable taken   \ bytes put in the ring, and taken from it
variable paused      \ has XOFF been sent?
variable word-wise   \ does each blank bring XOFF?
variable last-byte   \ to tell the LF of a CR LF
variable mid-line    \ is the terminal's cursor within a line?

: send ( c -- )   \ send a byte
   dup xoff = if paused on then  dup 10 xor mid-line !  uart-data io! ;
: waiting ( -- n )     arrived @ taken @ - ;                           \ the bytes in the ring
: in-ring ( n -- addr )  [ /type-ahead 1- ] literal and type-ahead + ; \ the place of byte n
: pause   ( -- )       paused on  xoff uart-data io! ;                 \ stop the terminal
: resume  ( -- )       paused @ if paused off  xon uart-data io! then ;   \ let it go on
: listen  ( -- )       word-wise off  waiting high-water < if resume then ;   \ open the line for a program

:noname ( -- )   \ CR, LF and CR LF each become one CR
   uart-data io@  dup ctrl-c = if break then
   last-byte @ over last-byte !
   over 10 = if  13 = if drop exit then  drop 13 dup  then drop
   dup arrived @ in-ring c!  1 arrived +!
   bl <= word-wise @ and  waiting high-water >= or if pause then ;
resolves on-byte

public
: key? ( -- flag )  waiting if true exit then resume false ;            \ has a key been typed?
: key  ( -- c )     begin key? until  taken @ in-ring c@  1 taken +! ;  \ wait for a key
