; Logarithms, powers, trigonometry and random numbers. Each takes and leaves FAC, and changes ARG,
; TEMP1 and TEMP2. The series are in constants.s.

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

; LOG. With x = m x 2 ^ n and m near 1, the series is in (m - 1) / (m + 1) and gives log2 m.
.macro pieceLog
Log:    jsr Round
        jsr Sign
        dec a
        bne @bad
        lda FAC
        ldx #BIAS
        ldy FAC + 1
        cpy #$B5                        ; the root of 1/2
        bcs :+
        inx
        dec a
:       stx FAC
        eor #BIAS
        pha
        jsr StoreTemp1
        jsr AddOne
        jsr StoreTemp2
        point TEMP1
        jsr LoadFac
        lda #<-1
        jsr AddSigned
        point TEMP2
        jsr DivideBy
        point LogTerms
        jsr OddSeries
        pla
        jsr AddSigned
        point LogOfTwo
        jmp MultiplyMemory
@bad:   jmp BadQuantity
.endmacro

; FAC + 1
.macro pieceAddOne
AddOne: point One
        jmp AddMemory
.endmacro

; SQR
.macro pieceSqr
Sqr:    jsr FacToArg
        point Half
        jsr LoadFac

; ARG ^ FAC. A negative ARG needs a whole power, and gives its sign to an odd one. Changes TEMP3.
Power:  lda FAC
        bne :+
        jmp LoadOne
:       lda ARG
        bne :+
        jmp LoadZero
:       ldx #TEMP3
        jsr StoreLow
        stz CHARAC
        bit ARGSIGN
        bpl @raise
        jsr Int
        point TEMP3
        jsr Compare
        bne @raise
        stz ARGSIGN
@raise: lsr CHARAC
        php
        jsr ArgToFac
        jsr Log
        point TEMP3
        jsr MultiplyMemory
        jsr Exp
        plp
        bcc :+
        jmp Negate
:       rts
.endmacro

WHOLE           = CHARAC
NOISE           = TEMP2         ; the exponent before n was taken out
EXP_NUDGE       = $50

; EXP, as 2 ^ (n + f). The whole part n is shifted out of the top, and the series gives 2 ^ f.
; Log2OfE is about a third of its last bit too small, and EXP_NUDGE makes that up. An f that
; lay only in FACEXT is taken for zero, so that powers of two are exact.
.macro pieceExp
Exp:    point Log2OfE
        jsr MultiplyMemory
        jsr Nudge
        stz WHOLE
        lda FAC
        sta NOISE
        lda FACSIGN
        pha
@whole: lda #BIAS
        cmp FAC
        bcs @split
        dec FAC
        asl FACEXT
        rol FAC + 4
        rol FAC + 3
        rol FAC + 2
        rol FAC + 1
        rol WHOLE
        bpl @whole
        pla
        bpl @large
        jmp LoadZero
@split: jsr Normalise
        lda NOISE
        sec
        sbc FAC
        cmp #32
        bcc :+
        stz FAC
:       pla
        bpl @series
        lda #0
        cmp FAC
        sbc WHOLE
        sta WHOLE
        lda FAC
        beq @series
        jsr AddOne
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

; Adds EXP_NUDGE to the last of FAC's 40 bits.
.macro pieceNudge
Nudge:  lda FACEXT
        clc
        adc #EXP_NUDGE
        tax
        lda #0
        ror a
        sta FACEXT
        jsr Round
        stx FACEXT
        rts
.endmacro

; COS and SIN
.macro pieceCos
Cos:    point HalfPi
        jsr AddMemory
Sin:    jsr FoldAngle

; Gives the sine of FAC turns, from -1/4 to 1/4.
SineOfTurns:
        point SineTerms
        jmp OddSeries
.endmacro

; Turns FAC radians into the angle from -1/4 to 1/4 of a turn that has the same sine.
; Out: NEGATIVE has bit 7 set if the cosine was negative.
.macro pieceFoldAngle
FoldAngle:
        point TwoPi
        jsr DivideBy
        jsr FacToArg
        jsr Int
        jsr Subtract
        jsr FromQuarter
        stz NEGATIVE
        bit FACSIGN
        bpl FromQuarter
        jsr AddHalf
        lda FACSIGN
        eor #HIGH
        sta NEGATIVE
        stz FACSIGN
        jsr FromQuarter
        jmp Negate

; 1/4 - FAC
FromQuarter:
        point Quarter
        jmp SubtractMemory
.endmacro

; TAN. Changes TEMP3.
.macro pieceTan
Tan:    jsr FoldAngle
        jsr SineOfTurns
        ldx #TEMP3
        jsr StoreLow
        point TEMP1
        jsr LoadFac
        stz FACSIGN
        jsr FromQuarter
        jsr SineOfTurns
        lda NEGATIVE
        sta FACSIGN
        point TEMP3
        jmp DivideMemory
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
