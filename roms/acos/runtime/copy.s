; COPY, which works a line at a time.

limitCopy:
        store16 copyLines
        rts

; COPY from the file str.
copyFile:
        jsr copyNamed
        bra endCopy

; COPY from the chosen channel.
copyChannel:
        jsr copyText
endCopy:
        zero16 copyLines
        jsr endInput
        jmp endOutput

copyNamed:
        jsr makePath
        ldx #SPARE_FILE
        jsr openPath
        lda inChannel
        pha
        lda #2 * SPARE_CHANNEL
        sta inChannel
        jsr copyText
        pla
        sta inChannel
        jmp closeSpare

; Sets the carry if the input is a file.
readsFile:
        lda inChannel
        cmp #2 * SPARE_CHANNEL
        bcs :+
        dec a
        eor #$FF
        cmp #<-(2 * 2)
:       rts

copyText:
        jsr fetchLine
        lda copyEnded
        pha
        jsr includesFile
        bcc @plain
        lda #3
        jsr dropCharacters
        jsr copyNamed
        bra @count
@plain: jsr printString
@count: pla
        bne @done
        lda outChannel
        bne :+
        lda muted
        bne @interrupted
:       lda copyLines
        ora copyLines+1
        beq copyText
        dec16 copyLines
        lda copyLines
        ora copyLines+1
        bne copyText
@done:  rts
@interrupted:
        lda inChannel
        cmp #2 * 7
        bne @done
:       jsr fetchLine
        lda copyEnded
        beq :-
        rts

; Views the next line with its CR, or 255 bytes of it, and sets copyEnded if it is the last.
fetchLine:
        ldy #0
        stz copyEnded
@next:  jsr getByte
        and #$7F
        beq @end
        cmp #Key::LF
        beq @next
        cmp #Key::SUB
        beq @next
        cmp #Key::END_OF_LETTER
        bne @keep
        jsr readsFile
        bcc @end
        lda #Key::END_OF_LETTER
@keep:  sta lineBuffer,y
        iny
        cmp #Key::CR
        beq viewLine
        cpy #$FF
        bne @next
        bra viewLine
@end:   inc copyEnded

; Views Y characters of lineBuffer.
viewLine:
        sty strLength
        set16 str, lineBuffer
        rts

; Sets the carry if the line is ".X name", on its way from a message or the editor to a reader.
includesFile:
        jsr readsFile
        bcs @no
        lda outChannel
        cmp #2 * 6
        bcs @no
        lda strLength
        cmp #4
        bcc @no
        ldy #0
        jmp isInclusion
@no:    clc
        rts

; Sets the carry if str has ".X " at Y. Then Y is at the space.
isInclusion:
        lda (str),y
        cmp #'.'
        bne @no
        iny
        lda (str),y
        jsr upperCase
        cmp #'X'
        bne @no
        iny
        lda (str),y
        cmp #' '
        beq :+
@no:    clc
:       rts
