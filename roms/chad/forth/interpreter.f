\ Numbers and the text interpreter.

private
: digit ( c -- n )   \ its value, which is huge if it is no digit
   upper dup [char] 9 > if dup [char] A < or 7 - then [char] 0 - ;

public
: >number ( ud addr u -- ud' addr' u' )   \ take in digits until something else comes
   begin dup while over c@ digit dup base @ u< while
      -rot >r >r >r  base @ ud* r> 0 d+  r> r> behead
   repeat drop then ;

private
: radix ( addr u -- addr' u' )   \ set the base from a prefix
   [char] $ strip if hex exit then  [char] # strip if decimal exit then  [char] % strip if 2 base ! then ;
: character? ( addr u -- flag )  3 = over c@ [char] ' = and  swap 2 + c@ [char] ' = and ;   \ is it like 'c'?

: number ( addr u -- d double? )   \ the sign may come before or after the prefix; a final point makes a double
   2dup character? if drop 1+ c@ 0 false exit then
   base @ >r  [char] - strip >r radix [char] - strip r> or r> swap >r >r
   dup>r 0 0 2swap >number  dup r> =  r> base !  unknown-word ?throw
   [char] . strip swap unknown-word ?throw nip
   r> if >r dnegate r> then ;
: take-number ( addr u -- n | d | )   \ push or compile a number
   number if state @ if swap lit, lit, then exit then  drop state @ if lit, then ;

\ Outside a definition, a loop or conditional is compiled, run as soon as it is closed, and forgotten.
: open-scratch ( xt -- )   \ begin one with this word, which must open a structure
   opened @ scratch @ or compile-only ?throw
   cp @ scratch !  state on  execute  marks @ 0= compile-only ?throw ;
: run-scratch ( -- )   \ its code stays if it has compiled more
   finish  scratch @ dup>r  scratch off  cp @ >r  execute  r> cp @ = if r@ cp ! then rdrop ;

: take-word ( entry -- )   \ run or compile a word
   state @ if
      dup immediate? 0= if entry, exit then
      >xt execute  scratch @ if marks @ 0= if run-scratch then then exit
   then
   dup >kind local-kind = compile-only ?throw
   dup >kind structure-kind = if >xt open-scratch exit then  >xt execute ;
: take-token ( addr u -- )  lookup ?dup if take-word exit then token 2@ take-number ;   \ a word or a number
: interpret ( -- )  begin next-token dup while take-token ?stack repeat 2drop ;         \ the rest of the line

: nest ( xt -- )   \ run a word that changes the input, and then change it back
   token 2 cells keep  input /input keep  catch  input /input restore  throw  token 2 cells restore ;
: (evaluate) ( addr u -- )  input /input erase  text-span 2!  interpret ;   \ interpret a string as the input

: bracketed? ( addr u f-addr -- flag )   \ is the word this counted string in flash?
   flash-count rot overxor if 2drop drop false exit then
   for  flash-count >r swap count lower r> xor if rdrop 2drop false exit then swap  next 2drop true ;
: skip-branch ( -- )   \ pass over the text up to the matching [else] or [then]
   1 begin next-word dup while
      2dup ," [if]" bracketed? if 2drop 1+ else
      2dup ," [else]" bracketed? if 2drop dup 1 = + else
      ," [then]" bracketed? + then then
      dup 0= if drop exit then
   repeat unmatched throw ;

public
: evaluate ( addr u -- )  ['] (evaluate) nest ;   \ interpret a string
: environment? ( addr u -- false )  2drop false ;   \ no query is known

directives set-current
: [if]   ( flag -- )  0= if skip-branch then ; immediate   \ interpret on if the flag is not zero
: [else] ( -- )       skip-branch ; immediate              \ otherwise
: [then] ( -- ) ; immediate                                \ end an [if]
: [defined]   ( "name" -- flag )  need-name lookup 0<> ; immediate   \ is there such a word?
: [undefined] ( "name" -- flag )  need-name lookup 0= ; immediate    \ is there none?
