; The Super Serial Card in slot 2. Bytes arrive by interrupt, and both directions are under XON/XOFF.

ACIA_DATA       = $C0A8
ACIA_STATUS     = $C0A9
ACIA_COMMAND    = $C0AA
ACIA_CONTROL    = $C0AB

RECEIVED        = $08                   ; status bits
CAN_SEND        = $10
NO_CARRIER      = $20
LINE_OPEN       = $09                   ; commands: DTR and RTS on, and an interrupt for each byte
LINE_CLOSED     = $02
BAUD_9600       = $1E

XON             = $11
XOFF            = $13
HIGH_WATER      = 128
BREAK_FLAG      = $10

Received:
        .res 256

Irq:    pha
        phx
        tsx
        lda STACK + 3,x
        and #BREAK_FLAG
        bne Break
        jsr ServeSerial
        plx
        pla
Nmi:    rti
Break:  plx
        pla
        plp
        sta RAMRDOFF
        sta RAMWRTOFF
        raise BAD_ADDRESS

; Reading the status clears the interrupt, so every reading goes through here, with interrupts off.
; Out: A has CAN_SEND if a byte can be sent now. Changes X.
ServeSerial:
        lda ACIA_STATUS
        pha
        eor SerialStatus
        and #NO_CARRIER
        beq @data
        eor SerialStatus
        sta SerialStatus
        stz SerialHeld
        ldx #CARRIER
        and #NO_CARRIER
        beq :+
        ldx #HANG_UP
:       txa
        tsb Events
@data:  pla
        bit #RECEIVED
        beq :+
        ldx SerialIn
        inx
        cpx SerialOut
        beq :+                          ; the ring is full, so the byte stays in the card
        lda ACIA_DATA
        jsr Receive
        lda #0                          ; that may have sent XOFF
:       rts

; In: A = a byte from the line.
Receive:
        cmp #XOFF
        beq @hold
        cmp #XON
        beq @release
        tax
        cmp #CONTROL_C
        bne @keep
        lda Breaking
        and #SERIAL_KEY
        beq @keep
        trb Events
        lda SerialIn
        sta SerialOut
        lda #SERIAL_BREAK
        tsb Events
@release:
        stz SerialHeld
        rts
@hold:  sta SerialHeld
        rts
@keep:  txa
        ldx SerialIn
        sta Received,x
        inx
        stx SerialIn
        lda #SERIAL_KEY
        tsb Events
        txa
        sec
        sbc SerialOut
        cmp #HIGH_WATER
        bcc @done
        lda SerialFull
        bne @done
        lda #XOFF
        sta SerialFull
        bra Send
@done:  rts

; Sends A, with interrupts off. Out: carry set if the card would not take it within a few characters' time.
Send:   phy
        pha
        ldy #0
:       jsr ServeSerial
        and #CAN_SEND
        bne :+
        dey
        bne :-
        pla
        ply
        sec
        rts
:       pla
        sta ACIA_DATA
        ply
        clc
        rts

        code SerialSend ; (serial-send) ( char -- flag ) Sends a byte, unless the other end or the card is not ready.
        sec
        lda SerialHeld
        bne :+
        lda LO,x
        phx
        sei
        jsr Send
        cli
        plx
:       bcs :+
        jmp PutTrue
:       jmp PutFalse

        code SerialTake ; (serial-key) ( -- char ) Takes a byte from the ring, or 0 if Control-C has just emptied it.
        sei
        ldy SerialOut
        cpy SerialIn
        bne :+
        cli
        jmp Zero
:       lda Received,y
        pha
        iny
        sty SerialOut
        cpy SerialIn
        bne :+
        lda #SERIAL_KEY
        trb Events
        jsr LetSend
:       phx
        jsr ServeSerial
        plx
        cli
        pla
        jmp PushByte

        code SerialResume ; (serial-resume) ( -- ) Lets the other end go on, if the ring has been emptied.
        sei
        lda SerialIn
        cmp SerialOut
        bne :+
        jsr LetSend
:       phx
        jsr ServeSerial
        plx
        cli
        jmp Next

LetSend:
        lda SerialFull
        beq :+
        stz SerialFull
        phx
        lda #XON
        jsr Send
        plx
:       rts

; Interrupts are only on while the line is open, in case a program has left another card asking for them.
        code SerialSet ; (serial) ( command -- ) Empties the ring, and sets the card's command register.
        sei
        lda #BAUD_9600
        sta ACIA_CONTROL
        lda LO,x
        sta ACIA_COMMAND
        lda ACIA_STATUS
        and #NO_CARRIER
        sta SerialStatus
        lda SerialIn
        sta SerialOut
        stz SerialHeld
        stz SerialFull
        lda #SERIAL_KEY | SERIAL_BREAK | HANG_UP | CARRIER
        trb Events
        phx
        jsr ServeSerial
        plx
        lda LO,x
        cmp #LINE_OPEN
        bne :+
        cli
:       jmp Drop
