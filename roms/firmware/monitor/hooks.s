; The text style and the input and output hooks.

; Set INVFLG for inverse, for normal, or to Y. Out: Y = INVFLG.
        at SETINV
        ldy #$3F
        bra SETIFLG
        here SETNORM
        ldy #$FF
        here SETIFLG
        sty INVFLG
        rts

; Take input from the keyboard, from slot A, or from slot A2L. Out: X = KSWL; Y and A = the hook.
        here SETKBD
        lda #0
        here INPORT
        sta A2L
        here INPRT
        ldx #KSWL
        bra SetHook

; Send output to the screen, to slot A, or to slot A2L. Out: X = CSWL; Y and A = the hook.
        at SETVID
        lda #0
        here OUTPORT
        sta A2L
        here OUTPRT
        ldx #CSWL
SetHook:
        lda A2L
        and #$0F
        beq @builtIn
        ora #$C0
        ldy #0
@store: sta 1,x
        sty 0,x
        rts
@builtIn:
        txa
        tay
        jsr @find
        bra @store
@find:  internal BuiltInHook
