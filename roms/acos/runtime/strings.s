; String expressions. A value is a view of bytes that lie elsewhere, so taking part of one copies nothing.
; New text goes in a page that the compiler has chosen, and passes in Y.

.macro viewVariable view
        lda stringLow,y
        sta view
        lda stringHigh,y
        sta view+1
        lda stringLength,y
        sta view+2
.endmacro

; Views the counted text that follows the compiled code's JSR, and steps over it. Keeps Y.
.macro viewText view
        load16 CALLER
        inc a
        bne :+
        inx
:       store16 view
        lda (view)
        sta view+2
        clc
        adc view
        sta CALLER
        bcc :+
        inx
:       stx CALLER+1
        inc16 view
.endmacro

; These two view variable Y, and keep it.
loadString:
        viewVariable str
        rts
loadOther:
        viewVariable other
        rts

loadText:
        viewText str
        rts
loadOtherText:
        viewText other
        rts

; Puts str aside while a second string is worked out.
pushView:
        ldx viewCount
        ldy #2
:       lda a:str,y
        sta views,x
        inx
        dey
        bpl :-
        stx viewCount
        rts

; Makes str the second string, and brings back the first.
popView:
        jsr strToOther
        ldx viewCount
        ldy #0
:       dex
        lda views,x
        sta a:str,y
        iny
        cpy #3
        bne :-
        stx viewCount
        rts

; Keeps X and Y.
strToOther:
        move16 str, other
        lda strLength
        sta otherLength
        rts

; Copies str to the start of page Y, and views it there.
keepInPage:
        stz dest
        sty dest+1
        jsr copyString
        move16 dest, str
        rts

; Copies str to dest, upwards. Keeps X.
copyString:
        ldy #0
        cpy strLength
        beq @done
:       lda (str),y
        sta (dest),y
        iny
        cpy strLength
        bne :-
@done:  rts

; Adds `other` to str, which starts a page.
join:   lda strLength
        sta dest
        clc
        adc otherLength
        bcs tooLong
        sta strLength
        lda str+1
        sta dest+1
        ldy otherLength
        beq @done
:       dey
        lda (other),y
        sta (dest),y
        tya
        bne :-
@done:  rts
tooLong:
        fail TOO_LONG

; Compares variable Y with the text that follows.
compareWithText:
        jsr loadString
        jsr loadOtherText

; Gives -1, 0 or 1 in A and the flags, as str is less than, equal to or greater than `other`.
compareStrings:
        ldy #0
@next:  cpy strLength
        beq @ended
        cpy otherLength
        beq @more
        lda (str),y
        cmp (other),y
        bne @differ
        iny
        bra @next
@ended: cpy otherLength
        bne @less
        lda #0
        rts
@differ:
        bcs @more
@less:  lda #$FF
        rts
@more:  lda #1
        rts

; LEFT$
leftPart:
        jsr clamp
        cmp strLength
        bcs :+
        sta strLength
:       rts

; RIGHT$
rightPart:
        jsr clamp
        eor #$FF
        sec
        adc strLength
        bcs dropCharacters
        rts

; MID$: from position A/X on.
partFrom:
        cpx #0
        beq :+
        stz strLength
:       cmp #1
        bcs :+
        rts
:       dec a

; Takes A characters off the front of str. Keeps X and Y.
dropCharacters:
        cmp strLength
        bcc :+
        lda strLength
:       pha
        advance str
        pla
        eor #$FF
        sec
        adc strLength
        sta strLength
        rts

; CHR$
character:
        stz str
        sty str+1
        sta (str)
        lda #1
        sta strLength
        rts

; Makes A/X of the character that `character` has just made.
repeatCharacter:
        jsr clamp
        sta strLength
        tay
        lda (str)
:       sta (str),y
        dey
        cpy #$FF
        bne :-
        rts

; LEN
length: lda strLength
        ldx #0
        rts

; ASC
firstCode:
        lda #$FF
        ldx strLength
        beq :+
        lda (str)
:       ldx #0
        rts

; INSTR: where str is in `other`.
search: ldx #1
@place: lda otherLength
        cmp strLength
        bcc @absent
        jsr startsOther
        beq @found
        inc16 other
        dec otherLength
        inx
        bra @place
@absent:
        ldx #0
@found: txa
        ldx #0
        rts

; These two set Z if `other` is str, or starts with it, in either case. They keep X.
sameName:
        lda strLength
        cmp otherLength
        bne startsDone
startsOther:
        ldy #0
@next:  cpy strLength
        beq startsDone
        lda (str),y
        eor (other),y
        beq @same
        cmp #$20
        bne startsDone
        ora (str),y
        sec
        sbc #'a'
        cmp #26
        bcc @same
        lda #1
        rts
@same:  iny
        bra @next
startsDone:
        rts

; Keeps X and Y.
upperCase:
        cmp #'a'
        bcc :+
        cmp #'z' + 1
        bcs :+
        and #$DF
:       rts

; Views the counted text at A/X as `other`.
viewCounted:
        store16 other
        lda (other)
        sta otherLength
        inc16 other
        rts
