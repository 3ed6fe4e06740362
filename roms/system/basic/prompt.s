; Catching commands at BASIC's prompt.
;
; BASIC starts on a typed line by calling CHRGET with TXTPTR at $01FF, so the pointer's high byte has to be raised.
; That two-byte INC is replaced by a JMP, whose third byte is the opcode of the LDA that follows: hence page $AD.
; Running programs come this way only once a page, and the I/O hooks are left to PR# and IN#.

CHRGET_CARRY    = CHRGOT - 2

        .assert * = OPCODE_LDA << 8, error, "CHRGET can jump only to this page"
PageCrossed:
        inc TXTPTR + 1
        lda TXTPTR + 1
        cmp #>IN
        bne ToBasic
        lda PROMPT                      ; INPUT reads the same buffer, with no prompt
        cmp #BASIC_PROMPT
        bne ToBasic
        phx
        phy
        jsr FindCommand
        bcs Obey

; Leaves the line to BASIC. A command may come here until it has changed IN.
Decline:
        ply
        plx
ToBasic:
        jmp CHRGOT

; Runs the command whose address is at Commands + X. It gets A, Y and Z from SkipBlanks, and ends at ToPrompt.
Obey:   phx
        tsx
        txa
        clc
        adc #5                          ; this X, BASIC's X and Y, and CHRGET's return address
        sta PromptStack
        plx
        jsr SkipBlanks
        jmp (Commands,x)

; Ends a command. The stack is as BASIC had it, so CONT still works.
ToPrompt:
        ldx PromptStack
        txs
        jmp RESTART

PromptStack:
        .byte 0

.macro command name, routine
        .asciiz name
        .addr routine
.endmacro

Commands:
        command "BYE", DoBye
        command "CATALOG", DoCatalog
        command "CAT", DoCatalog
        command "DELETE", DoDelete
        command "LOAD", DoLoad
        command "LOCK", DoLock
        command "PREFIX", DoPrefix
        command "RUN", DoRun
        command "SAVE", DoSave
        command "UNLOCK", DoUnlock
        .byte 0

; Out: carry set if the line starts with a command; then Y is past its name, and Commands + X holds its address.
; An assignment is BASIC's, and so is a line that it has tokenised, which it starts on in the same way.
FindCommand:
        ldy #$FF
@scan:  iny
        lda IN,y
        bmi @none
        cmp #'='
        beq @none
        tax
        bne @scan
@try:   ldy #0
        jsr SkipBlanks
@letter:
        lda Commands,x
        beq @found
        jsr TypedCapital
        cmp Commands,x
        bne @pass
        inx
        iny
        bra @letter
@pass:  inx
        lda Commands,x
        bne @pass
        inx
        inx
        inx
        lda Commands,x
        bne @try
@none:  clc
        rts
@found: inx
        sec
        rts

; Moves Y past any spaces in IN. Out: as TypedCapital.
SkipBlanks:
        lda IN,y
        cmp #' '
        bne TypedCapital
        iny
        bra SkipBlanks

; Out: A = the character at IN + Y, as a capital, with Z set at the end of the line.
TypedCapital:
        lda IN,y
        cmp #'a'
        bcc :+
        cmp #'z' + 1
        bcs :+
        and #%11011111
:       ora #0
        rts

; BYE. ProDOS's prefix was never changed, so the shell comes back where it was.
DoBye:  beq :+
        jmp Decline
:       try QUIT_CALL, @parameters
        jmp Fail
@parameters:
        .byte 4, 0, 0, 0, 0, 0, 0

; Where Reset goes. It keeps the program and its variables.
WarmStart:
        cld
        bit LCBANK2_ROM
        jsr STKINI
        jsr Abandon
        jsr Connect
        jmp RESTART

; Patches CHRGET, and brings HIMEM below this code. A cold start of BASIC undoes both. Changes A, X.
Connect:
        ldx #CHRGET_CARRY - CHRGET - 1
:       lda CHRGETROM,x
        sta CHRGET,x
        dex
        bpl :-
        setWord CHRGET_CARRY, OPCODE_JMP | (<PageCrossed << 8)
        lda MEMSIZ + 1
        cmp #>RESIDENT
        bcc @done
        bne @lower
        lda MEMSIZ
        beq @done
@lower: setWord MEMSIZ, RESIDENT
        copyWord MEMSIZ, FRETOP
@done:  rts
