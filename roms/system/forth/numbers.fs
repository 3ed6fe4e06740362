\ Numbers as text
\ A number may start with # for decimal, $ for hexadecimal or % for binary, and 'c' is a character's code.

private
40 user hold-area  ( -- addr )  \ Holds a number's text as it is built, from the end.
2 user held  ( -- addr )  \ Holds the start of that text.

public
: decimal ( -- )  10 base ! ;  \ Uses base 10.
: hex ( -- )  16 base ! ;  \ Uses base 16.
: <# ( -- )  held held ! ;  \ Starts a number's text, which is built from the right.
: hold ( char -- )  held @ hold-area = -17 ?throw  -1 held +!  held @ c! ;  \ Adds a character to it.
: holds ( addr u -- )  begin dup while  1- 2dup + c@ hold  repeat 2drop ;  \ Adds a string to it.
: # ( ud1 -- ud2 )  base @ ud/mod rot  dup 9 > 7 and + '0' + hold ;  \ Adds the lowest digit to it.
: #s ( ud1 -- ud2 )  begin # 2dup or 0= until ;  \ Adds all the digits that are left.
: sign ( n -- )  0< if '-' hold then ;  \ Adds a minus sign if n is negative.
: #> ( ud -- addr u )  2drop  held @ held over - ;  \ Gives the number's text.
: d.r ( d width -- )  >r tuck dabs <# #s rot sign #>  r> over - spaces type ;  \ Writes a double at the right of a field.
: d. ( d -- )  0 d.r space ;  \ Writes a double.
: .r ( n width -- )  >r s>d r> d.r ;  \ Writes a number at the right of a field.
: u.r ( u width -- )  0 swap d.r ;  \ Writes an unsigned number at the right of a field.
: . ( n -- )  s>d d. ;  \ Writes a number.
: u. ( u -- )  0 d. ;  \ Writes an unsigned number.

private
: in-base ( .. xt base -- .. )  base @ >r  base !  catch  r> base !  throw ;  \ Runs xt with another radix.
: digits ( u count base -- addr u2 )  \ Gives a number's text in so many digits.
   { >r 0 <# r> 0 do # loop #> } swap in-base ;
: .hex ( u count -- )  16 digits type ;  \ Writes so many hexadecimal digits.
: in-decimal ( u -- addr u2 )  { 0 <# #s #> } 10 in-base ;  \ Gives a number's text in decimal.
: .decimal ( u width -- )  >r in-decimal  r> over - spaces type ;  \ Writes in decimal, at the right of a field.
: prefix? ( addr1 u1 char -- addr2 u2 flag )  \ Takes a character from the start of a string, if it is there.
   >r over c@ r> = over 0> and  dup >r if 1 /string then r> ;
: signed ( addr u -- d cells )  \ Reads digits with their sign and point. Gives 0 cells if they are not a number.
   '-' prefix? >r  0 0 2swap dup >r >number
   dup r> = if 2drop 0 else  dup if 1 = swap c@ '.' = and 2 and else 2drop 1 then  then
   r> if >r dnegate r> then ;
: number ( addr u -- d cells )  \ Reads a number in any of its forms.
   0 0 2over >number nip 0= 3 pick 0<> and if 2swap 2drop 1 exit then 2drop
   dup 3 = if over c@ ''' = if over 2 + c@ ''' = if drop 1+ c@ 0 1 exit then then then
   over c@ '#' - dup 3 u< 0= if drop signed exit then
   >r 1 /string ['] signed  r> dup if 1 = if 16 else 2 then else drop 10 then in-base ;
: escape ( addr u -- )  27 emit '[' emit type ;  \ Writes an ANSI control sequence.

public
: at-xy ( column row -- )  \ Moves the cursor. The top left is 0 0.
   serial? if 1+ in-decimal escape  ';' emit  1+ 0 .decimal  'H' emit
   else swap 79 umin swap 23 umin (at) then ;
: page ( -- )  serial? if s" 2J" escape  s" H" escape  serial-mid-line off else 12 emit then ;  \ Clears the screen.
