; Floats to text. They are scaled by one ten at a time, so that each rounding falls where programs'
; printed results expect it.

PLACES          = $99           ; the power of ten still to apply
POWER           = $9A
DIGITS          = 9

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
