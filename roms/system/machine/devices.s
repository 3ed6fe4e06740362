; Devices: the loops that must be quick or exactly timed, for the paddles, the speaker, the LCD and the SD card.

LCD_DATA        = $C091
SD_BYTE         = $C094

; One trigger starts all four timers, so the last reading's must have run out first. A count is 11 cycles.
        code Paddle ; pdl ( n -- u ) Reads paddle 0 to 3, as 0 to 255.
        stx SaveX
        lda LO,x
        and #3
        tax
        ldy #0
:       lda PADDLE0,x
        bpl :+
        nop
        dey
        bne :-
:       php
        sei
        lda PTRIG
        ldy #0
        nop
        nop
@count: lda PADDLE0,x
        bpl @done
        iny
        bne @count
        dey
@done:  plp
        ldx SaveX
        tya
        jmp PutByte
        .assert >@count = >@done, error, "A branch across a page would spoil the count"

; Each takes 5 cycles for a unit of the delay, and CLICK_CYCLES more.
CLICK_CYCLES    = 40
        code Clicks ; (clicks) ( delay count -- ) Moves the speaker's cone count times.
@click: lda LO,x
        bne :+
        lda HI,x
        beq @done
        dec HI,x
:       dec LO,x
        bit SPEAKER
        lda LO + 1,x
        ldy HI + 1,x
        sec
@wait:  sbc #1
        bcs @wait
        sec
        dey
        bpl @wait
        bra @click
        .assert >@click = >*, error, "A branch across a page would spoil the pitch"
@done:  jmp TwoDrop

        code Millisecond ; (1ms) ( -- ) With the loop around it, takes a millisecond.
        ldy #160
:       dey
        bne :-
        jmp Next

        code Pixels ; lcd-pixels ( colour u -- ) Sends the LCD u pixels of one colour.
        peek 0, N
        lda HI + 1,x
        ldy LO + 1,x
        inc N
        inc N + 1
        bra @count
@pixel: sta LCD_DATA
        sty LCD_DATA
@count: dec N
        bne @pixel
        dec N + 1
        bne @pixel
        jmp TwoDrop

        code SdIn ; (sd-in) ( addr -- ) Takes 256 bytes from the SD card.
        peek 0, N
        ldy #0
:       lda #$FF
        sta SD_BYTE
        lda SD_BYTE
        sta (N),y
        iny
        bne :-
        jmp Drop

        code SdOut ; (sd-out) ( addr -- ) Sends 256 bytes to the SD card.
        peek 0, N
        ldy #0
:       lda (N),y
        sta SD_BYTE
        iny
        bne :-
        jmp Drop
