; 16-bit arithmetic, and numbers as text.

; Starts an operator on A/X and `operand`, with two more ways in: NAMEVariable takes the operand from the zero-page
; address Y, and NAMEByte takes Y itself.
.macro operator name
.ident(.concat(.string(name), "Variable")):
        jsr fetchOperand
        bra name
.ident(.concat(.string(name), "Byte")):
        sty operand
        stz operand+1
name:
.endmacro

.macro bytewise instruction
        instruction operand
        tay
        txa
        instruction operand+1
        tax
        tya
        rts
.endmacro

fetchOperand:
        pha
        lda a:0,y
        sta operand
        lda a:1,y
        sta operand+1
        pla
        rts

operator add
        clc
        bytewise adc
operator subtract
        sec
        bytewise sbc
operator bitAnd
        bytewise and
operator bitOr
        bytewise ora
operator bitEor
        bytewise eor

; Answers in Z.
operator equal
        cmp operand
        bne :+
        cpx operand+1
:       rts

; These two answer in N.
operator atMost
        clc
        bra signOfDifference
operator less
        sec
signOfDifference:
        sbc operand
        txa
        sbc operand+1
        bvc :+
        eor #$80
:       rts

; GBBS Pro notices an overflow only if it sets bit 15.
operator multiply
        jsr magnitudes
        ldy #0
@bit:   lsr operand+1
        ror operand
        bcc @shift
        clc
        lda rest
        adc acc
        sta rest
        lda rest+1
        adc acc+1
        sta rest+1
        bcc @shift
        iny
@shift: lda operand
        ora operand+1
        beq @done
        asl acc
        rol acc+1
        bcc @bit
        iny
        bra @bit
@done:  bit rest+1
        bmi @over
        tya
        beq signedRest
        bit isGbbs
        bmi signedRest
@over:  fail OVERFLOW

operator modulo
        jsr longDivision
signedRest:
        load16 rest
        bra withSign

operator divide
        jsr longDivision
        load16 acc
withSign:
        bit sign
        bmi negate
        rts

absolute:
        cpx #$80
        bcs negate
        rts

negate: eor #$FF
        clc
        adc #1
        tay
        txa
        eor #$FF
        adc #0
        tax
        tya
        rts

; Leaves |A/X| in acc, |operand| in operand, 0 in rest, and the sign of their product in sign.
magnitudes:
        stx sign
        jsr absolute
        store16 acc
        zero16 rest
        ldx operand+1
        bpl :+
        txa
        eor sign
        sta sign
        lda operand
        jsr negate
        store16 operand
:       rts

; Divides the magnitudes, into acc and rest.
longDivision:
        jsr magnitudes
        lda operand
        ora operand+1
        bne divideUnsigned
        fail ZERO_DIVISOR
divideUnsigned:
        zero16 rest
        ldx #16
        lda acc+1
        bne @bit
        lda acc
        sta acc+1
        stz acc
        ldx #8
@bit:   asl acc
        rol acc+1
        rol rest
        rol rest+1
        sec
        lda rest
        sbc operand
        tay
        lda rest+1
        sbc operand+1
        bcc :+
        sta rest+1
        sty rest
        inc acc
:       dex
        bne @bit
        rts

; Makes A 255 if A/X is outside 0-255. Keeps Y.
clamp:  cpx #0
        beq :+
        lda #$FF
:       rts

; Ways out for functions: 1 if the carry is set, 1 if A is not 0, 0, and A. They keep Y.
giveNonZero:
        cmp #1
giveCarry:
        lda #0
        rol a
        bra giveByte
giveZero:
        lda #0
giveByte:
        ldx #0
        rts

; STR$, into page Y.
numberText:
        phy
        jsr formatNumber
        ply
        jmp keepInPage

; Views A/X as decimal text, in `digits`.
formatNumber:
        stx sign
        jsr absolute
        store16 acc
        set16 operand, 10
        lda #6
        sta count
@digit: jsr divideUnsigned
        lda rest
        ora #'0'
        jsr @put
        lda acc
        ora acc+1
        bne @digit
        lda #'-'
        bit sign
        bpl :+
        jsr @put
:       set16 str, digits
        lda #6
        sta strLength
        lda count
        jmp dropCharacters
@put:   dec count
        ldx count
        sta digits,x
        rts

; VAL
value:  ldy #0
        lda strLength
        beq parseDigits
        lda (str)
        cmp #'-'
        bne parseDigits
        iny
        jsr parseDigits
        jmp negate

; Reads the digits of str from Y on, into A/X and acc. Leaves Y after them.
parseDigits:
        zero16 acc
@next:  cpy strLength
        bcs @done
        lda (str),y
        eor #'0'
        cmp #10
        bcs @done
        pha
        asl acc
        rol acc+1
        load16 acc
        asl acc
        rol acc+1
        asl acc
        rol acc+1
        clc
        adc acc
        sta acc
        txa
        adc acc+1
        sta acc+1
        pla
        advance acc
        iny
        bra @next
@done:  load16 acc
        rts

; Steps a 16-bit xorshift generator (7, 9, 8). Keeps X and Y.
stir:   lda seed+1
        lsr a
        lda seed
        ror a
        eor seed+1
        sta seed+1
        ror a
        eor seed
        sta seed
        eor seed+1
        sta seed+1
        rts

; RANDOM: 0 to A/X, or from 1 in GBBS Pro.
random: jsr absolute
        store16 operand
        ora operand+1
        beq @done
        bit isGbbs
        bmi :+
        inc16 operand
:       jsr randomBelow
        bit isGbbs
        bpl :+
        inc16 rest
:       load16 rest
@done:  rts

; Leaves a number below `operand` in rest.
randomBelow:
        jsr stir
        move16 seed, acc
        jmp divideUnsigned

; RND$, into page Y.
randomLetter:
        phy
        set16 operand, 26
        jsr randomBelow
        ply
        lda rest
        clc
        adc #'A'
        jmp character
