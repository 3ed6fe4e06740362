\ Devices: buttons, sound and chance

private
variable seed  ( -- addr )  \ Holds the last random number, which is never 0.
1 seed !

public
: button ( n -- flag )  2 umin asm:BUTTON0 + c@ 127 > ;  \ Is button 0, 1 or 2 down?
: tone ( hertz ms -- )  \ Sounds a note of 20 to 10000 Hz. 0 Hz is a rest.
   over 0= if nip ms exit then
   swap 20 max 10000 min  $C922 7 2 pick um/mod nip asm:CLICK_CYCLES - 2 + 5 /
   -rot um* 500 ud/mod rot drop if drop -1 then (clicks) ;
: random ( u1 -- u2 )  \ Gives a number from 0 to u1 - 1, by xorshift.
   seed @  dup 7 lshift xor  dup 9 rshift xor  dup 8 lshift xor  dup seed !  um* nip ;
: randomize ( x -- )  dup 0= - seed ! ;  \ Starts the random numbers from x.
