; The stacks.

.macro copy from, to
        lda LO + from,x
        sta LO + to,x
        lda HI + from,x
        sta HI + to,x
.endmacro

.macro exchange one, other
    .repeat 2, half
        lda LO + half * (HI - LO) + one,x
        ldy LO + half * (HI - LO) + other,x
        sta LO + half * (HI - LO) + other,x
        sty LO + half * (HI - LO) + one,x
    .endrepeat
.endmacro

; Moves the item at `first` to `second`, that one to `third`, and that one to `first`.
.macro rotate first, second, third
    .repeat 2, half
        ldy LO + half * (HI - LO) + third,x
        lda LO + half * (HI - LO) + second,x
        sta LO + half * (HI - LO) + third,x
        lda LO + half * (HI - LO) + first,x
        sta LO + half * (HI - LO) + second,x
        sty LO + half * (HI - LO) + first,x
    .endrepeat
.endmacro

        token MaybeDup ; ?dup ( x -- 0 | x x ) Copies the top item unless it is 0.
        lda LO,x
        ora HI,x
        bne Dup
        jmp Next

        token Dup ; dup ( x -- x x ) Copies the top item.
        dex
        copy 1, 0
        jmp Next

        token TwoDrop ; 2drop ( x1 x2 -- ) Drops a pair.
        inx
        token Drop ; drop ( x -- ) Drops the top item.
        inx
        jmp Next

        token Swap ; swap ( x1 x2 -- x2 x1 ) Exchanges the top two items.
        exchange 0, 1
        jmp Next

        token TwoDup ; 2dup ( x1 x2 -- x1 x2 x1 x2 ) Copies a pair.
        dex
        copy 2, 0
        token Over ; over ( x1 x2 -- x1 x2 x1 ) Copies the second item.
        dex
        copy 2, 0
        jmp Next

        token Nip ; nip ( x1 x2 -- x2 ) Drops the second item.
        copy 0, 1
        inx
        jmp Next

        token Rot ; rot ( x1 x2 x3 -- x2 x3 x1 ) Brings the third item to the top.
        rotate 0, 1, 2
        jmp Next

        token Tuck ; tuck ( x1 x2 -- x2 x1 x2 ) Copies the top item under the second.
        dex
        copy 1, 0
        token MinusRot ; -rot ( x1 x2 x3 -- x3 x1 x2 ) Puts the top item third.
        rotate 2, 1, 0
        jmp Next

        token TwoSwap ; 2swap ( x1 x2 x3 x4 -- x3 x4 x1 x2 ) Exchanges two pairs.
        exchange 0, 2
        exchange 1, 3
        jmp Next

        token TwoOver ; 2over ( x1 x2 x3 x4 -- x1 x2 x3 x4 x1 x2 ) Copies the second pair.
        dex
        dex
        copy 4, 0
        copy 5, 1
        jmp Next

        token Pick ; pick ( xu .. x0 u -- xu .. x0 xu ) Copies the item that is u deep.
        txa
        sec
        adc LO,x
        bcs :+
        cmp #EMPTY
        bcs :+
        tay
        lda LO,y
        sta LO,x
        lda HI,y
        sta HI,x
        jmp Next
:       jmp Underflow

        token Depth ; depth ( -- u ) Counts the items on the stack.
        txa
        eor #$FF
        sec
        adc #EMPTY
        ldy #0
        bcs :+
        dey
:       jmp Push

        inner ToR ; >r ( x -- ) Moves an item to the return stack.
        lda HI,x
        pha
        lda LO,x
        pha
        inx
        jmp Next

        inner TwoRFrom ; 2r> ( -- x1 x2 ) Moves a pair from the return stack.
        dex
        dex
        pla
        sta LO,x
        pla
        sta HI,x
        pla
        sta LO + 1,x
        pla
        sta HI + 1,x
        jmp Next

        inner RFrom ; r> ( -- x ) Moves an item from the return stack.
        dex
        pla
        sta LO,x
        pla
        sta HI,x
        jmp Next

        token SpFetch ; (sp@) ( -- u ) Gives the data stack pointer.
        txa
        jmp PushByte

        token SpStore ; (sp!) ( u -- ) Sets the data stack pointer.
        lda LO,x
        tax
        jmp Next

        inner RpFetch ; (rp@) ( -- u ) Gives the return stack pointer.
        stx SaveX
        tsx
        txa
        ldx SaveX
        jmp PushByte

        inner RpStore ; (rp!) ( u -- ) Sets the return stack pointer.
        lda LO,x
        stx SaveX
        tax
        txs
        ldx SaveX
        inx
        jmp Next
