; The shared code that picks commands out of the output, and carries them out.

; Sends A, or takes it as part of a command. Out: carry set if it was part of one.
Write:  sta BYTE,x
        lda PHASE,x
        cmp #IN_COMMAND
        beq Command
        cmp #WANT_E_OR_D
        bne :+
        jmp EnableOrDisable
:       cmp #AFTER_COMMAND
        bne Text
        jsr Seven
        cmp #RETURN
        beq EndCommand
Text:   lda #IN_TEXT
        sta PHASE,x
        lda OPTIONS,x
        bmi Literal
        lda BYTE,x
        eor ESCAPE,x
        eor #CONTROL_A
        bne Literal
        sta NUMBER,x
        lda #IN_COMMAND
        bne SetPhase

Literal:
        lda BYTE,x
        jsr Send
        cmp #RETURN
        bne :+
        lda OPTIONS,x
        and #NO_LINE_FEED
        bne :+
        lda #LINE_FEED
        jsr Send
:       clc
        rts

EndCommand:
        lda #IN_TEXT
SetPhase:
        sta PHASE,x
Taken:  sec
        rts

; Out: A = BYTE without bit 7, and in upper case.
Seven:  lda BYTE,x
        and #$7F
        cmp #'a'
        bcc :+
        sbc #'a' - 'A'
:       rts

; A character after the command character. That one again is sent, and another control character replaces it.
Command:
        jsr Seven
        cmp #RETURN
        beq EndCommand
        cmp #' '
        beq Taken
        bcs @printing
        eor #CONTROL_A
        cmp ESCAPE,x
        sta ESCAPE,x
        bne EndCommand
        jsr EndCommand
        bcs Literal
@printing:
        eor #'0'
        cmp #10
        bcs @letter
        sta SCRATCH,x
        lda NUMBER,x
        asl a
        asl a
        adc NUMBER,x
        asl a
        adc SCRATCH,x
        sta NUMBER,x
        sec
        rts
@letter:
        lda #AFTER_COMMAND
        sta PHASE,x
        jsr Seven
        jsr Obey
        sec
        rts

; The character after an option's letter. Anything but E, D or a blank enables the option and ends the command.
EnableOrDisable:
        jsr Seven
        cmp #' '
        beq Taken
        lda NUMBER,x
        jsr SetOption
        lda #AFTER_COMMAND
        sta PHASE,x
        jsr Seven
        cmp #'D'
        bne @enable
        lda #OBEY_XOFF          ; the one option whose bit is cleared to disable it
        bne @flip
@enable:
        lda #<~OBEY_XOFF
@flip:  and NUMBER,x
        eor OPTIONS,x
        sta OPTIONS,x
        jsr Seven
        cmp #'D'
        beq @taken
        cmp #'E'
        beq @taken
        lda BYTE,x
        jmp Write
@taken: rts

.macro on letter, routine
        cmp #letter
        beq routine
.endmacro

; Carries out the command whose letter is in A. One that is not known does nothing.
Obey:   on 'B', Baud
        on 'D', DataFormat
        on 'P', Parity
        on 'R', Restart
        on 'I', EchoOn
        jmp Option

Baud:   lda ACIA_CONTROL,y
        eor NUMBER,x
        and #<~RATE_BITS
        eor NUMBER,x
        sta ACIA_CONTROL,y
        rts

DataFormat:
        lda ACIA_CONTROL,y
        jsr WithFormat
        sta ACIA_CONTROL,y
        rts

Parity: lda ACIA_COMMAND,y
        jsr WithFormat
        sta ACIA_COMMAND,y
        rts

EchoOn: lda OPTIONS,x
        and #<~NO_ECHO
        sta OPTIONS,x
        rts

; Goes back to the switches' settings, and gives up whichever hooks are ours.
Restart:
        jsr Open
        cpx CSWH
        bne :+
        lda #<COUT1
        sta CSWL
        lda #>COUT1
        sta CSWH
:       cpx KSWH
        bne :+
        lda #<KEYIN
        sta KSWL
        lda #>KEYIN
        sta KSWH
:       rts

; Out: A with NUMBER in its top three bits.
WithFormat:
        and #<~FORMAT_BITS
        sta SCRATCH,x
        lda NUMBER,x
        .repeat 5
        asl a
        .endrepeat
        ora SCRATCH,x
        rts

; A command that changes OPTIONS. In: A = its letter.
Option: sta SCRATCH,x
        tya
        pha
        ldy #OptionBits - OptionLetters - 1
@find:  lda OptionLetters,y
        cmp SCRATCH,x
        beq @found
        dey
        bpl @find
        bmi @done
@found: lda OptionBits,y
        cpy #AtOnce - OptionLetters
        bcs @set
        sta NUMBER,x
        lda #WANT_E_OR_D
        sta PHASE,x
        bne @done
@set:   jsr SetOption
@done:  pla
        tay
        rts

; These options wait for E or D. From AtOnce on, the letter alone sets the bit.
OptionLetters:
        .byte "LEFMX"
AtOnce: .byte "KNZ"
OptionBits:
        .byte NO_LINE_FEED, NO_ECHO, NO_KEYBOARD, NO_MASK, OBEY_XOFF
        .byte NO_LINE_FEED, NO_ECHO, ZAPPED
