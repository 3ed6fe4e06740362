; Taking and freeing a message base's blocks.

; Reads the bitmap's byte for `block`, leaves the transfer aimed at it, and gives the block's mask.
readBlockBit:
        jsr positionAtBlock
        load16 block
        jsr decrement
        pha
        ldy #3
        jsr shiftRight
        pha
        ldy #7
        jsr shiftRight
        sta sign
        pla
        and #BLOCK_SIZE - 1
        tay
        lda sign
        jsr positionInBase
        const16 bitmapByte
        ldy #1
        jsr aimAtMemory
        jsr readBase
        pla
        and #7
        tax
        lda bitMasks,x
        rts

; Takes the first free block, as `block`, and fills it with zeros.
allocateBlock:
        set16 block, 1
        lda #0
@bitmap:
        pha
        jsr readBitmapBlock
        ldx #0
@byte:  lda scratch,x
        cmp #$FF
        bne @bit
        lda #8
        advance block
        inx
        bpl @byte
        pla
        inc a
        cmp bitmapBlocks
        bne @bitmap
        jmp fullBase
@bit:   lsr a
        bcc @found
        inc16 block
        bra @bit
@found: pla
        ldx #BLOCK_SIZE - 1
:       stz scratch,x
        dex
        bpl :-
        jsr positionAtBlock
        jsr aimAtScratch
        jsr writeBase
        jsr readBlockBit
        tsb bitmapByte
        jsr writeBase
        inc16 blocksUsed
        jmp writeHeader

; Reads block A of the bitmap into `scratch`.
readBitmapBlock:
        ldx #0
        ldy #0
        jsr positionInBase
        jsr aimAtScratch
        jmp readBase

aimAtScratch:
        const16 scratch
        ldy #BLOCK_SIZE
        jmp aimAtMemory

; KILL #MSG (n)
killMessage:
        jsr readSlot
        bcs @done
        zero16 writeBlock
        move16 slotBlock, block
        zero16 slotTag
        zero16 slotBlock
        jsr aimAtSlot
        jsr writeBase
        jsr isLastSlot
        bne @block
        zero16 lastTag
@block: lda block
        ora block+1
        beq @header
        jsr readBlockBit
        trb bitmapByte
        beq @header             ; already free, so the chain is damaged or loops
        jsr writeBase
        dec16 blocksUsed
        jsr positionAtBlock
        jsr aimAtScratch
        jsr readBase
        move16 scratch+LINK_OFFSET, block
        bra @block
@header:
        jmp writeHeader
@done:  rts

; CRUNCH: arg1 counts the slots read, and arg2 those kept.
crunchBase:
        jsr needBase
        zero16 arg1
        zero16 arg2
        zero16 arg3
        zero16 writeSlot
        zero16 writeBlock
@slot:  compare16 arg1, messageCount
        bcs @counted
        inc16 arg1
        load16 arg1
        jsr readSlot
        bcs @counted
        lda slotBlock
        ora slotBlock+1
        beq @clear
        move16 slotTag, arg3
        inc16 arg2
        compare16 arg2, arg1
        bcs @slot
        load16 arg2
        jsr @write
@clear: zero16 slotTag
        zero16 slotBlock
        load16 arg1
        jsr @write
        bra @slot
@write: store16 slot
        jsr aimAtSlot
        jmp writeBase
@counted:
        move16 arg2, messageCount
        move16 arg3, lastTag
        jsr writeHeader
        bit isGbbs
        bpl truncateBase
        rts

; Cuts the file after the last block in use.
truncateBase:
        lda bitmapBlocks
@bitmap:
        dec a
        bmi @empty
        pha
        jsr readBitmapBlock
        pla
        ldy #BLOCK_SIZE
:       dey
        bmi @bitmap
        ldx scratch,y
        beq :-
        phx
        sta block+1             ; the block is 1024 A + 8 Y + the number of its bit, from 1
        tya
        asl a
        .repeat 2
        asl a
        rol block+1
        .endrepeat
        sta block
        pla
:       inc16 block
        lsr a
        bne :-
        load16 block
        bra @cut
@empty: const16 0
@cut:   ldy bitmapBlocks
        jsr addByte
        ldy directoryBlocks
        jsr addByte
        ldy #0
        jsr positionInBase
        prodos SET_EOF, markParameters
        jmp checkDisk
