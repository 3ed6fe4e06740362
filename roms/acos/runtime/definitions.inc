; Names for what lies outside the runtime, and its macros.

.scope Key
BELL            = $07
BS              = $08
TAB             = $09
LF              = $0A
FF              = $0C
CR              = $0D
XOFF            = $13
CANCEL          = $18
SUB             = $1A           ; pads the last block of a transfer
DEL             = $7F
STOP            = ' '
NEXT            = 'N'
END_OF_LETTER   = $04
.endscope

.scope Fault
NO_ROOM         = 4
SYNTAX          = 5
OVERFLOW        = 10
ZERO_DIVISOR    = 11
TOO_LONG        = 12
NO_GOSUB        = 14
CHANNEL         = 15
FILE_NAME       = 16
FOR_DEPTH       = 17
NO_FOR          = 18
LINK_LABEL      = 19
NO_BASE         = 20
END             = 21
DRIVE           = 22
EXTERNAL        = 23
DISK            = 25
BASE_FULL       = 26
BASE_DAMAGED    = 27
OTHER_PROGRAM   = 28
.endscope

.scope Dos
ENTRY           = $BF00
CLOCK_JUMP      = $BF06         ; a JMP if there is a clock
LAST_UNIT       = $BF30
DATE            = $BF90         ; year (7 bits), month (4), day (5)
MINUTE          = $BF92
HOUR            = $BF93
PROGRAM_PATH    = $0280
QUIT            = $65
GET_TIME        = $82
CREATE          = $C0
DESTROY         = $C1
RENAME          = $C2
SET_INFO        = $C3
GET_INFO        = $C4
ON_LINE         = $C5
SET_PREFIX      = $C6
GET_PREFIX      = $C7
OPEN            = $C8
READ            = $CA
WRITE           = $CB
CLOSE           = $CC
FLUSH           = $CD
SET_MARK        = $CE
GET_MARK        = $CF
SET_EOF         = $D0
GET_EOF         = $D1
BAD_PATH        = $40
NO_DIRECTORY    = $44
NO_VOLUME       = $45
NO_FILE         = $46
AT_END          = $4C
PAST_END        = $4D
TEXT_TYPE       = $04
VARIABLES_TYPE  = $2D
.endscope

; The Super Serial Card's 6551, in slot 2.
.scope Acia
DATA            = $C0A8
STATE           = $C0A9
COMMAND         = $C0AA
CONTROL         = $C0AB
RECEIVED        = $08
CAN_SEND        = $10
NO_CARRIER      = $20
DTR_ON          = $0B           ; with no parity and no interrupts
DTR_OFF         = $0A
.endscope

; What `windfall acos run` has in place of a screen and keyboard: see pipe-card.ts.
.scope Pipe
OUTPUT          = $C0B0
ERRORS          = $C0B1
PRINTER         = $C0B2
EXIT            = $C0B3
KEYS            = $C0B4         ; plus an Urge
SECOND          = $C0B7         ; of the minute
.endscope

; How much the program wants a key.
.scope Urge
GLANCE          = 0
ASK             = 1
WAIT            = 2
.endscope

; Numbers of file handles. Channels 1 and 2 use the first two.
SPARE_FILE      = 2
SPARE_CHANNEL   = 11            ; reaches SPARE_FILE; programs cannot name it
REPORT_CHANNEL  = 12

.macro prodos call, parameters
        jsr Dos::ENTRY
        .byte Dos::call
        .word parameters
.endmacro

.macro fail fault
        lda #Fault::fault
        jmp raise
.endmacro

.macro load16 source
        lda source
        ldx source+1
.endmacro

.macro store16 target
        sta target
        stx target+1
.endmacro

.macro const16 value
        lda #<(value)
        ldx #>(value)
.endmacro

.macro move16 source, target
        lda source
        sta target
        lda source+1
        sta target+1
.endmacro

.macro set16 target, value
        lda #<(value)
        sta target
        lda #>(value)
        sta target+1
.endmacro

.macro zero16 target
        stz target
        stz target+1
.endmacro

; These three skip one instruction by its length, since a label would end the caller's run of @ labels.
.macro inc16 target
        inc target
        bne * + 4 + ((target) > $FF)
        inc target+1
.endmacro

; Changes A.
.macro dec16 target
        lda target
        bne * + 4 + ((target) > $FF)
        dec target+1
        dec target
.endmacro

; Adds A.
.macro advance target
        clc
        adc target
        sta target
        bcc * + 4 + ((target) > $FF)
        inc target+1
.endmacro

; Sets the carry if left >= right, unsigned. Changes A.
.macro compare16 left, right
        lda left
        cmp right
        lda left+1
        sbc right+1
.endmacro

; Text with bit 7 set on its last character.
.macro marked text
        .repeat .strlen(text) - 1, index
        .byte .strat(text, index)
        .endrepeat
        .byte .strat(text, .strlen(text) - 1) | $80
.endmacro

.macro say text
        jsr printText
        marked text
.endmacro

.macro sayLine text
        jsr printText
        .byte text, Key::CR | $80
.endmacro
