; Hi-res pages, dots and lines.

HIRES_PAGE1     = $20
HIRES_PAGE2     = $40
HIRES_WIDTH     = 280
HIRES_HEIGHT    = 192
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
        beq @more
        jsr GetPoint
        jsr PlotPoint
@more:  lda #TOKEN_TO
        jsr PassIf
        bcc :+
        rts
:       jsr GetPoint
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
