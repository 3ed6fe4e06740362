; Printing through the output hook. Unless noted, these keep X and Y.

; Clears the rest of the row; then as CROUT. Changes Y. A line that has been read ends here.
        at CROUT1
        jsr CLREOL

; Prints a Return.
        here CROUT
        lda #KEY_RETURN
        bra COUT

; Start a new line with an address and a dash: A1, or Y and X. Out: Y = 0. Change X.
        here PRA1
        ldx A1L
        ldy A1H
        here PRYX2
        tya
        ldy #MESSAGE_ADDRESS
        jmp PrintMessage

; Shows memory from A1 to the end of its group of eight.
        at XAM8
        lda A1H
        sta A2H
        lda A1L
        ora #7
        sta A2L
        bra ShowNextByte

; Shows memory from A1 through A2, eight bytes to a line. Changes X, Y.
        at XAM
        jsr PRA1
ShowByte:
        jsr PrintSpace
        lda (A1L)
        jsr PRBYTE
        jsr NXTA1
        bcc ShowNextByte
        rts
ShowNextByte:
        lda A1L
        and #7
        bne ShowByte
        bra XAM

PrintSpace:
        lda #SPACE
        bra COUT

ApplyStyle:
        cmp #SPACE
        bcc COUTZ
        and INVFLG
        bra COUTZ

; Prints A as two hex digits. Changes A.
        at PRBYTE
        pha
        .repeat 4
        lsr a
        .endrepeat
        jsr PRHEXZ
        pla

; Prints the low half of A as a hex digit. Changes A.
        here PRHEX
        and #$0F
        here PRHEXZ
        cmp #10
        bcc :+
        adc #('A' ^ '0') - 10 - 1
:       eor #'0' | HIGH

; Sends A to the output hook.
        here COUT
        jmp (CSWL)

; The usual output hook: shows A in the style of INVFLG. Out: A as it was shown.
        here COUT1
        bit RDCOL80
        bpl ApplyStyle
        nop

; Shows A as it is. Keeps A.
        here COUTZ
        pha
        sty YSAV1
        jsr VIDWAIT
        pla
        ldy YSAV1
        rts
