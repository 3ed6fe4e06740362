; Reporting errors, and ONERR.

; Ends the statement with error X: goes to the ONERR line, or reports it and goes to the prompt.
.macro pieceOutOfMemory
OutOfMemory:
        ldx #ERROR_MEMORY
Fail:   bit ERRFLG
        bpl :+
        jmp Trap
:       jmp Report
.endmacro

; Prints error X and goes to the prompt.
.macro pieceReport
Report: point ErrorMessages
        sta INDEX
        sty INDEX + 1
        jsr NewLine
        jsr PrintQuestion
        txa
        tay
        jsr PrintMarked
        jsr ResetStack
        point ErrorWord

; Prints the text at A and Y, then the line if a program is running, and goes to the prompt.
ReportText:
        jsr PrintText
        lda CURLIN + 1
        inc a
        beq :+
        jsr PrintInLine
:       jmp Prompt
.endmacro

; What follows an error's message.
.macro pieceErrorWord
ErrorWord:
        .byte " ERROR", ASCII_BELL, 0
.endmacro

; Prints " IN " and the current line's number.
.macro piecePrintInLine
PrintInLine:
        point @in
        jsr PrintText
        lda CURLIN + 1
        ldx CURLIN
        jmp PrintUnsigned
@in:    .asciiz " IN "
.endmacro

; An argument is out of range.
.macro pieceBadQuantity
BadQuantity:
        fail ERROR_QUANTITY
.endmacro

; A result is too large for a float.
.macro pieceOverflow
Overflow:
        fail ERROR_OVERFLOW
.endmacro

; LOAD, SAVE, STORE, RECALL and SHLOAD
.macro pieceNoTape
NoTape: fail ERROR_NO_TAPE
.endmacro

; Fails unless a program is running. Changes X.
.macro pieceNeedProgram
NeedProgram:
        ldx CURLIN + 1
        inx
        beq :+
        rts
:       fail ERROR_DIRECT
.endmacro

; ONERR GOTO. The rest of its line is not run.
.macro pieceDoOnerr
DoOnerr:
        lda #TOKEN_GOTO
        jsr Expect
        ldx #1
:       lda TXTPTR,x
        sta TRAPTEXT,x
        lda CURLIN,x
        sta TRAPLINE,x
        dex
        bpl :-
        sec
        ror ERRFLG
        jmp DoRem
.endmacro

; Notes error X for RESUME, and goes to the ONERR line. The failed statement's return address stays on
; the stack, which is what programs' repairs and RESUME expect.
.macro pieceTrap
Trap:   stx ERRNUM
        ldx REMSTK
        stx ERRSTK
        dex
        dex
        txs
        jsr DropTemporaries
        ldx #1
@byte:  lda CURLIN,x
        sta ERRLIN,x
        lda OLDTEXT,x
        sta ERRPOS,x
        lda TRAPLINE,x
        sta CURLIN,x
        lda TRAPTEXT,x
        sta TXTPTR,x
        dex
        bpl @byte
        jsr GotoNumber
        jmp NextStatement
.endmacro

; RESUME
.macro pieceDoResume
DoResume:
        ldx #1
:       lda ERRPOS,x
        sta TXTPTR,x
        lda ERRLIN,x
        sta CURLIN,x
        dex
        bpl :-

; Puts the stack back as it was before the error, and goes on from TXTPTR.
RepairStack:
        ldx ERRSTK
        txs
        jmp NextStatement
.endmacro
