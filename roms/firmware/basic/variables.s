; Simple variables, and assignment. Bit 7 of a name's two bytes gives its kind: neither for a real, the
; second for a string, both for an integer, and the first for a function.

; Reads a name to VARNAM and sets its type. Out: A = the next character. Changes X.
.macro pieceParseName
ParseName:
        jsr CHRGOT
        jsr IsLetter
        bcc @bad
        sta VARNAM
        ldx #0
@next:  jsr CHRGET
        bcc @more
        jsr IsLetter
        bcc @suffix
@more:  cpx #0
        bne @next
        tax
        bra @next
@suffix:
        stx VARNAM + 1
        stz VALTYP
        stz INTFLG
        cmp #'$'
        beq @string
        cmp #'%'
        beq @integer
        rts
@integer:
        lda #HIGH
        sta INTFLG
        tsb VARNAM
        bra :+
@string:
        dec VALTYP
:       lda #HIGH
        tsb VARNAM + 1
        jmp CHRGET
@bad:   jmp SyntaxError
.endmacro

; Reads the name of a simple variable that is not an integer, and goes on as SimpleVariable.
.macro pieceGetRealVariable
GetRealVariable:
        jsr ParseName
        bit INTFLG
        bpl SimpleVariable
        jmp SyntaxError

; Reads a variable or an array's element, which is made if it is new. With bit 6 of SUBFLG set it finds
; a whole array instead. Out: VARPNT, and A and Y, = its value's address.
GetVariable:
        jsr ParseName
        bit SUBFLG
        bvc :+
        jmp NeedArray
:       cmp #'('
        bne SimpleVariable
        jmp Element

; Finds or makes simple variable VARNAM. Out: as GetVariable.
SimpleVariable:
        jsr FindVariable
        bcs @done
        lda #VARIABLE_SIZE
        jsr OpenGap
        ldy #VARIABLE_SIZE - 1
        lda #0
@byte:  sta (LOWTR),y
        inc ARYTAB
        bne :+
        inc ARYTAB + 1
:       dey
        bpl @byte
        jsr WriteName
        jmp ValueAddress
@done:  rts
.endmacro

; Writes VARNAM at LOWTR. Out: Y = 1.
.macro pieceWriteName
WriteName:
        lda VARNAM
        sta (LOWTR)
        ldy #1
        lda VARNAM + 1
        sta (LOWTR),y
        rts
.endmacro

; Looks for simple variable VARNAM. Out: carry set, and as GetVariable; or clear, with LOWTR = ARYTAB.
.macro pieceFindVariable
FindVariable:
        ldy #1
        lda VARTAB
        ldx VARTAB + 1
@page:  stx LOWTR + 1
@next:  sta LOWTR
        cmp ARYTAB
        bne @compare
        cpx ARYTAB + 1
        beq @missing
@compare:
        lda (LOWTR)
        cmp VARNAM
        bne @other
        lda (LOWTR),y
        cmp VARNAM + 1
        beq ValueAddress
@other: lda LOWTR
        clc
        adc #VARIABLE_SIZE
        bcc @next
        inx
        bra @page
@missing:
        clc
        rts

; Out: as GetVariable, for the variable at LOWTR. Sets the carry.
ValueAddress:
        ldy LOWTR + 1
        lda LOWTR
        clc
        adc #2
        bcc :+
        iny
:       sta VARPNT
        sty VARPNT + 1
        sec
        rts
.endmacro

; Evaluates a variable or an array's element. Reading a simple variable does not make it.
.macro pieceVariableValue
VariableValue:
        jsr ParseName
        cmp #'('
        bne @simple
        jsr Element
        bra @found
@simple:
        jsr FindVariable
        bcs @found
        point @nothing
@found: bit VALTYP
        bmi @other
        bit INTFLG
        bmi @other
        jmp LoadFac
@nothing:
        .byte 0, 0, 0
@other: sta DESCRIPTOR
        sty DESCRIPTOR + 1
        bit VALTYP
        bpl LoadInteger
        rts

; Loads the integer whose address is in FAC + 3.
LoadInteger:
        ldy #1
        lda (FAC + 3),y
        tay
        lda (FAC + 3)
        jmp FloatInteger
.endmacro

; As GetVariable, and points FORPNT at it too.
.macro pieceGetTarget
GetTarget:
        jsr GetVariable
        sta FORPNT
        sty FORPNT + 1
        rts
.endmacro

; LET
.macro pieceDoLet
DoLet:  jsr GetVariable

; Reads an equals sign and a value for the variable at A and Y, whose type is the current one.
Assign: sta FORPNT
        sty FORPNT + 1
        lda VALTYP
        ora INTFLG                      ; bit 0 for a string, and otherwise bit 7 for an integer
        pha
        lda #TOKEN_EQUAL
        jsr Expect
        jsr Expression
        pla
        sta INTFLG
        lsr a
        jsr NeedType

; Stores the last value at FORPNT, as VALTYP and INTFLG say.
StoreValue:
        bit VALTYP
        bpl :+
        jmp StoreString
:       bit INTFLG
        bmi StoreInteger
        jmp StoreReal

; In Applesoft the bits below the one that rounds still count, so that A% = -10 * .1 stores -2.
StoreInteger:
        asl FACEXT
        bcc :+
        jsr RoundUp
:       jsr ToInteger
        sta (FORPNT)
        tya
        ldy #1
        sta (FORPNT),y
        rts
.endmacro

; Opens A bytes at LOWTR by moving everything from there to STREND up. Changes A, X, Y.
.macro pieceOpenGap
OpenGap:
        ldy STREND + 1
        sty HIGHTR + 1
        ldx STREND
        stx HIGHTR
        clc
        adc STREND
        bcc :+
        iny
:       sta HIGHDS
        sty HIGHDS + 1

; Sets STREND to A and Y, and goes on to MoveBytesUp.
MoveBlockUp:
        jsr SetArraysEnd
        jmp MoveBytesUp
.endmacro

; Moves the bytes from LOWTR up to HIGHTR so that they end at HIGHDS.
; Out: HIGHTR and HIGHDS = a page below the old and the new start. Changes A, X, Y.
.macro pieceMoveBytesUp
MoveBytesUp:
        sec
        lda HIGHTR
        sbc LOWTR
        tay
        lda HIGHTR + 1
        sbc LOWTR + 1
        tax
        clc
        adc LOWTR + 1
        sta HIGHTR + 1
        lda LOWTR
        sta HIGHTR
        tya
        eor #$FF
        sec
        adc HIGHDS
        sta HIGHDS
        bcs :+
        dec HIGHDS + 1
:       inx
        tya
        beq @page
@byte:  dey
        lda (HIGHTR),y
        sta (HIGHDS),y
        tya
        bne @byte
@page:  dec HIGHTR + 1
        dec HIGHDS + 1
        dex
        bne @byte
        rts
.endmacro

; Sets STREND to A and Y, if there is room.
.macro pieceSetArraysEnd
SetArraysEnd:
        jsr NeedRoom
        sta STREND
        sty STREND + 1
        rts
.endmacro

; Fails unless the address in A and Y is below the strings, once they are collected. Changes X.
.macro pieceNeedRoom
NeedRoom:
        jsr @test
        bcc @done
        pha
        phy
        jsr Collect
        ply
        pla
        jsr @test
        bcc @done
        jmp OutOfMemory
@test:  cpy FRETOP + 1
        bne @done
        cmp FRETOP
@done:  rts
.endmacro
