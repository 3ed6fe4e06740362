; STORE and RECALL. The file is variablesStamp, the numbers, then for each string its length and either 0 and its
; text, or 1 and the address that SET gave it.

storeVariables:
        jsr closeFiles
        jsr makePath
        lda #Dos::VARIABLES_TYPE
        jsr replaceSpare
        lda variablesStamp
        jsr putByte
        lda variablesStamp+1
        jsr putByte
        jsr firstNumber
:       lda (ptr)
        jsr putByte
        jsr nextNumber
        bne :-
        ldy #0
@string:
        phy
        jsr loadString
        jsr putByte
        beq @owned
        lda stringRoom,y
        bne @owned
        inc a
        jsr putByte
        lda str
        jsr putByte
        lda str+1
        jsr putByte
        bra @next
@owned: lda #0
        jsr putByte
        jsr printString
@next:  ply
        iny
        bpl @string
endSpare:
        stz outChannel
        jmp closeSpare

; Opens `path` as an empty file, of type A if it is new, and sends output there.
replaceSpare:
        jsr createPath
        ldx #SPARE_FILE
        jsr openPath
        bcs noSuchFile
        jsr settleFile
        prodos SET_EOF, markParameters
        jsr checkDisk
        lda #2 * SPARE_CHANNEL
        sta outChannel
        rts

noSuchFile:
        fail FILE_NAME

recallVariables:
        jsr closeFiles
        jsr makePath
        ldx #SPARE_FILE
        jsr openPath
        bcs noSuchFile
        load16 variablesStamp
        jsr checkStamp
        jsr emptyVariables
        lda #2 * SPARE_CHANNEL
        sta inChannel
        jsr firstNumber
:       jsr getByte
        sta (ptr)
        jsr nextNumber
        bne :-
        ldx #0
@string:
        jsr getByte
        tay
        jsr viewLine
        jsr getByte
        tay
        beq @text
        jsr getByte
        sta stringLow,x
        jsr getByte
        sta stringHigh,x
        lda strLength
        sta stringLength,x
        bra @next
@text:  cpy strLength
        beq :+
        jsr getByte
        sta lineBuffer,y
        iny
        bra @text
:       txa
        tay
        jsr storeString
@next:  inx
        bpl @string
        jsr endInput
        jmp closeSpare

; These two take ptr through the bytes of the numbers. Z is set after the last.
firstNumber:
        set16 ptr, fastVariables
        rts
nextNumber:
        inc16 ptr
        lda ptr+1
        cmp #1
        bne :+
        move16 slowVariables, ptr
:       cmp #>variablesEnd
        rts
