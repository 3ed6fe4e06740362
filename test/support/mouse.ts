/** Finds the mouse, and keeps showing its slot, the high bytes of its position, and its button. */
export const SHOW_MOUSE = `
        jsr HOME
        stz $06
search: lda #$C8
        sta $07
        ldy #$FB
:       dec $07
        lda $07
        cmp #$C0
        beq search
        lda ($06),y
        cmp #$D6
        bne :-
        ldy #$19
        jsr mouse
        lda #1
        ldy #$12
        jsr mouse
again:  ldy #$14
        jsr mouse
        stz CH
        ldy #0
        jsr say
        lda $07
        and #7
        tax
        jsr PRBYTE
        jsr say
        lda $578,x
        jsr PRBYTE
        jsr say
        lda $5F8,x
        jsr PRBYTE
        lda $778,x
        bpl :+
        ldy #down - words
:       jsr say
        bra again
mouse:  pha
        lda ($06),y
        sta $08
        ldx $07
        stx $09
        pla
        jmp ($08)
:       ora #$80
        jsr COUT
say:    iny
        lda words - 1,y
        bne :-
        rts
words:  .byte "SLOT ", 0, " X ", 0, " Y ", 0, " UP  ", 0
down:   .byte " DOWN", 0`;
