; Dates and times. ProDOS tells only the minute, so seconds are counted from the video frames that pass while the
; program prints, waits or asks the time. Each new minute makes up for those that were missed.

FRAMES_PER_SECOND = 60
JMP_OPCODE      = $4C

; Keeps X and Y.
tick:   lda RDVBLBAR
        eor lastBlank
        bpl @done
        eor lastBlank
        sta lastBlank
        bmi @done
        inc frames
        lda frames
        cmp #FRAMES_PER_SECOND
        bcc @done
        stz frames
        sta secondPassed
        inc16 idle
        inc16 counted
        lda countdown
        beq :+
        dec countdown
:       lda #1
        bra addElapsed
@done:  rts

; Stops short of turning negative. Keeps X and Y.
addElapsed:
        advance elapsed
        bit elapsed+1
        bpl :+
        set16 elapsed, $7FFF
:       rts

startClock:
        prodos GET_TIME, 0
        lda Dos::MINUTE
        sta lastMinute
        eor Dos::HOUR
        sta seed+1
        lda isPiped
        sta minuteSeen
        jsr readClock
        lda counted
        asl a
        inc a
        sta seed
        jmp resetClock

; Sets Z if there is a clock.
hasClock:
        lda Dos::CLOCK_JUMP
        cmp #JMP_OPCODE
        rts

; A pipe tells the second too.
readClock:
        jsr readMinute
        bit isPiped
        bpl @done
@behind:
        lda counted
        cmp Pipe::SECOND
        bcs @done
        inc counted
        lda #1
        jsr addElapsed
        bra @behind
@done:  rts

readMinute:
        jsr tick
        stz secondPassed
        prodos GET_TIME, 0
        lda Dos::MINUTE
        tay
        sec
        sbc lastMinute
        beq @done
        bcs :+
        adc #60
:       tax
        sty lastMinute
        lda minuteSeen
        bne @minute
        inc minuteSeen          ; the first minute was only a part of one
        bra @next
@minute:
        ldy #60
@second:
        lda counted
        ora counted+1
        bne :+
        lda #1
        jsr addElapsed
        bra :++
:       dec16 counted
:       dey
        bne @second
@next:  dex
        bne @minute
        zero16 counted
@done:  rts

; CLOCK (0)
resetClock:
        jsr readClock
        zero16 elapsed
        rts

; CLOCK (n). The limit is 1, in minutes, and the time is 2; in GBBS Pro they are 2, in seconds, and 1.
getClock:
        bit isGbbs
        bpl :+
        eor #3
:       cmp #1
        beq @limit
        jsr readClock
        load16 elapsed
        rts
@limit: load16 timeLimit
        bit isGbbs
        bmi :+
        ldy #60
        jmp divideByte
:       rts

setClock:
        bit isGbbs
        bmi :+
        ldy #60
        jsr multiplyByte
:       store16 timeLimit
        rts

; These four start, add to and finish a string in page Y. putLetter keeps X.
startResult:
        stz str
        sty str+1
        stz strLength
        rts
putTwoDigits:
        ldy #'0' - 1
        sec
:       iny
        sbc #10
        bcs :-
        adc #10 + '0'
        pha
        tya
        jsr putLetter
        pla
putLetter:
        ldy strLength
        sta (str),y
        inc strLength
        rts
; Adds two digits, then the character X.
putField:
        jsr putTwoDigits
        txa
        bra putLetter

; TIME$
timeText:
        jsr startResult
        jsr readClock
        jsr hasClock
        bne @estimate
        ldx #':'
        lda Dos::HOUR
        jsr putField
        lda Dos::MINUTE
        jsr putField
        load16 counted
        jsr clamp
        cmp #60
        bcc :+
        lda #59
:       jsr putTwoDigits
        bit isGbbs
        bpl @done
        lda #' '
        jsr putLetter
        jsr putLetter
        bra putLetter
@estimate:
        move16 elapsed, acc
        set16 operand, 60
        jsr divideUnsigned
        lda rest
        pha
        jsr divideUnsigned
        ldx #':'
        lda acc
        jsr putField
        lda rest
        jsr putField
        pla
        ldx #' '
        jsr putField
        lda #'E'
        jsr putLetter
        lda #'T'
        bra putLetter
@done:  rts

; Splits the date A/X into the day in acc, the month in acc+1 and the year of the century in rest.
splitDate:
        pha
        and #31
        sta acc
        txa
        lsr a
        tax
        pla
        ror a
        jsr highHalf
        sta acc+1
        txa
        cmp #100
        bcc :+
        sbc #100
:       sta rest
        rts

; WHEN$
whenText:
        jsr startResult
        ldy #1
        lda (whenBase),y
        tax
        lda (whenBase)
        bra putDate

; DATE$
dateText:
        jsr startResult
        jsr readClock
        load16 Dos::DATE
putDate:
        jsr splitDate
        ldx #'/'
        lda acc+1
        jsr putField
        lda acc
        jsr putField
        lda rest
        jmp putTwoDigits

setWhenBase:
        store16 whenBase
        rts

stampWhen:
        jsr readClock
        lda Dos::DATE
        sta (whenBase)
        ldy #1
        lda Dos::DATE+1
        sta (whenBase),y
        rts

; DATE$ = "MM/DD/YY", which only matters when there is no clock.
setDate:
        jsr hasClock
        beq @done
        lda strLength
        cmp #8
        bne @done
        ldy #3
        jsr parseDigits
        and #31
        sta Dos::DATE
        ldy #6
        jsr parseDigits
        sta Dos::DATE+1
        ldy #0
        jsr parseDigits
        .repeat 5
        asl a
        .endrepeat
        rol Dos::DATE+1
        tsb Dos::DATE
@done:  rts

; FMTDATE$, such as "Mon. Jan  6, 2025".
longDateText:
        jsr startResult
        jsr readClock
        load16 Dos::DATE
        jsr splitDate
        ldx acc+1
        dex
        cpx #12
        bcc :+
        ldx #0
:       phx
        lda rest
        cpx #2                  ; January and February count with the year before; weekdays repeat after 28 years
        adc #27
        sta count
        lsr a
        lsr a
        clc
        adc count
        adc @monthStarts,x
        adc acc
        sec
:       sbc #7
        bcs :-
        adc #7 + 12
        jsr @name
        lda #'.'
        jsr @spaced
        pla
        jsr @name
        lda #' '
        jsr putLetter
        lda acc
        jsr putTwoDigits
        dey
        lda (str),y
        cmp #'0'
        bne :+
        lda #' '
        sta (str),y
:       lda #','
        jsr @spaced
        lda #20
        jsr putTwoDigits
        lda rest
        jmp putTwoDigits
@spaced:
        jsr putLetter
        lda #' '
        jmp putLetter
@name:  sta count
        asl a
        adc count
        tax
        jsr @letter
        jsr @letter
@letter:
        lda @names,x
        inx
        jmp putLetter
@monthStarts:
        .byte 0, 3, 2, 5, 0, 3, 5, 1, 4, 6, 2, 4
@names: .byte "JanFebMarAprMayJunJulAugSepOctNovDecSunMonTueWedThuFriSat"
