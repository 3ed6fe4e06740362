; The Monitor's commands. Each is entered with A = the pending MODE, which has been cleared; Y = 0; and
; X = 1 if a number came before it, or else 0. That number is in A2, and in A1 and A3 if MODE was 0.

.macro command character, routine
        token TOKEN, character
        .byte TOKEN
        .addr routine - 1
.endmacro

COMMAND_BYTES   = 3

Commands:
        command ' ', EndItem
        command KEY_RETURN, EndLine
        command '.', SetPending
        command ':', SetPending
        command '+', SetPending
        command '-', SetPending
        command '<', SetDestination
        command '!', StartAssembler
        command 'G', GO
        command 'I', SETINV
        command 'L', LIST
        command 'M', MOVE
        command 'N', SETNORM
        command 'R', READ
        command 'S', Search
        command 'V', VERIFY
        command 'W', WRITE
        command CTRL_B, BASIC
        command CTRL_C, BASIC2
        command CTRL_E, REGDSP
        command CTRL_K, INPRT
        command CTRL_P, OUTPRT
        command CTRL_Y, USRADR
CommandsEnd:

; In: A = a token; Y = the size of Commands. Out: Y = the command's offset, or N set if there is none.
FindCommand:
        .repeat COMMAND_BYTES
        dey
        .endrepeat
        bmi :+
        cmp Commands,y
        bne FindCommand
:       rts

RunCommand:
        lda Commands + 2,y
        pha
        lda Commands + 1,y
        pha
        lda MODE
        jmp ZMODE                       ; whose RTS enters the command

; The operator takes effect once the next number has been read.
SetPending:
        ldy YSAV
        lda IN - 1,y
KeepPending:
        sta MODE
        rts

; Return ends the item and the line. Alone, it shows memory to the end of the next group of eight.
EndLine:
        dec YSAV
        bne @item
        jsr XAM8
        bra @done
@item:  jsr EndItem
@done:  pla
        pla
        jmp MONZ

; A space stores the number, does the sum, or shows memory.
EndItem:
        dex
        bmi KeepPending
        cmp #':' | HIGH
        beq @store
        cmp #'+' | HIGH
        beq @add
        cmp #'-' | HIGH
        beq @subtract
        jmp XAM
@store: sta MODE
        lda A2L
        sta (A3L)
        inc A3L
        bne :+
        inc A3H
:       rts
@subtract:
        lda A1L
        sbc A2L
        bra @result
@add:   clc
        lda A1L
        adc A2L
@result:
        pha
        lda #'=' | HIGH
        jsr COUT
        pla
        jmp PRBYTE
