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
@lap:   jsr Listen
        bmi @pressed
        lda RNDH
        and #%00111111                  ; about four changes a second
        bne @lap
        bra @blink
@pressed:
        pha
        txa
        sta (BASL),y
        pla
        rts

; Out: A = the next key. Keeps X, Y.
WaitForKey:
        jsr Listen
        bpl WaitForKey
        rts

; Listens for the rest of one lap of RNDL. RNDH counts the laps, and so times the blinking.
; Out: A = a key, with N set; or 0 if none came. Keeps X, Y.
Listen: inc a:RNDL              ; the long form makes a count 15 cycles, as on a real //e
        beq @lapped
        lda KBD
        bpl Listen
        sta KBDSTRB
        rts
@lapped:
        inc RNDH
        lda #0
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

; Moves the codes from small a upwards down among the capitals. No command uses the five past Z.
UpperCase:
        cmp #'a' | HIGH
        bcc :+
        sbc #'a' - 'A'
:       rts
