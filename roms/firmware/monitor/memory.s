; The Monitor's commands on ranges of memory. MOVE and VERIFY add Y to both addresses.

; Lists each address from A1 through A2 that holds A4L, followed by A4H unless that is 0.
; A window of two bytes, X and A, slides along the range, so each address is read once.
Search: lda (A1L)
        tax
@slide: ldy #1
        lda (A1L),y
        pha
        cpx A4L
        bne @next
        ldx A4H
        beq @found
        cmp A4H
        bne @next
@found: jsr PRA1
@next:  jsr NXTA1
        plx
        bcc @slide
        rts

; Does nothing. A IIgs clears the carry here, which is how programs tell.
        at IDROUTINE
        rts

SetDestination:
        lda A2L
        sta A4L
        lda A2H
        sta A4H
        rts

; Copies A1 through A2 to A4, lowest first. Leaves A1 and A4 past the end. Changes A.
        at MOVE
        lda (A1L),y
        sta (A4L),y
        jsr NXTA4
        bcc MOVE
        rts

; Lists the bytes from A1 through A2 that differ from those at A4. Changes A, X, Y.
        here VERIFY
        lda (A4L),y
        eor (A1L),y
        beq @next
        jsr PRA1
        phx
        lda (A4L)
        tax
        lda (A1L)
        ldy #MESSAGE_DIFFERENCE
        jsr PrintMessage
        plx
@next:  jsr NXTA4
        bcc VERIFY
        rts

; Lists 20 instructions, from A1 if X is not 0, or else from the program counter. Changes A, X, Y.
        at LIST
        jsr A1PC
        lda #20

; Lists A instructions from the program counter.
        here LIST2
        pha
        jsr ListAndStep
        pla
        dec a
        bne LIST2
        rts

TakeAddress:
        lda A1H
        sta PCH
        lda A1L
        sta PCL
        rts

; Copies A1 to the program counter, if X is not 0. Changes A.
        here A1PC
        txa
        bne TakeAddress
        rts
