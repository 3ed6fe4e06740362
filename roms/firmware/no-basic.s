; $D000-$F7FF is kept for BASIC. Until there is one, a jump into it slides down NOPs to NoBasic.

SLIDE           = OPCODE_NOP * $0101    ; as an operand, this address is two more NOPs

; This lies where BASIC keeps tables, which no program jumps to. The caller may have had any memory in.
NoBasic:
        sei
        cld
        sta RAMRDOFF
        sta RAMWRTOFF
        sta ALTZPOFF
        sta INTCXROMOFF
        ldx #$FF
        txs
        jsr ResetSwitches
        jsr ResetConsole
        ldx #0
@next:  lda @message,x
        beq @done
        jsr COUT
        inx
        bra @next
@done:  jmp MONZ
@message:
        .byte KEY_RETURN
        line "This firmware has no BASIC."
        line "You are in the Monitor."
        .byte 0

        .res BASIC - *, OPCODE_NOP
        jmp SLIDE                       ; programs know Applesoft by the JMP at $E000
        here BASIC2
        .res PLOT - 3 - *, OPCODE_NOP
        jmp NoBasic
