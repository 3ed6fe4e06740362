; Channels 6 and 7: the text of messages. A block holds 18 groups of 8 characters in 7 bytes, then the number of the
; next block. The eighth character of a group is spread over bit 7 of its bytes.

BLOCK_LETTERS   = 144
LINK_OFFSET     = 126
readBlock       = reader
readAt          = reader + 2
readCount       = reader + 3

; READY #MSG (n)
readyMessage:
        jsr aimWriter
        jsr aimReader
markRewindPoint:
        ldx #4
:       lda reader,x
        sta rewindPoint,x
        dex
        bpl :-
        rts

rewind: ldx #4
:       lda rewindPoint,x
        sta reader,x
        dex
        bpl :-
        stz readLoaded
        rts

; #MSG (n), as a source and as a destination.
inputMessage:
        jsr aimReader
        lda #6
        jmp selectInputByte
outputMessage:
        jsr aimWriter
        lda #6
        jmp selectOutputByte

aimReader:
        jsr readSlot
        move16 slotBlock, readBlock
        stz readAt
        stz readLoaded
        zero16 readCount
        rts

; Keeps A and X.
aimWriter:
        jsr needBase
        store16 writeSlot
        zero16 writeBlock
        rts

; Gives in X the offset of the byte for character A, or of its group if the carry is set: it is then an eighth.
locateLetter:
        sta operand
        lsr a
        lsr a
        lsr a
        eor #$FF
        sec
        adc operand
        tax
        lda operand
        and #7
        cmp #7
        bcc :+
        txa
        sbc #7
        tax
:       rts

; Gives character A of readBuffer, or of writeBuffer if Y is 128. Sets Z at the text's end.
        .assert writeBuffer = readBuffer + BLOCK_SIZE, error, "letterAt needs the buffers together"
letterAt:
        jsr locateLetter
        sty operand
        txa
        ora operand
        tax
        lda readBuffer,x
        bcc @done
        ldy #7
:       lda readBuffer,x
        asl a
        ror operand
        inx
        dey
        bne :-
        lda operand
        lsr a
@done:  and #$7F
        rts

; Stores A as character writeAt.
storeLetter:
        pha
        lda writeAt
        jsr locateLetter
        pla
        bcs @eighth
        asl a
        asl writeBuffer,x
        ror a
        sta writeBuffer,x
        rts
@eighth:
        ldy #7
:       asl writeBuffer,x
        lsr a
        ror writeBuffer,x
        inx
        dey
        bne :-
        rts

getMessage:
        lda readBlock
        ora readBlock+1
        beq @end
        lda readLoaded
        bne :+
        move16 readBlock, block
        jsr positionAtBlock
        const16 readBuffer
        ldy #BLOCK_SIZE
        jsr aimAtMemory
        jsr readBase
        inc readLoaded
:       lda readAt
        cmp #BLOCK_LETTERS
        beq @onward
        ldy #0
        jsr letterAt
        beq @end
        inc readAt
        clc
        rts
@end:   sec
        rts
@onward:
        move16 readBuffer+LINK_OFFSET, readBlock
        stz readAt
        stz readLoaded
        inc16 readCount
        lda readCount+1
        jsr checkChain
        bra getMessage

; A chain that has passed 256 A blocks loops, if the base has fewer.
checkChain:
        lsr a
        lsr a
        cmp bitmapBlocks
        bcc :+
        jmp damagedBase
:       rts

; The text always has its closing 0, so a program's own is not needed. The next block is taken before this one is
; filled, so that a full base leaves a whole message.
putMessage:
        and #$7F
        beq @done
        pha
        lda writeBlock
        ora writeBlock+1
        bne :+
        jsr findMessageEnd
:       lda writeAt
        cmp #BLOCK_LETTERS - 1
        bcc @store
        jsr allocateBlock
        pla
        jsr storeLetter
        jmp linkBlock
@store: pla
        jsr storeLetter
        inc writeAt
        lda #1
        sta writeDirty
@done:  rts

; Ends the block being written with a link to `block`, and goes on in that.
linkBlock:
        load16 block
        store16 writeBuffer+LINK_OFFSET
        pha
        phx
        jsr saveWriteBuffer
        plx
        pla
        store16 block

; Starts writing `block`.
loadWriteBuffer:
        jsr aimAtWriteBuffer
        jsr readBase
        move16 block, writeBlock
        stz writeAt
        rts

aimAtWriteBuffer:
        jsr positionAtBlock
        const16 writeBuffer
        ldy #BLOCK_SIZE
        jmp aimAtMemory

flushMessage:
        lda writeDirty
        beq flushed
        lda #0
        jsr storeLetter
saveWriteBuffer:
        stz writeDirty
        stz readLoaded
        move16 writeBlock, block
        jsr aimAtWriteBuffer
        jmp writeBase
flushed:
        rts

; Aims the writer at the closing 0 of writeSlot's message, which is started if there is none.
findMessageEnd:
        load16 writeSlot
        jsr readSlot
        bcc :+
        jmp fullBase
:       move16 slotBlock, block
        ora block
        bne @walk
        jsr allocateBlock
        move16 block, slotBlock
        jsr writeSlotEntry
@walk:  zero16 rest
@block: jsr loadWriteBuffer
        move16 writeBuffer+LINK_OFFSET, block
@letter:
        lda writeAt
        ldy #BLOCK_SIZE
        jsr letterAt
        beq flushed
        inc writeAt
        lda writeAt
        cmp #BLOCK_LETTERS
        bne @letter
        load16 writeBlock
        zero16 writeBlock       ; in case of an error
        ldy block
        bne @onward
        ldy block+1
        bne @onward
        pha
        phx
        jsr allocateBlock
        plx
        pla
        store16 writeBlock
        jmp linkBlock
@onward:
        inc16 rest
        lda rest+1
        jsr checkChain
        bra @block
