; The stored program. A line is the address of the next, its number, its tokens and a zero.

LINE_HEADER     = 4

; Stores, replaces or deletes the numbered line in IN. In: A and the flags from CHRGET.
.macro pieceStoreLine
StoreLine:
        jsr StartEdit
        jsr Tokenise
        jsr FindLine
        bcc @insert
        lda (LOWTR)
        sta DEST
        ldy #1
        lda (LOWTR),y
        sta DEST + 1
        jsr CloseGap
@insert:
        lda IN
        beq Relink
        jsr ClearVariables
        lda LINE_SIZE
        jsr OpenGap
        copyWord STREND, VARTAB
        ldy LINE_SIZE
        dey
@copy:  lda IN - LINE_HEADER,y
        cpy #LINE_HEADER
        bcs :+
        lda LINNUM - 2,y
        cpy #2
        bcs :+
        tya                             ; any link that is not null
:       sta (LOWTR),y
        dey
        cpy #$FF
        bne @copy

; Sets every line's link and PRGEND, forgets the variables, and goes to the prompt.
Relink: jsr MarkEnd
        lda TXTTAB
        ldx TXTTAB + 1
@line:  sta INDEX
        stx INDEX + 1
        ldy #1
        lda (INDEX),y
        beq @done
        ldy #LINE_HEADER
@scan:  iny
        lda (INDEX),y
        bne @scan
        tya
        sec
        adc INDEX
        sta (INDEX)
        bcc :+
        inx
:       txa
        ldy #1
        sta (INDEX),y
        lda (INDEX)
        bra @line
@done:  jmp Prompt
.endmacro

; DEL. LOWTR stops at the first line to go, and DEST walks on to the first to stay.
.macro pieceDoDel
DoDel:  bcs @bad
        jsr StartEdit
        jsr FindLine
        jsr ExpectComma
        jsr GetLineNumber
        lda TXTTAB
        ldx TXTTAB + 1
@line:  sta DEST
        stx DEST + 1
        ldy #1
        lda (DEST),y
        beq @found
        tax
        iny
        lda LINNUM
        cmp (DEST),y
        iny
        lda LINNUM + 1
        sbc (DEST),y
        lda (DEST)
        bcs @line
@found: compareWords DEST, LOWTR
        bcs :+
        rts
:       jsr CloseGap
        jmp Relink
@bad:   jmp SyntaxError
.endmacro

; Removes the program's bytes from LOWTR up to DEST, and lowers VARTAB. Changes A, X, Y.
.macro pieceCloseGap
CloseGap:
        copyWord LOWTR, INDEX
        sec
        lda VARTAB
        sbc DEST
        sta HIGHTR
        lda VARTAB + 1
        sbc DEST + 1
        tax
        ldy #0
        bra @test
@byte:  lda (DEST),y
        sta (INDEX),y
        iny
        bne @test
        inc DEST + 1
        inc INDEX + 1
        dex
@test:  cpy HIGHTR
        bne @byte
        txa
        bne @byte
        tya
        jsr AddToIndex
        copyWord INDEX, VARTAB
        rts
.endmacro

; Looks for line LINNUM from the start, or from the line at A and X.
; Out: carry set if it exists; LOWTR = the first line that is not before it. Changes A, X, Y.
.macro pieceFindLine
FindLine:
        lda TXTTAB
        ldx TXTTAB + 1
FindLineFrom:
        sta LOWTR
        stx LOWTR + 1
        ldy #1
        lda (LOWTR),y
        beq @missing
        tax
        ldy #3
        lda (LOWTR),y
        cmp LINNUM + 1
        bne :+
        dey
        lda (LOWTR),y
        cmp LINNUM
        beq @done
:       lda (LOWTR)
        bcc FindLineFrom
@missing:
        clc
@done:  rts
.endmacro

; Undoes LOMEM:, since an edit takes VARTAB for the program's end, and goes on to GetLineNumber.
.macro pieceStartEdit
StartEdit:
        ldx PRGEND
        stx VARTAB
        ldx PRGEND + 1
        stx VARTAB + 1

; Reads a line number, which is 0 if there are no digits. In and out: A and the flags from CHRGET.
; Out: LINNUM. Changes X.
GetLineNumber:
        stz LINNUM
        stz LINNUM + 1
        bcs @done
@digit: and #$0F
        sta CHARAC
        ldx LINNUM + 1
        cpx #>6400
        bcs @bad                        ; the last line is 63999
        lda LINNUM
        asl a
        rol LINNUM + 1
        asl a
        rol LINNUM + 1
        adc LINNUM
        sta LINNUM
        txa
        adc LINNUM + 1
        asl LINNUM
        rol a
        tax
        lda CHARAC
        adc LINNUM
        sta LINNUM
        bcc :+
        inx
:       stx LINNUM + 1
        jsr CHRGET
        bcc @digit
@done:  rts
@bad:   jmp SyntaxError
.endmacro
