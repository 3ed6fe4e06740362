\ Tools: the decompiler
\ SEE first counts, in a byte at PAD for each byte of code, the branches that arrive there. From those it can put
\ back the words of the control structures.

private
variable seen  ( -- addr )  \ Holds the start of the code being shown.
variable seen-column  ( -- addr )  \ Holds the length of the line so far.
$01 constant a-then  ( -- u )  \ Counts a forward branch, in a mark's low four bits.
$10 constant a-begin  ( -- u )  \ Counts a backward branch, in the next three.
$80 constant a-repeat  ( -- u )  \ Marks a backward branch that ends a WHILE.
: marks ( addr1 -- addr2 )  seen @ -  dup unused u> asm:DICTIONARY_FULL ?throw  pad + ;  \ Holds an address's marks.
: +mark ( n addr -- )  marks tuck c@ + swap c! ;  \ Adds to them.
: thens ( addr -- u )  marks c@ 15 and ;  \ Counts the forward branches that arrive at an address.

: branch? ( addr -- flag )  c@ ['] (0branch) ['] (+loop) 1+ within ;  \ Does an address follow this token?
: target ( addr1 -- addr2 )  1+ @ ;  \ Gives what follows a token.
: step ( addr1 -- addr2 )  \ Steps over a token and what belongs to it.
   dup c@ ['] (string) = if 1+ count + exit then
   dup branch? over c@ ['] (literal) = or if 3 + exit then
   count dup 127 > swap ['] (byte) = or - ;
: code-end ( addr1 -- addr2 )  \ Finds the EXIT that no branch goes beyond.
   dup begin  2dup u>  over c@ ['] exit <> or  over c@ 0<> and while
      dup branch? if tuck target 2dup u< if swap then drop swap then  step
   repeat nip ;
: survey ( end start -- )  \ Marks the target of each branch of IF and BEGIN structures.
   dup seen !  over 3 + marks pad tuck - 1+ erase
   begin 2dup u> while
      dup c@ ['] (0branch) ['] (branch) 1+ within if a-then over target +mark then
      dup c@ ['] (until) ['] (again) 1+ within if a-begin over target +mark then
      step
   repeat 2drop ;

: make-way ( u -- )  seen-column @ swap wrap seen-column ! ;  \ Starts a new line unless u characters fit.
: say ( addr u -- )  dup make-way type space ;  \ Writes a word.
: say-number ( n -- )  dup abs 0 <# #s rot sign #> say ;  \ Writes a number.
: say-xt ( xt -- )  dup >name ?dup if nip name>string say else 6 make-way '$' emit 4 .hex space then ;  \ Writes a word's name.
: say-string ( addr u addr2 u2 -- )  \ Writes a string, after the word that compiles it less its quote.
   2 pick over + 3 + make-way  type '"' emit space type '"' emit space ;
: callee ( addr -- xt )  count dup 127 > if 2* 255 and swap c@ >< or else nip then ;  \ Gives the word that is compiled here.
: say-token ( addr -- )  \ Writes a token and what belongs to it.
   dup c@ case
      ['] (byte) of 1+ c@ say-number endof
      ['] (literal) of target say-number endof
      ['] (string) of 1+ count s" s" say-string endof
      dup ['] (-1) ['] (2) 1+ within if ['] (0) - say-number 0 else drop dup callee say-xt
         dup branch? if 6 make-way dup target '$' emit 4 .hex space then 0 then  nip
   endcase ;

: while? ( addr -- flag )  \ Does this branch leave a loop that starts before it?
   dup target 3 -  dup c@ ['] (again) =  over marks c@ a-repeat < and  -rot target u< 0= and ;
: closes? ( addr -- flag )  3 + dup thens dup if a-then negate rot +mark else nip then ;  \ Takes a THEN from just after a branch.
: structure ( addr -- addr2 u )  \ Gives the word that compiled a branch.
   dup c@ case
      ['] (0branch) of  dup while? if target 3 - dup closes? drop a-repeat swap +mark s" while" else drop s" if" then  endof
      ['] (branch) of  closes? if s" else" else s" ahead" then  endof
      ['] (again) of  marks c@ a-repeat and if s" repeat" else s" again" then  endof
      ['] (quotation) of  drop s" {" endof
      swap drop >name name>string 1 /string 1- 0
   endcase ;
: say-marks ( addr -- )  \ Writes each THEN and BEGIN that belongs before an address.
   dup thens 0 ?do s" then" say loop  marks c@ 4 rshift 7 and 0 ?do s" begin" say loop ;
: say-step ( addr1 -- addr2 )  \ Writes the source of what is at an address, and steps over it.
   dup c@ ['] (string) = if
      dup step callee dup ['] type = if drop s" ." else ['] (abort") = if s" abort" else 0 0 then then
      dup if 2 pick 1+ count 2swap say-string  step step exit then 2drop
   then
   dup branch? if dup structure say  dup c@ ['] (quotation) = if 4 + -2 and exit then  else
   dup c@ ['] (do) = if s" do" say else
   dup callee ['] (does>) = if s" does>" say else dup say-token then then then  step ;
: say-code ( end start -- )  \ Writes code, and each quotation within it.
   begin dup say-marks 2dup u> while
      dup c@ ['] (quotation) = if  dup target tuck 1- swap say-step recurse  s" }" say  else say-step then
   repeat 2drop ;
: say-body ( addr -- )  dup code-end swap  2dup survey say-code  s" ;" say ;  \ Writes code to its end.
: say-kind ( nt addr u -- )  say name>string say ;  \ Writes a defining word and a name.

public
: see ( "name" -- )  \ Writes a word's definition, as well as its code can tell.
   name' dup >cfa  cr seen-column off  dup 256 u< if ['] (code) else dup c@ then
   case
      ['] (code) of  drop dup s" code" say-kind  endof
      ['] (constant) of  target say-number dup s" constant" say-kind  endof
      ['] (value) of  target say-number dup s" value" say-kind  endof
      ['] (create) of  over s" create" say-kind  >body @ say-number s" ," say  endof
      ['] (does) of  over s" create" say-kind  s" does>" say target say-body  endof
      ['] (defer) of  over s" defer" say-kind  s" '" say target say-xt dup s" is" say-kind  endof
      drop over s" :" say-kind  say-body 0
   endcase
   ?immediate if s" immediate" say then ;
: unthread ( xt u -- )  \ Writes the first u tokens and calls of a definition, just as they are compiled.
   over 256 u< -32 ?throw  seen-column off  0 ?do dup say-token step loop drop ;
