; PRINT, and all other output.

TAB_STOP        = 16
LAST_TAB_40     = 24            ; from these columns on, a comma starts a new line
LAST_TAB_80     = 64

; PRINT
.macro pieceDoPrint
DoPrint:
        beq @end
@item:  cmp #TOKEN_TAB
        beq @tab
        cmp #TOKEN_SPC
        beq @spaces
        cmp #','
        beq @comma
        cmp #';'
        beq @pass
        jsr Expression
        bit VALTYP
        bmi @string
        jsr PrintNumber
        bra @printed
@string:
        jsr PrintString
@printed:
        jsr CHRGOT
        bra DoPrint
@comma: jsr GetColumn
        cmp #LAST_TAB_40
        bcc :+
        bit RDCOL80
        bpl @fold
        cmp #LAST_TAB_80
        bcs @fold
:       ora #<-TAB_STOP
        eor #$FF
        tax
        inx
        bra @pad
@fold:  jsr NewLine
        bra @pass
@tab:   jsr @argument
        dex
        jsr GetColumn
        sta CHARAC
        txa
        sec
        sbc CHARAC
        bcc @pass
        tax
        bra @pad
@spaces:
        jsr @argument
@pad:   inx
:       dex
        beq @pass
        jsr PrintBlank
        bra :-
@pass:  jsr CHRGET
        bne @item
        rts
@end:   jmp NewLine
@argument:
        jsr NextByte
        cmp #')'
        beq :+
        jmp SyntaxError
:       rts
.endmacro

; Each prints one character. Out: A = it. Keeps X, Y.
.macro piecePrintBlank
PrintBlank:
        lda #' '
        skipTwo
PrintQuestion:
        lda #'?'

; Prints character A, flashing if FLASH is on, and at the pace of SPEED=. Clears its bit 7. Keeps X, Y.
PrintCharacter:
        ora #HIGH
        bit #%01100000
        beq :+
        ora FLASHBIT
:       jsr COUT
        pha
        lda SPEEDZ
        jsr WAIT
        pla
        and #<~HIGH
        rts
.endmacro

; Starts a new line. Keeps X, Y.
.macro pieceNewLine
NewLine:
        lda #ASCII_RETURN
        jmp PrintCharacter
.endmacro

; Prints from INDEX + Y, up to and with a character that has bit 7 set.
.macro piecePrintMarked
PrintMarked:
        lda (INDEX),y
        jsr PrintCharacter
        lda (INDEX),y
        iny
        asl a
        bcc PrintMarked
        rts
.endmacro

; Prints the current string value.
.macro piecePrintString
PrintString:
        jsr ReleaseValue
        tax
        beq @done
        ldy #0
:       lda (INDEX),y
        jsr PrintCharacter
        iny
        dex
        bne :-
@done:  rts
.endmacro

; Prints the unsigned number in X and A; FAC; the text at A and Y up to a zero or a quote.
.macro piecePrintUnsigned
PrintUnsigned:
        sta FAC + 1
        stx FAC + 2
        ldx #BIAS + 16
        sec
        jsr FloatScaled
PrintNumber:
        jsr FormatNumber
PrintText:
        sta INDEX
        sty INDEX + 1
        ldy #0
@next:  lda (INDEX),y
        beq @done
        cmp #QUOTE
        beq @done
        jsr PrintCharacter
        iny
        bne @next
@done:  rts
.endmacro

; Out: A = the cursor's column, at either width.
.macro pieceGetColumn
GetColumn:
        lda CH
        bit RDCOL80
        bpl :+
        lda OURCH
:       rts
.endmacro

; HTAB. A column past the edge of the screen is on a later line.
.macro pieceDoHtab
DoHtab: jsr GetByte
        dex
        txa
@line:  ldx #COLUMNS
        bit RDCOL80
        bpl :+
        ldx #2 * COLUMNS
:       stx CHARAC
        cmp CHARAC
        bcc SetColumn
        sbc CHARAC
        pha
        jsr NewLine
        pla
        bra @line

; Moves the cursor to column A, at either width.
SetColumn:
        sta CH
        bit RDCOL80
        bpl :+
        sta OURCH
:       rts
.endmacro

; VTAB
.macro pieceDoVtab
DoVtab: jsr GetByte
        dex
        cpx #ROWS
        bcs :+
        txa
        jmp TABV
:       jmp BadQuantity
.endmacro

; NORMAL, INVERSE and FLASH
.macro pieceDoNormal
DoNormal:
        stz FLASHBIT
        lda #$FF
        sta INVFLG
        rts
.endmacro

; See DoNormal.
.macro pieceDoInverse
DoInverse:
        lda #0
        skipTwo
DoFlash:
        lda #$40
        sta FLASHBIT
        ora #$3F
        sta INVFLG
        rts
.endmacro

; SPEED=
.macro pieceDoSpeed
DoSpeed:
        jsr GetByte
        dex
        txa
        eor #$FF
        sta SPEEDZ
        rts
.endmacro
