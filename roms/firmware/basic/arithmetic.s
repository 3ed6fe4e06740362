; Adding, subtracting and multiplying. Each takes ARG on the left and FAC on the right, and leaves 40 bits in FAC,
; cut off and not rounded. Those named for memory first load ARG from the address in A and Y.
; All change A, X, Y and ARG.

MULTIPLIER      = INDEX
ADDEND          = PRODUCT       ; ARG's fraction less one, since the bit that calls for it is the carry

; ARG - FAC
.macro pieceSubtractMemory
SubtractMemory:
        jsr LoadArg
Subtract:
        jsr Negate
        jmp Add
.endmacro

; FAC + 1/2, and ARG + FAC. The one with the lower exponent is put in FAC, and shifted to match.
; Applesoft's results show one more in the 40th bit when the signs and exponents are the same.
.macro pieceAddHalf
AddHalf:
        point Half
AddMemory:
        jsr LoadArg
Add:    lda FAC
        bne :+
        jmp ArgToFac
:       stz ARGEXT
        lda ARG
        beq @done
        cmp FAC
        bcs :+
        jsr Exchange
:       lda ARG
        tax
        sec
        sbc FAC
        tay
        stx FAC
        jsr ShiftRight
        lda ARGSIGN
        tax
        eor FACSIGN
        stx FACSIGN
        bpl :+
        jmp Difference
:       dey
        cpy #<-1                        ; the carry is set if there was no shift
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

; Exchanges FAC and ARG. FACEXT goes to ARGEXT, and is cleared.
.macro pieceExchange
Exchange:
        ldx #FLOAT_SIZE
:       lda FAC,x
        ldy ARG,x
        sta ARG,x
        sty FAC,x
        dex
        bpl :-
        lda FACEXT
        sta ARGEXT
        stz FACEXT
        rts
.endmacro

; Takes FAC's fraction from ARG's, once they are aligned.
.macro pieceDifference
Difference:
        sec
        lda ARGEXT
        sbc FACEXT
        sta FACEXT
        ldx #FLOAT_SIZE - 1
:       lda ARG,x
        sbc FAC,x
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
        beq @zero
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

; Sets the sign of a product or quotient, and its exponent to the carry and A, less BIAS.
; Out: Z set if that is too small.
.macro pieceSetExponent
SetExponent:
        tax
        lda FACSIGN
        eor ARGSIGN
        sta FACSIGN
        txa
        eor #BIAS
        bcc @small
        bmi @set
        jmp Overflow
@small: bpl @set
        lda #0
@set:   sta FAC
        rts
.endmacro

; FAC x 10, as 8 x and 2 x the rounded FAC.
.macro pieceTimesTen
TimesTen:
        jsr FacToArg
        beq @done
        inc FAC
        clc
        adc #3
        bcs @large
        sta ARG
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
