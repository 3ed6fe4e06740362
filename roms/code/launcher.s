; A SYS program that starts one assembled in the code panel. It moves to the foot of the stack page, so that the
; program can lie anywhere from $0300 to $BEFF. The program's bytes follow these in the same file.
; In: ORIGIN and LENGTH, of the program. At $0280 is this file's path, as the shell leaves it.

        .include "hardware.inc"
        .include "monitor.inc"

MLI             = $BF00
QUIT            = $65
OPEN            = $C8
READ_FILE       = $CA
CLOSE           = $CC
SET_MARK        = $CE
OWN_PATH        = $0280
HOME_PAGE       = $0100
SYS_START       = $2000

        .org SYS_START

        ldx #$FF
        txs
        sta COL80OFF
        sta STORE80OFF
        sta ALTCHARSETOFF
        jsr SETNORM
        jsr INIT
        jsr SETVID
        jsr SETKBD
        jsr HOME
        ldx #end - load
@move:  lda mover - 1,x
        sta a:HOME_PAGE - 1,x
        dex
        bne @move
        jsr MLI
        .byte OPEN
        .word opening
        bcs failed
        lda file
        sta marking + 1
        sta reading + 1
        jsr MLI
        .byte SET_MARK
        .word marking
failed: jmp load

opening:
        .byte 3
        .word OWN_PATH, 0       ; our kernel needs no buffer, and then lets a read go anywhere
file:   .byte 0
marking:
        .byte 2, 0
        .word mover + end - load - SYS_START
        .byte 0

mover:
        .org HOME_PAGE

; In: carry set if the file could not be opened.
load:   bcs leave
        jsr MLI
        .byte READ_FILE
        .word reading
        bcs leave
        jsr MLI
        .byte CLOSE
        .word closing
        jsr ORIGIN
        sta KBDSTRB             ; the shell would clear what the program has shown, so wait for a key
@wait:  bit KBD
        bpl @wait
        sta KBDSTRB
leave:  jsr MLI
        .byte QUIT
        .word quitting

reading:
        .byte 4, 0
        .word ORIGIN, LENGTH, 0
closing:
        .byte 1, 0
quitting:
        .byte 4, 0, 0, 0, 0, 0, 0
end:
