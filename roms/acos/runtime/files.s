; Disk files. X is the handle, and is kept. Each has a small cache of bytes read ahead or of bytes to be written.

.scope FileState
CLOSED          = 0
OPEN            = 1
MISSING         = $80
.endscope

cacheStarts:
        .byte 0, CACHE_SIZE, 2 * CACHE_SIZE, 3 * CACHE_SIZE

openParameters:
        .byte 3
        .word path
openBuffer:     .word 0
openedRef:      .byte 0

transferParameters:
        .byte 4
transferRef:    .byte 0
transferData:   .word 0
transferCount:  .word 0
transferred:    .word 0

markParameters:
        .byte 2
markRef:        .byte 0
position:       .res 3

closeParameters:
        .byte 1
closeRef:       .byte 0

; Aims the parameter lists at handle X, or at the reference number A.
useFile:
        lda fileRef,x
useRef: sta transferRef
        sta markRef
        sta closeRef
        rts

; Gives in X the handle of the file channel A/X.
fileHandle:
        jsr clamp
        tax
        dex
        cpx #2
        bcc :+
        jmp badChannel
:       rts

; The same for one that is open. Sets N if its file is missing.
openHandle:
        jsr fileHandle
        lda fileState,x
        bne :+
        jmp badChannel
:       rts

; OPEN str on channel arg1.
openFile:
        load16 arg1
        jsr fileHandle
        lda fileState,x
        beq :++
        bit isGbbs
        bmi :+
        jmp badChannel
:       fail FILE_NAME
:       phx
        jsr makePath
        plx

; Opens `path`. Sets the carry if there is no such file.
openPath:
        txa
        jsr openInBuffer
        lda #FileState::MISSING
        bcs :+
        lda openedRef
        sta fileRef,x
        lda #FileState::OPEN
:       sta fileState,x
        stz fileUsed,x
emptyCache:
        lda cacheStarts,x
        sta fileNext,x
        sta fileLimit,x
        stz fileDirty,x
        rts

; Opens `path` with the Ath of dosBuffers.
openInBuffer:
        asl a
        asl a
        adc #>dosBuffers
        sta openBuffer+1
        prodos OPEN, openParameters
        jsr checkDrive
        bcc @done
        cmp #Dos::NO_FILE
        beq @done
        cmp #Dos::BAD_PATH
        beq @done
        jmp diskFault
@done:  rts

; CLOSE
closeFiles:
        ldx #0
        jsr closeHandle
        inx
        bra closeHandle
closeSpare:
        ldx #SPARE_FILE
        bra closeHandle
closeChannel:
        jsr fileHandle
closeHandle:
        jsr flushFile
        lda fileState,x
        stz fileState,x
        cmp #FileState::OPEN
        bne @done
        jsr useFile
        prodos CLOSE, closeParameters
        jmp checkDisk
@done:  rts

; Aims a transfer at the first A bytes of the cache.
useCache:
        sta transferCount
        stz transferCount+1
        clc
        lda cacheStarts,x
        adc #<fileCache
        sta transferData
        lda #>fileCache
        adc #0
        sta transferData+1
        jmp useFile

flushFile:
        lda fileDirty,x
        beq :+
        sec
        lda fileNext,x
        sbc cacheStarts,x
        jsr useCache
        jsr emptyCache
        prodos WRITE, transferParameters
        jmp checkDisk
:       rts

; Empties the cache, so that ProDOS's mark is the program's. Leaves it in `position`.
settleFile:
        jsr flushFile
        jsr useFile
        prodos GET_MARK, markParameters
        jsr checkDisk
        sec
        lda fileNext,x
        sbc fileLimit,x
        beq @done
        clc
        adc position
        sta position
        bcs :+
        dec16 position+1
:       prodos SET_MARK, markParameters
        jsr checkDisk
@done:  jmp emptyCache

putSpare:
        ldx #SPARE_FILE
putFile:
        bit fileState,x
        bmi @done
        ldy fileDirty,x
        bne @put
        pha
        jsr settleFile
        pla
        inc fileDirty,x
@put:   ldy fileNext,x
        sta fileCache,y
        iny
        tya
        sta fileUsed,x
        sta fileNext,x
        sta fileLimit,x
        cmp cacheStarts+1,x
        beq flushFile
@done:  rts

; Gives a byte, or sets the carry.
getSpare:
        ldx #SPARE_FILE
getFile:
        lda fileNext,x
        cmp fileLimit,x
        bcc :+
        jsr fillCache
        bcs @done
        lda fileNext,x
:       tay
        inc fileNext,x
        lda fileCache,y
@done:  rts

; Sets the carry at the end of the file.
fillCache:
        sec
        bit fileState,x
        bmi @done
        jsr flushFile
        jsr emptyCache
        lda #CACHE_SIZE
        sta fileUsed,x
        jsr useCache
        prodos READ, transferParameters
        bcc :+
        cmp #Dos::AT_END
        beq @done
        jmp diskFault
:       lda transferred
        adc cacheStarts,x
        sta fileLimit,x
@done:  rts

; EOF
atEnd:  jsr openHandle
        lda fileNext,x
        cmp fileLimit,x
        bcc :+
        jsr fillCache
:       jmp giveCarry

; SIZE
fileSize:
        jsr openHandle
        bpl :+
        jmp giveZero
:       jsr findEnd
        load16 position+1
        rts

findEnd:
        jsr settleFile
        prodos GET_EOF, markParameters
        jmp checkDisk

; APPEND
appendToFile:
        jsr openHandle
        bmi seekDone
        jsr findEnd

; Moves to `position`, making the file longer if need be.
seekFile:
        lda #1
        sta fileUsed,x
seekOrExtend:
        prodos SET_MARK, markParameters
        bcc seekDone
        cmp #Dos::PAST_END
        bne :+
        prodos SET_EOF, markParameters
        bcs :+
        prodos SET_MARK, markParameters
        bcc seekDone
:       jmp diskFault
seekDone:
        rts

; MARK. Straight after OPEN it says whether the file exists, or in GBBS Pro whether it is missing.
getMark:
        cmp #10
        bne :+
        lda memoryMark
        jmp giveByte
:       jsr openHandle
        bpl :+
        lda isGbbs
        jmp giveNonZero
:       lda fileUsed,x
        ora isGbbs
        bne :+
        inc a
        jmp giveByte
:       jsr settleFile
        load16 position
        rts

; MARK (arg1) = A/X
setMark:
        ldy arg1
        cpy #10
        bne @file
        jsr clamp
        cmp #MEMORY_FILE_SIZE
        bcc :+
        lda #MEMORY_FILE_SIZE
:       sta memoryMark
        rts
@file:  store16 arg3
        set16 arg2, 1
        const16 0

; POSITION channel arg1 at arg2 * arg3 + A/X.
positionFile:
        store16 acc
        load16 arg1
        jsr openHandle
        bmi seekDone
        jsr settleFile
        zero16 position
        stz position+2
        ldy #16
@bit:   asl position
        rol position+1
        rol position+2
        bcs @far
        asl arg3
        rol arg3+1
        bcc :+
        lda arg2
        sta rest
        lda arg2+1
        jsr @add
:       dey
        bne @bit
        lda acc
        sta rest
        lda acc+1
        jsr @add
        jmp seekFile
@add:   pha
        clc
        lda rest
        adc position
        sta position
        pla
        adc position+1
        sta position+1
        bcc :+
        inc position+2
        beq @far
:       rts
@far:   fail OVERFLOW
