; Floats to and from text. Both scale by one ten at a time, so that each rounding falls where programs'
; printed results expect it.

; ParseNumber clears from PLACES to NEGATIVE, which takes in FAC.
PLACES          = $99           ; the power of ten still to apply
POWER           = $9A
AFTER_POINT     = $9B
NEGATIVE        = $A3
DIGITS          = 9
TEXT_PLACE      = $AD

; Reads a number to FAC. In: A and the flags from CHRGET. No digits at all make 0.
.macro pieceParseNumber
ParseNumber:
        ldx #NEGATIVE - PLACES
:       stz PLACES,x
        dex
        bpl :-
        stz FACEXT
        bcc @digit
        cmp #'+'
        beq @next
        cmp #'-'
        bne @other
        dec NEGATIVE
        bra @next
@digit: pha
        jsr TimesTen
        pla
        and #$0F
        jsr AddSigned
        bit AFTER_POINT
        bpl @next
        dec PLACES
@next:  jsr CHRGET
        bcc @digit
@other: cmp #'.'
        bne :+
        lda #HIGH
        tsb AFTER_POINT
        beq @next
:       cmp #'E'
        bne @scale
        jsr ParsePower
@scale: lda PLACES
        beq @sign
        bmi @smaller
        jsr TimesTen
        dec PLACES
        bra @scale
@smaller:
        jsr DivideByTen
        inc PLACES
        bra @scale
@sign:  bit NEGATIVE
        bpl :+
        jmp Negate
:       rts
.endmacro

; Adds the exponent after an E to PLACES. Its sign may have become a token.
.macro pieceParsePower
ParsePower:
        stz POWER
        ldx #0
        jsr CHRGET
        bcc @digit
        cmp #'+'
        beq @next
        cmp #TOKEN_PLUS
        beq @next
        dex
        cmp #'-'
        beq @next
        cmp #TOKEN_MINUS
        beq @next
        rts
@digit: and #$0F
        sta CHARAC
        lda POWER
        cmp #10
        bcc :+
        txa
        bpl @large
        lda #100
        bra @keep
:       asl a
        asl a
        adc POWER
        asl a
        adc CHARAC
@keep:  sta POWER
@next:  jsr CHRGET
        bcc @digit
        txa
        cmp #HIGH
        eor POWER
        adc PLACES
        sta PLACES
        rts
@large: jmp Overflow
.endmacro

; Writes FAC as text, ended by a zero, at NUMBER_TEXT; the second entry at NUMBER_TEXT - 1 + Y.
; Out: A and Y = NUMBER_TEXT. Changes FAC, ARG.
.macro pieceFormatNumber
FormatNumber:
        ldy #1
FormatAt:
        jmp Format
.endmacro

; See FormatNumber.
.macro pieceFormat
Format: dey
        lda FAC
        bne :+
        jsr PutDigit
        bra @end
:       bit FACSIGN
        bpl :+
        lda #'-'
        jsr PutCharacter
:       phy
        jsr NineDigits
        ply

; POWER counts the digits before the point, and PLACES is the exponent to show.
        lda PLACES
        inc a
        cmp #DIGITS + 2
        bcs @scientific
        dec a
        stz PLACES
        bra @digits
@scientific:
        dec PLACES
        lda #1
@digits:
        sta POWER
        ldx #1
        cmp #<-1
        bne @digit
        lda #'.'
        jsr PutCharacter
        dex
        bra @put
@digit: lda POWER
        bne @put
        lda #'.'
        jsr PutCharacter
@put:   dec POWER
        jsr DigitAt
        jsr PutDigit
        inx
        cpx #DIGITS + 1
        bne @digit
        lda POWER
        beq @end
@trim:  dey
        lda NUMBER_TEXT,y
        cmp #'0'
        beq @trim
        cmp #'.'
        beq :+
        iny
:       lda PLACES
        beq @end
        jsr PutPower
@end:   lda #0
        sta NUMBER_TEXT,y
        ldy #>NUMBER_TEXT
        rts
.endmacro

; Out: A = digit X of the ten in PRODUCT.
.macro pieceDigitAt
DigitAt:
        phx
        txa
        lsr a
        tax
        lda PRODUCT,x
        plx
        bcs :+
        lsr a
        lsr a
        lsr a
        lsr a
:       and #$0F
        rts
.endmacro

; Writes E, a sign and two digits for PLACES.
.macro piecePutPower
PutPower:
        lda #'E'
        jsr PutCharacter
        ldx #'+'
        lda PLACES
        bpl :+
        ldx #'-'
        eor #$FF
        inc a
:       pha
        txa
        jsr PutCharacter
        pla
        ldx #$FF
        sec
:       inx
        sbc #10
        bcs :-
        adc #10
        pha
        txa
        jsr PutDigit
        pla

; Writes digit A, or character A, at NUMBER_TEXT + Y, and advances Y.
PutDigit:
        ora #'0'
PutCharacter:
        sta NUMBER_TEXT,y
        iny
        rts
.endmacro

; Rounds FAC's size, which is not zero, to nine digits.
; Out: PRODUCT = a zero and those digits, and PLACES = how many of them come before the point.
.macro pieceNineDigits
NineDigits:
        stz FACSIGN
        lda #DIGITS
        sta PLACES
        lda #BIAS
        cmp FAC
        bcc @shrink
        stz PLACES
        point Billion
        jsr MultiplyMemory
@shrink:
        point NineNines
        jsr Compare
        dec a
        bne @grow
        jsr DivideByTen
        inc PLACES
        bra @shrink
@times: jsr TimesTen
        dec PLACES
@grow:  point EightNines
        jsr Compare
        dec a
        bne @times
        jsr AddHalf
        jsr Fix
        ldx #FLOAT_SIZE - 1
:       stz PRODUCT,x
        dex
        bpl :-
        ldy #32
        sed
@bit:   asl FAC + 4
        rol FAC + 3
        rol FAC + 2
        rol FAC + 1
        ldx #FLOAT_SIZE - 1
:       lda PRODUCT,x
        adc PRODUCT,x
        sta PRODUCT,x
        dex
        bpl :-
        dey
        bne @bit
        cld
        rts
.endmacro
