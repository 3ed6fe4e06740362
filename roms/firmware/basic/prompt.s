; Starting BASIC, its prompt, and clearing the program and its variables.

; Starts with no program.
.macro pieceColdStart
ColdStart:
        cld
        ldx #STACK_TOP
        txs
        jsr SetUpBasic
        jsr DoNormal
        jsr NewLine
        clc
        jsr EraseProgram
        jmp Prompt
.endmacro

; Reads lines for ever: stores those with a number, and runs the others.
.macro piecePrompt
Prompt: jsr NewLine
PromptHere:
        ldx #']' + HIGH
        jsr ReadPrompted
        stx CURLIN + 1                  ; which is DIRECT
        stz ERRFLG
        jsr ToBuffer
        jsr CHRGET
        bcc @numbered
        jsr Tokenise
        jmp Untraced
@numbered:
        jmp StoreLine
.endmacro

; Reads a line with no prompt, or with the prompt in X. Out: as FinishLine.
.macro pieceReadLine
ReadLine:
        ldx #HIGH
ReadPrompted:
        jmp PromptAndRead
.endmacro

; See ReadLine.
.macro piecePromptAndRead
PromptAndRead:
        stx PROMPT
        jsr GETLN
        cpx #LONGEST_LINE + 1
        bcc FinishLine
        ldx #LONGEST_LINE

; Ends the line in IN after X characters, and clears their high bits.
; Out: A = 0, and X and Y = the address before IN.
FinishLine:
        stz IN,x
        bra @count
@strip: asl IN,x
        lsr IN,x
@count: dex
        cpx #<(IN - 1)
        bne @strip
        ldy #>(IN - 1)
        lda #0
        rts
.endmacro

; Out: A = a key, as ASCII.
.macro pieceReadKey
ReadKey:
        jsr RDKEY
        and #<~HIGH
        rts
.endmacro

; NEW
.macro pieceDoNew
DoNew:  bne Forgotten

; Empties the program. A set carry leaves a spare byte after it, as NEW does. Goes on to MarkEnd.
EraseProgram:
        ldy TXTTAB + 1
        lda #2
        adc TXTTAB
        bcc :+
        iny
:       sta VARTAB
        sty VARTAB + 1
        ldy #1
        lda #0
        sta (TXTTAB),y
        sta (TXTTAB)
        sta LOCK

; Notes that the program ends at VARTAB, and goes on to Rewind.
MarkEnd:
        copyWord VARTAB, PRGEND

; Goes to the start of the program, and on to ClearVariables.
Rewind: jsr ToProgramStart
        bra ClearVariables

; CLEAR
DoClear:
        bne Forgotten

; Forgets all variables, and goes on to ResetStack.
ClearVariables:
        ldx #1
@byte:  lda MEMSIZ,x
        sta FRETOP,x
        lda VARTAB,x
        sta ARYTAB,x
        sta STREND,x
        dex
        bpl @byte
        jsr DoRestore

; Forgets all loops, subroutines and temporary strings, and the place for CONT. Changes A, X, Y.
ResetStack:
        ply
        pla
        ldx #STACK_TOP
        txs
        stz STACK + STACK_TOP + 1       ; so that no search takes it for a frame
        pha
        phy
        stz OLDTEXT + 1
        stz SUBFLG
DropTemporaries:
        lda #TEMPST
        sta TEMPPT
        lda #0
Forgotten:
        rts
.endmacro

; Points TXTPTR before IN, or at the zero before the first line. Changes A, Y.
.macro pieceToBuffer
ToBuffer:
        point IN
        bra ToByteBefore
ToProgramStart:
        lda TXTTAB
        ldy TXTTAB + 1

; Points TXTPTR at the byte before the address in A and Y.
ToByteBefore:
        cmp #0
        bne :+
        dey
:       dec a
        sta TXTPTR
        sty TXTPTR + 1
        rts
.endmacro

; HIMEM:
.macro pieceDoHimem
DoHimem:
        jsr GetAddress
        cpy STREND
        sbc STREND + 1
        bcc NoRoom
        lda LINNUM + 1
        sty MEMSIZ
        sta MEMSIZ + 1
        sty FRETOP
        sta FRETOP + 1
        rts

; LOMEM:
DoLomem:
        jsr GetAddress
        cpy MEMSIZ
        sbc MEMSIZ + 1
        bcs NoRoom
        lda LINNUM + 1
        tax
        cpy VARTAB
        sbc VARTAB + 1
        bcc NoRoom
        sty VARTAB
        stx VARTAB + 1
        jmp ClearVariables
NoRoom: jmp OutOfMemory
.endmacro
