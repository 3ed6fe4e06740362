; The start of SHELL.SYSTEM. It copies each part of the file to its place, and enters the Forth machine.
; The build defines COLD, and adds the list of parts and then their bytes, each padded to whole pages.

        .include "../../include/hardware.inc"

AUX_BANK        = $C073         ; on a RamWorks card

from            = $00
to              = $02

        .org $2000

        sei
        sta STORE80OFF
        stz AUX_BANK
        bit LCBANK2_RAM_WR
        bit LCBANK2_RAM_WR
        stz from
        stz to
        lda #>Contents
        sta from + 1
        ldx #0
@part:  lda Parts,x
        sta to + 1
        ldy Parts + 2,x
        sta RAMWRTOFF,y
        lda Parts + 1,x
        beq @done
        phx
        tax
        ldy #0
@page:
    .repeat 4
        lda (from),y
        sta (to),y
        iny
    .endrepeat
        bne @page
        inc from + 1
        inc to + 1
        dex
        bne @page
        plx
        inx
        inx
        inx
        bra @part
@done:  jmp COLD

; For each part: its first page, its number of pages, and 1 if it goes to auxiliary memory. Zeros end the list.
Parts:
Contents        = $2100
