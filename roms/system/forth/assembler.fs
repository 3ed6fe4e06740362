\ Defining words: the assembler
\ Operands come first: 5 # lda,  lo ,x sta,  n )y lda,  .a asl,

private
variable mode  ( -- addr )  \ Holds the column of the opcode tables that the next instruction uses.
: mode: ( u "name" -- )  create c, does> c@ mode ! ;  \ Makes a word that chooses a column.
: implied ( opcode "name" -- )  create c, does> c@ c, ;  \ Makes an instruction that has no operand.
: column, ( mask1 opcode u -- mask2 )  over if 1 swap lshift rot or swap c, else 2drop then ;  \ Adds an opcode to a row.
: opcode ( row u -- opcode | 0 )  \ Looks in a row: a mask of the columns that it has, then their opcodes.
   >r dup cell+ swap @  r> 0 ?do  dup 1 and rot + swap 2/  loop  1 and if c@ else drop 0 then ;
: instruction, ( operand row -- )  \ Assembles an instruction. An even column below 10 has a wide form after it.
   mode @ mode off  dup 12 = if opcode dup 0= -266 ?throw c, exit then
   2 pick 256 u< over 10 = or if  2dup opcode ?dup if c, 2drop c, exit then  then
   dup 10 < if 1+ opcode else 2drop 0 then  dup 0= -266 ?throw  c, , ;
: row ( "name" "opcodes" -- )  \ Makes an instruction from a line of the table.
   create here 0 dup ,  13 0 do  parse-name ['] number 16 in-base nip 0<> and  i column,  loop swap !
   does> instruction, ;
: offset ( from to -- char )  swap 1+ -  dup -128 128 within 0= -267 ?throw ;  \ Gives a branch's operand.

asm:ASSEMBLER_LIST set-current
2 mode: ,x  ( -- )  \ Indexes by X.
4 mode: ,y  ( -- )  \ Indexes by Y.
6 mode: )  ( -- )  \ Goes through a pointer.
8 mode: x)  ( -- )  \ Indexes by X, then goes through a pointer.
10 mode: #  ( -- )  \ Makes the operand immediate.
11 mode: )y  ( -- )  \ Goes through a pointer, then indexes by Y.
12 mode: .a  ( -- )  \ Works on the accumulator, with no operand.

\        zp abs zp,x abs,x zp,y abs,y (zp) (abs) (zp,x) (abs,x) # (zp),y A
row ora,  05 0D  15 1D  -- 19  12 --  01 --  09 11 --
row and,  25 2D  35 3D  -- 39  32 --  21 --  29 31 --
row eor,  45 4D  55 5D  -- 59  52 --  41 --  49 51 --
row adc,  65 6D  75 7D  -- 79  72 --  61 --  69 71 --
row sta,  85 8D  95 9D  -- 99  92 --  81 --  -- 91 --
row lda,  A5 AD  B5 BD  -- B9  B2 --  A1 --  A9 B1 --
row cmp,  C5 CD  D5 DD  -- D9  D2 --  C1 --  C9 D1 --
row sbc,  E5 ED  F5 FD  -- F9  F2 --  E1 --  E9 F1 --
row asl,  06 0E  16 1E  -- --  -- --  -- --  -- -- 0A
row rol,  26 2E  36 3E  -- --  -- --  -- --  -- -- 2A
row lsr,  46 4E  56 5E  -- --  -- --  -- --  -- -- 4A
row ror,  66 6E  76 7E  -- --  -- --  -- --  -- -- 6A
row dec,  C6 CE  D6 DE  -- --  -- --  -- --  -- -- 3A
row inc,  E6 EE  F6 FE  -- --  -- --  -- --  -- -- 1A
row bit,  24 2C  34 3C  -- --  -- --  -- --  89 -- --
row ldx,  A6 AE  -- --  B6 BE  -- --  -- --  A2 -- --
row ldy,  A4 AC  B4 BC  -- --  -- --  -- --  A0 -- --
row stx,  86 8E  -- --  96 --  -- --  -- --  -- -- --
row sty,  84 8C  94 --  -- --  -- --  -- --  -- -- --
row stz,  64 9C  74 9E  -- --  -- --  -- --  -- -- --
row cpx,  E4 EC  -- --  -- --  -- --  -- --  E0 -- --
row cpy,  C4 CC  -- --  -- --  -- --  -- --  C0 -- --
row tsb,  04 0C  -- --  -- --  -- --  -- --  -- -- --
row trb,  14 1C  -- --  -- --  -- --  -- --  -- -- --
row jmp,  -- 4C  -- --  -- --  -- 6C  -- 7C  -- -- --
row jsr,  -- 20  -- --  -- --  -- --  -- --  -- -- --

$00 implied brk,  $08 implied php,  $18 implied clc,  $28 implied plp,  $38 implied sec,  $40 implied rti,
$48 implied pha,  $58 implied cli,  $5A implied phy,  $60 implied rts,  $68 implied pla,  $78 implied sei,
$7A implied ply,  $88 implied dey,  $8A implied txa,  $98 implied tya,  $9A implied txs,  $A8 implied tay,
$AA implied tax,  $B8 implied clv,  $BA implied tsx,  $C8 implied iny,  $CA implied dex,  $D8 implied cld,
$DA implied phx,  $E8 implied inx,  $EA implied nop,  $F8 implied sed,  $FA implied plx,

\ A condition is the opcode of the branch that is taken when it is false.
$D0 constant eq  ( -- condition )  \ Is Z set?
$F0 constant ne  ( -- condition )  \ Is Z clear?
$10 constant mi  ( -- condition )  \ Is N set?
$30 constant pl  ( -- condition )  \ Is N clear?
$90 constant cs  ( -- condition )  \ Is the carry set?
$B0 constant cc  ( -- condition )  \ Is the carry clear?
$50 constant vs  ( -- condition )  \ Is V set?
$70 constant vc  ( -- condition )  \ Is V clear?
: if, ( condition -- addr )  c, here 0 c, ;  \ Runs what follows if the condition holds.
: then, ( addr -- )  dup here offset swap c! ;  \ Ends IF,.
: else, ( addr1 -- addr2 )  $80 c, here 0 c,  swap dup here offset swap c! ;  \ Starts what runs if it did not.
: begin, ( -- addr )  here ;  \ Starts a loop.
: until, ( addr condition -- )  c, here swap offset c, ;  \ Repeats unless the condition holds.
: again, ( addr -- )  $80 c, here swap offset c, ;  \ Repeats.
asm:LO constant lo  ( -- addr )  \ Indexed by X, is the top item's low byte. The next item's follows it.
asm:HI constant hi  ( -- addr )  \ Indexed by X, is the top item's high byte.
asm:N constant n  ( -- addr )  \ Gives eight bytes of scratch in the zero page.
: next, ( -- )  $4C c, asm:Next , ;  \ Goes back to Forth.
: end-code ( -- )  close-definition previous ;  \ Ends CODE.

public
: code ( "name" -- )  \ Starts a word in machine code, with the assembler's words in the search order.
   also assembler  : postpone [  postpone (code)  mode off ;
