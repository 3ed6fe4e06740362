; Printing, through the output hook. None of this touches BASIC's strings or variables.

; Prints the ASCII character in A. Keeps X, Y.
Print:  ora #HIGH
        jmp COUT

; Prints the text after the JSR, up to a zero. Keeps X, Y.
PrintInline:
        pla
        sta Text
        pla
        sta Text + 1
        jsr PrintText
        lda Text + 1
        pha
        lda Text
        pha
        rts

; Prints from the byte after Text up to a zero, and leaves Text there. Keeps X, Y.
PrintText:
        jsr NextText
        beq :+
        jsr Print
        bra PrintText
:       rts

; Moves Text on. Out: A and Z for the byte there.
NextText:
        inc Text
        bne :+
        inc Text + 1
:       lda (Text)
        rts

; Changes A, X.
PrintPath:
        ldx #0
@next:  cpx Path
        beq @done
        inx
        lda Path,x
        jsr Print
        bra @next
@done:  rts

; Prints Path as a directory, on a line of its own.
PrintDirectory:
        jsr PrintPath
        say "/", RETURN
        rts

; Prints A with at least two digits. Changes X, Y.
PrintTwoDigits:
        sta Number
        stz Number + 1
        stz Number + 2
        ldy #2
        lda #'0'
        bra PrintNumber

; Prints Number in decimal, at the right of Y columns. Changes X, Y, Number.
PrintSpaced:
        lda #' '

; The same, filling with the character in A.
PrintNumber:
        sta @fill
        sty @width
        ldy #0
@digit: lda #0
        ldx #24
@bit:   asl Number
        rol Number + 1
        rol Number + 2
        rol a
        cmp #10
        bcc :+
        sbc #10
        inc Number
:       dex
        bne @bit
        pha
        iny
        lda Number
        ora Number + 1
        ora Number + 2
        bne @digit
@pad:   cpy @width
        bcs @print
        lda @fill
        jsr Print
        dec @width
        bra @pad
@print: pla
        ora #'0'
        jsr Print
        dey
        bne @print
        rts
@fill:  .byte 0
@width: .byte 0
