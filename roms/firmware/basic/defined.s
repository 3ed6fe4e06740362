; DEF FN. A function's value is the address of its formula, that of its parameter, and the formula's
; first character.

FUNCTION        = $8A
PARAMETER       = VARPNT

; Reads FN and a name. Out: A and Y = the address of the function's value.
.macro pieceGetFunction
GetFunction:
        lda #TOKEN_FN
        jsr Expect
        jsr ParseName
        bit INTFLG
        bmi @bad
        jsr NeedNumber
        lda #HIGH
        tsb VARNAM
        jmp SimpleVariable
@bad:   jmp SyntaxError
.endmacro

; DEF
.macro pieceDoDef
DoDef:  jsr GetFunction
        pha
        phy
        jsr NeedProgram
        jsr ExpectOpen
        jsr GetRealVariable
        jsr NeedNumber
        jsr ExpectClose
        lda #TOKEN_EQUAL
        jsr Expect
        ply
        sty FUNCTION + 1
        ply
        sty FUNCTION
        ldy #FLOAT_SIZE - 1
:       sta (FUNCTION),y
        ldx @fields - 1,y
        lda 0,x
        dey
        bpl :-
        jmp DoData
@fields:
        .byte TXTPTR, TXTPTR + 1, PARAMETER, PARAMETER + 1
.endmacro

; Evaluates FN. The parameter's own value waits on the stack meanwhile.
.macro pieceCallDefined
CallDefined:
        jsr GetFunction
        phy
        pha
        jsr Parenthesised
        jsr NeedNumber
        pullWord FUNCTION
        ldy #3
        lda (FUNCTION),y
        beq @undefined
        sta PARAMETER + 1
        dey
        lda (FUNCTION),y
        sta PARAMETER
        ldy #FLOAT_SIZE - 1
:       lda (PARAMETER),y
        pha
        dey
        bpl :-
        ldy PARAMETER + 1
        phy
        ldx PARAMETER
        phx
        jsr StoreFac
        pushWord TXTPTR
        lda (FUNCTION)
        sta TXTPTR
        iny
        lda (FUNCTION),y
        sta TXTPTR + 1
        jsr GetNumber
        jsr CHRGOT
        bne @bad
        pullWord TXTPTR
        pullWord INDEX
        ldy #0
:       pla
        sta (INDEX),y
        iny
        cpy #FLOAT_SIZE
        bne :-
        rts
@undefined:
        fail ERROR_NO_FUNCTION
@bad:   jmp SyntaxError
.endmacro
