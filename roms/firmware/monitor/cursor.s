; Writing to the 40-column screen and moving its cursor. Every routine keeps X, and may change A and Y.

; Stores A at the cursor; then as ADVANCE.
        at STORADV
        ldy CH
        sta (BASL),y

; Moves right, or to the start of the next row.
        here ADVANCE
        inc CH
        lda CH
        cmp WNDWDTH
        bcs CR
Moved:  rts

; Shows A, or acts on it if it is a control character.
        here VIDOUT
        bit #%01100000
        bne STORADV
        cmp #HIGH
        bcc STORADV
        bra ControlOut

; Moves left, or to the end of the row above.
        at BS
        dec CH
        bpl Moved
        lda WNDWDTH
        dec a
        sta CH
        nop

; Moves up, unless the cursor is at the top of the window.
        here UP
        lda WNDTOP
        cmp CV
        bcs Moved
        dec CV

; Point BASL at the window's left edge in row CV, or in row A. Out: A = BASL. Keep Y.
        here VTAB
        lda CV
        here VTABZ
        internal ServeRow

; Carries out escape command A. Out: carry set if another may follow.
        at ESC1
        internal ServeEscape

ControlOut:
        cmp #KEY_RETURN
        beq CR
        cmp #KEY_LEFT
        beq BS
        cmp #KEY_DOWN
        beq LF
        bra BELLIF

; Clears from the cursor to the bottom of the window.
        at CLREOP
        internal ServeClearDown

; Clears the window and moves to its top left.
        at HOME
        internal ServeHome

; Moves to the start of the next row.
        at CR
        stz CH
        bra LF

; Moves down, or scrolls.
        here LF
        lda CV
        inc a
        cmp WNDBTM
        bcs SCROLL
        jmp TABV

; Moves the window's text up one row.
        here SCROLL
        internal ServeScroll

; Prints the message at offset Y through the output hook, with A in its first field and X in its second.
; Out: A = its last character, Y = 0.
PrintMessage:
        pha
@next:  jsr @fetch
        bcs @character
        pla
        phx
        jsr PRBYTE
        bra @next
@character:
        jsr COUT
        cpy #0
        bne @next
        ply
        ldy #0
        rts
@fetch: internal MessageCharacter

ClearRestOfRow:
        internal ServeClearRight

; Clear to the end of the row: from the cursor, or from column Y. Out: Y = WNDWDTH, carry set.
        at CLREOL
        bra ClearRestOfRow
        here CLREOLZ
        internal ServeClearFrom
