; The keyboard and the 80-column screen. The firmware is out of reach behind the language card.

KEY_RING        = 32
COLUMNS         = 80
ROWS            = 24
BLANK           = ' ' | $80

Keys:   .res KEY_RING
UnderCursor:
        .byte 0

; In: A = KBD. When the ring is full, a key stays in the latch. Changes A.
TakeKey:
        phx
        and #$7F
        tax
        cmp #CONTROL_C
        bne @plain
        lda Breaking
        and #CONSOLE_KEY
        beq @plain
        trb Events
        lda KeysIn
        sta KeysOut
        lda #CONSOLE_BREAK
        bra @taken
@plain: sec
        lda KeysIn
        sbc KeysOut
        cmp #KEY_RING
        bcs @done
        phx
        lda KeysIn
        and #KEY_RING - 1
        tax
        pla
        sta Keys,x
        inc KeysIn
        lda #CONSOLE_KEY
@taken: tsb Events
        bit KBDSTRB
@done:  plx
        rts

        code ConsoleKey ; (console-key) ( -- char ) Takes a key from the ring, or 0 if Control-C has just emptied it.
        jsr HideCursor
        lda KeysOut
        cmp KeysIn
        bne :+
        jmp Zero
:       and #KEY_RING - 1
        tay
        inc KeysOut
        lda KeysOut
        cmp KeysIn
        bne :+
        lda #CONSOLE_KEY
        trb Events
:       lda Keys,y
        jmp PushByte

; Switches in the bank of the cursor's column. Out: Y = its place in the row.
SelectCell:
        lda Column
        lsr a
        tay
        bcs :+
        sta PAGE2ON
:       rts

        code ShowCursor ; (cursor) ( -- ) Shows the cursor, until the next key or output.
        jsr HideCursor
        jsr DrawCursor
        jmp Next

DrawCursor:
        dec CursorShown
        jsr SelectCell
        lda (RowStart),y
        sta UnderCursor
        and #$7F
        cmp #$60
        bcs PutCell
        and #$3F                        ; inverse capitals are below the MouseText
        bra PutCell

HideCursor:
        bit CursorShown
        bpl Return
        stz CursorShown
        jsr SelectCell
        lda UnderCursor
PutCell:
        sta (RowStart),y
        sta PAGE2OFF
Return: rts

; A cursor that was showing is for a task that still waits, so it is put back.
        code ConsoleType ; (console-type) ( addr u -- ) Writes on the screen.
        lda CursorShown
        pha
        jsr HideCursor
@next:  lda LO,x
        bne :+
        lda HI,x
        beq EndOutput
        dec HI,x
:       dec LO,x
        peek 1, N
        lda (N)
        jsr PutCharacter
        inc LO + 1,x
        bne @next
        inc HI + 1,x
        bra @next
EndOutput:
        pla
        beq :+
        jsr DrawCursor
:       jmp TwoDrop

; In: A = a character. LF starts a new line, and CR only goes to the start of this one.
PutCharacter:
        and #$7F
        cmp #' '
        bcc Control
        ora #$80
        pha
        jsr SelectCell
        pla
        jsr PutCell
        inc Column
        lda Column
        cmp #COLUMNS
        bcc Return
NewLine:
        stz Column
        lda Row
        cmp #ROWS - 1
        bcs Scroll
        inc Row
SetRow: lda Row
        lsr a
        and #3
        ora #4
        sta RowStart + 1
        lda Row
        and #%11000
        bcc :+
        ora #$80
:       sta RowStart
        asl a
        asl a
        ora RowStart
        sta RowStart
        rts

Control:
        cmp #10
        beq NewLine
        cmp #13
        beq @return
        cmp #8
        beq @back
        cmp #9
        beq @tab
        cmp #12
        beq ClearScreen
        cmp #7
        bne @done
        jmp Beep
@return:
        stz Column
@done:  rts
@tab:   lda #' '
        jsr PutCharacter
        lda Column
        and #7
        bne @tab
        rts
@back:  dec Column
        bpl @done
        lda Row
        beq @return
        dec Row
        lda #COLUMNS - 1
        sta Column
        bra SetRow

ClearScreen:
        lda #ROWS
        sta Row
:       dec Row
        jsr SetRow
        jsr ClearRow
        lda Row
        bne :-
        stz Column
        rts

; A row at a time, so that the rest of the screen stays readable meanwhile.
Scroll: stz Row
        jsr SetRow
@row:   lda RowStart
        sta N
        lda RowStart + 1
        sta N + 1
        inc Row
        jsr SetRow
        sta PAGE2ON
        jsr RaiseHalf
        sta PAGE2OFF
        jsr RaiseHalf
        lda Row
        cmp #ROWS - 1
        bcc @row
ClearRow:
        lda #BLANK
        ldy #COLUMNS / 2 - 1
:       sta PAGE2ON
        sta (RowStart),y
        sta PAGE2OFF
        sta (RowStart),y
        dey
        bpl :-
        rts

RaiseHalf:
        ldy #COLUMNS / 2 - 1
@cells:
    .repeat 10
        lda (RowStart),y
        sta (N),y
        dey
    .endrepeat
        bpl @cells
        rts

        code PlaceCursor ; (at) ( column row -- ) Moves the cursor, which must stay on the screen.
        jsr HideCursor
        lda LO + 1,x
        sta Column
        lda LO,x
        sta Row
        jsr SetRow
        jmp TwoDrop

; A twentieth of a second at about 1 kHz.
Beep:   ldy #100
@click: lda #100
:       dec a
        bne :-
        bit SPEAKER
        dey
        bne @click
        rts
