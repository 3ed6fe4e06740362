; A SYS program that gives ProDOS 8 a driver for the No-Slot Clock, and quits.
; The driver takes the place of ProDOS's own, wherever that is, so it has no absolute address of its own in it.

        .include "../include/hardware.inc"
        .include "../include/macros.inc"
        .include "../include/monitor.inc"

MLI             = $BF00
QUIT            = $65
DATETIME        = $BF06         ; a JMP to the clock's driver, or an RTS in place of its opcode
DATE            = $BF90         ; 7 bits of year, 4 of month and 5 of day
MINUTE          = $BF92
HOUR            = $BF93
MACHID          = $BF98         ; bit 0: there is a clock
DRIVER_ROOM     = 125
JMP_OPCODE      = $4C

SEND_BIT        = $C800         ; read this address plus the bit
TAKE_BIT        = $C804

target          = $06

        .org $2000

        lda DATETIME + 2
        cmp #$D0
        bcc quit                ; not ProDOS: the built-in system has its own clock
        jsr driver
        lda DATE
        beq missing             ; a ROM's bit never changes, which gives day 0 or minute 165
        lda MINUTE
        cmp #60
        bcs missing

        lda DATETIME + 1
        sta target
        lda DATETIME + 2
        sta target + 1
        bit LCBANK1_RAM_WR
        bit LCBANK1_RAM_WR
        ldy #driverEnd - driver - 1
:       lda driver,y
        sta (target),y
        dey
        bpl :-
        bit LCBANK2_ROM
        lda #JMP_OPCODE
        sta DATETIME
        lda #1
        tsb MACHID
quit:   jsr MLI
        .byte QUIT
        .addr quitParameters

missing:
        ldx #3
:       stz DATE,x
        dex
        bpl :-
        jsr HOME
        ldx #0
:       lda missingText,x
        jsr COUT
        inx
        cpx #quitParameters - missingText
        bne :-
        jsr RDKEY
        bra quit

missingText:
        hitext "No No-Slot Clock. Press a key."
quitParameters:
        .byte 4, 0, 0, 0, 0, 0, 0

; Sets DATE, MINUTE and HOUR from a clock that keeps 24-hour time. Changes A, X and Y.
driver: php
        sei
        lda RDINTCXROM
        pha
        sta INTCXROMON
        bit TAKE_BIT            ; the chip starts to look for its pattern

        ldy #8
        lda #$C5                ; the pattern is C5 3A A3 5C, twice
@send:  pha
        sec
        ror a                   ; the 1 marks the end of the byte
:       pha
        lda #0
        rol a
        tax
        lda SEND_BIT,x
        pla
        lsr a
        bne :-
        tya
        lsr a
        pla
        eor #$FF
        bcc :+
        eor #$66
:       dey
        bne @send

        ldy #8                  ; each register goes on the stack, in binary
@take:  ldx #8
:       lda TAKE_BIT
        lsr a
        ror DATE
        dex
        bne :-
        lda DATE
@tens:  cmp #$10
        bcc @units
        sbc #$10
        inx
        bra @tens
@units: dex
        bmi @taken
        adc #10
        bra @units
@taken: pha
        dey
        bne @take

        ply                     ; year
        pla                     ; month
        .repeat 5
        asl a
        .endrepeat
        sta DATE
        tya
        rol a
        sta DATE + 1
        pla                     ; day
        tsb DATE
        pla                     ; day of the week
        pla
        sta HOUR
        pla
        sta MINUTE
        pla                     ; seconds
        pla                     ; hundredths

        pla
        bmi :+
        sta INTCXROMOFF
:       plp
        rts
driverEnd:
        .assert driverEnd - driver <= DRIVER_ROOM, error, "The driver is longer than ProDOS's own"
