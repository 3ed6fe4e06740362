; Starting programs and the machine, and the saved registers.

; Calls A1 if X is not 0, or else the program counter, with the saved registers.
        at GO
        jsr A1PC
        jsr RESTORE
        jmp (PCL)

Assemble:
        internal AssembleLine

; There is no tape to write.
        at WRITE
        bra PRERR

; SLOOP.
NextSlot:
        stz LOC0
        dec LOC1
        lda LOC1
        sta MSLOT
        sec
        sbc #$C1
        cmp #7
        bcs @none
        ldy #2 * (@end - @signature)
        ldx #@end - @signature
@match: dey
        lda (LOC0),y
        cmp @signature - 1,x
        bne NextSlot
        dey
        dex
        bne @match
        jmp (LOC0)
@none:  jmp NoDisk
@signature:
        .byte $20, $00, $03             ; at $Cn01, $Cn03 and $Cn05 of a card that can boot
@end:

; There is no tape to read.
        at READ
        bra PRERR

; The `!` command, which does not return to the command loop.
StartAssembler:
        pla
        pla
        lda #'!' | HIGH
        sta PROMPT

; Assembles lines until an empty one. Each is replaced by its listing, or has its fault marked.
MiniAssembler:
        jsr GETLNZ
        txa
        beq MONZ
        jsr Assemble
        bcs @wrong
        jsr UP
        jsr UP
        jsr ListAndStep
        jsr CLREOL
        bra MiniAssembler
@wrong: tya
        tax
        inx                             ; for the prompt
        jsr PRBL2
        ldy #MESSAGE_FAULT
        jsr PrintMessage
        bra MiniAssembler

; Prints ERR and rings the bell. Changes A.
        at PRERR
        phy
        ldy #MESSAGE_ERROR
        jsr PrintMessage
        ply
        bra BELL

; Sends Control-G to the output hook. Changes A.
        at BELL
        lda #CTRL_G
        jmp COUT

; Loads A, X, Y and P from ACC, XREG, YREG and STATUS.
        here RESTORE
        ldy STATUS
        phy
        ldy YREG
        ldx XREG
        lda ACC
        plp
        rts

; Stores A, X, Y, P and S in ACC to SPNT, and leaves decimal mode. SAV1 leaves ACC alone. Change A, X.
        here SAVE
        sta ACC
        here SAV1
        php
        cld
        sty YREG
        stx XREG
        pla
        sta STATUS
        tsx
        stx SPNT

; A card calls this to find its own address on the stack.
        here IORTS
        rts
