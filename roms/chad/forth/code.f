\ Laying down instructions. Code memory can be written through two registers, but never read.

private
$4000 constant literal-op   $1000 constant negative-bit   $A000 constant prefix-op
$8000 constant branch-op    $C000 constant jump-op        $E000 constant call-op

asm +order
0 ret constant return-op
0 T->N s+ constant dup-op        0 N T->N s+ constant over-op
0 N T->N constant swap-op        0 N s- constant drop-op
0 T^N s- constant xor-op         0 T0= constant 0=-op
0 T+N s- constant +-op           0 T2* CO constant 2*-op
0 N T->R r+ s- constant >r-op    0 R T->N r- s+ constant r>-op
0 R T->N s+ constant r@-op       0 r- constant rdrop-op
0 R-1 T->N s+ constant count-op  0 T0= T->R constant recount-op
previous

: pair ( first second -- ops )  swapw + ;   \ two instructions in a cell
: code! ( instruction addr -- )  code-address io! code-data io! ;   \ write code memory
: ,c ( instruction -- )   \ append an instruction
   unused-code 0= dictionary-full ?throw  cp @ code!  1 cp +! ;
: ops, ( ops -- )  dup ,c >link ?dup if ,c then ;   \ append one instruction or a pair

: field, ( x op -- )  swap $FFF and + ,c ;            \ append an instruction with x's low 12 bits
: prefix, ( x shift -- )  rshift ?dup if prefix-op field, then ;   \ append a literal's higher bits, if it has any
: lit, ( x -- )   \ compile a number
   dup invert $1000 u< if [ literal-op negative-bit + ] literal field, exit then
   dup 24 prefix,  dup 12 prefix,  literal-op field, ;

public
: compile, ( xt -- )  >xt call-op + ,c ;   \ compile a call

private
: ?compiling ( -- )  state @ 0= compile-only ?throw ;   \ refuse to be interpreted
: local@ ( offset -- x )  locals @ + @ ;                \ fetch a local
: local! ( x offset -- )  locals @ + ! ;                \ store a local
: local, ( entry xt -- )  swap >xt negate lit, compile, ;   \ compile one of those two

: entry, ( entry -- )   \ compile a word that is not immediate
   dup >kind inline-kind = if >flash-value flash@ ops, exit then
   dup >kind local-kind = if ['] local@ local, exit then
   compile, ;
