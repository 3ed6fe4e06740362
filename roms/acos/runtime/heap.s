; String variables. Each owns a block of the heap: its number, the block's room, then the text.
; A value that fits is stored in place, so only growth makes garbage.

; Stores the text that follows in variable Y.
storeText:
        jsr loadText
        bra storeString

; As storeString, for INPUT and GET, which undo SET.
storeInput:
        lda stringRoom,y
        bne storeString
        sta stringLength,y

; Stores str in variable Y.
storeString:
        tya
        tax
        lda stringRoom,x
        bne @owned
        ldy stringLength,x
        bne @bound
@owned: cmp strLength
        bcs :+
        jsr allocate
:       lda strLength
        sta stringLength,x
@copy:  lda stringLow,x
        sta dest
        lda stringHigh,x
        sta dest+1
        jmp copyString
@bound: cpy strLength
        bcs :+
        sty strLength
:       jsr @copy
        lda #' '
@pad:   pha
        tya
        cmp stringLength,x
        pla
        bcs @done
        sta (dest),y
        iny
        bra @pad
@done:  rts

; Adds str to the end of variable Y.
appendString:
        lda stringLength,y
        clc
        adc strLength
        bcs @rebuild
        cmp stringRoom,y
        beq :+
        bcs @rebuild
:       tax
        lda stringLength,y
        clc
        adc stringLow,y
        sta dest
        lda stringHigh,y
        adc #0
        sta dest+1
        txa
        sta stringLength,y
        jmp copyString
@rebuild:
        phy
        jsr strToOther
        jsr loadString
        ldy #>scratch
        jsr keepInPage
        jsr join
        ply
        bra storeString

; Gives variable X a new block for str, with room to grow if there is any. Keeps X.
allocate:
        lda strLength
        lsr a
        clc
        adc strLength
        bcc :+
        lda #$FF
:       ora #7
        jsr @try
        bcc @done
        ldy #>scratch
        jsr keepInPage
        stz stringRoom,x
        stz stringLength,x
        phx
        jsr compact
        plx
        lda strLength
        jsr @try
        bcc @done
        fail NO_ROOM
@try:   sta count
        move16 heapTop, ptr
        lda #2
        advance ptr
        move16 ptr, dest
        lda count
        advance ptr
        compare16 ptr, heapEnd
        bcs @done
        txa
        sta (heapTop)
        ldy #1
        lda count
        sta (heapTop),y
        jsr ownBlock
        move16 ptr, heapTop
@done:  rts

; Gives variable X the `count` bytes at dest. Keeps the carry.
ownBlock:
        lda count
        sta stringRoom,x
        lda dest
        sta stringLow,x
        lda dest+1
        sta stringHigh,x
        rts

; FREE as a function: the bytes that compacting would leave. It moves nothing, as an expression may be viewing a block.
freeSpace:
        load16 heapEnd
        sec
        sbc heapStart
        sta acc
        txa
        sbc heapStart+1
        tax
        lda acc
        ldy #STRING_COUNT - 1
@next:  phy
        pha
        lda stringRoom,y
        beq :+
        lda stringLength,y
:       tay
        pla
        cpy #0
        beq :+
        jsr subtractByte
        ldy #2
        jsr subtractByte
:       ply
        dey
        bpl @next
        rts

; FREE: slides the blocks that are in use together, and trims them. Keeps str.
compact:
        load16 heapStart
        store16 ptr
        store16 dest
@block: compare16 ptr, heapTop
        bcs @done
        lda (ptr)
        tax
        inc16 ptr
        lda (ptr)
        pha
        inc16 ptr
        lda stringRoom,x
        beq @next
        lda stringLow,x
        cmp ptr
        bne @next
        lda stringHigh,x
        cmp ptr+1
        bne @next
        jsr @slide
@next:  pla
        advance ptr
        bra @block
@done:  move16 dest, heapTop
        rts
@slide: lda stringLength,x
        sta stringRoom,x
        beq @empty
        sta count
        ldy #1
        sta (dest),y
        txa
        sta (dest)
        lda #2
        advance dest
        jsr ownBlock
        jsr copyCount
        lda count
        advance dest
@empty: rts

; SET: binds variable Y to the A bytes at arg1.
bindString:
        sta stringLength,y
        lda #0
        sta stringRoom,y
        lda arg1
        sta stringLow,y
        lda arg1+1
        sta stringHigh,y
        rts

; CLEAR
clearVariables:
        bit isGbbs
        bmi dropVariables
        jsr clearReturns
        jsr closeFiles
dropVariables:
        stz forCount
        stz forFast
emptyVariables:
        ldx #STRING_COUNT - 1
:       stz stringLength,x
        stz stringRoom,x
        stz fastVariables,x
        dex
        bpl :-
        move16 heapStart, heapTop
        move16 slowVariables, ptr
@slow:  lda ptr+1
        cmp #>variablesEnd
        beq @done
        lda #0
        sta (ptr)
        inc16 ptr
        bra @slow
@done:  rts
