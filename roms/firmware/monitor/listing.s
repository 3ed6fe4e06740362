; Listing instructions, and the printing that it needs. Unless noted, these change A, X and Y.

; Starts a line with the program counter, then decodes the instruction there as INSDS2 does.
        here INSDS1
        jsr StartListLine
        jsr PRBLNK
        bra DecodeAtPc
        at INSDS2 - 2
DecodeAtPc:
        lda (PCL)

; In: A = an opcode. Out: FORMAT, LENGTH, Y = 0, and A = a code for its mnemonic. Keeps X.
        here INSDS2
        internal DecodeOpcode

StartListLine:
        ldy PCH
        ldx PCL
        jmp PRYX2

FetchLetter:
        internal MnemonicLetter

; Lists one instruction, and steps the program counter past it.
ListAndStep:
        jsr INSTDSP
        jsr PCADJ
        sty PCH
        sta PCL
        rts

; An operand is made of those of these characters whose bits are in FORMAT. The digits follow the third.
Punctuation:
        hitext "(#$,X),Y"
PunctuationBits:
        .byte FM_OPEN, FM_IMMEDIATE, FM_OPEN | FM_IMMEDIATE | FM_PLAIN
        .byte FM_X, FM_X, FM_CLOSE, FM_Y, FM_Y
PREFIXES        = 3
PUNCTUATION     = PunctuationBits - Punctuation

; Prints A, X times. Out: X = 0. Keeps A, Y.
RepeatCharacter:
        pha
        jsr COUT
        pla
        dex
        bne RepeatCharacter
        rts

; Lists the instruction at the program counter, on a new line.
        at INSTDSP
        jsr INSDS1
        pha
@byte:  ldx #3
        cpy LENGTH
        beq :+
        bcs @pad
:       lda (PCL),y
        jsr PRBYTE
        ldx #1
@pad:   jsr PRBL2
        iny
        cpy #4
        bcc @byte
        ply
        ldx #3
@letter:
        jsr FetchLetter
        jsr COUT
        iny
        dex
        bne @letter
        jsr PRBLNK
        ldy LENGTH
        lda FORMAT
        cmp #FM_RELATIVE
        beq PrintBranchTarget
@mark:  lda PunctuationBits,x
        and FORMAT
        beq :+
        lda Punctuation,x
        jsr COUT
:       inx
        cpx #PREFIXES
        bne @more
@digits:
        dey
        bmi @mark
        iny
        lda (PCL),y
        jsr PRBYTE
        dey
        bra @digits
@more:  cpx #PUNCTUATION
        bcc @mark
        rts

PrintBranchTarget:
        lda #'$' | HIGH
        jsr COUT
        lda (PCL),y
        sec
        jsr PCADJ3
        inc a
        bne :+
        iny
:       tax
        bra PRNTYX

; Print four hex digits from Y and X, or A and X, or two from X. Keep X, Y.
        at PRNTYX
        tya
        here PRNTAX
        jsr PRBYTE
        here PRNTX
        txa
        jmp PRBYTE

; Print three spaces, X spaces, or character A X times. Out: X = 0. Keep Y.
        here PRBLNK
        ldx #3
        here PRBL2
        lda #SPACE
        here PRBL3
        jmp RepeatCharacter

; Out: Y and A = the high and low bytes of the address after the instruction at the program counter.
        at PCADJ
        sec
        here PCADJ2
        lda LENGTH

; Out: Y and A = the program counter, plus the carry, plus A as a signed number. X = that number.
        here PCADJ3
        tax
        adc PCL
        pha
        php
        txa                             ; the number's high byte is its sign, eight times
        and #HIGH
        beq :+
        lda #$FF
:       adc PCH
        tay
        plp
        pla
        rts
