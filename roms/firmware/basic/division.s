; Dividing. These take and leave what the routines in arithmetic.s do.

DIVISOR         = PRODUCT
QUOTIENT        = FAC + 1       ; its fifth byte borrows FACSIGN
REMAINDER       = ARG + 1
OWING           = INDEX         ; bit 7 is set while the remainder is negative

; FAC's size / 10, and FAC / the float at A and Y
.macro pieceDivideByTen
DivideByTen:
        stz FACSIGN
        point Ten
DivideBy:
        pha
        jsr FacToArg
        pla
        jsr LoadFac
        jmp Divide
.endmacro

; Divide's entries. Programs that have tested FAC themselves enter two bytes on.
.macro pieceDivideMemory
DivideMemory:
        jsr LoadArg
DivideEntry:
        nop
        nop
DivideTested:
        jmp Divide
.endmacro

; ARG / FAC, to 34 bits
.macro pieceDivide
Divide: lda FAC
        beq @byZero
        jsr Round
        lda ARG
        beq @zero
        sec
        sbc FAC
        inc a                           ; the quotient's first bit is worth 1, not 1/2
        bne :+
        sec
:       jsr SetExponent
        beq @zero
        ldx #FLOAT_SIZE
:       lda FAC,x
        sta DIVISOR - 1,x
        dex
        bne :-
        jsr DivideFractions
        lda QUOTIENT + 4
        ror a
        ror a
        ror a
        and #%11000000
        sta FACEXT
        lda DIVISOR + 4
        sta FACSIGN
        jmp Normalise
@zero:  jmp LoadZero
@byZero:
        fail ERROR_DIVISION
.endmacro

; Divides REMAINDER by DIVISOR. Out: QUOTIENT = four bytes, and two bits at the bottom of a fifth.
; A subtraction that goes below zero is not undone: the divisor is added at later places until the debt
; is paid. The divisor is at least 1/2, so a remainder nearer zero than that gives its bit with no sum.
.macro pieceDivideFractions
DivideFractions:
        stz OWING
        ldx #<-FLOAT_SIZE
        ldy #8
        clc
@subtract:
        php
        sec
        .repeat 4, index
        lda REMAINDER + 3 - index
        sbc DIVISOR + 3 - index
        sta REMAINDER + 3 - index
        .endrepeat
        pla
        bcs @put
        lsr a                           ; the bit that doubling carried out
        bcs @put
        dec OWING
@put:   rol QUOTIENT + FLOAT_SIZE,x
        dey
        beq @byte
@double:
        asl REMAINDER + 3
        rol REMAINDER + 2
        rol REMAINDER + 1
        rol REMAINDER
        bit OWING
        bmi @owing
        bcs @subtract
        bit REMAINDER
        bmi @subtract
        bra @put
@owing: bcc @add
        bit REMAINDER
        bmi @put
@add:   php
        clc
        .repeat 4, index
        lda REMAINDER + 3 - index
        adc DIVISOR + 3 - index
        sta REMAINDER + 3 - index
        .endrepeat
        pla
        bcc @put
        lsr a
        bcc @put
        stz OWING
        bra @put
@byte:  ldy #8
        inx
        beq @done
        cpx #<-1
        bne @double
        ldy #2
        bra @double
@done:  rts
.endmacro
