; The Forth machine: the part of SHELL.SYSTEM that is machine code. It lives in the language card, where it can
; run while auxiliary memory is switched in.
;
; X is the data stack pointer, and the processor's stack is the return stack. A word may change A, Y and N.
; The build makes a dictionary entry from the comment on each `token`, `inner` and `code` line.

        .include "../../include/hardware.inc"
        .include "memory.inc"

tokenCount .set 0

; Starts a word that is compiled as one byte.
.macro token label
.ident(.concat(.string(label), "Xt")) = tokenCount
tokenCount .set tokenCount + 1
label:
.endmacro

; The same, for a word that only makes sense within a definition.
.macro inner label
        token label
.endmacro

; Starts a word that is compiled as two bytes.
.macro code label
        .res * & 1
.ident(.concat(.string(label), "Xt")):
        .byte RunCodeXt
label:
.endmacro

; Copies a stack item to a pointer.
.macro peek item, pointer
        lda LO + item,x
        sta pointer
        lda HI + item,x
        sta pointer + 1
.endmacro

.macro increment pointer
        inc pointer
        bne * + 4 + (pointer > $FF)     ; a label would end the scope of the caller's own
        inc pointer + 1
.endmacro

.macro raise number
        lda #<number
        jmp Raise
.endmacro

        .org CARD_START

Tokens: .res 2 * TOKEN_LIMIT            ; the build fills in each token's address

        .include "devices.s"            ; first, so that its timed loops lie within one page
        .include "threading.s"
        .include "loops.s"
        .include "stacks.s"
        .include "arithmetic.s"
        .include "memory.s"
        .include "parsing.s"
        .include "names.s"
        .include "tasks.s"
        .include "console.s"
        .include "serial.s"
        .include "hires.s"
        .include "start.s"
        .include "variables.s"

MachineEnd:
        .assert tokenCount <= TOKEN_LIMIT, error, "There are too many tokens"
