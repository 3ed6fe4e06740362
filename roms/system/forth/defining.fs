\ Defining words

public
: compile, ( xt -- )  \ Compiles a call.
   dup 256 u< if c, exit then  dup 2/ 128 or c,  >< c, ;

private
: literal, ( x -- )  \ Compiles a number in one, two or three bytes.
   dup 1+ 4 u< if asm:ZeroXt + c, exit then
   dup 256 u< if asm:ByteXt c, c, exit then
   asm:LiteralXt c, , ;
: even ( -- )  here 1 and if asm:NoopXt c, then ;  \ Moves HERE to where a word can start.
: blame ( addr u -- )  asm:Culprit 2!  0 asm:Complaint c! ;  \ Names the cause of any error that follows.
: need-name ( "name" -- addr u )  parse-name dup 0= -16 ?throw ;  \ Parses a name that must be there.
: name' ( "name" -- nt )  \ Finds the next word of the input, or throws.
   need-name 2dup find-name ?dup if nip nip else blame -13 throw then ;
: task ( -- u )  asm:Running c@ ;  \ Gives the running task's number.
: reach ( task -- addr )  2* asm:Reaches + ;  \ Holds the newest address that a task relies on.

\ Tasks share the dictionary, so only one may have a definition open.
: claim ( -- )  \ Makes ready for a new word.
   asm:Definer @ dup 0<> swap task 1+ <> and -256 ?throw  even  here task reach ! ;
: header ( "name" -- )  claim  here asm:Current @ need-name (name) ;  \ Names the code that follows.
: open-definition ( nt | 0 -- )  \ Starts compiling.
   asm:OpenName !  here asm:OpenStart !  here asm:Self !  task 1+ asm:Definer !  leaves off  asm:State on ;
: reveal ( -- )  \ Lets the open definition's name be found.
   asm:OpenName @ ?dup if  dup flags asm:HIDDEN invert and swap flags!  then ;
: close-definition ( -- )  reveal  asm:OpenName off  asm:Definer off  asm:State off ;  \ Stops compiling.

public
: literal ( x -- )  literal, ; directive  \ Compiles a number that was worked out while compiling.
: ' ( "name" -- xt )  name' >cfa ;  \ Gives a word's execution token.
: ['] ( "name" -- )  ' literal, ; directive  \ Compiles a word's execution token as a number.
: [compile] ( "name" -- )  ' compile, ; directive  \ Compiles a word even if it is immediate.
: postpone ( "name" -- )  \ Compiles what a word does while compiling.
   name' dup >cfa  swap ?immediate 0= if literal, ['] compile, then compile, ; directive
: [ ( -- )  asm:State off ; immediate  \ Interprets what follows.
: ] ( -- )  asm:State on ;  \ Compiles what follows.
: char ( "name" -- char )  need-name drop c@ ;  \ Gives a word's first character.
: [char] ( "name" -- )  char literal, ; directive  \ Compiles a word's first character as a number.
: recurse ( -- )  asm:Self @ compile, ; directive  \ Calls the definition that is being compiled.
: recursive ( -- )  reveal ; directive  \ Lets the definition call itself by name.
: :noname ( -- xt )  claim here  0 open-definition ;  \ Starts a definition that has no name.
: : ( "name" -- )  header  asm:HIDDEN latest @ +flag  latest @ open-definition ;  \ Starts a definition.
: ; ( -- )  \ Ends a definition.
   depth if dup orig-tag quotation-tag 1+ within -22 ?throw then
   postpone exit  close-definition ; directive

: { ( C: -- quotation-sys )  \ Starts a quotation: a definition with no name, which may be inside another.
   asm:State @ if
      asm:Self @ leaves @  asm:QuotationXt forward drop  even  here asm:Self !  leaves off
   else :noname 0 then  quotation-tag ; immediate
: } ( C: quotation-sys -- )  \ Ends a quotation, which gives its execution token.
   quotation-tag ?tag  postpone exit
   ?dup if  here swap !  leaves !  asm:Self !  else close-definition then ; directive

private
: cell-word ( x token "name" -- )  header c, , ;  \ Makes a word of a token and a cell.
: (does>) ( -- )  \ Gives the newest word the code that follows, and returns from the caller.
   latest @ >cfa  dup c@ asm:RunCreateXt asm:RunDoesXt 1+ within 0= -31 ?throw
   asm:RunDoesXt over c!  r> 1+ swap 1+ ! ;

public
: create ( "name" -- )  0 asm:RunCreateXt cell-word ;  \ Makes a word that gives the address of the data after it.
: does> ( -- )  postpone (does>) ; directive  \ Starts what the word just created will do with its address.
: >body ( xt -- addr )  3 + ;  \ Gives the address of a created word's data.
: variable ( "name" -- )  create 0 , ;  \ Makes a word that gives the address of a cell.
: constant ( x "name" -- )  asm:RunConstantXt cell-word ;  \ Makes a word that gives x.
: value ( x "name" -- )  asm:RunValueXt cell-word ;  \ Makes a word that gives x, until TO changes it.
: buffer: ( u "name" -- )  create allot ;  \ Makes a word that gives the address of u bytes.
: 2variable ( "name" -- )  variable 0 , ;  \ Makes a word that gives the address of two cells.
: 2constant ( x1 x2 "name" -- )  create , , does> 2@ ;  \ Makes a word that gives a pair.
: 2value ( x1 x2 "name" -- )  create , , does> 2@ ;  \ Makes a word that gives a pair, until TO changes it.
: 2literal ( x1 x2 -- )  swap literal, literal, ; directive  \ Compiles a pair of numbers.
: synonym ( "new" "old" -- )  \ Gives a word another name.
   claim  need-name 2>r  name'  dup >cfa asm:Current @ 2r> (name)  flags asm:ALIAS or latest @ flags! ;
: hide ( "name" -- )  asm:HIDDEN name' +flag ;  \ Keeps a word from being found.
: >dfa ( nt -- addr )  \ Gives the address of a word's data, or of a definition's tokens.
   >cfa dup 256 u< if exit then
   dup c@ asm:RunCreateXt asm:RunDoesXt 1+ within if >body exit then
   dup c@ asm:RunCodeXt asm:RunDeferXt 1+ within - ;

private
0 0 2value model-2value  ( -- x1 x2 )  \ Shows what a 2VALUE looks like.
: 2value? ( xt -- flag )  \ Is it a 2VALUE?
   dup c@ asm:RunDoesXt =  swap 1+ @ ['] model-2value 1+ @ =  and ;
: field ( xt token -- addr )  over c@ <> -32 ?throw  1+ ;  \ Gives the cell of a word of one kind.
: now-or-later ( .. x xt -- .. )  \ Runs xt on x, or compiles that.
   asm:State @ if swap literal, compile, else execute then ;
: ?interpreting ( u -- )  asm:State @ if drop else (?stack) then ;  \ Checks for u cells, unless compiling.
: 2+! ( d addr -- )  dup >r 2@ d+ r> 2! ;  \ Adds to a double.
: change ( .. xt xt2 "name" -- )  \ Applies xt to a value, or xt2 to a 2VALUE.
   ' >r  r@ 2value? if nip r> >body 4 else drop r> asm:RunValueXt field 3 then
   ?interpreting  swap now-or-later ;
: unset ( -- )  -257 throw ;  \ Is what a new deferred word does.
: user ( u "name" -- )  \ Makes a word that gives the address of u bytes that each task has for itself.
   asm:UserFree @ tuck +  dup asm:ARENA_START u> asm:DICTIONARY_FULL ?throw  asm:UserFree !  constant ;

public
: to ( x "name" -- )  ['] ! ['] 2! change ; immediate  \ Changes a value.
: +to ( n "name" -- )  ['] +! ['] 2+! change ; immediate  \ Adds to a value.
: defer ( "name" -- )  ['] unset asm:RunDeferXt cell-word ;  \ Makes a word whose action IS can set.
: defer@ ( xt1 -- xt2 )  asm:RunDeferXt field @ ;  \ Gives a deferred word's action.
: defer! ( xt2 xt1 -- )  asm:RunDeferXt field ! ;  \ Sets a deferred word's action.
: is ( xt "name" -- )  ' ['] defer! now-or-later ; immediate  \ Sets a deferred word's action, by name.
: action-of ( "name" -- xt )  ' ['] defer@ now-or-later ; immediate  \ Gives a deferred word's action, by name.

asm:State constant state  ( -- addr )  \ Holds true while compiling.
asm:Base constant base  ( -- addr )  \ Holds the radix of numbers.
asm:ToIn constant >in  ( -- addr )  \ Holds the offset of what is left of the input.
32 constant bl  ( -- char )  \ Gives a space.
synonym true (-1)  ( -- flag )  \ Gives -1.
synonym false (0)  ( -- flag )  \ Gives 0.
synonym cells 2*  ( n1 -- n2 )  \ Gives the size of n1 cells.
synonym char+ 1+  ( addr1 -- addr2 )  \ Adds the size of a character, 1.
: 2r@ ( -- x1 x2 )  r> 2r> 2dup 2>r rot >r ; compile-only  \ Copies a pair from the return stack.
