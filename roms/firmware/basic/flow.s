; Jumps, subroutines and conditions. GOSUB's frame on the stack is its token, CURLIN and TXTPTR.

GOSUB_FRAME     = 5

; GOSUB
.macro pieceDoGosub
DoGosub:
        lda #3
        jsr CheckStack
        jsr PushPlace
        lda #TOKEN_GOSUB
        pha
        jsr GotoNumber
        jmp NextStatement
.endmacro

; Leaves TXTPTR and CURLIN on the caller's stack. Changes A, X, Y.
.macro piecePushPlace
PushPlace:
        plx
        ply
        pushWord TXTPTR
        pushWord CURLIN
        phy
        phx
        rts
.endmacro

; Goes to the line whose number is at TXTPTR.
.macro pieceGotoNumber
GotoNumber:
        jsr CHRGOT

; GOTO
DoGoto: jsr GetLineNumber

; Goes to line LINNUM. One that is well ahead is sought from the next line on.
GotoLine:
        lda CURLIN + 1
        cmp LINNUM + 1
        bcc @ahead
        jsr FindLine
        bra @sought
@ahead: jsr FindLineEnd
        tya
        ldx TXTPTR + 1
        sec
        adc TXTPTR
        bcc :+
        inx
:       jsr FindLineFrom
@sought:
        bcc @missing
        lda LOWTR
        ldy LOWTR + 1
        jmp ToByteBefore
@missing:
        fail ERROR_NO_LINE
.endmacro

; POP and RETURN. Both end the loops that the subroutine began.
.macro pieceDoPop
DoPop:  clc
        bra :+
DoReturn:
        sec
:       bne @return
        ror CHARAC
        tsx
        inx
        inx
@frame: lda STACK + 1,x
        cmp #TOKEN_GOSUB
        beq @found
        jsr PassLoop
        bcc @frame
        fail ERROR_NO_GOSUB
@found: inx
        txs
        bit CHARAC
        bmi @back
        pla
        pla
        pla
        pla
@return:
        rts
@back:  pullWord CURLIN
        pullWord TXTPTR

; DATA: moves TXTPTR to the end of the statement.
DoData: jsr FindStatementEnd

; Adds Y to TXTPTR. Changes A.
AddToText:
        tya
        clc
        adc TXTPTR
        sta TXTPTR
        bcc :+
        inc TXTPTR + 1
:       rts
.endmacro

; Out: Y = the distance from TXTPTR to the end of the statement. Changes A.
.macro pieceFindStatementEnd
FindStatementEnd:
        ldy #$FF
@next:  iny
        lda (TXTPTR),y
        beq @done
        cmp #':'
        beq @done
        cmp #QUOTE
        bne @next
@quoted:
        iny
        lda (TXTPTR),y
        beq @done
        cmp #QUOTE
        bne @quoted
        bra @next
@done:  rts
.endmacro

; Out: Y = the distance from TXTPTR to the end of the line. Changes A.
.macro pieceFindLineEnd
FindLineEnd:
        ldy #$FF
:       iny
        lda (TXTPTR),y
        bne :-
        rts
.endmacro

; IF. After GOTO or THEN, a clear carry means that a line number follows.
.macro pieceDoIf
DoIf:   jsr Expression
        lda #TOKEN_GOTO
        jsr PassIf
        bcc :+
        lda #TOKEN_THEN
        jsr Expect
:       ldx FAC
        beq DoRem
        bcs :+
        jmp GotoNumber
:       jsr CHRGOT
        jmp Execute

; REM: moves TXTPTR to the end of the line.
DoRem:  jsr FindLineEnd
        jmp AddToText
.endmacro

; ON ... GOTO and ON ... GOSUB. Only the chosen number is read; the others' digits are passed over.
.macro pieceDoOn
DoOn:   jsr GetByte
        tay
        cmp #TOKEN_GOTO
        beq @choice
        cmp #TOKEN_GOSUB
        beq @choice
        jmp SyntaxError
@digit: jsr CHRGET
        bcc @digit
        cmp #','
        beq @choice
        rts
@choice:
        dex
        bne @digit
        jsr CHRGET
        cpy #TOKEN_GOTO
        beq :+
        jmp DoGosub
:       jmp GotoNumber
.endmacro

; Fails unless the stack has room for 2 x A more bytes. Changes A, X.
.macro pieceCheckStack
CheckStack:
        asl a
        adc #STACK_FLOOR
        tsx
        stx INDEX
        cmp INDEX
        bcs :+
        rts
:       jmp OutOfMemory
.endmacro
