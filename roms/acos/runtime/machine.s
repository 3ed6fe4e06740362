; The words that reach memory and the game port.

peek:   store16 ptr
        lda (ptr)
        ldx #0
        rts

poke:   sta (arg1)
        rts

call:   store16 ptr
        jmp (ptr)

; Sets `count` to the length A for FILL and MOVE, and Z if there is nothing to do. In GBBS Pro 0 means 256.
setCount:
        sta count
        ora isGbbs
        rts

; FILL arg2 bytes at arg1 with A.
fill:   tax
        lda arg2
        jsr setCount
        beq @done
        txa
        ldy #0
:       sta (arg1),y
        iny
        cpy count
        bne :-
@done:  rts

; MOVE arg2 bytes from arg1 to A/X.
move:   store16 dest
        move16 arg1, ptr
        lda arg2
        jsr setCount
        beq copied

; Copies `count` bytes from ptr to dest, upwards. Keeps X.
copyCount:
        ldy #0
:       lda (ptr),y
        sta (dest),y
        iny
        cpy count
        bne :-
copied: rts

.macro baseWords getter, setter, base
getter: load16 base
        rts
setter: store16 base
        rts
.endmacro

        baseWords getByteBase, setByteBase, byteBase
        baseWords getFlagBase, setFlagBase, flagBase
        baseWords getNibbleBase, setNibbleBase, nibbleBase

getByteAt:
        tay
        lda (byteBase),y
        ldx #0
        rts

setByteAt:
        jsr clamp
        ldy arg1
        sta (byteBase),y
        rts

bitMasks:
        .byte 1, 2, 4, 8, 16, 32, 64, 128

; Points ptr at the byte of flag A/X, and gives its mask.
findFlag:
        sta ptr
        and #7
        tay
        txa
        .repeat 3
        lsr a
        ror ptr
        .endrepeat
        clc
        adc flagBase+1
        sta ptr+1
        lda flagBase
        advance ptr
        lda bitMasks,y
        rts

getFlag:
        jsr findFlag
        and (ptr)
        jmp giveNonZero

setFlag:
        stx count
        tsb count
        load16 arg1
        jsr findFlag
        ldx count
        beq :+
        ora (ptr)
        bra @store
:       eor #$FF
        and (ptr)
@store: sta (ptr)
        rts

; An even nibble is the high half of its byte.
getNibble:
        lsr a
        tay
        lda (nibbleBase),y
        bcs :+
        jsr highHalf
:       and #$0F
        ldx #0
        rts

setNibble:
        cmp #16
        bcc :+
        lda #15
:       tax
        lda arg1
        lsr a
        tay
        txa
        ldx #$F0
        bcs :+
        asl a
        asl a
        asl a
        asl a
        ldx #$0F
:       sta count
        txa
        and (nibbleBase),y
        ora count
        sta (nibbleBase),y
        rts

highHalf:
        lsr a
        lsr a
        lsr a
        lsr a
        rts

; PDL. All four timers start together, so the last reading's must first run out.
paddle: and #3
        tax
        ldy #0
:       lda PADDLE0,x
        bpl :+
        nop
        dey
        bne :-
:       jsr PREAD
        tya
        ldx #0
        rts

; TONE (arg1, A)
tone:   ldx arg1
        stx arg2
        ldx #0
        bra sound
; TONE (arg1, arg2, A)
twoTones:
        ldx #$80

; Each pitch is the turns of this loop between two clicks, and the duration counts 256 turns.
sound:  stx sign
        tax
        beq @done
        sta count
        stz acc
        ldx arg1
        ldy arg2
@turn:  dex
        bne :+
        bit SPEAKER
        ldx arg1
:       dey
        bne :+
        ldy arg2
        bit sign
        bpl :+
        bit SPEAKER
:       dec acc
        bne @turn
        dec count
        bne @turn
@done:  rts

; WIDTH
width:  cmp #5
        bcc :+
        lda #0
:       tax
        lda @widths,x
        jmp giveByte
@widths:
        .byte 4, 32, 40, 64, 80

; INFO
getInfo:
        cmp #7
        bcc :+
        jmp giveZero
:       asl a
        tax
        jmp (@items,x)
@items: .word @remote, slotCapacity, @speed, @nulls, giveZero, @sysop, freeBlocks
@remote:
        lda remote
        bra @byte
@speed: lda remote
        and baudOver300
        bra @byte
@nulls: lda nulls
        bra @byte
@sysop: lda isSysop
@byte:  jmp giveByte

setInfo:
        ldy arg1
        cpy #3
        bne :+
        sta nulls
:       cpy #5
        bne :+
        jsr clamp
        jsr giveNonZero
        sta isSysop
:       cpy #4
        bne :+
        sta statusNote
        lda WNDTOP
        beq :+
        jmp drawStatus
:       rts
