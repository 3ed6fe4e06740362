; Moving, rounding, comparing and converting floats. In memory the sign replaces the fraction's top bit.
; FAC and ARG hold the sign apart, and FAC has eight more bits in FACEXT.

; Loads FAC with 1, or from the address in A and Y. Out: A = the exponent, with its flags; Y = 0.
.macro pieceLoadOne
LoadOne:
        point One
LoadFac:
        sta INDEX
        sty INDEX + 1
        stz FACEXT
        ldy #FLOAT_SIZE - 1
:       lda (INDEX),y
        sta FAC,y
        dey
        bne :-
        sta FACSIGN
        ora #HIGH
        sta FAC + 1
        lda (INDEX)
        sta FAC
        rts
.endmacro

; Loads ARG from the address in A and Y. Out: A = FAC's exponent, with its flags.
.macro pieceLoadArg
LoadArg:
        sta INDEX
        sty INDEX + 1
        ldy #FLOAT_SIZE - 1
:       lda (INDEX),y
        sta ARG,y
        dey
        bne :-
        tay
        ora #HIGH
        sta ARG + 1
        lda (INDEX)
        sta ARG
        tya

; Sets ARG's sign to A. Out: as LoadArg.
SetArgSign:
        sta ARGSIGN
CompareSigns:
        eor FACSIGN
        sta SGNCPR
        lda FAC
        rts
.endmacro

; Rounds FAC and stores it at TEMP2; at TEMP1; at zero-page X; at FORPNT; at X and Y. Out: Y = 0.
.macro pieceStoreTemp2
StoreTemp2:
        ldx #TEMP2
        skipTwo
StoreTemp1:
        ldx #TEMP1
StoreLow:
        ldy #0
        bra StoreFac
StoreReal:
        ldx FORPNT
        ldy FORPNT + 1
StoreFac:
        stx INDEX
        sty INDEX + 1
        jsr Round
        ldy #FLOAT_SIZE - 1
:       lda FAC,y
        sta (INDEX),y
        dey
        bne :-
        bit FACSIGN
        bmi :+
        iny
        and #<~HIGH
        sta (INDEX),y
        dey
:       lda FAC
        sta (INDEX)
        rts
.endmacro

; Copies ARG to FAC. Changes A, X.
.macro pieceArgToFac
ArgToFac:
        ldx #FLOAT_SIZE
:       lda ARG,x
        sta FAC,x
        dex
        bpl :-
        stz FACEXT
        rts
.endmacro

; Rounds FAC and copies it to ARG. Out: A = the exponent, with its flags. Changes X.
.macro pieceFacToArg
FacToArg:
        jsr Round
        ldx #FLOAT_SIZE
:       lda FAC,x
        sta ARG,x
        dex
        bpl :-
        tax
        rts
.endmacro

; Rounds FAC to 32 bits, halves away from zero. Changes A.
.macro pieceRound
Round:  lda FACEXT
        stz FACEXT
        bpl Rounded

; Adds one to FAC's 32nd bit, unless FAC is zero. Changes A.
RoundUp:
        lda FAC
        beq Rounded
        inc FAC + 4
        bne Rounded
        inc FAC + 3
        bne Rounded
        inc FAC + 2
        bne Rounded
        inc FAC + 1
        bne Rounded
        lda #HIGH
        sta FAC + 1
        inc FAC
        bne Rounded
        jmp Overflow
Rounded:
        rts
.endmacro

; Compares FAC with the float at A and Y. FACEXT rounds the last byte only, without a carry.
; Out: A = 1, 0 or -1 as FAC is greater, equal or less, with its flags. Changes X, Y.
.macro pieceCompare
Compare:
        sta DEST
        sty DEST + 1
        ldy #1
        lda (DEST),y
        tax

; The same for the size at DEST, with the sign in X. The larger size decides, by its own sign.
CompareSized:
        lda (DEST)
        beq Sign
        cmp FAC
        bne @unequal
        ldy #1
        lda (DEST),y
        ora #HIGH
@byte:  cmp FAC,y
        bne @unequal
        iny
        lda (DEST),y
        cpy #FLOAT_SIZE - 1
        bne @byte
        sbc FAC + 4
        bcc Sign
        bit FACEXT
        bpl :+
        sbc #1
:       tay
        bne @unequal
        txa
        eor FACSIGN
        bmi Sign
        tya
        rts
@unequal:
        bcc Sign
        txa
        eor #HIGH
        bra SignOfA

; Out: A = 1, 0 or -1 for FAC's sign, with its flags.
Sign:   lda FAC
        beq Signed
        lda FACSIGN
SignOfA:
        asl a
        lda #1
        bcc Signed
        lda #<-1
Signed: rts
.endmacro

; ABS
.macro pieceAbs
Abs:    stz FACSIGN
        rts
.endmacro

; Changes FAC's sign. Changes A.
.macro pieceNegate
Negate: lda FAC
        beq :+
        lda FACSIGN
        eor #$FF
        sta FACSIGN
:       rts
.endmacro

; SGN
.macro pieceSgn
Sgn:    jsr Sign

; Loads FAC with the signed byte in A.
FloatSigned:
        stz FAC + 2
        ldx #BIAS + 8
        bra FloatHigh

; Makes the current value the unsigned byte in Y, or the signed word in Y and A.
FloatByte:
        lda #0
FloatInteger:
        stz VALTYP
        sty FAC + 2
        ldx #BIAS + 16
FloatHigh:
        sta FAC + 1
        eor #HIGH
        asl a

; Completes FAC from its top two bytes, exponent X, and a carry that is clear if they are negative.
FloatScaled:
        stz FAC + 3
        stz FAC + 4

; The same from all four bytes.
FloatLong:
        stx FAC
        stz FACEXT
        stz FACSIGN
        bcs :+
        jmp NormaliseNegative
:       jmp Normalise
.endmacro

; INT
.macro pieceInt
Int:    ldx #BIAS + 31
        cpx FAC
        bcs :+
        rts
:       jsr Fix
        lda #$7F
        cmp FAC + 1
        ldx #BIAS + 32
        jmp FloatLong
.endmacro

; Turns FAC into a signed 32-bit integer in FAC + 1 to FAC + 4, rounding down. Changes A, X.
; The floor of -m / n is the complement of (m - 1) / n.
.macro pieceFix
Fix:    lda FAC
        bne :+
        stz FACSIGN
:       bit FACSIGN
        bpl @shift
        sec
        jsr Complement
        jsr @invert
        jsr @shift
@invert:
        clc
        jmp Complement
@shift: lda #BIAS + 32
        sec
        sbc FAC
        jmp ShiftRight
.endmacro

; Negates FAC's 40 bits of fraction if the carry is set, or else inverts them. Changes A, X.
.macro pieceComplement
Complement:
        lda #0
        sbc FACEXT
        sta FACEXT
        ldx #FLOAT_SIZE - 1
:       lda #0
        sbc FAC,x
        sta FAC,x
        dex
        bne :-
        rts
.endmacro

; Shifts FAC's 40 bits of fraction right by A bits. Changes A, X.
.macro pieceShiftRight
ShiftRight:
        cmp #40
        bcc @bytes
        lda #40
@bytes: cmp #8
        bcc @bits
        sbc #8
        ldx FAC + 4
        stx FACEXT
        ldx FAC + 3
        stx FAC + 4
        ldx FAC + 2
        stx FAC + 3
        ldx FAC + 1
        stx FAC + 2
        stz FAC + 1
        bra @bytes
@bit:   lsr FAC + 1
        ror FAC + 2
        ror FAC + 3
        ror FAC + 4
        ror FACEXT
@bits:  dec a
        bpl @bit
        rts
.endmacro
