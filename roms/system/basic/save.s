; SAVE. An old file is only removed once the new one is whole, under a spare name beside it.

CreateParameters:
        .byte 7
        .addr Spare
        .byte FULL_ACCESS, TYPE_BASIC
CreateAux:
        .addr 0
        .byte 1                         ; an ordinary file
Created:
        .res 4

SpareParameters:
        .byte 1
        .addr Spare

RenameParameters:
        .byte 2
        .addr Spare, Path

Unfinished:                             ; not 0 while the file at Spare is ours to remove
        .byte 0

SpareName:
        .asciiz "SAVE.PART0"

DoSave: jsr TakeName
        copyPath Path, Spare
        copyWord TXTTAB, CreateAux
        jsr TryInfo
        bcc Replace
        cmp #ERROR_NO_FILE
        beq :+
        jmp Fail
:       ldx #3
:       stz Created,x                   ; which means now
        dex
        bpl :-
        must CREATE_CALL, CreateParameters
        jsr WriteProgram
        stz Unfinished
        jmp ToPrompt

Replace:
        jsr NeedProgram
        jsr NeedUnlocked
        ldx #3
:       lda InfoCreated,x
        sta Created,x
        dex
        bpl :-
        jsr CreateSpare
        jsr WriteProgram
        stz Unfinished                  ; a Reset from here on may find it the only copy
        try DESTROY_CALL, PathParameters
        bcc :+
        inc Unfinished
        jmp Fail
:       must RENAME_CALL, RenameParameters
        jmp ToPrompt

; Changes Spare's last name to the first of SAVE.PART0 to SAVE.PART9 that is free, and makes that file.
CreateSpare:
        ldx Spare
@slash: dex
        lda Spare,x
        cmp #'/'
        bne @slash
        ldy #0
@name:  inx
        lda SpareName,y
        sta Spare,x
        iny
        lda SpareName,y
        bne @name
        stx Spare
        cpx #PATH_LIMIT + 1
        bcc @create
        jmp PathTooLong
@create:
        try CREATE_CALL, CreateParameters
        bcc @done
        cmp #ERROR_DUPLICATE
        bne @fail
        inc Spare,x
        ldy Spare,x
        cpy #'9' + 1
        bcc @create
@fail:  jmp Fail
@done:  rts

; Fills the new file at Spare.
WriteProgram:
        inc Unfinished
        setWord OpenPath, Spare
        jsr Open
        copyWord TXTTAB, TransferAddress
        sec
        lda PRGEND
        sbc TXTTAB
        sta TransferSize
        lda PRGEND + 1
        sbc TXTTAB + 1
        sta TransferSize + 1
        must WRITE_CALL, Transfer
        jsr Close
        jmp FailIfCarry

; Tidies up after a command that did not finish.
Abandon:
        jsr Close
        lda Unfinished
        beq :+
        stz Unfinished
        try DESTROY_CALL, SpareParameters
:       rts
