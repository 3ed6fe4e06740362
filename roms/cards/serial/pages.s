; The page for each slot: the entries, which claim $C800 and go on to the shared code.

; Claims $C800 and sets X and Y. Keeps A and carry.
.macro claim slot
        ldx #$C0 + slot
        stx MSLOT
        bit CLRROM
        ldy #slot * $10 + BIAS
.endmacro

.macro serial_page slot
.scope
page            = $C000 + slot * $100

        character_card first, hooked, $31       ; a serial card
        .byte <init, <read, <write, <status
        .byte $FF               ; no optional calls

first:  bit done                ; an RTS has bit 6 set
        bvs enter
hooked: clv
; V is set for the first call, and otherwise carry is set for input. Keeps X and Y.
enter:  pha
        txa
        pha
        tya
        pha
        php
        tsx
        lda STACK + 4,x
        claim slot
        plp
        jsr Hook
        tsx
        sta STACK + 3,x
        pla
        tay
        pla
        tax
        pla
        bcs echo
done:   rts
echo:   jmp COUT1               ; from here, since the screen's firmware may take $C800

init:   claim slot
        jmp PascalInit
read:   claim slot
        jmp PascalRead
write:  claim slot
        jmp PascalWrite
status: claim slot
        jmp PascalStatus
        at page + $100
.endscope
.endmacro

.repeat 7, index
        serial_page (index + 1)
.endrepeat
