\ Word lists

private
variable last-list  ( -- addr )  \ Holds the newest wid.
asm:QUERY_LIST last-list !
: top-list ( -- addr )  asm:Order count dup 0= -50 ?throw + 1- ;  \ Holds the wid that is searched first.

public
asm:FORTH_LIST constant forth-wordlist  ( -- wid )  \ Gives the list of the words in this glossary.
: wordlist ( -- wid )  last-list @ 255 = asm:DICTIONARY_FULL ?throw  1 last-list +!  last-list @ ;  \ Makes an empty word list.
: get-current ( -- wid )  asm:Current @ ;  \ Gives the list that new words go in.
: set-current ( wid -- )  asm:Current ! ;  \ Sets the list that new words go in.
: get-order ( -- wid .. n )  asm:Order count bounds ?do i c@ loop  asm:Order c@ ;  \ Gives the search order.
: set-order ( wid .. n -- )  \ Sets the search order to n lists, the topmost first. -1 gives the least order.
   dup -1 = if drop forth-wordlist dup 2 then  dup asm:ORDER_LIMIT u> -49 ?throw
   >r r@ (?stack) r>  dup asm:Order c!  begin ?dup while  tuck asm:Order + c!  1-  repeat ;
: only ( -- )  -1 set-order ;  \ Searches only the Forth words.
: also ( -- )  get-order top-list c@ swap 1+ set-order ;  \ Copies the first list of the search order.
: previous ( -- )  top-list drop  get-order nip 1- set-order ;  \ Drops the first list of the search order.
: definitions ( -- )  top-list c@ set-current ;  \ Puts new words in the list that is searched first.
: forth ( -- )  forth-wordlist top-list c! ;  \ Makes the Forth words the first list.
: system ( -- )  asm:SYSTEM_LIST top-list c! ;  \ Makes the system's own words the first list.
: assembler ( -- )  asm:ASSEMBLER_LIST top-list c! ;  \ Makes the assembler the first list.
: vocabulary ( "name" -- )  wordlist create c, does> c@ top-list c! ;  \ Makes a word list, and a word that makes it the first.
: search-wordlist ( addr u wid -- 0 | xt 1 | xt -1 )  \ Looks for a name in one list. Gives 1 if it is immediate.
   find-name-in dup if >found then ;
: with-wordlist ( .. wid xt -- .. )  \ Gives xt each name in a list, hidden or not, newest first, until it returns true.
   swap 2>r latest @ begin dup asm:Buckets u< while
      dup list-of r@ = if  2r@ drop over >r execute r> swap if drop rdrop rdrop exit then  then
      older
   repeat drop rdrop rdrop ;
: traverse-wordlist ( .. xt wid -- .. )  \ Gives xt each visible name in a list, newest first, while it returns true.
   { dup ?hidden if drop false else swap dup >r execute 0= r> swap then } with-wordlist drop ;
: id. ( nt -- )  name>string type space ;  \ Writes a name.

private
: wrap ( column1 u -- column2 )  \ Starts a new line unless u characters and a space fit on this one.
   1+ tuck + dup 79 > if cr drop else nip then ;
: .list ( wid -- )  \ Writes a word list's name.
   case forth-wordlist of ." forth " endof  asm:SYSTEM_LIST of ." system " endof
      asm:ASSEMBLER_LIST of ." assembler " endof  dup .
   endcase ;

public
: show-wordlist ( wid -- )  \ Writes the visible names in a list.
   >r cr 0 { tuck name>string nip wrap swap id. true } r> traverse-wordlist drop ;
: words ( -- )  top-list c@ show-wordlist ;  \ Writes the names in the list that is searched first.
: order ( -- )  get-order 0 ?do .list loop  ."  current: " get-current .list ;  \ Writes the search order.
