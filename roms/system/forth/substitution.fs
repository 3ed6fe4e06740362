\ Strings: substitution

private
2variable result  ( -- addr )  \ Holds the address and length of the text being made.
variable result-room  ( -- addr )  \ Holds how much more it can take; negative once it has overflowed.
: result+ ( addr u -- )  \ Adds to the text.
   dup negate result-room +!  result-room @ 0< if 2drop exit then
   tuck result 2@ + swap cmove  result +! ;
: replacement ( addr u -- n )  \ Adds the text for a name that was between percent signs. Gives 1 if it has one.
   dup 0= if 2drop s" %" result+ 0 exit then
   2dup asm:SUBSTITUTE_LIST find-name-in ?dup if nip nip >cfa count result+ 1 exit then
   -1 /string 1+ result+ 0 ;
: overlap? ( addr1 u1 addr2 u2 -- flag )  \ Do two regions share a byte?
   2over + 2 pick u> >r  + nip u< r> and ;

public
: replaces ( addr1 u1 addr2 u2 -- )  \ Makes the first string the text that SUBSTITUTE puts for the second.
   2swap scratch place  claim  here asm:SUBSTITUTE_LIST 2swap (name)  scratch count string, ;
: substitute ( addr1 u1 addr2 u2 -- addr2 u3 n )  \ Copies text, replacing each %name%. Gives their number, or -78.
   2over 2over overlap? if drop -1 then  result-room !  0 result 2!
   0 >r begin dup while
      2dup '%' scan 2swap 2 pick - result+
      2dup 1 /string 0 max '%' scan nip if  1 /string '%' split replacement r> + >r  else 2dup result+ + 0 then
   repeat 2drop
   result 2@ r>  result-room @ 0< if drop -78 then ;
: unescape ( addr1 u1 addr2 -- addr2 u2 )  \ Copies text, doubling each percent sign.
   dup 2swap bounds ?do  i c@ '%' = if '%' over c! 1+ then  i c@ over c! 1+  loop over - ;
