; LIST.

LIST_MARGIN     = 33            ; in 40 columns, a line is folded here
LIST_INDENT     = 5
LISTED          = FORPNT

; LIST, with an optional range of lines
.macro pieceDoList
DoList: jsr GetLineNumber
        php
        jsr FindLine
        plp
        beq @range
        jsr CHRGOT
        cmp #TOKEN_MINUS
        beq :+
        cmp #','
        bne @return
:       jsr CHRGET
        jsr GetLineNumber
        bne @return
@range: lda LINNUM
        ora LINNUM + 1
        bne :+
        dec LINNUM + 1
:       copyWord LOWTR, LISTED
@line:  ldy #1
        lda (LISTED),y
        beq @done
        pha
        jsr CheckBreak
        jsr NewLine
        iny
        lda (LISTED),y
        tax
        lda LINNUM
        cmp (LISTED),y
        iny
        lda LINNUM + 1
        sbc (LISTED),y
        bcc @past
        jsr ListLine
        lda (LISTED)
        sta LISTED
        pla
        sta LISTED + 1
        bra @line
@past:  pla
@done:  jmp NewLine
@return:
        rts
.endmacro

; Prints the line at LISTED. In: X = the low byte of its number, Y = 3.
.macro pieceListLine
ListLine:
        jsr PrintBlank
        lda (LISTED),y
        jsr PrintUnsigned
        ldy #LINE_HEADER - 1
@space: lda #' '
@character:
        jsr PrintCharacter
        jsr GetColumn
        bit RDCOL80
        bpl :+
        sec
        sbc #COLUMNS
        bcc @next
:       cmp #LIST_MARGIN
        bcc @next
        jsr NewLine
        lda #LIST_INDENT
        jsr SetColumn
@next:  iny
        lda (LISTED),y
        bmi @token
        bne @character
        rts
@token: phy
        tax
        jsr PrintBlank
        point Keywords
        sta KEYWORD
        sty KEYWORD + 1
@find:  ldy #0
        dex
        bpl @word
        jsr PassKeyword
        bra @find
@word:  jsr PrintMarked
        ply
        bra @space
.endmacro
