; The copying loop of AUXMOVE.

; Copies A1 through A2 to A4, up to 256 bytes at a time. If A2 is below A1, copies one byte.
; Leaves A1 and A4 past the end. Changes A, X, Y.
CopyPages:
        sec
        lda A2L
        sbc A1L
        tax
        lda A2H
        sbc A1H
        bcs :+
        ldx #0
:       php                             ; Z is set if this is the last part
        beq :+
        ldx #$FF
:       inx
        ldy #0
@byte:  lda (A1L),y
        sta (A4L),y
        iny
        dex
        bne @byte
        dey
        jsr @advance                    ; X = 0, for A1
        ldx #A4L - A1L
        jsr @advance
        plp
        bne CopyPages
        rts
@advance:
        tya
        sec
        adc A1L,x
        sta A1L,x
        bcc :+
        inc A1H,x
:       rts
