; Waiting for a key, with a cursor. RNDL and RNDH count meanwhile, which programs use as a random seed.

CHECKERBOARD    = $FF
ESCAPE_CURSOR   = '+'           ; inverse

; Waits behind a blinking checkerboard. In: A = the character under the cursor.
; Out: A = the key, Y = CH. Changes X.
BlinkForKey:
        ldy CH
        tax
@blink: lda #CHECKERBOARD
        cmp (BASL),y
        bne :+
        txa
:       sta (BASL),y
@poll:  lda KBD
        bmi @pressed
        inc RNDL
        bne @poll
        inc RNDH
        lda RNDH
        and #%00111111                  ; about four changes a second
        bne @poll
        bra @blink
@pressed:
        txa
        sta (BASL),y

; Out: A = the next key. Keeps X, Y.
WaitForKey:
        inc RNDL
        bne :+
        inc RNDH
:       lda KBD
        bpl WaitForKey
        sta KBDSTRB
        rts

; Waits behind the 80-column firmware's steady cursor. In: A as for BlinkForKey, which takes over once
; the firmware has stopped. Out: A = the key. Changes X, Y.
ConsoleIn:
        jsr TestRunning
        bcc BlinkForKey
        jsr ResumeConsole
        jsr SetCursorRow
        ldy CH
        jsr GiveCursor
        jsr GetCell
        tax
        lda #VM_ESCAPE
        and VMODE
        php
        txa
        jsr InvertCharacter
        plp
        beq :+
        lda #ESCAPE_CURSOR
:       jsr PutCell
        jsr WaitForKey
        sta CHAR
        txa
        jsr PutCell

; Escape Control-Q changes the hooks. DOS stays connected only if that happens inside a hook.
        lda #VM_ESCAPE
        and VMODE
        beq @done
        lda CHAR
        cmp #CTRL_Q
        bne @done
        sty CH
        jsr Quit
@done:  lda CHAR
        rts

; Makes A a capital, if it is a small letter with bit 7 set.
UpperCase:
        cmp #'a' | HIGH
        bcc :+
        cmp #('z' | HIGH) + 1
        bcs :+
        and #%11011111
:       rts
