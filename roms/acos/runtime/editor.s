; EDIT: the editor's two modes, and how it finds a command.

.scope Editing
TYPING          = 0
PROMPTING       = 1
FINISHED        = $80
.endscope

; EDIT (0) and EDIT (1)
edit:   tax
        bne :+
        jmp clearEditor
:       dex
        beq runEditor
        rts

getEditValue:
        cmp #3
        bcc textSize
        beq @width
        cmp #4
        beq @mode
        const16 editorBuffer
        rts
@width: lda editWidth
        jmp giveByte
@mode:  lda backspaceMode
        jmp giveByte

textSize:
        lda editEnd+1
        sec
        sbc #>editorBuffer
        tax
        lda editEnd
        rts

; EDIT (arg1) = A/X. The backspace modes 1 and 2 are kept as 64 and 128.
setEditValue:
        jsr clamp
        ldy arg1
        cpy #3
        bne @mode
        tax
        beq @done
        sta editWidth
@mode:  cpy #4
        bne @done
        cmp #3
        bcc :+
        lda #0
:       lsr a
        ror a
        ror a
        sta backspaceMode
@done:  rts

runEditor:
        jsr closeLastLine
        jsr continueTyping
        lda editorBuffer
        beq :+
        jsr stopTyping
:       stz spareLength
@next:  jsr listen
        lda editorMode
        bmi @done
        bne :+
        jsr typeText
        bra @next
:       jsr promptForCommand
        bra @next
@done:  jmp endInput

; Takes a line of text, or a command that starts with a dot or a slash.
typeText:
        lda editEnd+1
        cmp #>(editorBuffer + EDITOR_SIZE - $100)
        bcc :+
        jsr sayFull
        bra stopTyping
:       lda showsPrompt
        beq :+
        lda #'>'
        jsr putByte
:       jsr takeSpareWord
        lda #$80
        jsr editLine
        bcs @text
        ldy lineLength
        jsr viewLine
        const16 @done
        jsr viewCounted
        jsr sameName
        beq stopTyping
        lda lineLength
        cmp #2
        bcc @text
        lda lineBuffer
        and #$FE
        cmp #'.'
        bne @text
        ldy #1
        ldx #DOT_COMMANDS
        jsr findCommand
        bcs runCommand
@text:  jmp insertLine
@done:  .byte 4, "DONE"

stopTyping:
        lda #Editing::PROMPTING
        sta editorMode
        rts

promptForCommand:
        jsr printReturn
        say "Editor (? for help): "
        jsr askLine
        beq @done
        ldy #0
        ldx #PROMPT_COMMANDS
        lda isSysop
        beq :+
        ldx #SYSOP_COMMANDS
:       jsr findCommand
        bcs runCommand
        jmp briefHelp
@done:  rts

runCommand:
        jmp (commandRoutines,x)

; Reads a line in capitals, and views it. Sets Z if it is empty.
askLine:
        lda #2
        jsr startInput
        lda editWidth           ; which may be too small for a command
        pha
        lda #$FF
        sta editWidth
        jsr readLine
        pla
        sta editWidth
        jsr lastField
        lda strLength
        rts

; Looks for the letter at Y among the first X commands. If it is there sets the carry, gives the routine's index in
; X, and leaves the arguments in str.
findCommand:
        lda (str),y
        jsr upperCase
@next:  dex
        bpl :+
        clc
        rts
:       cmp commandLetters,x
        bne @next
        txa
        asl a
        tax
        iny
        tya
        jsr dropCharacters
        jsr skipSpaces
        sec
        rts

; Keeps X.
skipSpaces:
        lda strLength
        beq @done
        lda (str)
        cmp #' '
        bne @done
        lda #1
        jsr dropCharacters
        bra skipSpaces
@done:  rts

DOT_COMMANDS    = 11
PROMPT_COMMANDS = 13
SYSOP_COMMANDS  = 15
commandLetters:
        .byte "ADEHILNOPSZC?RW"
commandRoutines:
        .word abortText, deleteCommand, editCommand, fullHelp, insertCommand, listCommand, startOver, saveText
        .word togglePrompt, saveText, showSize, continueTyping, briefHelp, readIntoText, writeText
