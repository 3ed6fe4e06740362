; The Pascal 1.1 protocol. Each call returns an error code in X, and may change A and Y.
; Pascal uses the zero page itself, so between calls the state is all in the screen holes.

NO_COLUMN       = $FF           ; in XCOORD: GOTOXY's column has not come yet
ILLEGAL_REQUEST = 3

PascalInit:
        lda #$FF
        sta INVFLG
        lda #VM_PASCAL | VM_NO_MOUSETEXT
        jsr StartConsole
        bra FinishPascal

; In: A = a character.
PascalWrite:
        and #<~HIGH
        sta CHAR
        jsr ResumePascal
        jsr ToggleCursor
        lda #VM_GOTOXY
        and VMODE
        beq @character
        jsr TakeCoordinate
        bra FinishPascal
@character:
        lda CHAR
        ora #HIGH
        jsr Emit

FinishPascal:
        jsr ToggleCursor
        jsr GiveCursor
        lda BASL
        sta OLDBASL
        lda BASH
        sta OLDBASH
        ldx #0
        rts

; Out: A = the next key, with bit 7 clear.
PascalRead:
        jsr WaitForKey
        and #<~HIGH
        sta CHAR
        ldx #0
        rts

; In: A = 0 to ask if it can write, 1 if a key is waiting. Out: the answer in the carry.
PascalStatus:
        ldx #0
        cmp #1
        beq @input
        bcs @illegal
        sec
        rts
@input: ldy KBD
        cpy #HIGH
        rts
@illegal:
        ldx #ILLEGAL_REQUEST
        clc
        rts

; Rebuilds the window, the cursor and INVFLG.
ResumePascal:
        sta STORE80ON
        jsr OpenWindow
        lda OURCH
        sta CH
        lda OURCV
        jsr MoveToRow
        ldx #$FF
        lda #VM_INVERSE
        and VMODE
        beq :+
        ldx #$7F
:       stx INVFLG
        rts

; Pascal's cursor is always on show, unless it has been turned off.
ToggleCursor:
        lda #VM_NO_CURSOR
        and VMODE
        bne :+
        ldy CH
        jsr GetCell
        jsr InvertCharacter
        jmp PutCell
:       rts

; CHAR is GOTOXY's column or row, plus 32. One that is off the screen is ignored.
TakeCoordinate:
        sec
        lda CHAR
        sbc #' '
        bit XCOORD
        bpl @row
        and #<~HIGH
        sta XCOORD
        rts
@row:   and #%00011111                  ; some programs leave out the 32
        cmp #ROWS
        bcs :+
        jsr MoveToRow
:       lda XCOORD
        cmp WNDWDTH
        bcs :+
        sta CH
:       lda #VM_GOTOXY
        jmp ClearMode
