; The mini-assembler's parser. Y is the place in the line throughout.

LETTERS         = A4L           ; three bytes: the mnemonic as typed
WANTED_NAME     = A4L           ; then its offset in Mnemonics,
WANTED_FORMAT   = A4H           ; the operand's FORMAT,
OPCODE          = A5L           ; and the opcode being tried

        token TOKEN_COLON, ':'

; Assembles the line in IN, `ADDRESS:INSTRUCTION` or ` INSTRUCTION`, at the program counter.
; Out: carry set if it is wrong, with Y at the fault and nothing stored. Changes A, X, A1 to A5.
AssembleLine:
        jsr ZMODE
        lda IN
        cmp #SPACE
        beq @instruction
        jsr GETNUM
        cmp #TOKEN_COLON
        bne @wrong
        jsr A1PC
@instruction:
        jsr ParseMnemonic
        bcs @wrong
        jsr ParseOperand
        bcs @wrong
        phy
        jsr ChooseOpcode
        ply
        bcs @wrong
        ldy LENGTH
@store: lda A2L - 1,y
        cpy #0
        bne :+
        lda OPCODE
:       sta (PCL),y
        dey
        bpl @store
        clc
        rts
@wrong: sec
        rts

; Out: WANTED_NAME, or carry set.
ParseMnemonic:
        ldx #0
@read:  jsr NextCharacter
        cmp #KEY_RETURN
        beq @done                       ; with the carry set
        iny
        sta LETTERS,x
        inx
        cpx #3
        bne @read
@try:   lda Mnemonics,x
        cmp LETTERS
        bne @next
        lda Mnemonics + 1,x
        cmp LETTERS + 1
        bne @next
        lda Mnemonics + 2,x
        cmp LETTERS + 2
        bne @next
        stx WANTED_NAME
        clc
        rts
@next:  inx
        inx
        inx
        cpx #MnemonicsEnd - Mnemonics
        bcc @try
@done:  rts

; Out: A2 and WANTED_FORMAT, without its length; or carry set.
ParseOperand:
        stz WANTED_FORMAT
        lda #KEY_RETURN
        jsr Accept
        bcc @done
        ldx #FM_OPEN
        lda #'(' | HIGH
        jsr Accept
        bcc @number
        ldx #FM_IMMEDIATE
        lda #'#' | HIGH
        jsr Accept
        bcc @number
        ldx #FM_PLAIN
@number:
        stx WANTED_FORMAT
        lda #'$' | HIGH
        jsr Accept
        jsr GETNUM
        dey
        sec
        txa
        beq @done
        jsr AcceptComma
        bcs @close
        lda #'X' | HIGH
        ldx #FM_X
        jsr AcceptSuffix
        bcs @y
@close: lda #')' | HIGH
        ldx #FM_CLOSE
        jsr AcceptSuffix
        bcs @end
        jsr AcceptComma
        bcs @end
@y:     lda #'Y' | HIGH
        ldx #FM_Y
        jsr AcceptSuffix
        bcs @done
@end:   lda #KEY_RETURN
        bra Accept
@done:  rts

; As Accept, and adds X to WANTED_FORMAT if the character was there.
AcceptSuffix:
        jsr Accept
        bcs :+
        txa
        tsb WANTED_FORMAT
:       rts

AcceptComma:
        lda #',' | HIGH

; Steps past character A if it comes next, or else sets the carry. Keeps X.
Accept: sta OPCODE
        jsr NextCharacter
        cmp OPCODE
        sec
        bne :+
        iny
        clc
:       rts

; Skips spaces. Out: A = the next character in upper case, with Y still at it.
NextCharacter:
        dey
:       iny
        lda IN,y
        cmp #SPACE
        beq :-
        jmp UpperCase

; Picks the shortest form that suits the operand. Out: OPCODE, LENGTH and the operand in A2; or carry set.
ChooseOpcode:
        lda WANTED_FORMAT
        beq FindOpcode
        inc WANTED_FORMAT
        lda A2H
        bne @long
        jsr FindOpcode
        bcc @done
@long:  inc WANTED_FORMAT
        jsr FindOpcode
        bcc @done
        lda WANTED_FORMAT
        eor #FM_PLAIN | 2
        bne @done
        lda #FM_RELATIVE
        sta WANTED_FORMAT
        jsr FindOpcode
        bcs @done
        jsr PCADJ                       ; a branch counts from the next instruction
        sta A1L
        sty A1H
        sec
        lda A2L
        sbc A1L
        sta A2L
        lda A2H
        sbc A1H
        ldx A2L
        cpx #$80
        adc #0                          ; zero if the high byte only extends the sign
        cmp #1
@done:  rts

; Out: the OPCODE with WANTED_NAME and WANTED_FORMAT, or carry set.
FindOpcode:
        stz OPCODE
@try:   lda OPCODE
        jsr DecodeOpcode
        cmp WANTED_NAME
        bne @next
        lda FORMAT
        cmp WANTED_FORMAT
        clc
        beq @done
@next:  inc OPCODE
        bne @try
        sec
@done:  rts
