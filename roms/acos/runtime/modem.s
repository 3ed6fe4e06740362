; The serial line. The modem must answer by itself while DTR is up, and hang up when it drops.

EIGHT_BITS      = $10           ; with one stop bit and the 6551's own clock
HANG_UP_FRAMES  = 30

; Sets the port up when it is first used. Keeps every register.
needPort:
        bit portReady
        bmi portDone
raiseDtr:
        pha
        lda baudCode
        ora #EIGHT_BITS
        sta Acia::CONTROL
        lda #Acia::DTR_ON
        sta Acia::COMMAND
        lda #$80
        sta portReady
        pla
portDone:
        rts

putModem:
        jsr sendByte
        cmp #Key::CR
        bne @done
        lda #Key::LF
        jsr sendByte
        lda #0
        ldx nulls
        beq @done
:       jsr sendByte
        dex
        bne :-
@done:  rts

; Keeps every register.
sendByte:
        jsr needPort
        pha
        jsr drain
        pla
        sta Acia::DATA
        rts

; Waits until the port can take a byte, or the call is lost. Keeps X and Y.
drain:  jsr tick
        bit remote
        bpl :+
        jsr checkCarrier
        bmi @done
:       lda Acia::STATE
        and #Acia::CAN_SEND
        beq drain
@done:  rts

; Gives a byte, or sets the carry. Keeps X and Y.
getModem:
        jsr needPort
        lda Acia::STATE
        and #Acia::RECEIVED
        sec
        beq :+
        lda Acia::DATA
        clc
:       rts

; Sets N if the call is lost. DTR then drops, so that the next caller cannot walk into this one's session.
checkCarrier:
        lda Acia::STATE
        and #Acia::NO_CARRIER
        beq :+
        lda #Acia::DTR_OFF
        sta Acia::COMMAND
        lda #$80
        sta lost
:       bit lost
        rts

; MODEM: 0 makes the port ready, 1 waits for a call and 2 hangs up. GBBS Pro numbers those 2, 0 and 1.
modem:  cmp #3
        bcs portDone
        bit isGbbs
        bpl :+
        inc a
:       cmp #1
        beq awaitCall
        cmp #2
        beq hangUp
        jsr goLocal
        jmp raiseDtr

hangUp: bit portReady
        bpl goLocal
        bit remote
        bpl @drop
        jsr drain
        ldx #4                  ; for the last byte to leave, even at 300 baud
        jsr waitFrames
@drop:  lda #Acia::DTR_OFF
        sta Acia::COMMAND
        stz portReady
        bit remote
        bpl goLocal
        ldx #HANG_UP_FRAMES
        jsr waitFrames
goLocal:
        bit remote
        bpl :+
        stz aheadCount
:       stz remote
        stz lost
        stz evicted
        stz paused
        stz chatWanted
        rts

waitFrames:
        ldy frames
:       jsr tick
        cpy frames
        beq :-
        dex
        bne waitFrames
        rts

; At the keyboard G logs on locally, A answers and Q quits.
awaitCall:
        bit remote
        bpl :+
        jsr hangUp
:       jsr raiseDtr
        lda #$80
        sta isBoard
        stz nulls
        stz isSysop
        stz echoMask
        stz statusNote
        zero16 timeLimit
        jsr clearInterrupts
@wait:  jsr stir
        lda secondPassed
        beq :+
        jsr readClock
:       lda Acia::STATE
        and #Acia::NO_CARRIER
        beq @answered
        jsr getModem            ; RING, and the like
        lda aheadCount
        bne :+
        lda #Urge::WAIT
        jsr pollAs
        bra @wait
:       jsr shiftKey
        jsr upperCase
        cmp #'G'
        beq @start
        cmp #'Q'
        beq @quit
        cmp #'A'
        bne @wait
        lda #2 * 4
        sta outChannel
        sayLine "ATA"
        stz outChannel
        bra @wait
@quit:  stz unseen
        jmp finish
@answered:
        dec remote
        stz aheadCount
@start: stz evicted
        jmp resetClock
