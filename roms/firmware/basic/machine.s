; Statements that reach memory, machine code and the slots.

; POKE
.macro pieceDoPoke
DoPoke: jsr GetAddressAndByte
        txa
        sta (LINNUM)
        rts
.endmacro

; CALL. The second entry takes the address in FAC.
.macro pieceDoCall
DoCall: jsr GetNumber
CallAddress:
        jsr ToAddress
        jmp (LINNUM)
.endmacro

; USR. A routine that gives a string pulls this return address.
.macro pieceUsr
Usr:    jsr USRJMP
        jmp NeedNumber
.endmacro

; WAIT, until a bit that the mask picks differs from the third argument's.
.macro pieceDoWait
DoWait: jsr GetAddressAndByte
        phx
        ldx #0
        cmp #','
        bne :+
        jsr GetCommaByte
:       pla
        sta CHARAC
:       txa
        eor (LINNUM)
        and CHARAC
        beq :-
        rts
.endmacro

; PR#
.macro pieceDoPr
DoPr:   jsr GetByte
        txa
        jmp OUTPORT
.endmacro

; IN#
.macro pieceDoIn
DoIn:   jsr GetByte
        txa
        jmp INPORT
.endmacro
