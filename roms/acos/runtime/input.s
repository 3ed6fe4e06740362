; INPUT and GET.

.scope Mode
UPPER           = $80
NO_COMMAS       = $40           ; nor leading spaces
NOT_EMPTY       = $02
ONE_LETTER      = $01
.endscope

; For @0 to @4, then for no mode.
inputModes:
        .byte Mode::UPPER | Mode::NOT_EMPTY | Mode::ONE_LETTER
        .byte Mode::UPPER | Mode::NOT_EMPTY | Mode::NO_COMMAS
        .byte Mode::UPPER, 0, Mode::NO_COMMAS
        .byte Mode::UPPER | Mode::NOT_EMPTY

; Starts an INPUT from the keyboard in mode A.
startInput:
        cmp #5
        bcc :+
        lda #5
:       tax
        lda inputModes,x
        sta inputMode
listen: stz muted
        lda #$80
        sta listening
        rts

; GET, into variable Y.
getKey: phy
        stz muted
        jsr waitKey
        jsr upperCase
        ldy #>lineBuffer
        jsr character
        ply
        jmp storeInput

; Reads a line, whose fields are then taken from `cursor` on.
readLine:
        stz cursor
        ldy #0
        lda inChannel
        beq typeLine
@next:  jsr takePlainRun
        jsr getByte
        and #$7F
        beq @done
        cmp #Key::CR
        beq @done
        cmp #Key::LF
        beq @next
        sta lineBuffer,y
        iny
        cpy #$FF
        bne @next
        jsr getByte             ; the CR of the longest line that a string can hold
@done:  sty lineLength
        rts

; A short cut for file channels: adds to lineBuffer at Y what the cache has before its next control character.
takePlainRun:
        lda inChannel
        lsr a
        tax
        cpx #3
        bcs @done
        cpy #$FF - CACHE_SIZE
        bcs @done
        phx
        lda fileLimit-1,x
        sta count
        lda fileNext-1,x
        tax
@next:  cpx count
        beq @stop
        lda fileCache,x
        and #$7F
        cmp #' '
        bcc @stop
        sta lineBuffer,y
        inx
        iny
        bra @next
@stop:  txa
        plx
        sta fileNext-1,x
@done:  rts

typeLine:
        jsr waitKey
        cmp #Key::CR
        beq @enter
        cmp #Key::CANCEL
        beq @cancel
        cmp #Key::BS
        beq @erase
        cmp #Key::DEL
        beq @erase
        cmp #' '
        bcc typeLine
        bit inputMode
        bvc @case
        cmp #','
        beq typeLine
        cmp #' '
        bne @case
        cpy #0
        beq typeLine
@case:  bit inputMode
        bpl :+
        jsr upperCase
:       cpy #$FF
        beq typeLine
        bit isGbbs
        bpl :+
        cpy editWidth
        bcs typeLine
:       sta lineBuffer,y
        iny
        ldx echoMask
        beq :+
        txa
:       jsr putByte
        bra typeLine
@erase: tya
        beq typeLine
        jsr rubOut
        dey
        bra typeLine
@cancel:
        tya
        beq typeLine
        jsr rubOut
        dey
        bra @cancel
@enter: lda inputMode
        cpy #0
        bne :+
        and #Mode::NOT_EMPTY
        bne typeLine
:       lsr a
        bcc :+
        ldy #1
:       sty lineLength
        jmp printReturn

; Works whether or not the terminal's backspace erases. Keeps X and Y.
rubOut: jsr backUp
        jsr printSpace
backUp: lda #Key::BS
        jmp putByte

; Views what is left of the line.
lastField:
        ldy lineLength
        jsr viewLine
        lda cursor
        jmp dropCharacters

; Views the line up to its next comma.
nextField:
        jsr lastField
        ldy #0
@next:  cpy strLength
        beq @done
        inc cursor
        lda (str),y
        cmp #','
        beq @done
        iny
        bra @next
@done:  sty strLength
        rts

; ECHO
setEcho:
        stz echoMask
        lda strLength
        dec a
        bne :+
        lda (str)
        sta echoMask
:       rts
