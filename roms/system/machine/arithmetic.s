; Arithmetic and logic.

; Combines the top two items.
.macro binary operation
        lda LO + 1,x
        operation LO,x
        sta LO + 1,x
        lda HI + 1,x
        operation HI,x
        sta HI + 1,x
        inx
        jmp Next
.endmacro

        token Plus ; + ( n1 n2 -- n3 ) Adds.
        clc
        binary adc

        token Minus ; - ( n1 n2 -- n3 ) Subtracts n2 from n1.
        sec
        binary sbc

        token BitAnd ; and ( x1 x2 -- x3 ) Keeps the bits that are set in both.
        binary and

        token BitOr ; or ( x1 x2 -- x3 ) Keeps the bits that are set in either.
        binary ora

        token BitXor ; xor ( x1 x2 -- x3 ) Keeps the bits that differ.
        binary eor

        token CellPlus ; cell+ ( addr1 -- addr2 ) Adds the size of a cell, 2.
        inc LO,x
        bne OnePlus
        inc HI,x
        token OnePlus ; 1+ ( n1 -- n2 ) Adds 1.
        inc LO,x
        bne :+
        inc HI,x
:       jmp Next

        token OneMinus ; 1- ( n1 -- n2 ) Subtracts 1.
        lda LO,x
        bne :+
        dec HI,x
:       dec LO,x
        jmp Next

        token TwoStar ; 2* ( x1 -- x2 ) Shifts left by a bit.
        asl LO,x
        rol HI,x
        jmp Next

        token TwoSlash ; 2/ ( x1 -- x2 ) Shifts right by a bit, keeping the sign.
        lda HI,x
        asl a
        ror HI,x
        ror LO,x
        jmp Next

        token Absolute ; abs ( n -- u ) Drops the sign.
        lda HI,x
        bmi Negate
        jmp Next

        token Invert ; invert ( x1 -- x2 ) Flips every bit.
        clc
        bra :+
        token Negate ; negate ( n1 -- n2 ) Changes the sign.
        sec
:       lda #0
        sbc LO,x
        sta LO,x
        lda #0
        sbc HI,x
        sta HI,x
        jmp Next

        token Flip ; >< ( x1 -- x2 ) Exchanges the two bytes.
        lda HI,x
        ldy LO,x
        jmp Put

        token LeftShift ; lshift ( x1 u -- x2 ) Shifts left by u bits.
        inx
        ldy LO - 1,x
        beq @done
:       asl LO,x
        rol HI,x
        dey
        bne :-
@done:  jmp Next

        token RightShift ; rshift ( x1 u -- x2 ) Shifts right by u bits, bringing in zeros.
        inx
        ldy LO - 1,x
        beq @done
:       lsr HI,x
        ror LO,x
        dey
        bne :-
@done:  jmp Next

        token DPlus ; d+ ( d1 d2 -- d3 ) Adds doubles.
        clc
        lda LO + 3,x
        adc LO + 1,x
        sta LO + 3,x
        lda HI + 3,x
        adc HI + 1,x
        sta HI + 3,x
        lda LO + 2,x
        adc LO,x
        sta LO + 2,x
        lda HI + 2,x
        adc HI,x
        sta HI + 2,x
        jmp TwoDrop

; It stops at the multiplier's last set bit, so small numbers are quick.
        token Star ; * ( n1 n2 -- n3 ) Multiplies.
        peek 1, N
        stz LO + 1,x
        stz HI + 1,x
@bit:   lsr HI,x
        ror LO,x
        bcc :+
        clc
        lda LO + 1,x
        adc N
        sta LO + 1,x
        lda HI + 1,x
        adc N + 1
        sta HI + 1,x
:       asl N
        rol N + 1
        lda LO,x
        ora HI,x
        bne @bit
        jmp Drop

        token UmStar ; um* ( u1 u2 -- ud ) Multiplies, giving a double.
        lda #0
        sta N
        ldy #16
        lsr HI + 1,x
        ror LO + 1,x
@bit:   bcc :+
        clc
        pha
        lda N
        adc LO,x
        sta N
        pla
        adc HI,x
:       ror a
        ror N
        ror HI + 1,x
        ror LO + 1,x
        dey
        bne @bit
        tay
        lda N
        jmp Put

        token UmSlashMod ; um/mod ( ud u -- remainder quotient ) Divides a double.
        lda LO + 1,x
        cmp LO,x
        lda HI + 1,x
        sbc HI,x
        bcs @tooLarge
        peek 2, N
        peek 1, N + 2
        lda #16
        sta N + 4
@bit:   asl N
        rol N + 1
        rol N + 2
        rol N + 3
        ror N + 5                       ; the remainder's 17th bit
        sec
        lda N + 2
        sbc LO,x
        tay
        lda N + 3
        sbc HI,x
        bcs @fits
        bit N + 5
        bpl :+
@fits:  sty N + 2
        sta N + 3
        inc N
:       dec N + 4
        bne @bit
        inx
        lda N + 2
        sta LO + 1,x
        lda N + 3
        sta HI + 1,x
        lda N
        ldy N + 1
        jmp Put
@tooLarge:
        lda LO,x
        ora HI,x
        beq :+
        raise OUT_OF_RANGE
:       raise DIVISION_BY_0

; Drops the top item. Out: the flags of the item that was at `one`, less the one at `other`.
.macro compare one, other
        inx
        lda LO + one - 1,x
        cmp LO + other - 1,x
        lda HI + one - 1,x
        sbc HI + other - 1,x
.endmacro

        token Equals ; = ( x1 x2 -- flag ) Are they the same?
        inx
        lda LO,x
        cmp LO - 1,x
        bne No
        lda HI,x
        cmp HI - 1,x
        bne No
Yes:    lda #$FF
        sta LO,x
        sta HI,x
        jmp Next

        token Differs ; <> ( x1 x2 -- flag ) Do they differ?
        inx
        lda LO,x
        cmp LO - 1,x
        bne Yes
        lda HI,x
        cmp HI - 1,x
        bne Yes
No:     stz LO,x
        stz HI,x
        jmp Next

        token Greater ; > ( n1 n2 -- flag ) Is n1 greater?
        compare 0, 1
        bra :+
        token Less ; < ( n1 n2 -- flag ) Is n1 less?
        compare 1, 0
:       bvc :+
        eor #$80
:       bmi Yes
        bra No

        token ZeroEquals ; 0= ( x -- flag ) Is it 0?
        lda LO,x
        ora HI,x
        beq Yes
        bra No

        token ZeroGreater ; 0> ( n -- flag ) Is it above 0?
        lda HI,x
        bmi No
        token NotZero ; 0<> ( x -- flag ) Is it other than 0?
        lda LO,x
        ora HI,x
        bne Yes
        bra No

        token ZeroLess ; 0< ( n -- flag ) Is it negative?
        lda HI,x
        bmi Yes
        bra No

        token Below ; u< ( u1 u2 -- flag ) Is u1 less, without signs?
        compare 1, 0
        bcc Yes
        bra No

        token Above ; u> ( u1 u2 -- flag ) Is u1 greater, without signs?
        compare 0, 1
        bcs No
        jmp Yes

        token Maximum ; max ( n1 n2 -- n3 ) Keeps the greater.
        compare 1, 0
        bra :+
        token Minimum ; min ( n1 n2 -- n3 ) Keeps the lesser.
        compare 0, 1
:       bvc :+
        eor #$80
:       bpl :+
        copy -1, 0
:       jmp Next

        token Within ; within ( n low high -- flag ) Is n at least low, and below high?
    .repeat 2, item
        sec
        lda LO + 2 * item,x
        sbc LO + 1,x
        sta LO + 2 * item,x
        lda HI + 2 * item,x
        sbc HI + 1,x
        sta HI + 2 * item,x
    .endrepeat
        copy 0, 1
        inx
        jmp Below
