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
        jsr PassLoop
        txs
:       lda #LOOP_FRAME / 2
        jsr CheckStack
        lda #TOKEN_TO
        jsr Expect
        jsr NeedNumber
        jsr GetNumber
        jsr PushFloat
        jsr LoadOne
        jsr CHRGOT
        cmp #TOKEN_STEP
        bne :+
        jsr CHRGET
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

; Looks for the loop of variable FORPNT, or for any if FORPNT + 1 is 0. In: X = a stack pointer.
; Out: carry clear, and X = its frame, if there is one. Changes A.
.macro pieceFindLoop
FindLoop:
        lda LOOP_TOKEN,x
        cmp #TOKEN_FOR
        bne NotLoop
        lda FORPNT + 1
        beq @found
        cmp LOOP_VARIABLE + 1,x
        bne @other
        lda FORPNT
        cmp LOOP_VARIABLE,x
        beq @found
@other: jsr PassLoop
        bcc FindLoop
        rts
@found: clc
        rts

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

; NEXT
.macro pieceDoNext
DoNext: stz FORPNT + 1
        beq @find
@named: jsr GetVariable
        sta FORPNT
        sty FORPNT + 1
@find:  tsx
        inx
        inx
        jsr FindLoop
        bcs @missing
        txs
        lda LOOP_VARIABLE,x
        sta FORPNT
        lda LOOP_VARIABLE + 1,x
        sta FORPNT + 1
        txa
        adc #<LOOP_STEP
        ldy #>STACK
        jsr LoadFac
        lda FORPNT
        ldy FORPNT + 1
        jsr AddMemory
        jsr StoreReal
        tsx
        txa
        clc
        adc #<LOOP_LIMIT
        ldy #>STACK
        jsr Compare
        tsx
        cmp LOOP_DIRECTION,x
        beq @finished
        lda LOOP_LINE,x
        sta CURLIN
        lda LOOP_LINE + 1,x
        sta CURLIN + 1
        lda LOOP_TEXT,x
        sta TXTPTR
        lda LOOP_TEXT + 1,x
        sta TXTPTR + 1
@go:    jmp NextStatement
@finished:
        jsr PassLoop
        txs
        jsr CHRGOT
        cmp #','
        bne @go
        jsr CHRGET
        jsr @named                      ; which never returns
@missing:
        fail ERROR_NO_FOR
.endmacro
