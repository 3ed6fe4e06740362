/** 6502 programs that never end. */

/** Copies, adds and calls, through most of the addressing modes. */
export const MIXED_WORK = `
again:  ldy #0
@byte:  lda ($06),y
        adc $1000,y
        sta $1100,y
        tax
        ror $1200,x
        jsr step
        iny
        bne @byte
        jmp again
step:   inc $08
        pha
        eor $08
        pla
        rts`;

export const SCROLLING = 'again: inc $06\nlda $06\njsr PRBYTE\nbra again';

export const CHANGING_HIRES = `
        sta TEXTOFF
        sta HIRESON
        stz $06
again:  lda #$20
        sta $07
        inx
        txa
@byte:  sta ($06),y
        iny
        bne @byte
        inc $07
        bit $07
        bvc @byte
        bra again`;
