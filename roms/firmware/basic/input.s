; INPUT, GET and READ. Each has its own loop over its variables, and they share the reading of a field.
; INPTR is the byte before the next field.

; What INPUTFLG tells programs' input hooks. BASIC itself never reads it.
FROM_KEY        = $40
FROM_DATA       = $98

; INPUT. An empty line is no number.
.macro pieceDoInput
DoInput:
        cmp #QUOTE
        bne @ask
        jsr QuotedString
        lda #';'
        jsr Expect
        jsr PrintString
        bra :+
@ask:   jsr PrintQuestion
:       jsr NeedProgram
        stz INPUTFLG
        jsr AskLine
        jsr GetTarget
@field: lda IN
        ora VALTYP
        beq @refuse
        jsr ReadField
        bne @refuse
        jsr PassComma
        bcc @end
        jsr GetTarget
        lda (INPTR)
        cmp #','
        beq @field
        jsr PrintQuestion
        jsr PrintQuestion
        jsr AskLine
        bra @field
@end:   jmp NoteExtra
@refuse:
        jmp AskAgain
.endmacro

; Reads a line for INPUT. One that starts with Control-C stops the program.
.macro pieceAskLine
AskLine:
        jsr ReadLine
        lda IN
        cmp #ASCII_CTRL_C
        bne FieldsInBuffer
        ldx REMSTK
        dex
        dex
        txs
        jsr RepeatStatement
        jmp Interrupted

; Points INPTR before IN. Changes A, Y.
FieldsInBuffer:
        point IN - 1
        sta INPTR
        sty INPTR + 1
        rts
.endmacro

; Refuses an answer to INPUT, and starts the statement again.
.macro pieceAskAgain
AskAgain:
        ldx #ERROR_BAD_INPUT
        bit ERRFLG
        bpl :+
        jmp Trap
:       point @again
        jsr PrintText
        jmp RepeatStatement
@again: .byte "?REENTER", ASCII_RETURN, 0
.endmacro

; Says so if the typed line has fields left.
.macro pieceNoteExtra
NoteExtra:
        lda (INPTR)
        bne :+
        rts
:       point @extra
        jsr PrintText
        jmp NewLine
@extra: .asciiz "?EXTRA IGNORED"
.endmacro

; GET. A key that is no part of a number is a syntax error, with no line.
.macro pieceDoGet
DoGet:  jsr NeedProgram
        lda #FROM_KEY
        sta INPUTFLG
@variable:
        jsr GetTarget
        jsr ReadKey
        sta IN
        stz IN + 1
        bit VALTYP
        bpl @number
        stz CHARAC
        stz ENDCHR
        point IN
        jsr Delimited
        jsr StoreString
        bra @next
@number:
        jsr FieldsInBuffer
        jsr ReadField
        bne @bad
        jsr NoteExtra
@next:  jsr PassComma
        bcs @variable
        rts
@bad:   lda #DIRECT
        sta CURLIN + 1
        jmp SyntaxError
.endmacro

; READ. DATPTR moves only if every variable is filled, and a bad field is blamed on its DATA line.
.macro pieceDoRead
DoRead: lda #FROM_DATA
        sta INPUTFLG
        copyWord DATPTR, INPTR
@variable:
        jsr GetTarget
        jsr SwapText
        jsr CHRGOT
        bne :+
        jsr FindData
:       jsr ReadFieldHere
        bne @bad
        jsr PassComma
        bcs @variable
        copyWord INPTR, DATPTR
        rts
@bad:   copyWord DATLIN, CURLIN
        jmp SyntaxError
.endmacro

; Moves TXTPTR from the end of a statement to the next DATA token, and sets DATLIN.
.macro pieceFindData
FindData:
        lda (TXTPTR)
        bne @statement
        ldy #2
        lda (TXTPTR),y
        beq @none
        iny
        lda (TXTPTR),y
        sta DATLIN
        iny
        lda (TXTPTR),y
        sta DATLIN + 1
        jsr AddToText
@statement:
        jsr CHRGET
        cmp #TOKEN_DATA
        beq @done
        jsr DoData
        bra FindData
@done:  rts
@none:  fail ERROR_NO_DATA
.endmacro

; RESTORE
.macro pieceDoRestore
DoRestore:
        ldy TXTTAB + 1
        lda TXTTAB
        bne :+
        dey
:       dec a
        sta DATPTR
        sty DATPTR + 1
        rts
.endmacro

; Stores the field after INPTR at FORPNT, and moves INPTR past it. Out: Z set if a separator is there.
; The second entry is for when SwapText has been called.
.macro pieceReadField
ReadField:
        jsr SwapText
ReadFieldHere:
        jsr CHRGET
        bit VALTYP
        bmi @string
        jsr ParseNumber
        bra @store
@string:
        cmp #QUOTE
        bne @bare
        jsr QuotedString
        bra @store
@bare:  lda #':'
        sta CHARAC
        lda #','
        sta ENDCHR
        lda TXTPTR
        ldy TXTPTR + 1
        jsr Delimited
        jsr PassLiteral
@store: jsr StoreValue
        jsr CHRGOT
        beq :+
        cmp #','
:       php
        jsr SwapText
        plp
        rts
.endmacro

; Exchanges TXTPTR and INPTR. Changes A, X, Y.
.macro pieceSwapText
SwapText:
        ldx #1
:       lda TXTPTR,x
        ldy INPTR,x
        sta INPTR,x
        sty TXTPTR,x
        dex
        bpl :-
        rts
.endmacro
