; Lo-res graphics. A byte holds two blocks: the even row's in its low half. Every routine keeps X.

; Plots COLOR at row A, column Y. Changes A, GBASL, MASK.
        here PLOT
        lsr a
        pha
        lda #$0F
        bcc :+
        lda #$F0
:       sta MASK
        pla
        jsr GBASCALC

; Plots at column Y of the row last plotted. Changes A.
        here PLOT1
        lda COLOR
        eor (GBASL),y
        and MASK
        eor (GBASL),y
        sta (GBASL),y
        rts

; Draws along row A from column Y to H2. Out: Y = H2, carry set. Changes A.
        here HLINE
        jsr PLOT
        bra :++
:       iny
        jsr PLOT1
:       cpy H2
        bcc :--
        rts

; Draws down column Y from row A to V2. Out: A = V2, carry set.
NextBlockDown:
        inc a
        here VLINE
        pha
        jsr PLOT
        pla
        cmp V2
        bcc NextBlockDown
        rts

; Blacken 48 rows, 40 rows, rows 0 to Y, or rows 0 to V2 of columns 0 to Y. Change A, Y, V2, COLOR.
        here CLRSCR
        ldy #2 * ROWS - 1
        bra ClearToRow
        here CLRTOP
        ldy #2 * MIXED_TOP - 1
ClearToRow:
        here CLRSC2
        sty V2
        ldy #COLUMNS - 1
        here CLRSC3
        internal ClearBlocks

; Points GBASL at text row A. Out: A = GBASL, carry clear.
        at GBASCALC
        rowAddress GBASL
        rts

; Adds 3 to the colour. Out: A = COLOR.
        at NXTCOL
        lda COLOR
        inc a
        inc a
        inc a

; Sets both halves of COLOR to the low half of A. Out: A = COLOR.
        here SETCOL
        and #$0F
        sta COLOR
        .repeat 4
        asl a
        .endrepeat
        adc COLOR
        sta COLOR
        rts

; Out: A = the colour at row A, column Y. Changes GBASL.
        here SCRN
        lsr a
        php
        jsr GBASCALC
        plp
        lda (GBASL),y

; Out: A = its own high half if the carry is set, or else its low half.
        here SCRN2
        bcc :+

; Out: A = its own high half. Boot code turns $n0 into a slot's number here.
        here HIGHHALF
        .repeat 4
        lsr a
        .endrepeat
:       and #$0F
        rts
