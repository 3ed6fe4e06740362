; The mouse card's ROM: a page for each of slots 1 to 7. docs/cards.md lists the entries.
; Each entry writes A to a register of its own, and the card then does the whole call by DMA.
; Only the carry flag changes, and neither the zero page nor $C800 is used.

        .setcpu "6502"
        .include "../include/macros.inc"
        .include "../include/zeropage.inc"
        .include "character-card.inc"

RETURN          = $8D
ILLEGAL_CALL    = 3             ; Pascal's error code

.macro call register
        sta register
        jmp finish
.endmacro

.macro mouse_page slot
.scope
page            = $C000 + slot * $100
registers       = $C080 + slot * $10
OUTPUT          = registers + 10        ; write a character that was printed
INPUT           = registers + 11        ; write anything, and the card puts a line in GETLN's buffer
REPLY           = registers + 15        ; read: the line's length, or after a call 1 for carry set

        character_card first, hooked, $20       ; a pointing device
        .byte <pascal, <pascal, <pascal, <pascal
        .byte $00
        here page + $12
        .byte <set, <serve, <read, <clear, <position, <clamp, <home, <init
        .byte <get_clamp, <nothing, <time_data, <nothing, <nothing, <nothing

; PR#n and IN#n both lead here. If the output hook still does, this is output.
first:  pha
        lda CSWH
        eor #>page
        ora CSWL
        bne @input
        lda #7
        sta CSWL
        pla
        jmp output
@input: lda #5
        sta KSWL
        pla
        sec
hooked: bcs input
output: sta OUTPUT
        rts

; Hands GETLN a whole line at once, so that nothing shows on the screen.
input:  sta INPUT
        ldx REPLY
        lda #RETURN
        rts

pascal: ldx #ILLEGAL_CALL
        rts

set:            call registers + 0
serve:          call registers + 1
read:           call registers + 2
clear:          call registers + 3
position:       call registers + 4
clamp:          call registers + 5
home:           call registers + 6
init:           call registers + 7
get_clamp:      call registers + 8
time_data:      call registers + 9

finish: pha
        lda REPLY
        lsr a
        pla
        rts

nothing:
        clc
        rts

        at page + $FB
        .byte $D6               ; with $Cn0C, the signature of a mouse
        at page + $100
.endscope
.endmacro

        .org $C100
.repeat 7, index
        mouse_page (index + 1)
.endrepeat
