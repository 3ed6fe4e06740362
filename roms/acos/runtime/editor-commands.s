; The editor's commands. Each finds its arguments in str.

; Asks a question that has been begun, and sets Z for yes.
confirm:
        say " (Y/[N])? "
        jsr askLine
        bne :+
        inc a
        rts
:       lda (str)
        cmp #'Y'
        rts

abortText:
        say "Abandon the text"
        jsr confirm
        bne commandDone
        jsr clearEditor
        bra finishEditing

saveText:
        lda isSysop
        bne finishEditing
        jsr censorText
finishEditing:
        lda #Editing::FINISHED
        sta editorMode
commandDone:
        rts

startOver:
        say "Start again"
        jsr confirm
        bne commandDone
        jsr clearEditor
continueTyping:
        stz editorMode
typeAtEnd:
        move16 editEnd, editAt
        rts

togglePrompt:
        lda showsPrompt
        eor #1
        sta showsPrompt
        rts

showSize:
        jsr textSize
        jsr printNumber
        sayLine " of 4096 bytes used."
        rts

sayFull:
        sayLine "The editor is full."
        rts

; Shows B:HLP.EDIT if there is one. The current drive stays.
fullHelp:
        lda driveTable+3
        beq briefHelp
        lda drive
        pha
        load16 driveDigits
        pha
        phx
        const16 @name
        jsr viewCounted
        jsr swapViews
        jsr makePath
        jsr getFileInfo
        ror sign
        bmi :+
        jsr copyNamed
        stz sign
:       plx
        pla
        store16 driveDigits
        pla
        sta drive
        bit sign
        bmi briefHelp
        rts
@name:  .byte 10, "B:HLP.EDIT"

briefHelp:
        sayLine "S save    A abandon  C continue  N new"
        sayLine "L list    D delete   E edit      Z size"
        sayLine "I insert  H help     LY with numbers"
        sayLine "Give lines as 3 or 2-5. While typing,"
        sayLine "put a dot first, or type DONE."
        rts

; Asks for the lines if the command came without them. Sets the carry if the first is not in the text.
needRange:
        lda strLength
        bne readRange
        say "Line: "
        jsr askLine
        sec
        beq rangeDone

; Sets `first` and `last` from str, and points ptr at the first.
readRange:
        set16 first, 1
        set16 last, $7FFF
        jsr lineNumber
        bcs :+
        store16 first
        ldy strLength
        bne :+
        store16 last
:       lda #1
        jsr dropCharacters
        jsr lineNumber
        bcs :+
        store16 last
:       lda first
        ora first+1
        beq @absent
        compare16 last, first
        bcc @absent
        load16 first
        jsr findTextLine
        lda (ptr)
        clc
        bne rangeDone
@absent:
        sayLine "There is no such line."
        sec
rangeDone:
        rts

; Takes a number, or L for the last line, off the front of str. Sets the carry if there is neither.
lineNumber:
        jsr skipSpaces
        lda strLength
        beq @none
        lda (str)
        jsr upperCase
        cmp #'L'
        bne :+
        jsr countLines
        ldy #1
        bra @taken
:       ldy #0
        jsr parseDigits
        cpy #0
        beq @none
@taken: tya
        jsr dropCharacters
        jsr skipSpaces
        load16 acc
        clc
        rts
@none:  sec
        rts

listCommand:
        stz arg1
        lda strLength
        beq :+
        lda (str)
        jsr upperCase
        cmp #'Y'
        bne :+
        lda #1
        sta arg1
        jsr dropCharacters
:       jsr readRange
        bcs @done
@line:  lda arg1
        beq @letter
        load16 first
        jsr printNumber
        say ": "
@letter:
        lda (ptr)
        jsr putByte
        inc16 ptr
        cmp #Key::CR
        bne @letter
        inc16 first
        lda (ptr)
        beq @done
        compare16 last, first
        bcs @line
@done:  rts

deleteCommand:
        jsr needRange
        bcs @done
        move16 ptr, editAt
        inc16 last
        load16 last
        jsr findTextLine
        jsr deleteText
        jmp typeAtEnd
@done:  rts

insertCommand:
        jsr needRange
        bcs @done
        move16 ptr, editAt
        stz editorMode
@done:  rts

editCommand:
        jsr needRange
        bcs @done
        move16 ptr, editAt
        ldy #0
:       lda (ptr),y
        cmp #Key::CR
        beq :+
        sta lineBuffer,y
        iny
        cpy #$FF
        bne :-
:       sty lineLength
        lda #0
        jsr editLine
        jsr insertLine
        bcs :+
        move16 editAt, ptr
        jsr skipLine
        jsr deleteText
:       jmp typeAtEnd
@done:  rts

; Sets Z if no name is given.
needName:
        lda strLength
        bne :+
        say "File: "
        jmp askLine
:       rts

readIntoText:
        jsr needName
        beq :+
        lda #2 * 8
        sta outChannel
        jsr copyFile
        jsr closeLastLine
        jmp typeAtEnd
:       rts

writeText:
        jsr needName
        beq @done
        jsr makePath
        lda #Dos::TEXT_TYPE
        jsr replaceSpare
        lda #8
        jsr selectInputByte
        bra :++
:       jsr putByte
:       jsr getByte
        bcc :--
        stz inChannel
        jmp endSpare
@done:  rts
