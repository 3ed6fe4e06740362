; What each key does to the line that GETLN is reading.

ANY_KEY         = 0
LINE_WARNING    = 248           ; the bell rings for each character from this one on
LINE_FULL       = 255

; A rule fits its key, once the line has at least `length` characters. Its step is in the Monitor.
.macro rule key, length, step
        .byte key, length
        .addr step - 1
.endmacro

RULE_BYTES      = 4

; The first rule that fits is taken. Return comes first, as the only key whose step shows it.
Edits:  rule KEY_RETURN, 0, CROUT1
        rule CTRL_X, 0, CANCEL
        rule KEY_LEFT, 1, DropCharacter
        rule KEY_LEFT, 0, GETLNZ
        rule ANY_KEY, LINE_FULL, WarnAndCancel
        rule ANY_KEY, LINE_WARNING, WarnAndKeep
        rule ANY_KEY, 0, KeepCharacter

; In: A = the line's length, with the key stored just past it. Out: A and Y = the high and low bytes of
; the step's address, less 1; carry set if the key is to be echoed first.
ChooseEdit:
        tay
        ldx #<-RULE_BYTES
@rule:  .repeat RULE_BYTES
        inx
        .endrepeat
        tya
        cmp Edits + 1,x
        bcc @rule
        lda Edits,x
        beq @fits
        cmp IN,y
        bne @rule
@fits:  lda Edits + 3,x
        ldy Edits + 2,x
        cpx #RULE_BYTES
        rts
