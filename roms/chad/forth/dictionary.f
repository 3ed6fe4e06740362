\ Finding words. The kernel's names stay in flash, behind a hash table that index.f builds.
\ A user's word has a header in data memory: an entry, then its counted name, then its body.
\
\ An entry is a cell. Bits 12-0 are the xt and bits 15-13 the kind. The high half is the link to the
\ header before it, or for a kernel word the place of its header in flash.

private
$1FFF constant xt-mask   $E000 constant kind-mask
$0000 constant plain-kind       $2000 constant immediate-kind   $4000 constant structure-kind
$6000 constant inline-kind      $8000 constant local-kind       $A000 constant value-kind

variable latest         \ the newest header that can be found
variable latest-local   \ the same among the locals of the open definition
2variable sought        \ the name being looked up

: >xt    ( entry -- xt )     xt-mask and ;           \ its code
: >kind  ( entry -- kind )   kind-mask and ;         \ how it is compiled
: >link  ( entry -- addr )   swapw $FFFF and ;       \ its high half
: >name  ( header -- addr u )  cell+ count ;         \ a user's word's name
: header>body ( header -- addr )  >name + aligned ;  \ and its data

\ The host writes a header as a link, a counted name, a value, and the xts that run and compile it.
: >flash-name  ( entry -- f-addr )   >link headers-in-flash + cell+ ;   \ a kernel word's counted name
: >flash-value ( entry -- f-addr )   >flash-name flash-count + ;        \ and its value
: list-head ( list -- f-addr )  1- cells wids + @ ;   \ the first header of one of the host's word lists

: search ( header -- header' | 0 )   \ look along a chain of headers
   begin dup while
      dup cell+ c@ sought @ = if  dup >name sought 2@ same? if exit then  then  @ >link
   repeat ;

: first-slot ( -- n )   \ the hash of the name
   0 sought 2@ for  count $20 or rot dup 2* + 2* dup 2* 2* + + swap  next drop  $9E3779B1 * 22 rshift ;
: slot ( n -- addr )  [ #slots 1- ] literal and cells index + ;   \ a place in the table
: named? ( entry -- flag )   \ has this kernel word the name?
   >flash-name flash-count sought @ xor if drop false exit then
   sought 2@ for
      count upper >r swap flash-count upper r> xor if rdrop 2drop false exit then swap
   next 2drop true ;
: probe ( -- addr )   \ the name's slot, which is empty if there is no such word
   first-slot begin dup slot @ dup while named? 0= while 1+ repeat dup then drop slot ;

: lookup ( addr u -- entry | 0 )   \ locals come first, then users' words, then the kernel's
   dup 0= if nip exit then  sought 2!
   latest-local @ search ?dup 0= if latest @ search then  ?dup 0= if probe then @ ;
: need-word ( "name" -- entry )  need-name lookup dup 0= unknown-word ?throw ;   \ a word that must exist
: immediate? ( entry -- flag )  >kind immediate-kind inline-kind within ;        \ does it run while compiling?

public
: find ( counted -- counted 0 | xt 1 | xt -1 )   \ look a word up; 1 means immediate
   dup count lookup dup if nip dup >xt swap immediate? 0= 1 or then ;
: here   ( -- addr )  dp @ ;                   \ the first free byte of data memory
: unused ( -- u )     data-limit here - ;      \ the bytes that are free
: unused-code ( -- u )  code-limit cp @ - ;    \ the instructions that are free

: allot ( n -- )   \ reserve data memory, or give it back
   here + dup first-free data-limit 1+ within 0= dictionary-full ?throw  dp ! ;
: ,  ( x -- )  here cell allot ! ;    \ append a cell
: c, ( c -- )  here 1 allot c! ;      \ append a byte

private
: align-here ( -- )  here aligned here - allot ;   \ move `here` to a cell boundary
: string, ( addr u -- counted )  here over 1+ allot dup>r place r> ;   \ append a counted string
: cut ( header -- )   \ forget a word and all after it
   dup @  dup >link latest !  >xt cp !  dp ! ;

directives set-current
: align ( -- )  align-here ;                  \ move `here` to a cell boundary
: ' ( "name" -- xt )  need-word >xt ;         \ a word's execution token
: forget ( "name" -- )   \ forget a word and all after it
   need-word drop  latest @ search dup 0= built-in ?throw cut ;
: empty ( -- )   \ forget all the user's words
   begin latest @ ?dup while cut repeat  first-free dp ! ;
: >body ( xt -- addr )   \ the data of a word made by `create`
   >r latest @ begin dup 0= built-in ?throw  dup @ >xt r@ xor while @ >link repeat  rdrop header>body ;
