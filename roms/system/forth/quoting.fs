\ Strings: quoted text

private
: next-char ( -- char | -1 )  \ Takes a character of the input.
   source >in @ u> if >in @ + c@  1 >in +! else drop -1 then ;
: hex-byte ( -- char )  \ Takes two hexadecimal digits of the input.
   0 0 source >in @ /string 2 min  ['] >number 16 in-base drop
   source drop >in @ + - 2 <> -24 ?throw  2 >in +!  drop ;
: text+ ( char addr -- )  dup c@ 255 = -18 ?throw  append ;  \ Adds to a counted string that must not overflow.
create escapes  ( -- addr )  \ Holds pairs of a letter and what it stands for after a backslash.
   'a' c, 7 c,  'b' c, 8 c,  'e' c, 27 c,  'f' c, 12 c,  'l' c, 10 c,  'm' c, 10 c,  'n' c, 10 c,
   'q' c, '"' c,  'r' c, 13 c,  't' c, 9 c,  'v' c, 11 c,  'z' c, 0 c,
: escaped ( -- char )  \ Reads what follows a backslash.
   next-char  dup 'x' = if drop hex-byte exit then
   dup 'm' = if 13 scratch text+ then
   escapes 24 bounds do  dup i c@ = if drop i 1+ c@ leave then  2 +loop ;

public
: s\" ( "text" -- addr u )  \ As S", with escapes such as \n, \" and \x41.
   0 scratch c!
   begin next-char  dup '"' <> over 0< 0= and while  dup '\' = if drop escaped then scratch text+  repeat drop
   scratch count quoted ; immediate
: c" ( "text" -- )  postpone s" postpone drop postpone 1- ; directive  \ Compiles text that gives itself as a counted string.
: ." ( "text" -- )  \ Writes the text up to a quote.
   '"' parse  state @ if postpone sliteral postpone type else type then ; immediate
: abort" ( "text" -- )  postpone s" postpone (abort") ; directive  \ Stops with this message if the top item is not 0.
