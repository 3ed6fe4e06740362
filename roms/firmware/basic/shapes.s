; Shape tables. A byte holds up to three moves: two with a bit for plotting, and a third without.

COSINE          = $D0           ; in 256ths, less one
SINE            = $D2
TURNS           = $D3           ; quarter turns
MOVES           = $D1
AHEAD           = $D4           ; the parts of a dot covered so far along the move
ASIDE           = $D5           ; and to its right
INVERTING       = $1D
PLOT_BIT        = %100

; ROT=
.macro pieceDoRot
DoRot:  jsr GetByte
        stx ROTZ
        rts
.endmacro

; SCALE=
.macro pieceDoScale
DoScale:
        jsr GetByte
        stx SCALEZ
        rts
.endmacro

; DRAW and XDRAW
.macro pieceDoDraw
DoDraw: jsr GetShape
        jmp DrawShape
DoXdraw:
        jsr GetShape
        jmp InvertShape

; Reads a shape's number and any AT. Out: SHAPE, and A = ROTZ.
GetShape:
        jsr GetByte
        txa
        cmp (SHAPEPNT)
        beq :+
        bcs @bad
:       asl a
        tay
        copyWord SHAPEPNT, INDEX
        bcc :+
        inc INDEX + 1
:       clc
        lda (INDEX),y
        adc SHAPEPNT
        sta SHAPE
        iny
        lda (INDEX),y
        adc SHAPEPNT + 1
        sta SHAPE + 1
        lda #TOKEN_AT
        jsr PassIf
        bcs :+
        jsr GetPoint
        jsr SetPoint
:       lda ROTZ
        rts
@bad:   jmp BadQuantity
.endmacro

; Draws the shape at X and Y, or at SHAPE, from the cursor. In: A = the rotation, in 64ths of a turn.
.macro pieceDrawShapeAt
DrawShapeAt:
        stx SHAPE
        sty SHAPE + 1
DrawShape:
        clc
        jmp TraceShape
.endmacro

; The same, inverting the dots.
.macro pieceInvertShapeAt
InvertShapeAt:
        stx SHAPE
        sty SHAPE + 1
InvertShape:
        sec

; Draws the shape at SHAPE, or inverts it if the carry is set. Out: COLLISIONS.
TraceShape:
        ror INVERTING
        pha
        lsr a
        lsr a
        lsr a
        lsr a
        sta TURNS
        pla
        and #15
        tax
        lda @sines,x
        sta SINE
        txa
        eor #15
        tax
        lda @sines + 1,x
        dec a
        sta COSINE
        stz COLLISIONS
        ldy HNDX
@byte:  lda (SHAPE)
        beq @done
@move:  sta MOVES
        lda #$80
        sta AHEAD
        sta ASIDE
        ldx SCALEZ
@unit:  lda AHEAD
        sec
        adc COSINE
        sta AHEAD
        bcc :+
        clc
        jsr ShapeStep
:       lda ASIDE
        clc
        adc SINE
        sta ASIDE
        bcc :+
        jsr ShapeStep
:       dex
        bne @unit
        lda MOVES
        lsr a
        lsr a
        lsr a
        bne @move
        inc SHAPE
        bne @byte
        inc SHAPE + 1
        bra @byte
@done:  rts

; 256 x the sine of each 64th of a turn, rounded. The last is 256.
@sines: .byte 0, 25, 50, 74, 98, 121, 142, 162, 181, 198, 213, 226, 237, 245, 251, 255, 0
.endmacro

; Plots if the move says to, then steps its way, or a quarter turn further if the carry is set.
; A dot counts as a collision if DRAW finds it in the colour already, or XDRAW finds it off.
.macro pieceShapeStep
ShapeStep:
        lda MOVES
        bit #PLOT_BIT
        beq @step
        lda (GBASL),y
        bit INVERTING
        bmi @invert
        eor HCOLOR1
        and HMASK
        bne @change
        bra @hit
@invert:
        and HMASK
        and #<~HIGH
        bne @change
        lda HMASK
        and #<~HIGH
@hit:   inc COLLISIONS
@change:
        eor (GBASL),y
        sta (GBASL),y
        lda MOVES
@step:  adc TURNS
        lsr a
        bcs @across
        lsr a
        bcs :+
        jmp StepUp
:       jmp StepDown
@across:
        lsr a
        bcs :+
        jmp StepRight
:       jmp StepLeft
.endmacro
