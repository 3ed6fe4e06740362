; Logarithms, powers, trigonometry and random numbers. Each takes and leaves FAC, and changes ARG,
; TEMP1 and TEMP2. The series are in constants.s.

WHOLE           = CHARAC
EXP_NUDGE       = 80

; Gives x times a series in x squared. In: FAC = x, and A and Y = the coefficients, highest first.
.macro pieceOddSeries
OddSeries:
        pha
        phy
        jsr StoreTemp1
        jsr TimesTemp1
        ply
        pla
        jsr Series
TimesTemp1:
        point TEMP1
        jmp MultiplyMemory
.endmacro

; Gives a series in x, by Horner's rule. In: as OddSeries. A zero ends the coefficients.
.macro pieceSeries
Series: sta TERMS
        sty TERMS + 1
        jsr StoreTemp2
        jsr LoadZero
@term:  lda TERMS
        ldy TERMS + 1
        jsr AddMemory
        clc
        lda TERMS
        adc #FLOAT_SIZE
        sta TERMS
        bcc :+
        inc TERMS + 1
:       lda (TERMS)
        beq @done
        point TEMP2
        jsr MultiplyMemory
        bra @term
@done:  rts
.endmacro

; Splits FAC's size at the binary point. Out: WHOLE = the low byte of the whole part, and FAC = the rest,
; with the same sign, to 40 places and not normalised. Changes A, X.
.macro pieceSplit
Split:  stz WHOLE
        lda #BIAS
        ldx FAC
        sta FAC
        cpx #BIAS
        bcs @test
        txa
        eor #$7F
        inc a
        jmp ShiftRight
@bit:   asl FACEXT
        rol FAC + 4
        rol FAC + 3
        rol FAC + 2
        rol FAC + 1
        rol WHOLE
@test:  dex
        bmi @bit
        rts
.endmacro

; LOG. With x = m x 2 ^ n and r the root of 1/2, the series is in (m - r) / (m + r) and gives log2 (m / r).
; Taking that ratio as 1 - 2r / (m + r) is less exact, but rounds as Applesoft's results show that it does.
.macro pieceLog
Log:    jsr Sign
        dec a
        bne @bad
        lda FAC
        eor #BIAS
        pha
        lda #BIAS
        sta FAC
        point RootHalf
        jsr AddMemory
        dec FAC
        point RootHalf
        jsr DivideMemory
        point One
        jsr SubtractMemory
        point LogTerms
        jsr OddSeries
        point Half
        jsr SubtractMemory
        jsr Negate
        pla
        jsr AddSigned
        point LogOfTwo
        jmp MultiplyMemory
@bad:   jmp BadQuantity
.endmacro

; SQR
.macro pieceSqr
Sqr:    jsr FacToArg
        point Half
        jsr LoadFac

; ARG ^ FAC. A negative ARG needs a whole power, and gives its sign to an odd one. Changes TEMP3.
; A result that ends in eight one bits is rounded up, so that INT(15 ^ 2) is not 224.
Power:  lda FAC
        bne :+
        jmp LoadOne
:       lda ARG
        bne :+
        jmp LoadZero
:       ldx #TEMP3
        jsr StoreLow
        stz WHOLE
        bit ARGSIGN
        bpl @raise
        cmp #BIAS + 1
        bcc @raise
        jsr Split
        jsr Normalise
        lda FAC
        bne @raise
        stz ARGSIGN
@raise: lsr WHOLE
        php
        jsr ArgToFac
        jsr Log
        point TEMP3
        jsr MultiplyMemory
        jsr Exp
        lda #$FF
        cmp FAC + 4
        bne :+
        sta FACEXT
        jsr Round
:       plp
        bcc :+
        jmp Negate
:       rts
.endmacro

; EXP, as 2 ^ (n + f), where the series gives 2 ^ f. Log2OfE is about a third of its last bit too small.
; EXP_NUDGE makes that up, by the amount that Applesoft's results show. An f that lay only in FACEXT is
; taken for zero, so that powers of two are exact.
.macro pieceExp
Exp:    point Log2OfE
        jsr MultiplyMemory
        lda FACEXT
        clc
        adc #EXP_NUDGE
        tax
        ror FACEXT                      ; so that Round takes the carry
        jsr Round
        stx FACEXT
        ldy FACSIGN
        lda FAC
        cmp #BIAS + 8
        bcc :+
        tya
        bpl @large
@zero:  jmp LoadZero
:       pha
        jsr Split
        jsr Normalise
        pla
        sec
        sbc FAC
        cmp #32
        bcc :+
        stz FAC
:       tya
        bpl @series
        lda #0
        cmp FAC
        sbc WHOLE
        cmp #<-128                      ; Applesoft gives nothing below 2 ^ -127
        beq @zero
        sta WHOLE
        lda FAC
        beq @series
        point One
        jsr AddMemory
@series:
        point ExpTerms
        jsr Series
        clc
        lda WHOLE
        bmi :+
        adc FAC
        bcc @done
@large: jmp Overflow
:       adc FAC
@done:  sta FAC
        rts
.endmacro

; COS and SIN
.macro pieceCos
Cos:    point HalfPi
        jsr AddMemory
Sin:    jsr ToTurns

; Gives the sine of FAC turns. The count of half turns gives the sign, and the second half of each
; mirrors the first. Applesoft's results for small angles show two places fewer in a negative one.
SineOfTurns:
        inc FAC
        jsr Split
        dec FAC
        bit FACSIGN
        bpl :+
        lda #%11
        trb FACEXT
:       lsr WHOLE
        bcc :+
        jsr Negate
:       lda FAC + 1
        asl a
        bcc :+
        jsr Complement
:       jsr Normalise
        point SineTerms
        jmp OddSeries
.endmacro

; Turns FAC from radians into turns, rounded.
.macro pieceToTurns
ToTurns:
        point TwoPi
        jsr DivideBy
        jmp Round
.endmacro

; TAN, as the sine over that of a quarter turn more. Changes TEMP3.
.macro pieceTan
Tan:    jsr ToTurns
        jsr @keep
        jsr SineOfTurns
        point TEMP3
        jsr LoadArg
        beq @done
        jsr @keep
        point Quarter
        jsr LoadFac
        jsr Add
        jsr SineOfTurns
        point TEMP3
        jmp DivideMemory
@keep:  ldx #TEMP3
        jmp StoreLow
@done:  rts
.endmacro

; ATN. Beyond 1 it is a right angle less that of the reciprocal.
.macro pieceAtn
Atn:    lda FAC
        cmp #BIAS + 1
        bcc @series
        lda FACSIGN
        pha
        stz FACSIGN
        point One
        jsr DivideMemory
        jsr @series
        point HalfPi
        jsr SubtractMemory
        pla
        sta FACSIGN
        rts
@series:
        point AtnTerms
        jmp OddSeries
.endmacro

; RND. Zero repeats the last number, and a negative argument is the new seed. Programs count on the
; sequence that a seed gives: multiply, add, exchange the outer bytes of the fraction, and scale below 1.
.macro pieceRnd
Rnd:    jsr Sign
        bmi @mix
        pha
        point RNDSEED
        jsr LoadFac
        pla
        beq @done
        point RandomFactor
        jsr MultiplyMemory
        point RandomOffset
        jsr AddMemory
@mix:   ldy FAC + 1
        lda FAC + 4
        sty FAC + 4
        sta FAC + 1
        lda FAC
        sta FACEXT
        lda #BIAS
        sta FAC
        stz FACSIGN
        jsr Normalise
        ldx #RNDSEED
        jmp StoreLow
@done:  rts
.endmacro
