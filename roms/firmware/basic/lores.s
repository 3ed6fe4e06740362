; Lo-res graphics, drawn by the Monitor.

LORES_ROWS      = 48
FIRST           = $F0

; GR
.macro pieceDoGr
DoGr:   bit HIRESOFF
        jmp SETGR
.endmacro

; COLOR=
.macro pieceDoColor
DoColor:
        jsr GetByte
        txa
        jmp SETCOL
.endmacro

; PLOT
.macro pieceDoPlot
DoPlot: jsr GetPair
        txa
        ldy FIRST
        jsr NeedColumn
        jmp PLOT

; HLIN
DoHlin: jsr GetSpan
        ldy H2
        jsr NeedColumn
        txa
        ldy FIRST
        jmp HLINE

; VLIN
DoVlin: jsr GetSpan
        txa
        tay
        jsr NeedColumn
        lda FIRST
        jmp VLINE

; SCRN(
Scrn:   jsr GetPair
        txa
        ldy FIRST
        jsr SCRN
        tay
        jsr FloatByte
        jmp ExpectClose

; Reads two ends, AT and a place. Out: FIRST = the lower end, H2 and V2 = the higher, X = the place.
GetSpan:
        jsr GetPair
        txa
        cmp FIRST
        bcs :+
        lda FIRST
        stx FIRST
:       sta H2
        sta V2
        lda #TOKEN_AT
        jsr Expect
        bra GetCoordinate

; Reads two coordinates, to FIRST and X.
GetPair:
        jsr GetCoordinate
        phx
        jsr ExpectComma
        jsr GetCoordinate
        pla
        sta FIRST
        rts
GetCoordinate:
        jsr GetByte
        cpx #LORES_ROWS
        bcs OffScreen
        rts

; Fails unless Y is a column.
NeedColumn:
        cpy #COLUMNS
        bcs OffScreen
        rts
OffScreen:
        jmp BadQuantity
.endmacro
