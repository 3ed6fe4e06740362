; The hi-res cursor: a row's address in GBASL, a byte of it in HNDX or Y, and a dot in HMASK, whose bit 7
; is always set. HCOLOR1 is the colour's pattern for that byte.

DOTS_PER_BYTE   = 7
SCAN_LINE       = %00011100     ; the bits of GBASH that count the eight lines of a text row

; Moves the cursor to column X and Y of row A, and takes up the colour. Out: Y = HNDX.
.macro pieceSetPoint
SetPoint:
        stx HIRESX
        sty HIRESX + 1
        sta HIRESY
        lsr a
        lsr a
        lsr a
        jsr GBASCALC
        lda HIRESY
        asl a
        asl a
        eor GBASH
        and #SCAN_LINE
        eor GBASH
        ora HPAG
        sta GBASH
        stx HNDX
        tya
        ldx #8
@divide:
        asl HNDX
        rol a
        cmp #DOTS_PER_BYTE
        bcc :+
        sbc #DOTS_PER_BYTE
        inc HNDX
:       dex
        bne @divide
        tax
        lda @masks,x
        sta HMASK
        lda HCOLOR
        sta HCOLOR1
        lda HNDX
        tay
        lsr a
        bcc :+
        jmp ShiftPattern
:       rts
@masks: .byte $81, $82, $84, $88, $90, $A0, $C0
.endmacro

; Each moves the cursor one dot, and round the edge of the screen. In and out: Y = HNDX. Changes A.
.macro pieceStepLeft
StepLeft:
        lda HMASK
        eor #HIGH + 1
        beq @byte
        sec
        ror a
        sta HMASK
        rts
@byte:  dey
        bpl :+
        ldy #COLUMNS - 1
:       lda #$C0
        bra EnterByte
StepRight:
        lda HMASK
        asl a
        bmi @byte
        ora #HIGH
        sta HMASK
        rts
@byte:  iny
        cpy #COLUMNS
        bcc :+
        ldy #0
:       lda #$81
EnterByte:
        sty HNDX
        sta HMASK

; A byte has an odd number of dots, so a striped pattern is inverted in the next. Changes A.
ShiftPattern:
        lda HCOLOR1
        clc
        adc #%00100000
        asl a
        bpl :+
        lda #<~HIGH
        eor HCOLOR1
        sta HCOLOR1
:       rts
.endmacro

; As StepLeft. Lines are $400 apart in a text row, rows $80 in a third of the screen, and thirds 40.
.macro pieceStepDown
StepDown:
        lda GBASH
        clc
        adc #4
        bit #SCAN_LINE
        bne @done
        pha
        lda GBASL
        adc #$80
        sta GBASL
        pla
        sbc #$20 - 1
        bit #4
        beq @done
        and #<~4
        pha
        lda GBASL
        clc
        adc #COLUMNS
        cmp #3 * COLUMNS
        bcc :+
        lda #0
:       sta GBASL
        pla
@done:  sta GBASH
        rts
.endmacro

; As StepDown.
.macro pieceStepUp
StepUp: lda GBASH
        bit #SCAN_LINE
        beq @row
        sec
        sbc #4
        sta GBASH
        rts
@row:   ora #SCAN_LINE
        sta GBASH
        lda GBASL
        eor #$80
        bpl @done
        pha
        lda GBASH
        dec a
        ora #SCAN_LINE
        sta GBASH
        inc a
        lsr a
        lsr a
        and #1
        lsr a
        pla
        bcs @done
        sbc #COLUMNS - 1
        bmi @done
        lda #$80 + 2 * COLUMNS
@done:  sta GBASL
        rts
.endmacro

; Sets HIRESX and HIRESY from the cursor, as after a shape. Changes A, X.
.macro pieceFindPoint
FindPoint:
        lda GBASL
        asl a
        lda GBASH
        and #3
        rol a
        asl a
        asl a
        asl a
        sta HIRESY
        lda GBASH
        lsr a
        lsr a
        and #7
        tsb HIRESY
        lda GBASL
        and #%01100000
        asl a
        tsb HIRESY                      ; 40 and 80 become 64 and 128
        ldx #$FF
        lda HMASK
:       inx
        lsr a
        bcc :-
        txa
        stz HIRESX + 1
        ldx #DOTS_PER_BYTE
@times: clc
        adc HNDX
        bcc :+
        inc HIRESX + 1
:       dex
        bne @times
        sta HIRESX
        rts
.endmacro
