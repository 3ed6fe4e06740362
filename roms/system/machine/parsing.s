; Input: scanning text. Where the delimiter is a space, so is every control character.

DELIMITER       = N + 4

; Steps the string at N, of length N + 2, to its first delimiter or, from SkipDelimiters, past them.
SkipDelimiters:
        lda #$FF
        bra :+
FindDelimiter:
        lda #0
:       sta N + 5
@next:  lda N + 2
        ora N + 3
        beq @done
        ldy DELIMITER
        lda (N)
        cmp #' '
        bcs :+
        cpy #' '
        beq @match
:       cmp DELIMITER
        beq @match
        bit N + 5
        bmi @done
        bra @step
@match: bit N + 5
        bpl @done
@step:  increment N
        lda N + 2
        bne :+
        dec N + 3
:       dec N + 2
        bra @next
@done:  rts

        code Skip ; skip ( addr1 u1 char -- addr2 u2 ) Drops each such character from the start of a string.
        jsr PopThree
        jsr SkipDelimiters
        bra PushRest

        code Scan ; scan ( addr1 u1 char -- addr2 u2 ) Drops all that comes before the first such character.
        jsr PopThree
        jsr FindDelimiter
PushRest:
        dex
        lda N
        sta LO,x
        lda N + 1
        sta HI,x
        lda N + 2
        ldy N + 3
        jmp Push

        token ParseName ; parse-name ( "name" -- addr u ) Takes the next word of the input.
        dex
        lda #' '
        sta LO,x
        token ParseWord ; (word) ( char "text" -- addr u ) Skips delimiters, then parses.
        jsr RestOfInput
        jsr SkipDelimiters
        bra :+
        token Parse ; parse ( char "text" -- addr u ) Takes the input up to a delimiter.
        jsr RestOfInput
:       lda N
        sta LO,x
        lda N + 1
        sta HI,x
        jsr FindDelimiter
        lda N + 2
        ora N + 3
        cmp #1                          ; the carry steps over the delimiter, if there is one
        lda N
        adc #0
        tay
        lda N + 1
        adc #0
        pha
        sec
        tya
        sbc Source + 2
        sta ToIn
        pla
        sbc Source + 3
        sta ToIn + 1
        sec
        lda N
        sbc LO,x
        pha
        lda N + 1
        sbc HI,x
        tay
        pla
        jmp Push

; Sets up a scan of what is left of the input, for the delimiter on the stack.
RestOfInput:
        lda LO,x
        sta DELIMITER
        clc
        lda Source + 2
        adc ToIn
        sta N
        lda Source + 3
        adc ToIn + 1
        sta N + 1
        sec
        lda Source
        sbc ToIn
        sta N + 2
        lda Source + 1
        sbc ToIn + 1
        sta N + 3
        bcs :+
        stz N + 2
        stz N + 3
:       rts

        code EndOfLine ; (line) ( addr1 u1 mask -- addr2 u2 ) Masks each character up to the first CR or LF, and stops at it.
        jsr PopThree
@next:  lda N + 2
        bne :+
        lda N + 3
        beq @done
:       lda (N)
        and N + 4
        sta (N)
        cmp #13
        beq @done
        cmp #10
        beq @done
        increment N
        lda N + 2
        bne :+
        dec N + 3
:       dec N + 2
        bra @next
@done:  jmp PushRest

        code Printable ; (printable) ( addr u -- ) Turns what would upset a terminal into question marks, in up to 255 bytes.
        peek 1, N
        ldy LO,x
        beq @done
@next:  dey
        lda (N),y
        cmp #9
        beq @keep
        cmp #' '
        bcc :+
        cmp #$7F
        bcc @keep
:       lda #'?'
        sta (N),y
@keep:  tya
        bne @next
@done:  jmp TwoDrop

        token Upper ; upper ( char1 -- char2 ) Makes a letter a capital.
        lda LO,x
        jsr Capital
        jmp PutByte

Capital:
        cmp #'a'
        bcc :+
        cmp #'z' + 1
        bcs :+
        and #%11011111
:       rts

; In: A = a character. Out: A = its value, with carry clear if BASE allows it.
DigitValue:
        jsr Capital
        sec
        sbc #'0'
        cmp #10
        bcc :+
        sbc #'A' - '0'
        cmp #26
        bcs @done
        adc #10
:       cmp Base
@done:  rts

; Multiplies the four bytes at N + 4 by BASE, and adds A. Changes Y and N + 2.
AddDigit:
        phx
        ldx #0
@byte:  ldy N + 4,x
        sty N + 2
        ldy #8
        lsr N + 2
@bit:   bcc :+
        clc
        adc Base
:       ror a
        ror N + 2
        dey
        bne @bit
        ldy N + 2
        sty N + 4,x
        inx
        cpx #4
        bne @byte
        plx
        rts

        token ToNumber ; >number ( ud1 addr1 u1 -- ud2 addr2 u2 ) Adds digits to ud1, up to a character that is not one.
        peek 3, N + 4
        peek 2, N + 6
@next:  lda LO,x
        ora HI,x
        beq @done
        peek 1, N
        lda (N)
        jsr DigitValue
        bcs @done
        jsr AddDigit
        inc LO + 1,x
        bne :+
        inc HI + 1,x
:       lda LO,x
        bne :+
        dec HI,x
:       dec LO,x
        bra @next
@done:
    .repeat 2, half
        lda N + 4 + 2 * half
        sta LO + 3 - half,x
        lda N + 5 + 2 * half
        sta HI + 3 - half,x
    .endrepeat
        jmp Next
