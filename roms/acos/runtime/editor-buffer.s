; The editor's text: lines that end in CR, then a NUL at editEnd. It is also channel 8.

EDITOR_LAST     = editorBuffer + EDITOR_SIZE - 1

clearEditor:
        set16 editEnd, editorBuffer
        stz editorBuffer
        rts

; What does not fit is dropped.
putEditor:
        and #$7F
        beq @done
        ldx editEnd+1
        cpx #>EDITOR_LAST
        bne :+
        ldx editEnd
        inx
        beq @done
:       sta (editEnd)
        inc16 editEnd
        lda #0
        sta (editEnd)
@done:  rts

getEditor:
        lda (editRead)
        sec
        beq :+
        inc16 editRead
        clc
:       rts

; Makes sure that the text ends in CR.
closeLastLine:
        lda editorBuffer
        beq @done
        jsr @last
        beq @done
        lda #Key::CR
        jsr putEditor
        jsr @last
        lda #Key::CR
        sta (ptr)
@done:  rts
@last:  move16 editEnd, ptr
        dec16 ptr
        lda (ptr)
        cmp #Key::CR
        rts

; Moves ptr to the next line. Sets Z if it was at the text's end.
skipLine:
        lda (ptr)
        beq @done
        inc16 ptr
        cmp #Key::CR
        bne skipLine
        tay
@done:  rts

; Points ptr at line A/X, or at the end.
findTextLine:
        store16 acc
        set16 ptr, editorBuffer
@next:  dec16 acc
        lda acc
        ora acc+1
        beq @done
        jsr skipLine
        bne @next
@done:  rts

; Into acc.
countLines:
        zero16 acc
        set16 ptr, editorBuffer
@next:  jsr skipLine
        beq @done
        inc16 acc
        bra @next
@done:  rts

; Removes the text from editAt up to ptr.
deleteText:
        move16 editAt, editEnd
@next:  lda (ptr)
        sta (editEnd)
        beq @done
        inc16 ptr
        inc16 editEnd
        bra @next
@done:  rts

; Puts lineBuffer in at editAt, and moves that past it. Sets the carry if there is no room.
insertLine:
        move16 editEnd, ptr
        sec
        lda editEnd
        adc lineLength
        sta dest
        lda editEnd+1
        adc #0
        sta dest+1
        cmp #>EDITOR_LAST + 1
        bcc :+
        jsr sayFull
        sec
        rts
:       move16 dest, editEnd
@move:  lda (ptr)
        sta (dest)
        compare16 editAt, ptr
        bcs :+
        dec16 ptr
        dec16 dest
        bra @move
:       ldy #0
@copy:  lda #Key::CR
        cpy lineLength
        beq :+
        lda lineBuffer,y
:       sta (editAt)
        inc16 editAt
        iny
        cmp #Key::CR
        bne @copy
        clc
        rts

; Stars out the filter's words, and spoils ".X name" wherever it stands, since a program may split a line.
censorText:
        set16 str, editorBuffer
@place: lda (str)
        beq @done
        ldy #0
        jsr isInclusion
        bcc :+
        lda #'*'
        sta (str),y
:       stz ptr
        lda filterPage
        sta ptr+1
@word:  lda (ptr)
        beq @onward
        ldy #0
@letter:
        lda (str),y
        beq @skip
        jsr upperCase
        eor (ptr),y
        asl a
        bne @skip
        iny
        bcc @letter
        lda #'*'
:       dey
        sta (str),y
        bne :-
@skip:  lda (ptr)
        inc ptr
        beq @onward
        asl a
        bcc @skip
        bra @word
@onward:
        inc16 str
        bra @place
@done:  rts
