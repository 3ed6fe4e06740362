; LINK. The segments lie in one file beside the program, and are loaded one at a time at segmentStart.
; A segment is the address of its table of lines, then its code.

SEGMENT_RECORD  = 21            ; a counted name in 16 bytes, the offset in the file in 3, and the size
RECORD_OFFSET   = 16
RECORD_SIZE     = 19
LABEL_LETTERS   = 8             ; that count in GBBS Pro

firstAddress:
        load16 segmentStart
        ldy #2
        jmp addByte

; LINK to the segment str.
link:   jsr findSegment
        jmp runSegment

; LINK to the segment str, at the label `other`. A public label is its counted name, segment and address.
linkToLabel:
        jsr swapViews
        jsr pushView
        jsr swapViews
        jsr findSegment
        sta arg1
        jsr popView
        bit isGbbs
        bpl :+
        const16 LABEL_LETTERS
        jsr leftPart
:       load16 publicTable
@label: jsr viewCounted
        lda otherLength
        bne :+
        fail LINK_LABEL
:       jsr sameName
        php
        ldy otherLength
        lda (other),y
        plp
        bne @next
        cmp arg1
        beq @found
@next:  load16 other
        ldy otherLength
        iny
        iny
        iny
        jsr addByte
        bra @label
@found: iny
        lda (other),y
        pha
        iny
        lda (other),y
        pha
        lda arg1
        jsr enterSegment
        plx
        pla
        jmp jumpTo

swapViews:
        ldx #2
:       lda str,x
        ldy other,x
        sta other,x
        sty str,x
        dex
        bpl :-
        rts

; Gives the number of the segment that str names.
findSegment:
        jsr parseName
        stz count
@next:  lda count
        cmp segmentCount
        bcc :+
        fail FILE_NAME
:       jsr segmentRecord
        jsr viewCounted
        jsr sameName
        beq :+
        inc count
        bra @next
:       lda count
        rts

; Gives the record of segment A, in A/X and ptr.
segmentRecord:
        tay
        move16 segmentTable, ptr
:       dey
        bmi :+
        lda #SEGMENT_RECORD
        advance ptr
        bra :-
:       load16 ptr
        rts

; Does all that LINK does for segment A, short of running it.
enterSegment:
        pha
        jsr closeFiles
        jsr disarmTraps
        pla
        cmp segment
        beq @done
        pha
        jsr openSegmentFile
        pla
        pha
        jsr segmentRecord
        ldy #RECORD_OFFSET + 2
:       lda (ptr),y
        sta position-RECORD_OFFSET,y
        dey
        cpy #RECORD_OFFSET
        bcs :-
        prodos SET_MARK, markParameters
        jsr checkDisk
        ldy #RECORD_SIZE
        lda (ptr),y
        sta transferCount
        iny
        lda (ptr),y
        sta transferCount+1
        move16 segmentStart, transferData
        lda #$FF
        sta segment
        prodos READ, transferParameters
        jsr checkDisk
        compare16 transferred, transferCount
        bcc otherProgram
        pla
        sta segment
        jsr closeSpare
@done:  jmp chooseLoopPath

otherProgram:
        fail OTHER_PROGRAM

openSegmentFile:
        stz path
        const16 programFolder
        jsr extendPath
        const16 segmentFile
        jsr extendPath
        ldx #SPARE_FILE
        jsr openPath
        bcs otherProgram
        load16 programStamp

; Fails unless the spare file starts with A/X.
checkStamp:
        store16 acc
        jsr getSpare
        cmp acc
        bne otherProgram
        jsr getSpare
        cmp acc+1
        bne otherProgram
        ldx #SPARE_FILE
        jmp settleFile
