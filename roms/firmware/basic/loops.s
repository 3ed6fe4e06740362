; FOR and NEXT.

; A loop's frame on the stack, as offsets from the stack pointer
LOOP_TOKEN      = STACK + 1
LOOP_VARIABLE   = STACK + 2
LOOP_LINE       = STACK + 4
LOOP_TEXT       = STACK + 6
LOOP_DIRECTION  = STACK + 8     ; the step's sign: 1, 0 or -1
LOOP_STEP       = STACK + 9
LOOP_LIMIT      = STACK + 14
LOOP_FRAME      = 18

; FOR. A running loop with the same variable ends, with all those inside it.
.macro pieceDoFor
DoFor:  jsr GetRealVariable
        jsr Assign
        pla
        pla
        tsx
        jsr FindLoop
        bcs :+
        txs
:       lda #LOOP_FRAME / 2
        jsr CheckStack
        lda #TOKEN_TO
        jsr Expect
        jsr NeedNumber
        jsr GetNumber
        jsr PushFloat
        jsr LoadOne
        lda #TOKEN_STEP
        jsr PassIf
        bcs :+
        jsr GetNumber
:       jsr PushFloat
        jsr Sign
        pha
        jsr PushPlace
        pushWord FORPNT
        lda #TOKEN_FOR
        pha
        jmp NextStatement
.endmacro

; Leaves FAC on the caller's stack, rounded and packed. Changes A, X, Y.
.macro piecePushFloat
PushFloat:
        pla
        ply
        .repeat FLOAT_SIZE
        pha
        .endrepeat
        tsx
        phy
        pha
        inx
        ldy #>STACK
        jmp StoreFac
.endmacro

; Looks for the loop of variable FORPNT. In: X = a stack pointer.
; Out: carry clear if there is one, with Y = its frame and X = the stack pointer without it. Changes A.
.macro pieceFindLoop
FindLoop:
        txa
        tay
        jsr PassLoop
        bcs @done
        lda LOOP_VARIABLE,y
        eor FORPNT
        bne FindLoop
        lda LOOP_VARIABLE + 1,y
        eor FORPNT + 1
        bne FindLoop
@done:  rts

; Moves X past a loop's frame. Out: carry set if X was not at one. Changes A.
PassLoop:
        lda LOOP_TOKEN,x
        cmp #TOKEN_FOR
        bne NotLoop
        txa
        adc #LOOP_FRAME - 1
        tax
        rts
NotLoop:
        sec
        rts
.endmacro

; NEXT. With no name it takes the frame on top of the stack. A name ends the loops inside its own.
.macro pieceDoNext
DoNext: bne @names
        pla
        pla
        tsx
        lda LOOP_TOKEN,x
        cmp #TOKEN_FOR
        bne @missing
        lda LOOP_VARIABLE,x
        sta FORPNT
        lda LOOP_VARIABLE + 1,x
        sta FORPNT + 1
        bra @turn
@names: pla
        pla
@name:  jsr GetTarget
        tsx
        jsr FindLoop
        bcs @missing
        tya
        tax
        txs
@turn:  jsr TurnLoop
        bne @go
        jsr PassLoop
        txs
        lda #','
        jsr PassIf
        bcc @name
@go:    jmp NextStatement
@missing:
        fail ERROR_NO_FOR
.endmacro

; Steps variable FORPNT of the loop whose frame is at X, and goes back to the loop's start.
; Out: Z set if it has passed its limit instead. Keeps X.
.macro pieceTurnLoop
TurnLoop:
        phx
        txa
        clc
        adc #<LOOP_STEP
        ldy #>STACK
        jsr LoadFac
        lda FORPNT
        ldy FORPNT + 1
        jsr AddMemory
        jsr StoreReal
        pla
        pha
        clc
        adc #<LOOP_LIMIT
        ldy #>STACK
        jsr Compare
        plx
        eor LOOP_DIRECTION,x
        beq @done
        ldy LOOP_LINE,x
        sty CURLIN
        ldy LOOP_LINE + 1,x
        sty CURLIN + 1
        ldy LOOP_TEXT,x
        sty TXTPTR
        ldy LOOP_TEXT + 1,x
        sty TXTPTR + 1
        tay
@done:  rts
.endmacro
