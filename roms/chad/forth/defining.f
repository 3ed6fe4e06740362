\ Defining words, and the words that compile literals and strings.

private
variable opened   \ the header of the definition under way, which an error takes away
variable scratch  \ the code of a loop or conditional that is being typed outside any definition

: header ( addr u -- )   \ begin a definition
   opened @ scratch @ or still-open ?throw  dup 31 > long-name ?throw
   align-here here  latest @ swapw cp @ + ,  opened !  string, drop align-here ;
: named ( "name" -- )  need-name header ;                   \ begin one with the next word as its name
: reveal ( -- )  opened @ ?dup if latest ! then opened off ;   \ let it be found
: exit, ( -- )  depart, return-op ,c ;                      \ compile a return
: close ( -- )  marks @ unmatched ?throw  exit, no-locals ; \ compile the last return
: finish ( -- )  close reveal state off ;                   \ end a definition
: abandon ( -- )   \ after an error, take away a definition that has not ended
   opened @ ?dup if cut then  scratch @ ?dup if cp ! then
   opened off  scratch off  state off  marks off  leaves off  no-locals ;

: newest ( -- header )  latest @ dup 0= built-in ?throw ;   \ the user's last word
: kind! ( kind -- )  newest @ kind-mask invert and + newest ! ;   \ change its kind

\ A created word is always a prefix, a literal and a return, so `does>` knows where to put its jump.
: created ( u "name" -- addr )   \ make a word with u bytes of data
   named here swap allot  dup 12 rshift prefix-op field,  dup literal-op field,  return-op ,c reveal ;
: behave ( xt -- )  jump-op + newest @ >xt 2 + code! ;   \ make the last word go on to xt
: (does) ( -- )  r> behave ;                             \ the same, to the code after this call
: valued ( x xt "name" -- )  swap cell created !  behave  value-kind kind! ;   \ make a word that `to` can set
: perform ( addr -- )  @ execute ;                       \ run the xt in a cell
: unset ( -- )  unknown-word throw ;                     \ what a new `defer` does
: (marker) ( addr -- )  @ cut ;                          \ what a marker does

: now-or-later ( x xt -- )  state @ if swap lit, compile, exit then execute ;   \ run it on x, or compile that
: value-address ( entry -- addr )   \ the cell of the value just looked up
   >kind value-kind xor not-a-value ?throw  latest @ search header>body ;
: store-to ( x "name" -- )   \ set a value or a local
   need-word dup >kind local-kind = if ?compiling ['] local! local, exit then
   value-address ['] ! now-or-later ;

512 buffer: transients   variable transient   \ two buffers that an interpreted s" uses in turn
: quoted ( "text" -- addr u )  [char] " parse ;   \ the text up to a quote
: string-literal, ( addr u -- )  string, align-here count swap lit, lit, ;   \ compile a string

2variable abort-text
: (abort") ( flag addr u -- )  rot if abort-text 2! -2 throw then 2drop ;   \ throw with a message

directives set-current
: :         ( "name" -- )      named state on ;                        \ begin a definition
: :noname   ( -- xt )          0 0 header cp @ state on ;              \ begin one with no name
: immediate ( -- )             immediate-kind kind! ;                  \ make the last word run while compiling
: ]         ( -- )             state on ;                              \ compile
: [         ( -- )             state off ; immediate                   \ interpret
: create    ( "name" -- )      0 created drop ;                        \ name the data that follow
: buffer:   ( u "name" -- )    created drop ;                          \ name u bytes
: variable  ( "name" -- )      cell created off ;                      \ name a cell
: 2variable ( "name" -- )      0 0 2 cells created 2! ;                \ name two cells
: constant  ( x "name" -- )    1 needs named lit, finish ;             \ name a number
: 2constant ( x y "name" -- )  2 needs named swap lit, lit, finish ;   \ name a pair
: value     ( x "name" -- )    1 needs ['] @ valued ;                  \ name a number that `to` can change
: defer     ( "name" -- )      ['] unset ['] perform valued ;          \ name an action that `is` can change
: to        ( x "name" -- )    store-to ; immediate                    \ set a value or a local
: is        ( xt "name" -- )   store-to ; immediate                    \ set a deferred word
: action-of ( "name" -- xt )   need-word value-address ['] @ now-or-later ; immediate   \ read one
: marker    ( "name" -- )      cell created latest @ swap ! ['] (marker) behave ;   \ a word that forgets itself

: s" ( "text" -- addr u )   \ a string
   quoted state @ if string-literal, exit then
   transient @ 256 xor dup transient !  transients + dup>r place r> count ; immediate
: ." ( "text" -- )   \ print a string
   quoted state @ if string-literal, ['] type compile, exit then type ; immediate

structures set-current
: ;         ( -- )             finish ;                                  \ end a definition
: exit      ( -- )             exit, ;                                   \ return now
: recurse ( -- )   \ call this definition
   ['] guard compile, opened @ dup 0= compile-only ?throw @ compile, ;
: does>     ( -- )             depart, no-locals ['] (does) compile, ;   \ what the last created word does
: literal   ( x -- )           1 needs lit, ;                            \ compile a number
: 2literal  ( x y -- )         swap lit, lit, ;                          \ compile a pair
: sliteral  ( addr u -- )      string-literal, ;                         \ compile a string
: [']       ( "name" -- xt )   need-word >xt lit, ;                      \ compile a word's xt
: [char]    ( "c" -- c )       need-name drop c@ lit, ;                  \ compile a character
: c"        ( "text" -- counted )  quoted string, align-here lit, ;      \ a counted string
: abort"    ( flag "text" -- )  quoted string-literal, ['] (abort") compile, ;   \ stop with a message
: postpone  ( "name" -- )   \ compile what the word does while compiling
   need-word dup immediate? if compile, exit then lit, ['] entry, compile, ;
