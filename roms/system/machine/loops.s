; Control structures. An address follows each token from (0branch) to (+loop), which SEE relies on.
; A loop keeps its index on the return stack, over its limit.

        inner ZeroBranch ; (0branch) ( flag -- ) Goes forward if the flag is false.
        inx
        lda LO - 1,x
        ora HI - 1,x
        beq Branch
SkipCell:
        clc
        lda Ip
        adc #3
        sta Ip
        bcs :+
        jmp Fetch
:       inc Ip + 1
        jmp Fetch

.macro followAddress
        ldy #2
        lda (Ip),y
        sta N
        dey
        lda (Ip),y
        sta Ip
        lda N
        sta Ip + 1
.endmacro

        inner Branch ; (branch) ( -- ) Goes forward.
        followAddress
        jmp Fetch

        inner Quotation ; (quotation) ( -- xt ) Gives the code at the next even address, and goes past it.
        dex
        clc
        lda Ip
        adc #4
        and #$FE
        sta LO,x
        lda Ip + 1
        adc #0
        sta HI,x
        bra Branch

        inner Leave ; (leave) ( -- ) Ends a loop early.
        pla
        pla
        pla
        pla
        bra Branch

        inner MaybeDo ; (?do) ( limit start -- ) Starts a loop, or goes past it if the two are equal.
        lda LO,x
        cmp LO + 1,x
        bne @start
        lda HI,x
        cmp HI + 1,x
        bne @start
        inx
        inx
        bra Branch
@start: increment Ip
        increment Ip
        jmp Do

        inner Until ; (until) ( flag -- ) Goes back if the flag is false.
        inx
        lda LO - 1,x
        ora HI - 1,x
        bne SkipCell

        inner Again ; (again) ( -- ) Goes back.
        followAddress
        jmp Guard

        inner Loop ; (loop) ( -- ) Adds 1 to the index, and goes back unless it has reached the limit.
        stx SaveX
        tsx
        inc STACK + 1,x
        bne :+
        inc STACK + 2,x
:       lda STACK + 1,x
        cmp STACK + 3,x
        bne Repeat
        lda STACK + 2,x
        cmp STACK + 4,x
        beq EndLoop
Repeat: ldx SaveX
        bra Again

; The index crosses the limit just when index - limit + $8000 overflows.
        inner PlusLoop ; (+loop) ( n -- ) Adds n to the index, and goes back unless it has crossed the limit.
        peek 0, N
        inx
        stx SaveX
        tsx
        sec
        lda STACK + 1,x
        sbc STACK + 3,x
        tay
        lda STACK + 2,x
        sbc STACK + 4,x
        eor #$80
        sta N + 2
        clc
        lda STACK + 1,x
        adc N
        sta STACK + 1,x
        lda STACK + 2,x
        adc N + 1
        sta STACK + 2,x
        clc
        tya
        adc N
        lda N + 2
        adc N + 1
        bvc Repeat
EndLoop:
        ldx SaveX
        pla
        pla
        pla
        pla
        jmp SkipCell

        inner Do ; (do) ( limit start -- ) Starts a loop.
        inner TwoToR ; 2>r ( x1 x2 -- ) Moves a pair to the return stack.
        lda HI + 1,x
        pha
        lda LO + 1,x
        pha
        lda HI,x
        pha
        lda LO,x
        pha
        inx
        inx
        jmp Next

        inner Unloop ; unloop ( -- ) Drops a loop's index and limit, before EXIT.
        pla
        pla
        inner RDrop ; rdrop ( -- ) Drops the top of the return stack.
        pla
        pla
        jmp Next

        inner Index ; i ( -- n ) Gives the loop's index.
        inner RFetch ; r@ ( -- x ) Copies the top of the return stack.
        dex
        pla
        ply
        phy
        pha
        sta LO,x
        sty HI,x
        jmp Next

        inner OuterIndex ; j ( -- n ) Gives the index of the next loop out.
        stx SaveX
        tsx
        lda STACK + 5,x
        ldy STACK + 6,x
        ldx SaveX
Push:   dex
Put:    sta LO,x
        sty HI,x
        jmp Next
