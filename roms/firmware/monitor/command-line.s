; The Monitor's command loop.

; Enters the Monitor with the screen and the keyboard as its hooks.
        here OLDRST
        jsr ResetConsole
        bra MON

StarPrompt:
        lda #'*' | HIGH
        sta PROMPT
        rts

; Enter the Monitor: with the bell, without it, or with the prompt left as it is.
        at MON
        cld
        jsr BELL
        here MONZ
        jsr StarPrompt
        here MONZ2
        cld
        jsr GETLNZ

; Carries out the line in IN, then reads more.
        here MONZ4
        jsr ZMODE
        here NXTITM
        jsr GETNUM
        sty YSAV
        ldy #CommandsEnd - Commands
        jsr FindCommand
        bmi MON
        jsr TOSUB
        ldy YSAV
        bra NXTITM

; Shifts hex digit A into A2, and goes on reading the number.
        at DIG
        ldx #4
@shift: asl A2L
        rol A2H
        dex
        bne @shift
        tsb A2L
NoteDigit:
        ldx #1
        lda MODE
        bne NXTCHR
        jsr TakeAsStart
        bra NXTCHR

; Reads a hex number from IN + Y into A2, and into A1 and A3 too if MODE is 0. An apostrophe gives
; the code of the next character. Out: X = 1 if there was a number, or else 0; A = the token of the
; character that ended it; Y past that character.
        at GETNUM
        stz A2L
        stz A2H
        ldx #0

; As GETNUM, adding to the number in A2.
        here NXTCHR
        lda IN,y
        iny
        cmp #APOSTROPHE
        bne Classify
        lda IN,y
        iny
        sta A2L
        bra NoteDigit

; Runs the command at offset Y in Commands.
        at TOSUB
        jmp RunCommand

; Out: MODE = Y = 0.
        at ZMODE
        stz MODE
        ldy #0
        rts

; Passes a hex digit to DIG, or returns any other character's token.
Classify:
        cmp #'a' | HIGH
        bcc :+
        and #%11011111
:       eor #'0' | HIGH
        cmp #10
        bcc DIG
        adc #TOKEN_BIAS - 1             ; the carry is set
        token TOKEN_A, 'A'
        cmp #TOKEN_A
        bcc @done
        and #$0F
        bra DIG
@done:  rts

TakeAsStart:
        lda A2H
        sta A1H
        sta A3H
        lda A2L
        sta A1L
        sta A3L
        rts
