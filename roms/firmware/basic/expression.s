; Expressions, by precedence climbing. A number's value is left in FAC. A string's is the address of
; its descriptor in DESCRIPTOR, with VALTYP set.

DESCRIPTOR      = FAC + 3
LEFT_DESCRIPTOR = ARG + 3
RELATION        = TOKEN_GREATER - TOKEN_PLUS
OPERAND_SIZE    = 6

; A waiting operator is one byte: bit 7 for a string on its left, a bit for each outcome that makes a
; relation true, and its offset in Operators.
OPERATOR_OFFSET = %00001110

; Evaluates the expression at TXTPTR. Changes A, X, Y.
.macro pieceExpression
Expression:
        lda #0

; Evaluates as far as the first operator that binds no tighter than A.
Climb:  tsx
        cpx #STACK_FLOOR + 2
        bcc @deep
        pha
        jsr Operand
@operator:
        jsr CHRGOT
        sec
        sbc #TOKEN_PLUS
        tax
        pla
        cpx #TOKEN_SGN - TOKEN_PLUS
        bcs @done
        cmp Bindings,x
        bcs @done
        pha
        jsr TakeOperator
        bit VALTYP
        bpl @number
        ora #HIGH
        pha
        bra @hold
@number:
        pha
        jsr Round
@hold:  ldy #OPERAND_SIZE - 1
:       lda FAC,y
        pha
        dey
        bpl :-
        lda Bindings,x
        jsr Climb
        ldx #<-OPERAND_SIZE
:       pla
        sta ARG + OPERAND_SIZE,x
        inx
        bne :-
        pla
        jsr Apply
        bra @operator
@done:  rts
@deep:  jmp OutOfMemory
.endmacro

; How tightly + - * / ^ AND OR > = < bind.
.macro pieceBindings
Bindings:
        .byte 4, 4, 5, 5, 6, 2, 1, 3, 3, 3
.endmacro

; Passes operator X, and any relations joined to it. Out: A = its waiting form, X = its place in Bindings.
.macro pieceTakeOperator
TakeOperator:
        cpx #RELATION
        bcs @relation
        jsr CHRGET
        txa
        asl a
        rts
@relation:
        lda #2 * RELATION
        sta OPERATOR
@sign:  lda Outcomes - RELATION,x
        tsb OPERATOR
        bne @twice
        jsr CHRGET
        sec
        sbc #TOKEN_GREATER
        cmp #3
        bcs @done
        adc #RELATION
        tax
        bra @sign
@done:  lda OPERATOR
        rts
@twice: jmp SyntaxError
.endmacro

; Carries out waiting operator A on ARG and FAC.
.macro pieceApply
Apply:  sta OPERATOR
        and #OPERATOR_OFFSET
        tax
        lda VALTYP
        eor OPERATOR
        bmi @mismatch
        bit VALTYP
        bmi @strings
        jmp (@operators,x)
@strings:
        txa
        bne :+
        jmp Concatenate
:       cpx #2 * RELATION
        bne @mismatch
        jsr CompareStrings
        jmp Judge
@mismatch:
        jmp Mismatch
@operators:
        .addr Add, Subtract, Multiply, Divide, Power, LogicalAnd, LogicalOr, Relate
.endmacro

; Compares ARG with FAC, and goes on to Judge.
.macro pieceRelate
Relate: lda #ARG
        sta DEST
        stz DEST + 1
        ldx ARGSIGN
        jsr CompareSized

; Gives 1 if OPERATOR accepts outcome A: -1 for left greater, 0 for equal, 1 for right greater.
Judge:  inc a
        tax
        lda Outcomes,x
        and OPERATOR
        bra Truth

; NOT, AND and OR take any number but 0 as true.
LogicalNot:
        lda FAC
        beq True
        bra False
LogicalAnd:
        lda ARG
        beq False
        lda FAC
        bra Truth
LogicalOr:
        lda ARG
        ora FAC
Truth:  beq False
True:   stz VALTYP
        jmp LoadOne
False:  ldy #0
        jmp FloatByte

Outcomes:
        .byte $10, $20, $40
.endmacro

; Evaluates one operand, with any signs or NOT before it. These bind tighter than all operators.
.macro pieceOperand
Operand:
        stz VALTYP
        jsr CHRGOT
@look:  bcc @number
        jsr IsLetter
        bcs @variable
        cmp #'.'
        beq @number
        cmp #QUOTE
        beq @string
        cmp #TOKEN_SGN
        bcs @function
        cmp #TOKEN_FN
        beq @defined
        cmp #TOKEN_MINUS
        beq @minus
        cmp #TOKEN_NOT
        beq @not
        cmp #TOKEN_PLUS
        bne Parenthesised
        jsr CHRGET
        bra @look
@number:
        jmp ParseNumber
@variable:
        jmp VariableValue
@string:
        jmp QuotedString
@function:
        jmp CallFunction
@defined:
        jmp CallDefined
@minus: jsr @unary
        jmp Negate
@not:   jsr @unary
        jmp LogicalNot
@unary: jsr CHRGET
        lda #$FF
        jsr Climb
        jmp NeedNumber

; Evaluates an expression in parentheses.
Parenthesised:
        jsr ExpectOpen
        jsr Expression
        jmp ExpectClose
.endmacro

; Evaluates the function whose token is A. In: carry set. Most take one argument, which is read here.
.macro pieceCallFunction
CallFunction:
        cmp #TOKEN_LIMIT
        bcs @bad
        sbc #TOKEN_SGN - 1
        asl a
        tax
        jsr CHRGET
        cpx #2 * (TOKEN_LEFT - TOKEN_SGN)
        bcs @call
        cpx #2 * (TOKEN_SCRN - TOKEN_SGN)
        beq @call
        phx
        jsr Parenthesised
        plx
        lda VALTYP
        beq @call
        txa
        ldy #@bad - @takeStrings
:       cmp @takeStrings - 1,y
        beq @call
        dey
        bne :-
        jmp Mismatch
@call:  jmp (Functions,x)
@takeStrings:
        .byte 2 * (TOKEN_USR - TOKEN_SGN), 2 * (TOKEN_FRE - TOKEN_SGN), 2 * (TOKEN_POS - TOKEN_SGN)
        .byte 2 * (TOKEN_LEN - TOKEN_SGN), 2 * (TOKEN_VAL - TOKEN_SGN), 2 * (TOKEN_ASC - TOKEN_SGN)
@bad:   jmp SyntaxError
.endmacro
