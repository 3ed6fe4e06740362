; CLOCK.SYSTEM: gives ProDOS 8 a driver for the No-Slot Clock, and starts the next .SYSTEM file of the volume
; directory. With none left it quits. docs/cards.md says how to put it on a disk.
; The driver takes the place of ProDOS's own, wherever that is, so it has no absolute address of its own in it.

        .include "../include/hardware.inc"

MLI             = $BF00
QUIT            = $65
READ_BLOCK      = $80
ON_LINE         = $C5
OPEN            = $C8
READ_FILE       = $CA
CLOSE           = $CC

DATETIME        = $BF06         ; a JMP to the clock's driver, or an RTS in place of its opcode
DEVNUM          = $BF30         ; the drive that was used last, which this file came from
DATE            = $BF90         ; 7 bits of year, 4 of month and 5 of day
MINUTE          = $BF92
HOUR            = $BF93
MACHID          = $BF98         ; bit 0: there is a clock
DRIVER_ROOM     = 125
JMP_OPCODE      = $4C

SEND_BIT        = $C800         ; read this address plus the bit
TAKE_BIT        = $C804

PATH            = $0280         ; of the SYS program that is running, after its length
STARTER         = $1000         ; out of the next program's way
BLOCK           = $1200
FILE_BUFFER     = $1C00
SYS_START       = $2000

; A directory's block. An entry starts with its storage type and the length of its name, and then the name.
ROOT_BLOCK      = 2
NEXT_BLOCK      = BLOCK + 2
FIRST_ENTRY     = BLOCK + 4
ENTRY_SIZE      = 39
ENTRIES_END     = FIRST_ENTRY + 13 * ENTRY_SIZE
NAME_LENGTH     = $0F
FILE_TYPE       = $10
SYS             = $FF

target          = $06
entry           = $06

.macro prodos call, parameters
        jsr MLI
        .byte call
        .addr parameters
.endmacro

        .org SYS_START

        jsr install
        ldx #starterEnd - STARTER
:       lda starter - 1,x
        sta STARTER - 1,x
        dex
        bne :-
        jmp STARTER

; Does nothing if ProDOS has a clock already, or if there is no chip.
install:
        lda MACHID
        lsr a
        bcs @done
        lda DATETIME + 2
        cmp #$D0
        bcc @done               ; ProDOS's driver is in the language card
        jsr driver
        lda DATE
        beq @missing            ; a ROM's bit never changes, which gives day 0 or minute 165
        lda MINUTE
        cmp #60
        bcs @missing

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
        inc MACHID
        rts

@missing:
        ldx #3
:       stz DATE,x
        dex
        bpl :-
@done:  rts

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

starter:
        .org STARTER

; Goes through the volume directory to this file's own entry, and on to the next .SYSTEM file.
        lda DEVNUM
        and #$F0
        sta blockUnit
        sta volumeUnit
nextBlock:
        prodos READ_BLOCK, blockParameters
        bcs quit
        lda #<FIRST_ENTRY
        ldx #>FIRST_ENTRY
        stx entry + 1
nextEntry:
        sta entry
        ldy #FILE_TYPE
        lda (entry),y
        cmp #SYS
        bne skip
        lda (entry)
        cmp #NAME_LENGTH + 1
        bcc skip                ; deleted
        and #NAME_LENGTH
        tay
        bit passedOwn
        bmi isSystem

        ldx PATH
:       lda (entry),y
        eor PATH,x
        and #$5F                ; in either case
        bne skip
        dex
        dey
        bne :-
        txa
        beq :+
        lda PATH,x              ; the whole of the path's last name must have matched
        cmp #'/'
        bne skip
:       dec passedOwn

skip:   lda entry
        clc
        adc #ENTRY_SIZE
        bcc :+
        inc entry + 1
:       cmp #<ENTRIES_END
        bne nextEntry
        lda NEXT_BLOCK
        ldx NEXT_BLOCK + 1
        sta blockNumber
        stx blockNumber + 1
        ora blockNumber + 1
        bne nextBlock
quit:   prodos QUIT, quitParameters

; In: Y = the length of the entry's name.
isSystem:
        ldx #suffixEnd - suffix
:       lda (entry),y
        cmp suffix - 1,x
        bne skip
        dey
        dex
        bne :-

; Leaves /VOLUME/NAME in PATH, where the program will look for it, and runs that file.
        prodos ON_LINE, volumeParameters
        bcs quit
        lda PATH + 1
        and #NAME_LENGTH
        tax
        lda #'/'
        sta PATH + 1
        sta PATH + 2,x
        ldy #0
:       inx
        iny
        lda (entry),y
        sta PATH + 2,x
        tya
        eor (entry)
        and #NAME_LENGTH
        bne :-
        inx
        inx
        stx PATH

        prodos OPEN, openParameters
        bcs quit
        lda file
        sta readParameters + 1
        prodos READ_FILE, readParameters
        php
        prodos CLOSE, closeParameters
        plp
        bcs quit
        jmp SYS_START

suffix: .byte ".SYSTEM"
suffixEnd:
passedOwn:
        .byte 0

blockParameters:
        .byte 3
blockUnit:
        .byte 0
        .addr BLOCK
blockNumber:
        .word ROOT_BLOCK
volumeParameters:
        .byte 2
volumeUnit:
        .byte 0
        .addr PATH + 1
openParameters:
        .byte 3
        .addr PATH, FILE_BUFFER
file:   .byte 0
readParameters:
        .byte 4, 0
        .word SYS_START, MLI - SYS_START, 0
closeParameters:
        .byte 1, 0
quitParameters:
        .byte 4, 0, 0, 0, 0, 0, 0
starterEnd:
        .assert starterEnd - STARTER < $100, error, "The starter is too long for the loop that moves it"
