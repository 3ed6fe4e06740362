; Running statements one after another, stopping, and going on.

; RUN
.macro pieceDoRun
DoRun:  php
        dec CURLIN + 1
        plp
        bne :+
        jmp Rewind
:       jsr ClearVariables
        jsr GotoNumber
        jmp NextStatement
.endmacro

; Runs the program from its start.
.macro pieceRunProgram
RunProgram:
        jsr Rewind
        dec CURLIN + 1
        jmp NextStatement
.endmacro

; Runs the statement after the colon or end of line at TXTPTR, and all that follow.
.macro pieceNextStatement
NextStatement:
        tsx
        stx REMSTK
        jsr CheckBreak
NextUnchecked:
        lda (TXTPTR)
        ldx CURLIN + 1
        inx
        bne @running
        cmp #':'
        beq Untraced
        bra @line
@ended: jmp Prompt
@running:
        ldy TXTPTR
        sty OLDTEXT
        ldy TXTPTR + 1
        sty OLDTEXT + 1
        cmp #':'
        beq @statement
@line:  tay
        bne NotStatement
        ldy #2
        lda (TXTPTR),y
        beq @ended
        iny
        lda (TXTPTR),y
        sta CURLIN
        iny
        lda (TXTPTR),y
        sta CURLIN + 1
        jsr AddToText
@statement:
        bit TRCFLG
        bpl Untraced
        lda #'#'
        jsr PrintCharacter              ; BASIC.SYSTEM knows this call by its return address
Traced: lda CURLIN + 1
        ldx CURLIN
        jsr PrintUnsigned
        jsr PrintBlank

; As NextStatement, from the byte before a statement. A typed line always comes this way.
Untraced:
        jsr CHRGET
ExecuteAndGoOn:
        jsr Execute
        bra NextStatement
NotStatement:
        jmp SyntaxError

; Runs one statement. In: A and the flags from CHRGET. Its routine gets those of the next character.
Execute:
        beq Executed
ExecuteToken:
        asl a
        bcs :+
        jmp DoLet
:       bmi NotStatement
        tax
        jsr CHRGET
        jmp (Statements,x)
Executed:
        rts
.endmacro

; Stops the program if Control-C has been typed. Changes A.
.macro pieceCheckBreak
CheckBreak:
        lda #CTRL_C
        cmp KBD
        beq :+
        rts
:       bit KBDSTRB
Interrupted:
        lda #ASCII_CTRL_C
        ldx #ERROR_BREAK

; Gives error X to ONERR. Without that, stops as STOP does if A is Control-C.
TrapOrStop:
        ldy ERRFLG
        bmi @trap
        eor #ASCII_CTRL_C
        jmp DoStop
@trap:  jmp Trap
.endmacro

; END and STOP
.macro pieceDoEnd
DoEnd:  bne NotStopped
        pla
        pla
        jsr KeepPlace
        jmp Prompt
DoStop: bne NotStopped
        pla
        pla
        jsr KeepPlace
        point @break
        jmp ReportText
@break: .byte ASCII_RETURN, "BREAK", ASCII_BELL, 0

; Keeps a running program's place for CONT.
KeepPlace:
        lda CURLIN + 1
        inc a
        beq NotStopped
        ldx #1
:       lda CURLIN,x
        sta OLDLIN,x
        lda TXTPTR,x
        sta OLDTEXT,x
        dex
        bpl :-
NotStopped:
        rts
.endmacro

; CONT
.macro pieceDoCont
DoCont: bne Continued
        lda OLDTEXT + 1
        bne :+
        fail ERROR_CONTINUE
:       copyWord OLDLIN, CURLIN

; Points TXTPTR at OLDTEXT: while a statement runs, that is its start. Changes A.
RepeatStatement:
        copyWord OLDTEXT, TXTPTR
Continued:
        rts
.endmacro

; TRACE and NOTRACE
.macro pieceDoTrace
DoTrace:
        lda #HIGH
        sta TRCFLG
        rts
DoNotrace:
        stz TRCFLG
        rts
.endmacro
