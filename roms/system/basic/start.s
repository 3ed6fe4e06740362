; Starting. This part runs once, where ProDOS loaded it, and BASIC's programs then overwrite it.

        jmp Start
        .byte $EE, $EE, PATH_LIMIT + 1  ; ProDOS's sign that a program takes a start-up path
StartPath:
        .res PATH_LIMIT + 1, 0

Start:  cld
        bit LCBANK2_ROM
        setWord Pointer, ResidentImage
        setWord Text, RESIDENT
        ldx #RESIDENT_PAGES
        ldy #0
@copy:  lda (Pointer),y
        sta (Text),y
        iny
        bne @copy
        inc Pointer + 1
        inc Text + 1
        dex
        bne @copy
        must GET_PREFIX_CALL, PrefixParameters
        lda Directory
        beq :+
        dec Directory                   ; its last slash
:       copyWord CSWL, OutputHook
        setWord CSWL, AwaitPrompt
        jmp BASIC

PrefixParameters:
        .byte 1
        .addr Directory
OutputHook:
        .addr 0

; The output hook during BASIC's cold start, which does not return. It takes over at the first prompt.
AwaitPrompt:
        cmp #BASIC_PROMPT
        beq :+
        rts
:       copyWord OutputHook, CSWL
        jsr SetVectors
        jsr Connect
        jsr STKINI
        lda StartPath
        bne RunStartPath
        say "Windfall BASIC. For files, it has", RETURN
        say "LOAD, SAVE, RUN, DELETE, LOCK, UNLOCK,", RETURN
        say "CAT and PREFIX. BYE leaves.", RETURN
        jmp RESTART

; Does as RUN would with the path typed after it.
RunStartPath:
        tax
        stz IN + 1,x
:       lda StartPath,x
        sta IN,x
        dex
        bne :-
        stz IN
        tsx
        stx PromptStack
        ldy #1
        jmp RunFile

; Fills in page 3, where the shell has left its own code and BASIC sets nothing. Changes A.
SetVectors:
        lda #OPCODE_JMP
        sta WARM_VECTOR
        sta AMPERV
        sta USRADR
        setWord WARM_VECTOR + 1, WarmStart
        setWord AMPERV + 1, SYNERR
        setWord USRADR + 1, MON
        setWord SOFTEV, WarmStart
        eor #POWER_UP_KEY
        sta PWREDUP
        rts
