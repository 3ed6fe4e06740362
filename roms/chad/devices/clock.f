\ Time. The cycle counter is the low cell of a double, and its interrupt counts the high cell.

private
100000 constant cycles/ms
variable overflows
:noname  1 overflows +! ; resolves on-overflow

public
: cycles ( -- ud )   \ since reset; the return from io@ lets in an overflow that is due
   begin  overflows @ cycle-counter io@ swap  dup overflows @ xor while 2drop repeat ;
: ticks ( -- u )  cycles cycles/ms ud/mod drop nip ;   \ milliseconds since reset
: ms ( n -- )   \ wait
   0 max cycles/ms um* cycles d+ dnegate  begin 2dup cycles d+ d0< 0= until 2drop ;
