; The firmware's text. PrintMessage takes a message's offset, and a zero ends each.

FIELD           = 1             ; stands for a byte in hex. It cannot come last.

.macro message name
name = * - Messages
.endmacro

.macro line text
        hitext text
        .byte KEY_RETURN
.endmacro

; In: Y = an offset. Out: A = the character there, or carry clear for a field; Y = the next offset, or 0
; if the message is over.
MessageCharacter:
        lda Messages,y
        iny
        ldx Messages,y
        bne :+
        ldy #0
:       cmp #HIGH
        rts

Messages:
        message MESSAGE_TITLE
        hitext "Windfall //e"
TITLE_LENGTH = * - Messages - MESSAGE_TITLE
        .byte 0

        message MESSAGE_NO_DISK
        .byte KEY_RETURN, KEY_RETURN, KEY_RETURN
        line "There is no disk to start from."
        .byte KEY_RETURN
        line "Insert a disk and press Return,"
        line "or press M for the Monitor."
        .byte 0

        message MESSAGE_ERROR
        hitext "ERR"
        .byte 0

        message MESSAGE_ADDRESS
        .byte KEY_RETURN, FIELD, FIELD, '-' | HIGH, 0

        message MESSAGE_DIFFERENCE
        .byte FIELD, SPACE, '(' | HIGH, FIELD, ')' | HIGH, 0

        message MESSAGE_FAULT
        .byte '^' | HIGH, CTRL_G, 0

        .assert * - Messages <= 256, error, "The messages are too long for one index"
