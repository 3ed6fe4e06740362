; Typing one line in the editor. The terminal needs only to backspace.

TAB_WIDTH       = 8

; Starts the line with the word that did not fit on the last.
takeSpareWord:
        ldx spareLength
        stx lineLength
        stz spareLength
:       dex
        cpx #$FF
        beq :+
        lda scratch,x
        sta lineBuffer,x
        bra :-
:       rts

; Shows lineBuffer and lets it be changed. If bit 7 of A is set words wrap, and the carry says that one did.
editLine:
        sta wrapping
        stz cursor
        jsr toLineEnd
@key:   jsr waitKey
        cmp #Key::CR
        beq @enter
        cmp #Key::DEL
        beq @control
        cmp #' '
        bcc @control
        ldx cursor
        cpx editWidth
        bcs @full
        jsr typeLetter
        bra @key
@full:  bit wrapping
        bpl @key
        jsr wrapWord
        jsr printReturn
        sec
        rts
@enter: jsr printReturn
        clc
        rts
@control:
        ldx #PLAIN_KEYS
        bit backspaceMode
        bvc :+
        ldx #ALL_KEYS
:       dex
        bmi @key
        cmp lineKeys,x
        bne :-
        txa
        asl a
        tax
        jsr @run
        bra @key
@run:   jmp (lineKeyRoutines,x)

PLAIN_KEYS      = 5
ALL_KEYS        = 13            ; for a terminal whose backspace does not erase
lineKeys:
        .byte Key::BS, Key::DEL, Key::TAB, Key::CANCEL, 'C' - '@'
        .byte 'B' - '@', 'E' - '@', 'U' - '@', 'Q' - '@', 'W' - '@', 'D' - '@', 'F' - '@', 'T' - '@'
lineKeyRoutines:
        .word backspace, deleteLeft, tab, eraseLine, centre
        .word toLineStart, toLineEnd, stepRight, wordLeft, wordRight, deleteLetter, insertSpace, cutToEnd

; Moves the last word, and the letter A that overflowed, to `scratch`.
wrapWord:
        cmp #' '
        beq @done
        pha
        ldx lineLength
@find:  dex
        beq @whole
        lda lineBuffer,x
        cmp #' '
        bne @find
        phx
        ldy #0
@move:  inx
        cpx lineLength
        beq :+
        lda lineBuffer,x
        sta scratch,y
        jsr rubOut
        iny
        bra @move
:       pla
        sta lineLength
        bra @last
@whole: ldy #0
@last:  pla
        sta scratch,y
        iny
        sty spareLength
@done:  rts

typeLetter:
        ldx cursor
        sta lineBuffer,x
        cpx lineLength
        bcc stepRight
        inc lineLength

; These two set the carry if the cursor could not move.
stepRight:
        ldx cursor
        cpx lineLength
        bcs :+
        lda lineBuffer,x
        jsr putByte
        inc cursor
        clc
:       rts

stepLeft:
        sec
        lda cursor
        beq :+
        dec cursor
        jsr backUp
        clc
:       rts

toLineEnd:
        jsr stepRight
        bcc toLineEnd
        rts

toLineStart:
        jsr stepLeft
        bcc toLineStart
        rts

wordLeft:
        jsr stepLeft
        jsr atWordStart
        bne wordLeft
        rts

wordRight:
        jsr stepRight
        bcs :+
        jsr atWordStart
        bne wordRight
:       rts

atWordStart:
        ldx cursor
        beq :+
        lda lineBuffer-1,x
        cmp #' '
:       rts

; Within the line it only moves.
backspace:
        lda cursor
        cmp lineLength
        bcc stepLeft
deleteLeft:
        jsr stepLeft
        bcs lineKept
deleteLetter:
        ldx cursor
        cpx lineLength
        bcs lineKept
        dec lineLength
:       cpx lineLength
        beq showRest
        lda lineBuffer+1,x
        sta lineBuffer,x
        inx
        bra :-

; Shows the line from the cursor on, with a space after it, and comes back.
showRest:
        ldy cursor
        jsr toLineEnd
        jsr printSpace
        jsr backUp
:       cpy cursor
        beq lineKept
        jsr stepLeft
        bra :-
lineKept:
        rts

insertSpace:
        jsr openGap
        bcc showRest
        rts

; Puts a space in at the cursor, unseen. Sets the carry if the line is full.
openGap:
        ldx lineLength
        cpx editWidth
        bcs @done
        inc lineLength
:       cpx cursor
        beq :+
        lda lineBuffer-1,x
        sta lineBuffer,x
        dex
        bra :-
:       lda #' '
        sta lineBuffer,x
        clc
@done:  rts

eraseLine:
        jsr toLineEnd
        ldy #0
        bra cutBack
cutToEnd:
        ldy cursor
        jsr toLineEnd
cutBack:
        cpy cursor
        beq :+
        jsr rubOut
        dec cursor
        bra cutBack
:       sty lineLength
        rts

tab:    lda cursor
        cmp editWidth
        bcs @done
        jsr stepRight
        bcc :+
        lda #' '
        jsr typeLetter
:       lda cursor
        and #TAB_WIDTH - 1
        bne tab
@done:  rts

centre: jsr toLineStart
        lda editWidth
        sec
        sbc lineLength
        bcc :++
        lsr a
        tay
:       beq :+
        jsr openGap
        dey
        bra :-
:       jmp toLineEnd
