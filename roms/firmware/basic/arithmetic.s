; The four operations. Each takes ARG on the left and FAC on the right, and leaves 40 bits in FAC,
; cut off and not rounded. Those named for memory first load ARG from the address in A and Y.
; All change A, X, Y and ARG.

MULTIPLIER      = INDEX
ADDEND          = PRODUCT       ; ARG's fraction less one, since the bit that calls for it is the carry
QUOTIENT        = INDEX         ; the byte being built, after a bit that marks its start
REMAINDER       = PRODUCT + 1

; ARG - FAC
.macro pieceSubtractMemory
SubtractMemory:
        jsr LoadArg
Subtract:
        jsr Negate
        jmp Add
.endmacro

; FAC + 1/2, and ARG + FAC
.macro pieceAddHalf
AddHalf:
        point Half
AddMemory:
        jsr LoadArg
Add:    lda FAC
        bne :+
        jmp ArgToFac
:       ldx ARG
        beq @done
        stz ARGEXT
        sec
        sbc ARG
        beq @aligned
        bcc @shiftFac
        tay
        ldx #ARG
        lda #0
        jsr ShiftRight
        sta ARGEXT
        bra @aligned
@shiftFac:
        stx FAC
        eor #$FF
        tay
        iny
        ldx #FAC
        lda FACEXT
        jsr ShiftRight
        sta FACEXT
@aligned:
        lda FACSIGN
        eor ARGSIGN
        bpl :+
        jmp Difference
:       clc
        lda FACEXT
        adc ARGEXT
        sta FACEXT
        ldx #FLOAT_SIZE - 1
:       lda FAC,x
        adc ARG,x
        sta FAC,x
        dex
        bne :-
        bcc @done
        ror FAC + 1
        ror FAC + 2
        ror FAC + 3
        ror FAC + 4
        ror FACEXT
        inc FAC
        bne @done
        jmp Overflow
@done:  rts
.endmacro

; Takes ARG's fraction from FAC's, once they are aligned.
.macro pieceDifference
Difference:
        sec
        lda FACEXT
        sbc ARGEXT
        sta FACEXT
        ldx #FLOAT_SIZE - 1
:       lda FAC,x
        sbc ARG,x
        sta FAC,x
        dex
        bne :-
        bcs Normalise

; As Normalise, for a fraction that has gone below zero.
NormaliseNegative:
        jsr Negate
        sec
        jsr Complement

; Shifts FAC's fraction until its top bit is set. If only FACEXT has any bits, the result is zero.
Normalise:
        lda FAC + 1
        bmi Normalised
        bne @bit
        ora FAC + 2
        ora FAC + 3
        ora FAC + 4
        beq LoadZero
        lda FAC
        sec
        sbc #8
        bcc LoadZero
        beq LoadZero
        sta FAC
        lda FAC + 2
        sta FAC + 1
        lda FAC + 3
        sta FAC + 2
        lda FAC + 4
        sta FAC + 3
        lda FACEXT
        sta FAC + 4
        stz FACEXT
        bra Normalise
@bit:   ldx FAC
        beq LoadZero
:       dex
        beq LoadZero
        asl FACEXT
        rol FAC + 4
        rol FAC + 3
        rol FAC + 2
        rol a
        bpl :-
        sta FAC + 1
        stx FAC
Normalised:
        rts
LoadZero:
        stz FAC
        stz FACSIGN
        rts
.endmacro

; ARG x FAC. FAC's five bytes wait on the stack while the product grows in their place, with its top
; byte in A. Their bits, lowest first, each add ARG to it as it moves right.
; In Applesoft, two zero bytes in a row halve what the bytes below them add, so that 1 * 998244415 prints
; as 998244384. Programs' results must not change, so they do here too.
.macro pieceMultiplyMemory
MultiplyMemory:
        jsr LoadArg
Multiply:
        lda FAC
        beq @zero
        lda ARG
        beq @zero
        clc
        adc FAC
        jsr SetExponent
        ldx #FLOAT_SIZE - 1
        clc
:       lda ARG,x
        sbc #0
        sta ADDEND - 1,x
        dex
        bne :-
        ldx #<-(FLOAT_SIZE - 1)
:       lda FAC + FLOAT_SIZE,x
        pha
        stz FAC + FLOAT_SIZE,x
        inx
        bne :-
        txa
        ldx #FLOAT_SIZE
        ldy FACEXT
@byte:  beq @skip
        sty MULTIPLIER
        sec
        ror MULTIPLIER                  ; the bit shifted in marks the end
@bit:   bcc @shift
        tay
        lda FAC + 4
        adc ADDEND + 3
        sta FAC + 4
        lda FAC + 3
        adc ADDEND + 2
        sta FAC + 3
        lda FAC + 2
        adc ADDEND + 1
        sta FAC + 2
        tya
        adc ADDEND
@shift: ror a
        ror FAC + 2
        ror FAC + 3
        ror FAC + 4
        ror FACEXT
        lsr MULTIPLIER
        bne @bit
@next:  dex
        beq @done
        ply
        bra @byte
@zero:  jmp LoadZero
@skip:  ldy FAC + 4
        sty FACEXT
        ldy FAC + 3
        sty FAC + 4
        ldy FAC + 2
        sty FAC + 3
        sta FAC + 2
        lda #0
        bcs :+                          ; the byte before was not zero
        lsr FAC + 2
        ror FAC + 3
        ror FAC + 4
:       clc
        bra @next
@done:  sta FAC + 1
        jmp Normalise
.endmacro

; Sets the sign of a product or quotient, and its exponent to the carry and A, less BIAS. If that is
; too small, the caller's own caller gets zero.
.macro pieceSetExponent
SetExponent:
        eor #BIAS
        bcc @small
        bmi @set
        jmp Overflow
@small: beq @zero
        bmi @zero
@set:   sta FAC
        lda FACSIGN
        eor ARGSIGN
        sta FACSIGN
        rts
@zero:  pla
        pla
        jmp LoadZero
.endmacro

; FAC / 10, and FAC / the float at A and Y
.macro pieceDivideByTen
DivideByTen:
        point Ten
DivideBy:
        pha
        jsr FacToArg
        pla
        jsr LoadFac
        jmp Divide
.endmacro

; ARG / FAC, to 34 bits, by long division. The remainder is in A and REMAINDER, and the quotient's
; bytes wait on the stack until the divisor is done with.
.macro pieceDivide
Divide: lda FAC
        beq @byZero
        jsr Round
        lda ARG
        beq @zero
        sec
        sbc FAC
        jsr SetExponentOfQuotient
        ldx #FLOAT_SIZE - 1
:       lda ARG,x
        sta REMAINDER - 2,x
        dex
        bne :-
        inx
        stx QUOTIENT
        ldx #FLOAT_SIZE
        bra @compare
@byZero:
        fail ERROR_DIVISION
@zero:  jmp LoadZero
@double:
        asl REMAINDER + 2
        rol REMAINDER + 1
        rol REMAINDER
        rol a
        bcs @take
@compare:
        cmp FAC + 1
        bne @decided
        tay
        lda REMAINDER + 2
        cmp FAC + 4
        lda REMAINDER + 1
        sbc FAC + 3
        lda REMAINDER
        sbc FAC + 2
        tya
@decided:
        bcc @put
@take:  tay
        lda REMAINDER + 2
        sbc FAC + 4
        sta REMAINDER + 2
        lda REMAINDER + 1
        sbc FAC + 3
        sta REMAINDER + 1
        lda REMAINDER
        sbc FAC + 2
        sta REMAINDER
        tya
        sbc FAC + 1
        sec
@put:   rol QUOTIENT
        bcc @double
        dex
        beq @last
        ldy QUOTIENT
        phy
        ldy #1
        cpx #1
        bne :+
        ldy #%01000000                  ; only two bits of the fifth byte
:       sty QUOTIENT
        bra @double
@last:  lda QUOTIENT
        lsr a
        ror a
        ror a
        sta FACEXT
        ldx #FLOAT_SIZE - 1
:       pla
        sta FAC,x
        dex
        bne :-
        jmp Normalise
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

; As SetExponent, from the carry and A that subtracting the exponents left. The quotient's first bit is
; worth 1, not 1/2.
.macro pieceSetExponentOfQuotient
SetExponentOfQuotient:
        inc a
        bne :+
        sec
:       jmp SetExponent
.endmacro

; FAC x 10, as 8 x and 2 x the rounded FAC.
.macro pieceTimesTen
TimesTen:
        jsr FacToArg
        beq @done
        inc ARG
        clc
        adc #3
        bcs @large
        sta FAC
        jmp Add
@large: jmp Overflow
@done:  rts
.endmacro

; Adds the signed byte in A to the rounded FAC.
.macro pieceAddSigned
AddSigned:
        pha
        jsr FacToArg
        pla
        jsr FloatSigned
        jmp Add
.endmacro
