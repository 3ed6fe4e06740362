\ Tools

public
: ? ( addr -- )  @ . ;  \ Writes the number in a cell.
: .s ( -- )  '<' emit depth 0 .decimal ." > "  depth 0 ?do depth i - 1- pick . loop ;  \ Writes the stack, top last.
: .rs ( -- )  \ Writes the return stack in hexadecimal, top last.
   (rp@) $103 +  $1FE begin 2dup u> 0= while  dup @ 4 .hex space  2 -  repeat 2drop ;

private
: safe-c@ ( addr -- char )  dup $FF00 and $C000 = if drop 0 else c@ then ;  \ Reads a byte, unless it is a soft switch.
: dump-line ( addr u -- )  \ Writes up to 16 bytes.
   cr over 4 .hex space  2dup bounds do space i safe-c@ 2 .hex loop  16 over - 3 * 2 + spaces
   bounds do  i safe-c@ 127 and  dup bl 127 within 0= if drop '.' then emit  loop ;

public
: dump ( addr u -- )  \ Writes memory in hexadecimal and as text. The soft switches at $C0xx are not read.
   begin dup while  2dup 16 umin  tuck dump-line /string  repeat 2drop cr ;
: n>r ( .. n -- )  \ Moves n items and their number to the return stack.
   r> swap dup begin ?dup while  3 roll >r 1-  repeat >r >r ; compile-only
: nr> ( -- .. n )  \ Moves them back.
   r> r> dup begin ?dup while  r> swap 2swap rot 1-  repeat swap >r ; compile-only
