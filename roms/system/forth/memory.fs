\ Memory and names
\ Until defining.fs has its own, the build supplies : and ; and the comments.

: public  ( -- )  asm:FORTH_LIST asm:Current ! ;  \ Makes the words that follow the user's.
: private ( -- )  asm:SYSTEM_LIST asm:Current ! ;  \ Makes the words that follow the system's own.

public
: erase ( addr u -- )  0 fill ;  \ Clears bytes.
: aligned ( addr -- addr ) ;  \ Changes nothing: a cell may be at any address.
: align ( -- ) ;  \ Does nothing.
: chars ( n -- n ) ;  \ Changes nothing: a character is a byte.
: unused ( -- u )  asm:Limit @ here - ;  \ Counts the bytes that are free.
: pad ( -- addr )  here 128 + ;  \ Gives 256 bytes of scratch space, which move with HERE.
: allot ( n -- )  \ Takes n bytes for data, or gives them back.
   here +  dup asm:Fence @ asm:Limit @ 1+ within 0= asm:DICTIONARY_FULL and throw  asm:Dp ! ;
: latest ( -- addr )  asm:Latest ;  \ Holds the newest name.
: >cfa ( nt -- xt )  asm:NAME_XT + (aux@) ;  \ Gives a name's execution token.

private
: aux-c@ ( addr -- char )  (aux@) 255 and ;  \ Reads a byte of auxiliary memory.
: flags ( nt -- bits )  (name@) nip ;  \ Gives a name's flags.
: flags! ( bits nt -- )  \ Sets a name's flags.
   swap asm:FlagByte c!  asm:FlagByte swap asm:NAME_FLAGS + 1 (>aux) ;
: +flag ( bits nt -- )  tuck flags or swap flags! ;  \ Adds to a name's flags.
: list-of ( nt -- wid )  asm:NAME_LIST + aux-c@ ;  \ Gives a name's word list.
: older ( nt1 -- nt2 )  dup asm:NAME_LENGTH + aux-c@ + asm:NAME_TEXT + ;  \ Gives the name before.
: compile-only ( -- )  asm:COMPILE_ONLY latest @ +flag ;  \ Keeps the newest word from being interpreted.

public
: immediate ( -- )  asm:IMMEDIATE latest @ +flag ;  \ Makes the newest word run even while compiling.
: ?immediate ( nt -- flag )  flags asm:IMMEDIATE and 0<> ;  \ Is the word immediate?
: ?hidden ( nt -- flag )  flags asm:HIDDEN and 0<> ;  \ Is the word hidden?
: name>string ( nt -- addr u )  \ Gives a name's text, in a buffer that the next use overwrites.
   dup asm:NAME_TEXT +  swap asm:NAME_LENGTH + aux-c@ >r  asm:NameText r@ (aux>)  asm:NameText r> ;

private
: directive ( -- )  immediate compile-only ;  \ Makes the newest word one that only directs the compiler.
