; Hi-res graphics: page 1 has seven dots to a byte with the leftmost in bit 0, and the palette in bit 7.

FIRST           = N + 2                 ; the first and last byte of a row's span
LAST            = N + 3
SPAN_MASK       = N + 4

FromDot:    .byte $FF, $FE, $FC, $F8, $F0, $E0, $C0
UpToDot:    .byte $81, $83, $87, $8F, $9F, $BF, $FF

; In: Y and A = the high and low bytes of x. Out: A = its byte, Y = its dot.
DivideBy7:
        sta N
        tya
        ldy #8
@bit:   asl N
        rol a
        cmp #7
        bcc :+
        sbc #7
        inc N
:       dey
        bne @bit
        tay
        lda N
        rts

; In: A = y. Out: N = the row's address.
AimAtRow:
        tay
        and #%11000000
        sta N
        lsr a
        lsr a
        ora N
        lsr a
        sta N
        tya
        and #7
        asl a
        asl a
        ora #$20
        sta N + 1
        tya
        lsr a
        lsr a
        lsr a
        lsr a
        and #3
        tsb N + 1
        bcc :+
        lda #$80
        tsb N
:       rts

        code Plot ; hplot ( x y -- ) Draws a dot, if it is on the screen.
        lda HI,x
        bne @off
        lda LO,x
        cmp #192
        bcs @off
        lda LO + 1,x
        cmp #<280
        lda HI + 1,x
        sbc #>280
        bcs @off
        dex
        dex
        copy 2, 0
        copy 3, 1
        bra Box
@off:   jmp TwoDrop

        code Box ; (box) ( left top right bottom -- ) Fills a box that is on the screen, edges included.
        lda LO + 3,x
        ldy HI + 3,x
        jsr DivideBy7
        sta FIRST
        lda FromDot,y
        sta LeftMask
        lda LO + 1,x
        ldy HI + 1,x
        jsr DivideBy7
        sta LAST
        lda UpToDot,y
        sta RightMask
@row:   lda LO + 2,x
        jsr AimAtRow
        ldy FIRST
        lda LeftMask
@byte:  cpy LAST
        bne :+
        and RightMask
:       sta SPAN_MASK
        tya
        lsr a
        lda Ink
        bcc :+
        lda Ink + 1
:       eor (N),y
        and SPAN_MASK
        eor (N),y
        sta (N),y
        lda #$FF
        cpy LAST
        iny
        bcc @byte
        lda LO + 2,x
        inc LO + 2,x
        cmp LO,x
        bcc @row
        inx
        inx
        jmp TwoDrop

        code Lit ; (dot?) ( x y -- flag ) Is this dot, which must be on the screen, lit?
        lda LO + 1,x
        ldy HI + 1,x
        jsr DivideBy7
        sta FIRST
        lda FromDot,y
        and UpToDot,y
        and #$7F
        sta SPAN_MASK
        lda LO,x
        jsr AimAtRow
        ldy FIRST
        lda (N),y
        and SPAN_MASK
        inx
        sta LO,x
        stz HI,x
        jmp NotZero
