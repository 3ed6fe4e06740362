; Punctuation, types and whole-number arguments. Several entries here are too close together for stubs.

; Evaluates a numeric expression.
.macro pieceGetNumber
GetNumber:
        jsr Expression
CheckNumber:
        bra NeedNumber

; Each fails unless the last value is a string; a string if the carry is set, else a number; a number.
NeedString:
        sec
NeedType:
        bcs WantString
NeedNumber:
        lda VALTYP
        bne Mismatch
        rts
WantString:
        bra IsString
Mismatch:
        fail ERROR_TYPE
AnyExpression:
        jmp Expression
IsString:
        lda VALTYP
        beq Mismatch
        rts
.endmacro

; Each passes one character, which must be there; Expect takes it in A. Out: as CHRGET.
.macro pieceExpectClose
ExpectClose:
        lda #')'
        skipTwo
ExpectOpen:
        lda #'('
        skipTwo
ExpectComma:
        lda #','
Expect: eor (TXTPTR)
        bne SyntaxError
        tay
        jmp CHRGET
        .res 1
SyntaxError:
        fail ERROR_SYNTAX
.endmacro

; Passes character A if it is there. Out: carry clear if it was.
.macro piecePassIf
PassIf: eor (TXTPTR)
        cmp #1
        bcs :+
        jsr CHRGET
        clc
:       rts
.endmacro

; Passes the comma in a list. Out: carry clear if the statement has ended instead.
.macro piecePassComma
PassComma:
        jsr CHRGOT
        clc
        beq :+
        jsr ExpectComma
        sec
:       rts
.endmacro

; Out: carry set if A is a capital letter.
.macro pieceIsLetter
IsLetter:
        cmp #'Z' + 1
        bcs :+
        cmp #'A'
        rts
:       clc
        rts
.endmacro

; Each gives a number from 0 to 255 in X and FAC + 4, with A and the flags from CHRGOT. The first
; passes a character, the second evaluates, and the third takes FAC.
.macro pieceNextByte
NextByte:
        jsr CHRGET
GetByte:
        jsr GetNumber
ToByte: jsr ToNatural
TakeByte:
        lda FAC + 3
        beq :+
        jmp BadQuantity
:       ldx FAC + 4
        jmp CHRGOT
.endmacro

; Reads an address to LINNUM, a comma and a byte. Out: as GetByte.
.macro pieceGetAddressAndByte
GetAddressAndByte:
        jsr GetAddress
GetCommaByte:
        jsr ExpectComma
        jmp GetByte
.endmacro

; Each gives an address from -65535 to 65535 in LINNUM, and in Y and A.
.macro pieceGetAddress
GetAddress:
        jsr GetNumber
ToAddress:
        jsr ToWord
        sty LINNUM
        sta LINNUM + 1
        rts
.endmacro

; Each gives a whole number in FAC + 3 and FAC + 4, and in A and Y. ToNatural takes 0 to 32767,
; ToInteger also their negatives, and ToWord up to 65535 either way.
.macro pieceNextNatural
NextNatural:
        jsr CHRGET
        jsr GetNumber
ToNatural:
        lda FAC
        beq ToInteger
        lda FACSIGN
        bmi OutOfRange
ToInteger:
        lda #BIAS + 15
        skipTwo
ToWord: lda #BIAS + 16
        cmp FAC
        bcc OutOfRange
        jsr Fix
        lda FAC + 3
        ldy FAC + 4
        rts
OutOfRange:
        jmp BadQuantity
.endmacro
