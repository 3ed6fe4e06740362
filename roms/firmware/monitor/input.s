; Reading keys and lines through the input hook.

PrepareCursor:
        internal ServeCursor

ShowEscapeCursor:
        internal ServeEscapeCursor

; Shows the character at IN + X. One that was typed is not a command to the 80-column firmware.
Echo:   lda #VM_NO_CONTROLS
        tsb VMODE
        php
        lda IN,x
        jsr COUT
        plp
        bne :+
        lda #VM_NO_CONTROLS
        trb VMODE
:       rts

PickIfRight:
        cmp #KEY_RIGHT
        bne KeyTaken
        internal ServePick

; Out: A = a key from the input hook. Changes Y.
        at RDKEY
        jsr PrepareCursor
        nop

; As RDKEY, for a caller that has prepared A and the cursor.
        here FD10
        .repeat RDKEY1 - FD10
        nop
        .endrepeat
        here RDKEY1
        jmp (KSWL)

; The usual input hook. In: A = the character under the cursor. Out: A = a key. Changes Y, RNDL, RNDH.
        here KEYIN
        internal ServeKey

Escaping:
        jsr ShowEscapeCursor
        jsr RDKEY
        jsr ESC1
        bcs Escaping
        bra RDCHAR

; As RDKEY, but carries out escape commands. Under the 80-column firmware, where the caller could not
; read the screen, the right arrow gives the character under the cursor.
        at RDCHAR
        jsr RDKEY
        cmp #KEY_ESCAPE
        beq Escaping
        cmp #KEY_RIGHT
        bne KeyTaken
        internal ServeRightArrow
KeyTaken:
        rts

; Runs the step that internal/editing.s gives for the character at IN + X, after its echo if it has one.
EditLine:
        jsr @choose
        pha
        phy
        bcc KeyTaken                    ; either way an RTS enters the step
        jmp Echo
@choose:
        txa
        internal ChooseEdit

WarnAndKeep:
        jsr BELL
KeepCharacter:
        inx
        bra NXTCHAR

        at CANCEL - 3
WarnAndCancel:
        jsr BELL

; Marks the line as abandoned, and starts again.
        here CANCEL
        lda #BACKSLASH
        jsr COUT

; Read a line into IN, with a Return at its end: on a new row, after PROMPT, after A, or with no prompt.
; Out: X = its length, A = Return. Change Y.
        here GETLNZ
        jsr CROUT
        here GETLN
        lda PROMPT
        here GETLN0
        jsr COUT
        here GETLN1
        ldx #0
        bra NXTCHAR

; Goes on reading a line that has X characters so far.
        at NXTCHAR
        jsr RDCHAR
        jsr PickIfRight
        bra ADDINP
DropCharacter:
        dex
        bra NXTCHAR

; As NXTCHAR, with the next character in A.
        at ADDINP
        sta IN,x
        bra EditLine
