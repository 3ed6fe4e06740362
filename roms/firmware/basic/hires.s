; Hi-res dots and lines. The cursor is a row's address in GBASL, a byte of it in HNDX or Y, and a dot in
; HMASK, whose bit 7 is always set. HCOLOR1 is the colour's pattern for that byte.

HIRES_PAGE1     = $20
HIRES_PAGE2     = $40
HIRES_WIDTH     = 280
HIRES_HEIGHT    = 192
DOTS_PER_BYTE   = 7
SCAN_LINE       = %00011100     ; the bits of GBASH that count the eight lines of a text row
LINE_WIDTH      = $D0
LINE_HEIGHT     = $D2
HEADING         = $D3           ; bit 7 for down, bit 6 for right
BALANCE         = $D4
DOTS_LEFT       = $1D           ; the high byte; X has the low

; HGR2 and HGR
.macro pieceDoHgr2
DoHgr2: bit MIXEDOFF
        bit PAGE2ON
        lda #HIRES_PAGE2
        bra :+
DoHgr:  bit MIXEDON
        bit PAGE2OFF
        lda #HIRES_PAGE1
:       sta HPAG
        bit TEXTOFF
        bit HIRESON
        jmp ClearPage
.endmacro

; Fills page HPAG with black; with pattern A; with HCOLOR1.
.macro pieceClearPage
ClearPage:
        lda #0
FillWith:
        sta HCOLOR1
FillPage:
        stz SHAPE
        lda HPAG
        sta SHAPE + 1
        ldx #HIRES_PAGE1
        ldy #0
@byte:  lda HCOLOR1
        sta (SHAPE),y
        jsr ShiftPattern
        iny
        bne @byte
        inc SHAPE + 1
        dex
        bne @byte
        rts
.endmacro

; HCOLOR=. The second entry takes the colour in X.
.macro pieceDoHcolor
DoHcolor:
        jsr GetByte
SetHiresColour:
        cpx #8
        bcs :+
        lda @patterns,x
        sta HCOLOR
        rts
:       jmp BadQuantity
@patterns:
        .byte $00, $2A, $55, $7F, $80, $AA, $D5, $FF
.endmacro

; Reads a point. Out: X and Y = its column, A = its row.
.macro pieceGetPoint
GetPoint:
        jsr GetAddressAndByte
        cpx #HIRES_HEIGHT
        bcs @bad
        ldy LINNUM + 1
        lda LINNUM
        cmp #<HIRES_WIDTH
        tya
        sbc #>HIRES_WIDTH
        bcs @bad
        txa
        ldx LINNUM
        rts
@bad:   jmp BadQuantity
.endmacro

; HPLOT
.macro pieceDoHplot
DoHplot:
        cmp #TOKEN_TO
        beq @line
        jsr GetPoint
        jsr PlotPoint
@more:  jsr CHRGOT
        cmp #TOKEN_TO
        beq @line
        rts
@line:  jsr CHRGET
        jsr GetPoint
        phx
        phy
        tay
        plx
        pla
        jsr DrawLine
        bra @more
.endmacro

; Moves the cursor to column X and Y of row A, and plots there. Out: Y = HNDX.
.macro piecePlotPoint
PlotPoint:
        jsr SetPoint

; Plots at the cursor. In: Y = HNDX. Changes A.
PlotDot:
        lda (GBASL),y
        eor HCOLOR1
        and HMASK
        eor (GBASL),y
        sta (GBASL),y
        rts
.endmacro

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

; Draws from the cursor to column A and X of row Y. Each step is across or up and down, never both.
; BALANCE gains the line's width for one kind of step and loses its height for the other.
.macro pieceDrawLine
DrawLine:
        pha
        sec
        sbc HIRESX
        sta LINE_WIDTH
        txa
        sbc HIRESX + 1
        stx HIRESX + 1
        plx
        stx HIRESX
        ror HEADING
        bmi :+
        tax
        lda #0
        sec
        sbc LINE_WIDTH
        sta LINE_WIDTH
        txa
        eor #$FF
        adc #0
:       sta LINE_WIDTH + 1
        sta BALANCE + 1
        sta DOTS_LEFT
        tya
        sec
        sbc HIRESY
        sty HIRESY
        ror HEADING
        bmi :+
        eor #$FF
        inc a
:       sta LINE_HEIGHT
        clc
        adc LINE_WIDTH
        tax
        bcc :+
        inc DOTS_LEFT
:       inx
        lda LINE_WIDTH
        sta BALANCE
        ldy HNDX
        bra @across
@right: jsr StepRight
@across:
        sec
        lda BALANCE
        sbc LINE_HEIGHT
        sta BALANCE
        bcs @plot
        dec BALANCE + 1
@plot:  lda (GBASL),y
        eor HCOLOR1
        and HMASK
        eor (GBASL),y
        sta (GBASL),y
        dex
        beq @counted
@step:  bit BALANCE + 1
        bmi @upright
        bit HEADING
        bvs @right
        jsr StepLeft
        bra @across
@upright:
        clc
        lda BALANCE
        adc LINE_WIDTH
        sta BALANCE
        lda BALANCE + 1
        adc LINE_WIDTH + 1
        sta BALANCE + 1
        bit HEADING
        bmi :+
        jsr StepUp
        bra @plot
:       jsr StepDown
        bra @plot
@counted:
        dec DOTS_LEFT
        bpl @step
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
