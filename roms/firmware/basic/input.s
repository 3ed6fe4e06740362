; INPUT, GET and READ. While an item is read, TXTPTR is in the data and the program's place is in INPTR.

FROM_LINE       = $00
FROM_KEY        = $40
FROM_DATA       = $98

; INPUT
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
        jsr AskLine
        lda #','
        sta IN - 1
        lda #FROM_LINE
        bra ReadItems

; GET
DoGet:  jsr NeedProgram
        stz IN + 1
        ldx #<(IN + 1)
        ldy #>IN
        lda #FROM_KEY
        bra ReadItems

; READ
DoRead: ldx DATPTR
        ldy DATPTR + 1
        lda #FROM_DATA

; Fills a list of variables. In: A = the source, and X and Y = the separator before its next item.
ReadItems:
        sta INPUTFLG
        stx INPTR
        sty INPTR + 1
@variable:
        jsr GetVariable
        sta FORPNT
        sty FORPNT + 1
        jsr SwapText
        jsr CHRGOT
        bne :+
        jsr Refill
:       jsr ReadItem
        jsr CHRGOT
        beq :+
        cmp #','
        beq :+
        jmp BadItem
:       jsr SwapText
        jsr CHRGOT
        beq @end
        jsr ExpectComma
        bra @variable
@end:   bit INPUTFLG
        bpl :+
        copyWord INPTR, DATPTR
        rts
:       lda (INPTR)
        bne :+
        rts
:       point @extra
        jsr PrintText
        jmp NewLine
@extra: .asciiz "?EXTRA IGNORED"
.endmacro

; Reads a line for INPUT. One that starts with Control-C stops the program. Out: as FinishLine.
.macro pieceAskLine
AskLine:
        jsr ReadLine
        lda IN
        cmp #ASCII_CTRL_C
        beq :+
        rts
:       ldx REMSTK
        dex
        dex
        txs
        jsr RepeatStatement
        jmp Interrupted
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

; Gets more data, and points TXTPTR at the byte before it.
.macro pieceRefill
Refill: bit INPUTFLG
        bmi @data
        bvs @key
        jsr PrintQuestion
        jsr PrintQuestion
        jsr AskLine
        bra @buffer
@key:   jsr ReadKey
        sta IN
@buffer:
        jmp ToBuffer
@skip:  jsr DoData
@data:  lda (TXTPTR)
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
        bne @skip
        rts
@none:  fail ERROR_NO_DATA
.endmacro

; Stores the item after TXTPTR at FORPNT. An empty line is no number.
.macro pieceReadItem
ReadItem:
        bit VALTYP
        bmi @string
        lda INPUTFLG
        ora IN
        beq @empty
        jsr CHRGET
        jsr ParseNumber
        jmp StoreValue
@empty: pla
        pla
        jmp BadItem
@string:
        bit INPUTFLG
        bvc @text
        stz CHARAC
        stz ENDCHR
        point IN
        bra @take
@text:  jsr CHRGET
        cmp #QUOTE
        bne @bare
        jsr QuotedString
        jmp StoreString
@bare:  lda #':'
        sta CHARAC
        lda #','
        sta ENDCHR
        lda TXTPTR
        ldy TXTPTR + 1
@take:  jsr Delimited
        jsr PassLiteral
        jmp StoreString
.endmacro

; An item is not of its variable's type. INPUT asks again; READ blames the DATA line.
.macro pieceBadItem
BadItem:
        bit INPUTFLG
        bmi @data
        bvs @key
        ldx #ERROR_BAD_INPUT
        bit ERRFLG
        bpl :+
        jmp Trap
:       point @again
        jsr PrintText
        jmp RepeatStatement
@data:  copyWord DATLIN, CURLIN
        jmp SyntaxError
@key:   lda #DIRECT
        sta CURLIN + 1
        jmp SyntaxError
@again: .byte "?REENTER", ASCII_RETURN, 0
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
