\ Strings

public
: move ( from to u -- )  >r 2dup u< if r> cmove> else r> cmove then ;  \ Copies bytes, which may overlap.
: blank ( addr u -- )  bl fill ;  \ Fills with spaces.
: place ( addr1 u addr2 -- )  2dup 2>r 1+ swap move  2r> c! ;  \ Stores a counted string.
: -trailing ( addr u1 -- addr u2 )  \ Drops the spaces at the end.
   begin dup while  2dup + 1- c@ bl = while  1-  repeat then ;
: compare ( addr1 u1 addr2 u2 -- n )  \ Gives -1, 0 or 1 as the first string sorts before, with or after the second.
   rot 2dup 2>r umin 0 ?do
      over i + c@  over i + c@ -  ?dup if nip nip 0< 1 or  unloop rdrop rdrop exit then
   loop 2drop
   2r> 2dup u< -rot u> swap - ;

private
: starts? ( addr1 u1 addr2 u2 -- flag )  rot over umin -rot compare 0= ;  \ Does the first string start with the second?
: append ( char addr -- )  count 2dup 1+ swap 1- c!  + c! ;  \ Adds a character to a counted string.
: capitals ( addr u -- )  bounds ?do i c@ upper i c! loop ;  \ Changes a string to capitals.
: split ( addr u char -- rest u2 first u1 )  \ Cuts a string at a character, which is dropped.
   >r 2dup r> scan  tuck dup if 1 /string then 2>r  -  2r> 2swap ;
: string, ( addr u -- )  dup 255 u> -18 ?throw  here over 1+ allot place ;  \ Adds a counted string to the dictionary.

public
: search ( addr1 u1 addr2 u2 -- addr3 u3 flag )  \ Looks for the second string in the first, and gives the rest from there.
   2>r 2dup begin dup r@ u< 0= while
      2dup 2r@ starts? if 2swap 2drop rdrop rdrop true exit then  1 /string
   repeat 2drop rdrop rdrop false ;
: sliteral ( addr u -- )  postpone (string) string, ; directive  \ Compiles a string.

private
512 buffer: transient  ( -- addr )  \ Holds the two strings that can be typed outside a definition.
variable transient-half  ( -- addr )  \ Holds the offset of the one that was used last.
: next-transient ( -- addr )  transient-half @ 256 xor  dup transient-half !  transient + ;  \ Takes the older of the two.
: quoted ( addr1 u -- addr2 u | )  \ Compiles a string, or keeps it for a while.
   state @ if postpone sliteral else dup 255 u> -18 ?throw  next-transient dup >r place r> count then ;

public
: s" ( "text" -- addr u )  '"' parse quoted ; immediate  \ Gives the text up to a quote.

\ The arena is each task's stack of text: input lines, file names and arguments.
private
asm:Arena constant arena  ( -- addr )  \ Holds the arena's first free byte.
: ?room ( u -- )  asm:ARENA_END arena @ - u> -258 ?throw ;  \ Throws unless the arena has u bytes.
: reserve ( u -- addr )  dup ?room  arena @ swap arena +! ;  \ Takes bytes from the arena.
: keep ( addr1 u -- addr2 )  dup 1+ reserve dup >r place r> ;  \ Copies a string to the arena, with a count.
