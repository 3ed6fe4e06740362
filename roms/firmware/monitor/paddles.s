; Out: Y = paddle X's position, 0 to 255. Changes A.
; The timer is first read 10 cycles after it starts, then every 11. Programs depend on both figures.
        at PREAD
        lda PTRIG
        here PREAD4
        ldy #$FF
        nop
        iny
@count: lda PADDLE0,x
        bpl @done
        iny
        bne @count
        dey
@done:  rts
