; Errors. Codes from $80 are this program's, and the rest are ProDOS's.

ERROR_NO_FILE       = $46
ERROR_DUPLICATE     = $47
ERROR_END_OF_FILE   = $4C
ERROR_LOCKED        = $4E
ERROR_NO_NAME       = $80
ERROR_LONG_PATH     = $81
ERROR_NOT_BASIC     = $82
ERROR_NOT_DIRECTORY = $83
ERROR_NOT_EMPTY     = $84
ERROR_TOO_LARGE     = $85
ERROR_DAMAGED       = $86

.macro message code, text
        .byte code
        .asciiz text
.endmacro

Messages:
        message $27, "I/O ERROR"
        message $28, "NO DISK"
        message $2B, "WRITE PROTECTED"
        message $2F, "NO DISK"
        message $40, "BAD NAME"
        message $44, "DIRECTORY NOT FOUND"
        message $45, "VOLUME NOT FOUND"
        message ERROR_NO_FILE, "FILE NOT FOUND"
        message ERROR_DUPLICATE, "NO SPARE NAME"
        message $48, "DISK FULL"
        message $49, "DIRECTORY FULL"
        message ERROR_LOCKED, "FILE LOCKED"
        message $51, "DAMAGED DIRECTORY"
        message ERROR_NO_NAME, "NO FILE NAMED"
        message ERROR_LONG_PATH, "PATH TOO LONG"
        message ERROR_NOT_BASIC, "NOT A BASIC PROGRAM"
        message ERROR_NOT_DIRECTORY, "NOT A DIRECTORY"
        message ERROR_NOT_EMPTY, "DIRECTORY NOT EMPTY"
        message ERROR_TOO_LARGE, "PROGRAM TOO LARGE"
        message ERROR_DAMAGED, "DAMAGED PROGRAM"
        .byte 0

FailIfCarry:
        bcs Fail
        rts

; Ends the command with error A, naming Path unless it is empty.
Fail:   pha
        jsr Abandon
        jsr CROUT
        say "?"
        plx
        jsr PrintMessage
        lda Path
        beq :+
        say ": "
        jsr PrintPath
:       jsr BELL
        jmp ToPrompt

; Prints the message for error X.
PrintMessage:
        setWord Text, Messages - 1
@find:  jsr NextText
        beq @unknown
        txa
        cmp (Text)
        bne @pass
        jmp PrintText
@pass:  jsr NextText
        bne @pass
        bra @find
@unknown:
        say "PRODOS ERROR $"
        txa
        jmp PRBYTE
