; Constants and macros that only the system firmware uses.

; Characters, as the keyboard gives them and COUT takes them
HIGH            = $80
CTRL_B          = $82
CTRL_C          = $83
CTRL_D          = $84
CTRL_E          = $85
CTRL_G          = $87
CTRL_K          = $8B
CTRL_P          = $90
CTRL_Q          = $91
CTRL_S          = $93
CTRL_X          = $98
CTRL_Y          = $99
KEY_LEFT        = $88
KEY_DOWN        = $8A
KEY_UP          = $8B
KEY_RETURN      = $8D
KEY_RIGHT       = $95
KEY_ESCAPE      = $9B
SPACE           = $A0
APOSTROPHE      = $A7
BACKSLASH       = $DC

ROWS            = 24
COLUMNS         = 40
MIXED_TOP       = 20            ; the first text row beneath graphics
BELL_CLICKS     = 192
POWER_UP_KEY    = $A5           ; PWREDUP is the high byte of SOFTEV EOR this
OPCODE_NOP      = $EA

; The bits of VMODE
VM_PASCAL       = $80
VM_OFF          = $40           ; the 80-column firmware is not in use
VM_NO_CONTROLS  = $20           ; only bell, backspace, line feed and return act
VM_NO_CURSOR    = $10           ; Pascal
VM_GOTOXY       = $08           ; Pascal: coordinates are on their way
VM_ESCAPE       = $08           ; otherwise: the next key is an escape command
VM_INVERSE      = $04           ; Pascal
VM_BORROWED     = $02           ; running for one call only
VM_NO_MOUSETEXT = $01
VM_RESET        = $FF

; The bits of FORMAT. The low two count the operand's bytes.
FM_PLAIN        = $80           ; $12
FM_OPEN         = $40           ; ($12
FM_IMMEDIATE    = $20           ; #$12
FM_X            = $10           ; ,X
FM_CLOSE        = $08           ; )
FM_Y            = $04           ; ,Y
FM_LENGTH       = $03
FM_RELATIVE     = $9D

; GETNUM reports the character that ended a number in this code.
TOKEN_BIAS      = $89
.macro token name, character
name .set <((((character) | HIGH) ^ ('0' | HIGH)) + TOKEN_BIAS)
.endmacro

; Ends a Monitor routine by running one that internal/services.s lists. See Gate.
.macro internal routine
        phx
        ldx #.ident(.concat("SERVICE_", .string(routine)))
        jmp Gate
.endmacro

; Sets `pointer` and A to the address of text row A: $400 + 128 x (row mod 8) + 40 x (row / 8).
; The low byte is built doubled, so that one shift of both bytes finishes it. Clears the carry.
.macro rowAddress pointer
        pha
        and #%00011000
        asl a
        sta pointer
        asl a
        asl a
        tsb pointer
        pla
        and #%00000111
        ora #>TEXTPAGE1 * 2
        lsr a
        sta pointer + 1
        ror pointer
        lda pointer
.endmacro
