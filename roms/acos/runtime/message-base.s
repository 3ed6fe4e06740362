; A message base's header and directory, in GBBS Pro's format. Every change is written at once, in an order
; that can leak a block but never leaves one in two messages.

BASE_BUFFER     = 3
HEADER_SIZE     = 8
BLOCK_SIZE      = 128
MOST_BITMAPS    = 31            ; keeps block numbers positive
bitmapBlocks    = baseHeader
directoryBlocks = baseHeader + 1
blocksUsed      = baseHeader + 2
messageCount    = baseHeader + 4
lastTag         = baseHeader + 6
slotTag         = slotEntry
slotBlock       = slotEntry + 2

; READY str. Reading goes on where it was if this is the same base again, as it is while mail is being answered.
readyBase:
        jsr closeBase
        lda strLength
        beq @done
        jsr makePath
        lda #BASE_BUFFER
        jsr openInBuffer
        bcs @absent
        lda openedRef
        sta baseRef
        jsr aimAtHeader
        jsr readBase
        lda bitmapBlocks
        dec a
        cmp #MOST_BITMAPS
        bcs @other
        lda directoryBlocks
        beq @other
        zero16 acc
        ldx path
@hash:  lda acc
        asl a
        rol acc+1
        adc path,x
        sta acc
        eor acc+1
        sta acc+1
        dex
        bne @hash
        load16 baseName
        ldy #acc
        jsr equalVariable
        beq @done
        move16 acc, baseName
        zero16 reader
        zero16 rewindPoint
@done:  rts
@other: jsr closeBase
@absent:
        fail NO_BASE

closeBase:
        jsr flushMessage
        stz readLoaded
        zero16 writeSlot
        zero16 writeBlock
        lda baseRef
        beq @done
        stz baseRef
        sta closeRef
        prodos CLOSE, closeParameters
        jmp checkDisk
@done:  rts

; UPDATE
updateBase:
        lda baseRef
        beq :+
        sta closeRef
        prodos FLUSH, closeParameters
        jmp checkDisk
:       rts

; Keeps A and X.
needBase:
        ldy baseRef
        bne :+
        fail NO_BASE
:       rts

; The aiming routines set `position` and the transfer for readBase or writeBase.
aimAtHeader:
        zero16 position
        stz position+2
        const16 baseHeader
        ldy #HEADER_SIZE
; At Y bytes of memory at A/X.
aimAtMemory:
        store16 transferData
        sty transferCount
        stz transferCount+1
        lda baseRef
        jmp useRef

; Sets `position` to byte Y of the A/Xth 128 after the header.
positionInBase:
        sta position+1
        txa
        lsr a
        sta position+2
        ror position+1
        lda #0
        ror a
        sta position
        tya
        clc
        adc #HEADER_SIZE
        adc position
        sta position
        bcc :+
        inc16 position+1
:       rts

aimAtSlot:
        load16 slot
        jsr decrement
        pha
        and #31
        asl a
        asl a
        sta sign
        pla
        ldy #5
        jsr shiftRight
        ldy bitmapBlocks
        jsr addByte
        ldy sign
        jsr positionInBase
        const16 slotEntry
        ldy #4
        bra aimAtMemory

decrement:
        ldy #1
        jmp subtractByte

; Shifts A/X right Y times.
shiftRight:
        stx operand
:       lsr operand
        ror a
        dey
        bne :-
        ldx operand
        rts

; Sets `position` to the data block `block`.
positionAtBlock:
        load16 block
        jsr decrement
        pha
        txa
        lsr a
        lsr a
        cmp bitmapBlocks
        pla
        bcs damagedBase
        ldy bitmapBlocks
        jsr addByte
        ldy directoryBlocks
        jsr addByte
        ldy #0
        jmp positionInBase

damagedBase:
        fail BASE_DAMAGED

; What lies past the file's end reads as zeros.
readBase:
        move16 transferData, @clear+1
        ldx transferCount
:       dex
@clear: stz a:0,x
        bne :-
        prodos SET_MARK, markParameters
        bcs :+
        prodos READ, transferParameters
        bcc @done
:       cmp #Dos::AT_END
        beq @done
        cmp #Dos::PAST_END
        beq @done
        jmp diskFault
@done:  rts

writeHeader:
        jsr aimAtHeader
writeBase:
        jsr seekOrExtend
        prodos WRITE, transferParameters
        jmp checkDisk

; INFO (1)
slotCapacity:
        lda baseRef
        beq :+
        lda directoryBlocks
:       ldx #0
        ldy #32
        jmp multiplyByte

; INFO (6)
freeBlocks:
        lda baseRef
        bne :+
        jmp giveZero
:       lda bitmapBlocks
        asl a
        asl a
        tax
        sec
        lda #0
        sbc blocksUsed
        tay
        txa
        sbc blocksUsed+1
        tax
        tya
        rts

; Reads slot A/X into slotEntry. Sets the carry, and gives an empty entry, if the directory has no such slot.
readSlot:
        jsr needBase
        store16 slot
        zero16 slotTag
        zero16 slotBlock
        load16 slot
        jsr decrement
        ldy #5
        jsr shiftRight
        jsr clamp
        cmp directoryBlocks
        bcs @done
        jsr aimAtSlot
        jsr readBase
        jsr isLastSlot
        bne :+
        move16 lastTag, slotTag
:       clc
@done:  rts

; Sets Z if `slot` is MSG(0), whose tag the header holds.
isLastSlot:
        lda slot
        cmp messageCount
        bne :+
        lda slot+1
        cmp messageCount+1
:       rts

; Writes slotEntry, and counts the slot.
writeSlotEntry:
        jsr aimAtSlot
        jsr writeBase
        compare16 slot, messageCount
        bcc :+
        move16 slot, messageCount
        move16 slotTag, lastTag
:       jmp writeHeader

; MSG (n)
getTag: jsr needBase
        tay
        bne :+
        cpx #0
        bne :+
        load16 messageCount
        rts
:       jsr readSlot
        load16 slotTag
        rts

; MSG (arg1) = A/X
setTag: store16 arg2
        load16 arg1
        jsr readSlot
        bcs fullBase
        move16 arg2, slotTag
        bra writeSlotEntry

fullBase:
        fail BASE_FULL
