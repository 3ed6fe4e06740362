; Text to floats. Each digit, and each ten of scaling, is a rounded step, as programs' results expect.

LAST_FIGURE     = $87           ; the address of the last character that may be read

; Reads a number to FAC. In: A = its first character, at TXTPTR. No digits at all make 0.
.macro pieceParseNumber
ParseNumber:
        ldx #$FF
        stx LAST_FIGURE + 1

; The same, going no further than LAST_FIGURE, which must not be a space.
ParseBounded:
        pha
        lda #0
        jsr FloatSigned
        pla
        jsr PassSign
        phx
        jsr TakeDigits
        stz PLACES
        cmp #'.'
        bne :+
        jsr NextDigits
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
@sign:  pla
        bpl :+
        jmp Negate
:       rts
.endmacro

; Appends a run of digits to FAC, and takes their count from PLACES. The run starts with the next
; character, or with A. Out: A = the character after it.
.macro pieceNextDigits
NextDigits:
        jsr NextFigure
TakeDigits:
        tax
        eor #'0'
        cmp #10
        bcs @done
        pha
        jsr TimesTen
        pla
        jsr AddSigned
        dec PLACES
        bra NextDigits
@done:  txa
        rts
.endmacro

; Passes character A if it is a sign. The first entry also takes one that has become a token.
; Out: X = -1 for a minus or else 0, and A = the character now at TXTPTR.
.macro piecePassAnySign
PassAnySign:
        cmp #TOKEN_MINUS
        beq Minus
        cmp #TOKEN_PLUS
        bne PassSign
        lda #'+'
PassSign:
        ldx #0
        cmp #'+'
        beq NextFigure
        cmp #'-'
        bne NoFigure
Minus:  ldx #<-1

; Out: A = the next character, or 0 after LAST_FIGURE.
NextFigure:
        lda TXTPTR + 1
        eor LAST_FIGURE + 1
        bne :+
        lda TXTPTR
        eor LAST_FIGURE
        beq NoFigure
:       jmp CHRGET
NoFigure:
        rts
.endmacro

; Adds the exponent after an E to PLACES. Beyond two digits it overflows, or counts as -100.
.macro pieceParsePower
ParsePower:
        jsr NextFigure
        jsr PassAnySign
        ldy #0
@digit: eor #'0'
        cmp #10
        bcs @end
        cpy #10
        bcc @tens
        txa
        bpl @large
        ldy #100
        bra @next
:       adc #10
@tens:  dey
        bpl :-
        tay
@next:  jsr NextFigure
        bra @digit
@end:   tya
        cpx #HIGH
        bcc :+
        eor #$FF
:       adc PLACES
        sta PLACES
        rts
@large: jmp Overflow
.endmacro
