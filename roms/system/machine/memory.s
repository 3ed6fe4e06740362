; Memory and names: reading, writing and copying.

        token FetchCell ; @ ( addr -- x ) Reads a cell.
        peek 0, N
        lda (N)
        sta LO,x
        ldy #1
        lda (N),y
        sta HI,x
        jmp Next

        token FetchByte ; c@ ( addr -- char ) Reads a byte.
        peek 0, N
        lda (N)
        sta LO,x
        stz HI,x
        jmp Next

        token StoreCell ; ! ( x addr -- ) Writes a cell.
        peek 0, N
        lda LO + 1,x
        sta (N)
        ldy #1
        lda HI + 1,x
        sta (N),y
        inx
        inx
        jmp Next

        token StoreByte ; c! ( char addr -- ) Writes a byte.
        peek 0, N
        lda LO + 1,x
        sta (N)
        inx
        inx
        jmp Next

        token FetchPair ; 2@ ( addr -- x1 x2 ) Reads a pair of cells.
        peek 0, N
        ldy #3
        lda (N),y
        sta HI,x
        dey
        lda (N),y
        sta LO,x
        dey
        lda (N),y
        tay
        lda (N)
        jmp Push

        token StorePair ; 2! ( x1 x2 addr -- ) Writes a pair of cells.
        peek 0, N
        ldy #0
:       inx
        lda LO,x
        sta (N),y
        iny
        lda HI,x
        sta (N),y
        iny
        cpy #4
        bne :-
        jmp Drop

        token PlusStore ; +! ( n addr -- ) Adds to a cell.
        peek 0, N
        clc
        lda (N)
        adc LO + 1,x
        sta (N)
        ldy #1
        lda (N),y
        adc HI + 1,x
        sta (N),y
        inx
        inx
        jmp Next

        token On ; on ( addr -- ) Sets a cell to true.
        ldy #$FF
        bra :+
        token Off ; off ( addr -- ) Clears a cell.
        ldy #0
:       peek 0, N
        tya
        sta (N)
        ldy #1
        sta (N),y
        jmp Drop

        token Count ; count ( addr1 -- addr2 u ) Reads a byte and steps past it, as for a counted string.
        peek 0, N
        inc LO,x
        bne :+
        inc HI,x
:       lda (N)
        jmp PushByte

        token Bounds ; bounds ( addr u -- end addr ) Turns a string into the limits of a loop.
        clc
        lda LO + 1,x
        tay
        adc LO,x
        sta LO + 1,x
        sty LO,x
        lda HI + 1,x
        tay
        adc HI,x
        sta HI + 1,x
        sty HI,x
        jmp Next

        token SlashString ; /string ( addr1 u1 n -- addr2 u2 ) Takes n characters from the start of a string.
        clc
        lda LO + 2,x
        adc LO,x
        sta LO + 2,x
        lda HI + 2,x
        adc HI,x
        sta HI + 2,x
        jmp Minus

        token Here ; here ( -- addr ) Gives the next free address.
        lda Dp
        ldy Dp + 1
        jmp Push

        token Comma ; , ( x -- ) Adds a cell to the dictionary.
        lda LO,x
        jsr Append
        lda HI,x
        bra :+
        token ByteComma ; c, ( char -- ) Adds a byte to the dictionary.
        lda LO,x
:       jsr Append
        jmp Drop

Append: tay
        lda Dp
        sta N
        cmp Limit
        lda Dp + 1
        sta N + 1
        sbc Limit + 1
        bcs @full
        tya
        sta (N)
        increment Dp
        rts
@full:  raise DICTIONARY_FULL

; Pops three items to N, N + 2 and N + 4, deepest first.
PopThree:
        peek 2, N
        peek 1, N + 2
        peek 0, N + 4
        inx
        inx
        inx
        rts

        token CopyUp ; cmove ( from to u -- ) Copies bytes, lowest first.
        jsr PopThree
        jsr Copy
        jmp Next

; In: N = from, N + 2 = to, N + 4 = the count. Changes A, Y.
Copy:   ldy #0
        lda N + 5
        beq @rest
:       lda (N),y
        sta (N + 2),y
        iny
        bne :-
        inc N + 1
        inc N + 3
        dec N + 5
        bne :-
@rest:  cpy N + 4
        beq @done
:       lda (N),y
        sta (N + 2),y
        iny
        cpy N + 4
        bne :-
@done:  rts

        code CopyDown ; cmove> ( from to u -- ) Copies bytes, highest first.
        jsr PopThree
        clc
        lda N + 1
        adc N + 5
        sta N + 1
        clc
        lda N + 3
        adc N + 5
        sta N + 3
        ldy N + 4
        beq @page
:       dey
        lda (N),y
        sta (N + 2),y
        tya
        bne :-
@page:  dec N + 1
        dec N + 3
        lda N + 5
        dec N + 5
        cmp #0
        bne :-
        jmp Next

        token Fill ; fill ( addr u char -- ) Sets each byte.
        jsr PopThree
        lda N + 4
        ldy N + 3
        beq @rest
        ldy #0
:       sta (N),y
        iny
        bne :-
        inc N + 1
        dec N + 3
        bne :-
@rest:  ldy N + 2
        beq @done
:       dey
        sta (N),y
        bne :-
@done:  jmp Next

        code FromAux ; (aux>) ( from to u -- ) Copies from auxiliary memory.
        jsr PopThree
        sta RAMRDON
        jsr Copy
        sta RAMRDOFF
        jmp Next

        code ToAux ; (>aux) ( from to u -- ) Copies to auxiliary memory.
        jsr PopThree
        sta RAMWRTON
        jsr Copy
        sta RAMWRTOFF
        jmp Next

        token FetchAux ; (aux@) ( addr -- x ) Reads a cell of auxiliary memory.
        peek 0, N
        sta RAMRDON
        ldy #1
        lda (N),y
        tay
        lda (N)
        sta RAMRDOFF
        jmp Put
