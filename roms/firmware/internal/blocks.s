; Clearing the lo-res screen.

; Games that clear the screen for each move take their pace from it, so each byte waits this long.
CLEARING_PACE   = 6

; Blackens rows 0 to V2 of columns 0 to Y. Pairs of rows go a byte at a time. Row V2 may be half of a
; pair, so it is plotted. Out: A = V2, Y = $FF, COLOR = 0, carry set.
ClearBlocks:
        stz COLOR
        ldx #0
@pair:  cpx V2
        bcs @lastRow
        txa
        lsr a
        jsr GBASCALC
        phy
@byte:  lda #CLEARING_PACE
        jsr WAIT                        ; which leaves A = 0
        sta (GBASL),y
        dey
        bpl @byte
        ply
        inx
        inx
        bne @pair
@lastRow:
        lda V2
        jsr PLOT
        dey
        bpl @lastRow
        lda V2
        sec
        rts
