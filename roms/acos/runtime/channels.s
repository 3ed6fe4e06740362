; The eleven channels, and PRINT, READ and WRITE.

LAST_CHANNEL    = 10
MEMORY_FILE_SIZE = 128

badChannel:
        fail CHANNEL

; Gives twice the channel A/X, if it is open.
checkChannel:
        jsr clamp
        cmp #LAST_CHANNEL + 1
        bcs badChannel
        tax
        beq @open
        cmp #3
        bcs :+
        ldy fileState-1,x
        beq badChannel
:       and #$FE
        cmp #6
        bne @open
        ldy baseRef
        beq badChannel
@open:  txa
        asl a
        rts

selectOutputByte:
        ldx #0
selectOutput:
        jsr checkChannel
        sta outChannel
        rts

selectInputByte:
        ldx #0
selectInput:
        jsr checkChannel
        sta inChannel
        cmp #2 * 7
        bne :+
        jsr markRewindPoint
:       set16 editRead, editorBuffer
        rts

; Ends a statement that has chosen where to write: what it wrote goes to ProDOS.
endOutput:
        stz outChannel
        ldx #SPARE_FILE
:       jsr flushFile
        dex
        bpl :-
        jmp flushMessage

endInput:
        stz inChannel
        stz listening
        rts

; Writes A to the chosen channel. Keeps every register.
putByte:
        pha
        phx
        phy
        ldx outChannel
        jsr @write
        ply
        plx
        pla
        rts
@write: jmp (@writers,x)
@writers:
        .word putConsole, @file, @file, putLocal, putModem, putPrinter, putMessage, @none, putEditor, putStatus
        .word putMemoryFile, putSpare, @report
@file:  pha
        txa
        lsr a
        tax
        dex
        pla
        jmp putFile
@report:
        sta Pipe::ERRORS
@none:  rts

; Reads the chosen channel. At its end gives 0 and sets the carry. Keeps X and Y.
getByte:
        phx
        phy
        ldx inChannel
        jsr @read
        bcc :+
        lda #0
:       ply
        plx
        rts
@read:  jmp (@readers,x)
@readers:
        .word @key, @file1, @file2, @none, getModem, @none, getMessage, getMessage, getEditor, @none
        .word getMemoryFile, getSpare
@key:   jsr waitKey
        clc
        rts
@file1: ldx #0
        jmp getFile
@file2: ldx #1
        jmp getFile
@none:  sec
        rts

putMemoryFile:
        ldx memoryMark
        bmi :+
        sta memoryFile,x
        inc memoryMark
        inx
        bmi :+
        stz memoryFile,x
:       rts

getMemoryFile:
        ldx memoryMark
        cpx #MEMORY_FILE_SIZE
        bcs :+
        lda memoryFile,x
        inc memoryMark
:       rts

; CLEAR #
clearChannel:
        cmp #8
        bne :+
        jmp clearEditor
:       cmp #9
        bne :+
        jmp clearStatus
:       cmp #10
        beq :+
        jmp badChannel
:       stz memoryMark
        stz memoryFile
        rts

; Prints the text that follows the JSR, up to a character with bit 7 set. Keeps Y.
printText:
        tsx
        lda STACK+1,x
        sta text
        lda STACK+2,x
        sta text+1
@next:  inc16 text
        lda (text)
        bmi @last
        jsr putByte
        bra @next
@last:  pha
        lda text
        sta STACK+1,x
        lda text+1
        sta STACK+2,x
        pla
        and #$7F
        jmp putByte

printCounted:
        jsr viewCounted
        jsr swapViews
        bra printString
printNumber:
        jsr formatNumber
        bra printString
printVariable:
        jsr loadString
printString:
        ldy #0
:       cpy strLength
        beq :+
        lda (str),y
        jsr putByte
        iny
        bra :-
:       rts

; These three keep X and Y.
printReturn:
        lda #Key::CR
        jmp putByte
printSpace:
        lda #' '
        jmp putByte
printHex:
        pha
        jsr highHalf
        jsr @digit
        pla
        and #$0F
@digit: cmp #10
        bcc :+
        adc #'A' - '9' - 2
:       adc #'0'
        jmp putByte

; PRINT's own comma. It ends a field of the status window, and GBBS Pro sets its bit 7 in files.
printComma:
        ldx outChannel
        cpx #2 * 9
        beq printReturn
        lda #','
        dex
        cpx #2 * 2
        bcs :+
        ora isGbbs
:       jmp putByte

; READ A bytes to arg1.
readBytes:
        tax
        ldy #0
:       jsr getByte
        sta (arg1),y
        iny
        dex
        bne :-
        jmp endInput

; WRITE A bytes from arg1.
writeBytes:
        tax
        ldy #0
:       lda (arg1),y
        jsr putByte
        iny
        dex
        bne :-
        jmp endOutput
