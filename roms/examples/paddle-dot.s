; Prints the first sector of the SD card, then moves a dot on the LCD with paddles 0 and 1.
; It shows how a 6502 program uses the panel card in slot 1.

        .include "../include/macros.inc"
        .include "../include/monitor.inc"

LCD_COMMAND     = $C090
LCD_DATA        = $C091
SD_BYTE         = $C094         ; a write sends a byte, and a read gives the one that came back
SD_SELECT       = $C095

DOT_SIZE        = 8
LCD_WIDTH       = 240
LCD_HEIGHT      = 320

dotX            = $06           ; two bytes each
dotY            = $08
paddles         = $1A           ; where the paddles were when the dot was drawn
factor          = $1C
product         = $1D           ; two bytes
sector          = $2000

        .org $0A00

start:  jsr HOME
        jsr readSector
        bcs @noCard
        jsr printSector
        bra @dot
@noCard:
        ldx #0
:       lda noCardText,x
        beq @dot
        jsr COUT
        inx
        bra :-
@dot:   jsr startLcd
        jsr readPaddles
@move:  sty paddles + 1
        sta paddles
        jsr placeDot
        lda #$FF
        jsr paintDot
@watch: jsr readPaddles
        cmp paddles
        bne @erase
        cpy paddles + 1
        beq @watch
@erase: pha
        phy
        lda #0
        jsr paintDot
        ply
        pla
        bra @move

noCardText:
        hitext "NO SD CARD"
        .byte $8D, 0

; Out: A = paddle 0, Y = paddle 1.
readPaddles:
        ldx #0
        jsr readPaddle
        phy
        inx
        jsr readPaddle
        pla
        rts

; One trigger starts all four timers, so the last reading's must have run out first.
; In: X = the paddle. Out: Y = its position.
readPaddle:
        lda #36
        jsr WAIT
        jmp PREAD

; Scales the paddles to the room that the dot has: x 232/256 across, and x 312/256 down.
placeDot:
        lda paddles
        ldx #LCD_WIDTH - DOT_SIZE
        jsr scale
        sta dotX
        stz dotX + 1
        lda paddles + 1
        ldx #LCD_HEIGHT - DOT_SIZE - 256
        jsr scale
        clc
        adc paddles + 1
        sta dotY
        lda #0
        rol a
        sta dotY + 1
        rts

; Out: A = A * X / 256.
scale:  sta product
        stx factor
        lda #0
        ldx #8
@bit:   lsr product
        bcc :+
        clc
        adc factor
:       ror a
        dex
        bne @bit
        rts

; The LCD -------------------------------------------------------------------------------------------

.macro lcd command, parameter
        lda #command
        sta LCD_COMMAND
.ifnblank parameter
        lda #parameter
        sta LCD_DATA
.endif
.endmacro

; Wakes it, upright with 16-bit pixels, and clears it.
startLcd:
        lcd $01
        lcd $11
        lcd $36, $48
        lcd $3A, $55
        lcd $2C
        ldx #LCD_WIDTH
@rows:  ldy #LCD_HEIGHT / 2
@two:   stz LCD_DATA
        stz LCD_DATA
        stz LCD_DATA
        stz LCD_DATA
        dey
        bne @two
        dex
        bne @rows
        lcd $29
        rts

; In: A = both bytes of the colour.
paintDot:
        pha
        lcd $2A
        ldx #dotX
        jsr sendSpan
        lcd $2B
        ldx #dotY
        jsr sendSpan
        lcd $2C
        pla
        ldx #DOT_SIZE * DOT_SIZE * 2
:       sta LCD_DATA
        dex
        bne :-
        rts

; Sends the dot's first and last column or row, high bytes first. In: X = the address of the first.
sendSpan:
        ldy 1,x
        sty LCD_DATA
        lda 0,x
        sta LCD_DATA
        clc
        adc #DOT_SIZE - 1
        bcc :+
        iny
:       sty LCD_DATA
        sta LCD_DATA
        rts

; The SD card ---------------------------------------------------------------------------------------

; Each command is followed by its argument and its CRC.
commands:
goIdle:         .byte $40 + 0, 0, 0, 0, 0, $95
sendVoltage:    .byte $40 + 8, 0, 0, 1, $AA, $87
application:    .byte $40 + 55, 0, 0, 0, 0, 1
initialise:     .byte $40 + 41, $40, 0, 0, 0, 1
readBlock:      .byte $40 + 17, 0, 0, 0, 0, 1

.macro sd command
        ldx #command - commands
        jsr sendCommand
.endmacro

; Reads sector 0, which has the same address on every kind of card. Out: carry set if no card answers.
readSector:
        lda #1
        sta SD_SELECT
        sd goIdle
        cmp #1
        bne @failed
        sd sendVoltage
@wake:  sd application
        sd initialise
        cmp #1
        beq @wake
        sd readBlock
        bne @failed
        jsr awaitReply
        cmp #$FE
        bne @failed
        ldy #0
@low:   jsr receive
        sta sector,y
        iny
        bne @low
@high:  jsr receive
        sta sector + $100,y
        iny
        bne @high
        clc
        bra @done
@failed:
        sec
@done:  stz SD_SELECT
        rts

; Drains the last reply, then sends a command. In: X = its offset in the table. Out: A = its first reply byte.
sendCommand:
        ldy #6
:       jsr receive
        dey
        bne :-
        ldy #6
:       lda commands,x
        sta SD_BYTE
        inx
        dey
        bne :-
; Out: A = the first byte that is not $FF, or $FF if none comes.
awaitReply:
        ldy #0
:       jsr receive
        cmp #$FF
        bne :+
        dey
        bne :-
:       ora #0
        rts

receive:
        lda #$FF
        sta SD_BYTE
        lda SD_BYTE
        rts

; Prints the sector as text, with a dot for each byte that is not.
printSector:
        ldx #0
@low:   lda sector,x
        jsr printByte
        inx
        bne @low
@high:  lda sector + $100,x
        jsr printByte
        inx
        bne @high
        jmp CROUT

printByte:
        cmp #$7F
        bcs @dot
        cmp #' '
        bcs :+
@dot:   lda #'.'
:       ora #$80
        jmp COUT
