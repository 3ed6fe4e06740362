; Channel 0: the local console and the caller together, with type-ahead and interrupt keys.

.scope SysopKey
CHAT            = $01
LOG_OFF         = $0C
RIGHTS          = $16
.endscope

putConsole:
        bit muted
        bmi @done
        and #$7F
        pha
        jsr putLocal
        pla
        pha
        bit remote
        bpl @local
        bit lost
        bmi @local
        jsr putModem
@local: pla
        cmp #Key::CR
        bne @look
        lda muted
        beq @look
        lda #$80
        sta muted
@look:  jsr poll
        lda lost
        ora evicted
        bpl :+
        stz paused
        lda carrierTrap+1
        bne carrierGone
:       lda paused
        beq @done
        jsr watchCaller
        bra @look
@done:  rts

; Takes the ON NOCAR trap.
carrierGone:
        stz evicted
        lda carrierTrap+1
        sta arg1
        stz carrierTrap+1
        jsr abandonStatement
        jsr closeFiles
        jsr clearInterrupts
        stz aheadCount
        stz echoMask
        lda carrierTrap
        ldx arg1
        jmp jumpTo

; While the program waits: ends a call that has dropped, run out of time or gone quiet. Without a trap, a board
; starts again once the line has been idle for long enough.
watchCaller:
        lda secondPassed
        beq :+
        jsr readClock
:       lda carrierTrap+1
        beq @idle
        lda lost
        ora evicted
        bmi carrierGone
        lda timeLimit
        ora timeLimit+1
        beq @idle
        compare16 elapsed, timeLimit
        bcs carrierGone
@idle:  lda remote
        and idleMinutes
        beq @done
        ldx idle
        cpx #60
        bcc @done
        stz idle
        inc idle+1              ; from here on the high byte counts minutes
        dec a
        cmp idle+1
        bcs @done
        zero16 idle
        lda carrierTrap+1
        bne carrierGone
        jsr abandonStatement
        jsr hangUp
        jmp restart
@done:  rts

; Waits for a key. Keeps X and Y.
waitKey:
        phx
        phy
        zero16 idle
        jsr showCursor
@wait:  jsr stir
        lda aheadCount
        bne @got
        lda #Urge::WAIT
        jsr pollAs
        lda chatWanted
        beq :+
        jsr chat
:       jsr watchCaller
        bra @wait
@got:   jsr hideCursor
        stz unseen
        jsr shiftKey
        ply
        plx
        rts

; Gives a key, or 0.
takeKey:
        jsr stir
        lda aheadCount
        bne shiftKey
        lda #Urge::ASK
        jsr pollAs
        lda aheadCount
        bne shiftKey
        rts

shiftKey:
        dec aheadCount
        ldx aheadFirst
        txa
        inc a
        and #TYPE_AHEAD - 1
        sta aheadFirst
        lda typeAhead,x
        rts

pollAs: sta urge
        jsr poll
        stz urge
        rts

; Looks once at the clock, the keyboard and the line. Keys wait where they are while the type-ahead is full.
poll:   jsr tick
        bit remote
        bpl :+
        jsr checkCarrier
:       lda aheadCount
        cmp #TYPE_AHEAD - 2
        bcs @full
        jsr localKey
        bpl @line
        and #$7F
        jsr sysopKey
@line:  lda lost
        eor #$80
        and remote
        bpl @done
        jsr getModem
        bcs @done
        and #$7F
        beq @done
        ldx lastKey
        sta lastKey
        cmp #Key::LF
        bne acceptKey
        cpx #Key::CR
        bne acceptKey
@full:  stz paused
@done:  rts

; Gives a key with bit 7 set, if there is one.
localKey:
        bit isPiped
        bpl :+
        ldx urge
        lda Pipe::KEYS,x
        rts
:       lda KBD
        bpl :+
        sta KBDSTRB
:       rts

sysopKey:
        bit isBoard
        bpl acceptKey
        cmp #SysopKey::LOG_OFF
        bne :+
        ror evicted             ; the carry is set
        rts
:       bit remote
        bpl acceptKey
        cmp #SysopKey::CHAT
        bne :+
        eor chatWanted
        sta chatWanted
        rts
:       cmp #SysopKey::RIGHTS
        bne acceptKey
        lda isSysop
        eor #1
        sta isSysop
        rts

acceptKey:
        ldx paused
        stz paused
        bne @done
        ldx urge
        bne @queue
        cmp #Key::XOFF
        bne :+
        sta paused
        zero16 idle
        rts
:       bit listening
        bmi @queue
        pha
        jsr upperCase
        ldx standardKeys
        beq @listed
        cmp #Key::STOP
        beq @stop
        dex
        beq @listed
        cmp #Key::NEXT
        bne @listed
        ldx #0
        bra :+
@stop:  ldx #1
:       pla
        stx stopPressed
        txa
        eor #1
        sta nextPressed
        bra @mute
@listed:
        jsr interruptBit
        and interruptKeys,x
        beq :+
        jsr @mute
:       pla
@queue: pha
        lda aheadFirst
        clc
        adc aheadCount
        and #TYPE_AHEAD - 1
        tax
        pla
        sta typeAhead,x
        inc aheadCount
@done:  rts
@mute:  lda #1
        tsb muted
        rts

; Gives the mask of key A, and its index in X.
interruptBit:
        pha
        lsr a
        lsr a
        lsr a
        and #15
        tax
        pla
        and #7
        tay
        lda bitMasks,y
        rts

clearInterrupts:
        stz standardKeys
        ldx #15
:       stz interruptKeys,x
        dex
        bpl :-
unmute: stz muted
        rts

addInterruptKey:
        lda strLength
        beq :+
        lda (str)
        jsr upperCase
        jsr interruptBit
        ora interruptKeys,x
        sta interruptKeys,x
:       rts

addStandardKeys:
        sta standardKeys
        stz stopPressed
        stz nextPressed
        rts

; CLEAR KEY
clearKeys:
        stz aheadCount
        rts

; KEY
keyState:
        tax
        bne :+
        jsr takeKey
        jmp giveByte
:       lda stopPressed
        dex
        beq :+
        lda nextPressed
        dex
        beq :+
        lda muted
:       jmp giveNonZero

; Both ends see what either types, until the sysop presses Control-A again.
chat:   jsr hideCursor
        lda outChannel
        pha
        stz outChannel
        jsr printReturn
        sayLine "[Chat]"
@next:  jsr takeKey
        beq :+
        jsr putByte
:       bit lost
        bmi :+
        lda chatWanted
        bne @next
:       stz chatWanted
        jsr printReturn
        sayLine "[End of chat]"
        pla
        sta outChannel
        zero16 idle
        jmp showCursor
