; The 6502 side of the ProDOS 8 interface. The storage card does the work of each call, and loads these two pages
; at start-up and after each QUIT: the first at $BF00 and the second at $1000.

        .include "../../include/macros.inc"
        .include "../../include/hardware.inc"
        .include "../../include/zeropage.inc"
        .include "../../include/monitor.inc"

; The storage card's registers, in slot 7
REPLY_STATUS    = $C0F2
REPLY_LOW       = $C0F3
REPLY_HIGH      = $C0F4
FILE_CALL       = $C0F6         ; write the stack pointer
UNIT_CALL       = $C0F7         ; a block call for any of the kernel's units

SYSTEM_PROGRAM  = $2000
HANDLER_COUNT   = 4

; The global page. The card fills in the list of devices, the buffer addresses and the time.
        .org $BF00

        jmp fileCall
        jmp noDevice
        jmp readClock           ; a program that stores an RTS here keeps its own time
        jmp systemError
        jmp MON                 ; system death
lastError:
        .byte 0

        here $BF10              ; the driver for each drive 1, then each drive 2, by slot
.repeat 2
        .word noDevice, noDevice, noDevice, noDevice, noDevice, driver, driver, driver
.endrepeat

        at $BF40
        .byte 0                 ; 1 when the shell has been started again by a QUIT

driver: sta UNIT_CALL
        ldx REPLY_LOW
        ldy REPLY_HIGH
reply:  lda REPLY_STATUS
        cmp #1
        ora #0
        rts

        at $BF58                ; pages in use, from page 0 in the top bit: the zero page, the stack
        .byte %11000000
        at $BF6F
        .byte %00000001         ; and this page

        at $BF80
handlers:
        .res 2 * HANDLER_COUNT, 0

        at $BF98
        .byte %10110011         ; a //e with 128K, 80 columns and a clock
        .byte %11001100         ; the slots that have a ROM

        at $BF9E
savedX: .byte 0
savedY: .byte 0

; In: a command and the address of its parameters, after the JSR. The card moves the return address past them.
; Out: A = the error code, with carry set if there is one. X and Y are kept.
fileCall:
        php
        sei
        stx savedX
        sty savedY
        tsx
        stx FILE_CALL
        ldx savedX
        plp
        cld
        bra reply

noDevice:
        lda #$28
systemError:
        sta lastError
        sec
        rts

readClock:
        jsr fileCall
        .byte $82
        .word 0
        rts

; Offers an interrupt to each handler until one clears the carry. Handlers may use $FA-$FF.
interrupt:
        pha
        phx
        phy
        ldx #5
:       lda $FA,x
        pha
        dex
        bpl :-
@offer: inx
        lda handlers + 1,x
        beq @next
        phx
        jsr @call
        plx
        bcc @done
@next:  inx
        cpx #2 * HANDLER_COUNT - 1
        bne @offer
@done:  ldx #$FA
:       pla
        sta 0,x
        inx
        bne :-
        ply
        plx
        pla
        rti
@call:  jmp (handlers,x)

        at $BFFF
        .byte $24               ; answers as ProDOS 2.4 does

; Puts the machine as a system program expects to find it, and starts the one that the card has loaded.
        .org $1000

start:  sei
        cld
        ldx #$FF
        txs
        bit LCBANK2_ROM
        sta STORE80OFF
        sta COL80OFF
        sta ALTCHARSETOFF
        sta AN3ON
        jsr SETNORM
        jsr INIT
        jsr SETVID
        jsr SETKBD
        jsr HOME
        lda #<interrupt
        sta IRQLOC
        lda #>interrupt
        sta IRQLOC + 1
        jmp SYSTEM_PROGRAM

        at $1100
