; Display modes, identification and the bell.

; Selects text page 1 and lo-res, and clears STATUS; then as SETTXT.
        here INIT
        stz STATUS
        bit PAGE2OFF
        bit HIRESOFF
        bra SETTXT

; Shows text and opens the window fully, with the cursor in the last row. Changes A.
        here SETTXT
        lda #0
        bit TEXTON
        bra SETWND

; Shows cleared graphics above four rows of text. Changes A, Y.
        here SETGR
        bit MIXEDON
        bit TEXTOFF
        jsr CLRTOP
        lda #MIXED_TOP

; Opens the window from row A down, with the cursor in the last row. Changes A.
        here SETWND
        internal ResetWindow

; Moves the cursor to row A. Changes A.
        at TABV
        sta CV
        jmp VTABZ

; Clears the window and shows the machine's name. Changes A, Y.
        here APPLEII
        jsr HOME
        internal ShowTitle

; Makes PWREDUP vouch for SOFTEV. Changes A.
        at SETPWRC
        lda #POWER_UP_KEY
        eor SOFTEV + 1
        sta PWREDUP
        rts

; Shows character A, but first waits at the end of a line if Control-S has been pressed. Changes A, Y.
        here VIDWAIT
        ldy KBD
        cpy #CTRL_S
        bne ShowOutput
        cmp #KEY_RETURN
        bne ShowOutput
        sta KBDSTRB
        bra KBDWAIT

; Waits for a key, then shows A. Control-C is left for the program to see.
        here KBDWAIT
        ldy KBD
        bpl KBDWAIT
        cpy #CTRL_C
        beq ShowOutput
        sta KBDSTRB
ShowOutput:
        bit RDCOL80
        bpl VIDOUT
        internal ServeOutput

; Clicks the speaker Y times, at about 1 kHz. Out: A = Y = 0.
Tone:   lda #12
        jsr WAIT
        bit SPEAKER
        dey
        bne Tone
NoBell: rts

        at VERSION
        .byte $06                       ; a //e or later
        at ZIDBYTE2
        .byte $00
        here ZIDBYTE
        .byte $E0                       ; an Enhanced //e

; Points BASL at text row A, ignoring the window. Out: A = BASL, carry clear.
        here BASCALC
        rowAddress BASL
        rts

; Rings the bell if A is Control-G.
        at BELLIF
        cmp #CTRL_G
        bne NoBell

; Rings the bell after a short silence, or at once, or for Y clicks. Out: A = Y = 0.
        here BELL1
        lda #64
        jsr WAIT
        here BELL1_2
        ldy #BELL_CLICKS
        here BELL2
        bra Tone
