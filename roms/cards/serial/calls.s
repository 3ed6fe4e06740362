; The shared code behind the hooks and the Pascal calls, and the bytes' way to and from the 6551.

; Serves PR# and IN#. In: A, V and carry as at `enter`. Out: A; carry set to show it on the screen.
Hook:   sta BYTE,x
        bvc :+
        jsr Connect
:       bcs ReadKey
        lda BYTE,x
        pha
        and #$7F
        jsr Write
        bcs :+
        lda OPTIONS,x
        and #NO_ECHO
        bne :+
        pla
        sec
        rts
:       pla
        clc
        rts

; Waits for a byte from the line or a key. In: BYTE = the character under the cursor.
ReadKey:
        bit RDCOL80
        bmi @wait
        tya
        pha
        ldy CH
        lda BYTE,x
        sta (BASL),y
        pla
        tay
@wait:  inc RNDL
        bne :+
        inc RNDH
:       jsr Receive
        bcs @got
        lda OPTIONS,x
        and #NO_KEYBOARD
        bne @wait
        lda KBD
        bpl @wait
        bit KBDSTRB
@got:   ora #$80
        clc
        rts

; Moves the hook that led to $Cn00 on to its own entry. The first hook to come here starts with the
; usual options. A call that came through neither is output. Out: carry set for input.
Connect:
        lda ACIA_COMMAND,y
        and #DTR
        bne :+
        jsr Open
:       cpx CSWH
        bne @input
        lda CSWL
        bne @input
        lda #7
        sta CSWL
        cpx KSWH
        beq @output
        jsr UsualOptions
@output:
        clc
        rts
@input: cpx KSWH
        bne @output
        lda KSWL
        bne @output
        lda #5
        sta KSWL
        cpx CSWH
        beq :+
        jsr UsualOptions
:       sec
        rts

; Sets the 6551 and the options from the switches.
Open:   lda SWITCHES1,y
        lsr a
        lsr a
        lsr a
        lsr a
        ora #OWN_CLOCK
        sta ACIA_CONTROL,y
        lda #LINE_OPEN
        sta ACIA_COMMAND,y
UsualOptions:
        lda SWITCHES2,y
        and #SWITCH_NO_LF
        lsr a
        sta OPTIONS,x
        lda #0
        sta ESCAPE,x
        sta PHASE,x
        rts

; The Pascal calls pass all eight bits, and leave line ends to their caller. Out: X = 0, for no error.
PascalInit:
        jsr Open
        lda #NO_LINE_FEED | NO_MASK
        sta OPTIONS,x
NoError:
        ldx #0
        rts

PascalRead:
        jsr Receive
        bcc PascalRead
        bcs NoError

PascalWrite:
        pha
        jsr Write
        pla
        jmp NoError

; In: A = 0 to ask about output, 1 about input. Out: carry set if it is ready.
PascalStatus:
        lsr a
        bcs @input
        lda ACIA_STATUS,y
        and #CAN_SEND
        cmp #1
        jmp NoError
@input: jsr Receive
        bcc NoError
        jsr KeepEarly
        jmp NoError

; Out: carry set and A = a byte, if one has come.
Receive:
        lda OPTIONS,x
        and #HAVE_EARLY
        beq @line
        eor OPTIONS,x
        sta OPTIONS,x
        lda EARLY,x
        sec
        rts
@line:  lda ACIA_STATUS,y
        and #RECEIVED
        beq @none
        lda ACIA_DATA,y
        cmp #LINE_FEED
        bne @got
        lda OPTIONS,x
        and #NO_MASK
        beq @none
        lda #LINE_FEED
@got:   sec
        rts
@none:  clc
        rts

; Keeps A for the next Receive. Keeps carry.
KeepEarly:
        sta EARLY,x
        lda #HAVE_EARLY
SetOption:
        ora OPTIONS,x
        sta OPTIONS,x
        rts

; Sends A when the other end is ready for it.
Send:   pha
        lda OPTIONS,x
        and #OBEY_XOFF
        beq @wait
        jsr Receive
        bcc @wait
        cmp #XOFF
        beq @held
        jsr KeepEarly
        bcs @wait
@held:  jsr Receive
        bcc @held
        cmp #XON
        bne @held
@wait:  lda ACIA_STATUS,y
        and #CAN_SEND
        beq @wait
        pla
        sta ACIA_DATA,y
        rts
