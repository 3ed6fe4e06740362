; The storage card's ROM: a page for each of slots 1 to 7, so that no code has to work out where it is.
; The card carries out each call itself. This code starts it and fetches the reply.

        .setcpu "6502"
        .include "../include/macros.inc"
        .include "../include/zeropage.inc"

SLOOP           = $FABA         ; the firmware's start-up scan goes on below the slot in LOC1
BOOT_BLOCK      = $0800
BUILT_IN_SYSTEM = $1000

; The parameters of a ProDOS block call
COMMAND         = $42
UNIT            = $43
BUFFER          = $44
BLOCK           = $46
READ            = 1

.macro storage_page slot
.scope
page            = $C000 + slot * $100
BLOCK_CALL      = $C080 + slot * $10    ; write anything
SMARTPORT_CALL  = BLOCK_CALL + 1        ; write the stack pointer
REPLY_STATUS    = BLOCK_CALL + 2
REPLY_LOW       = BLOCK_CALL + 3
REPLY_HIGH      = BLOCK_CALL + 4
CHOOSE_BOOT     = BLOCK_CALL + 5        ; write 0 during the start-up scan, else anything else

; Boots what the card chooses. Drive 1's first block is entered at $0801 with X = slot x 16.
; These four operands are the signature of a block device with SmartPort.
        cpy #$20
        cpy #$00
        cpy #$03
        cpy #$00
        lda LOC1
        eor #>page
        ora LOC0
        sta CHOOSE_BOOT
        bit REPLY_STATUS
        bmi pass
        bvc boot
        jmp BUILT_IN_SYSTEM     ; which the card has loaded

boot:   ldx #5
@copy:  lda read_boot_block,x
        sta COMMAND,x
        dex
        bpl @copy
        jsr driver
        bcs pass
        ldx UNIT
        ldy #0
        jmp BOOT_BLOCK + 1

pass:   lda #<page
        sta LOC0
        lda #>page
        sta LOC1
        jmp SLOOP

read_boot_block:
        .byte READ, slot * $10
        .word BOOT_BLOCK, 0

; The ProDOS entry, with the SmartPort entry three bytes after it.
; Out: A = the error code and carry set if there is one; X and Y = a count of blocks or bytes.
driver: jmp block_call
        tsx
        stx SMARTPORT_CALL
        jmp reply
block_call:
        sta BLOCK_CALL
reply:  ldx REPLY_LOW
        ldy REPLY_HIGH
        lda REPLY_STATUS
        cmp #1
        ora #0
        rts

        at page + $FB
        .byte 0                 ; SmartPort without extended calls
        .word 0                 ; the size comes from a status call
        .byte %11011111         ; removable, interruptible, two drives; format, write, read and status
        .byte <driver
.endscope
.endmacro

        .org $C100
.repeat 7, index
        storage_page (index + 1)
.endrepeat
