; BASIC's tokens, error codes, scratch RAM and macros.

TOKEN_FIRST     = $80
TOKEN_FOR       = $81
TOKEN_DATA      = $83
TOKEN_GOTO      = $AB
TOKEN_GOSUB     = $B0
TOKEN_REM       = $B2
TOKEN_PRINT     = $BA
TOKEN_TAB       = $C0           ; the first that is not a statement
TOKEN_TO        = $C1
TOKEN_FN        = $C2
TOKEN_SPC       = $C3
TOKEN_THEN      = $C4
TOKEN_AT        = $C5
TOKEN_NOT       = $C6
TOKEN_STEP      = $C7
TOKEN_PLUS      = $C8           ; the first operator
TOKEN_MINUS     = $C9
TOKEN_GREATER   = $CF           ; the first relation
TOKEN_EQUAL     = $D0
TOKEN_SGN       = $D2           ; the first function
TOKEN_USR       = $D5
TOKEN_FRE       = $D6
TOKEN_SCRN      = $D7
TOKEN_POS       = $D9
TOKEN_LEN       = $E3
TOKEN_VAL       = $E5
TOKEN_ASC       = $E6
TOKEN_LEFT      = $E8           ; the first with several arguments
TOKEN_LIMIT     = $EB

ERROR_BAD_INPUT = 254           ; these two have no message, and only ONERR sees them
ERROR_BREAK     = 255

QUOTE           = $22
ASCII_CTRL_C    = $03
ASCII_BELL      = $07
ASCII_RETURN    = $0D
LONGEST_LINE    = 239
PROGRAM_START   = $0801
RAM_END         = $C000
STACK_TOP       = $F8
STACK_FLOOR     = $36           ; below this is kept for hooks, interrupts and NUMBER_TEXT
NUMBER_TEXT     = $0100
OPCODE_JMP      = $4C

; A float is a sign, and a fraction from 1/2 up to 1 times 2 ^ (exponent - BIAS). Exponent 0 means zero.
BIAS            = $80
FLOAT_SIZE      = 5
DESCRIPTOR_SIZE = 3             ; a string's length and address
VARIABLE_SIZE   = 7             ; two bytes of name and five of value

; Scratch. Programs lend BASIC all of these, so none is free for their own use.
PRODUCT         = $62           ; five bytes: for multiplying, dividing or ten decimal digits
OPERATOR        = $89
ARGEXT          = $92           ; ARG's fifth byte of fraction, while adding
TERMS           = $AD           ; the next coefficient of a series
TEXT_END        = $AD           ; where a string literal ended

; Points A and Y at an address.
.macro point address
        lda #<(address)
        ldy #>(address)
.endmacro

; Copies two bytes. Changes A.
.macro copyWord source, destination
        lda source
        sta destination
        lda source + 1
        sta destination + 1
.endmacro

; Sets the carry if the first word is at least the second. Changes A.
.macro compareWords first, second
        lda first
        cmp second
        lda first + 1
        sbc second + 1
.endmacro

.macro pushWord address
        lda address + 1
        pha
        lda address
        pha
.endmacro

.macro pullWord address
        pla
        sta address
        pla
        sta address + 1
.endmacro

; Passes over the next two bytes, as the operand of a BIT.
.macro skipTwo
        .byte $2C
.endmacro

.macro fail code
        ldx #code
        jmp Fail
.endmacro

; Text whose last character has bit 7 set.
.macro endMarked text
        .repeat .strlen(text), index
        .byte .strat(text, index) | (index = .strlen(text) - 1) * HIGH
        .endrepeat
.endmacro
