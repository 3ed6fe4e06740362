; What the commands ask of ProDOS, and those that need no more: DELETE, LOCK and UNLOCK.

Info:   .byte 10
        .addr Path
InfoAccess:
        .byte 0
InfoType:
        .byte 0
InfoAux:                                ; for a volume, its blocks
        .word 0
        .byte 0
InfoBlocks:                             ; for a volume, those in use
        .word 0
        .res 4
InfoCreated:
        .res 4

PathParameters:
        .byte 1
        .addr Path

OpenParameters:
        .byte 3
OpenPath:
        .addr 0
        .addr FILE_BUFFER
OpenFile:
        .byte 0

; For READ and WRITE
Transfer:
        .byte 4
TransferFile:
        .byte 0
TransferAddress:
        .addr 0
TransferSize:
        .word 0
Transferred:
        .word 0

CloseParameters:
        .byte 1
File:   .byte 0                         ; the open file, or 0

; Fills in Info for Path. Out: as ProDOS leaves it.
TryInfo:
        lda #10
        sta Info
        try GET_INFO_CALL, Info
        rts

; Fills in Info for Path, or fails. Out: A = its type.
GetInfo:
        jsr TryInfo
        jsr FailIfCarry
        lda InfoType
        rts

; Fails unless Path is a directory or the root.
NeedDirectory:
        lda Path
        beq :+
        jsr GetInfo
        cmp #TYPE_DIRECTORY
        beq :+
        fail ERROR_NOT_DIRECTORY
:       rts

; Fails unless Info is a BASIC program's.
NeedProgram:
        lda InfoType
        cmp #TYPE_BASIC
        beq :+
        fail ERROR_NOT_BASIC
:       rts

; Fails if Info is a locked file's.
NeedUnlocked:
        lda InfoAccess
        and #MAY_CHANGE
        cmp #MAY_CHANGE
        beq :+
        fail ERROR_LOCKED
:       rts

; Opens Path, or the path at OpenPath, ready for Transfer.
OpenAtPath:
        setWord OpenPath, Path
Open:   must OPEN_CALL, OpenParameters
        lda OpenFile
        sta File
        sta TransferFile
        rts

; Closes the file, if one is open. Out: as ProDOS leaves it.
Close:  clc
        lda File
        beq :+
        try CLOSE_CALL, CloseParameters
        stz File
:       rts

; Reads up to A pages into Block. Out: carry set if the file had ended. Keeps X, Y.
ReadPages:
        sta TransferSize + 1
        stz TransferSize
        setWord TransferAddress, Block
        try READ_CALL, Transfer
        bcc :+
        cmp #ERROR_END_OF_FILE
        beq :+
        jmp Fail
:       rts

; DELETE, for a file or an empty directory
DoDelete:
        jsr TakeName
        jsr GetInfo
        jsr NeedUnlocked
        try DESTROY_CALL, PathParameters
        bcc Done
        cmp #ERROR_LOCKED               ; ProDOS has one code for both
        bne :+
        lda #ERROR_NOT_EMPTY
:       jmp Fail

; LOCK and UNLOCK
DoLock: jsr TakeName
        jsr GetInfo
        lda #MAY_CHANGE
        trb InfoAccess
        bra SetInfo
DoUnlock:
        jsr TakeName
        jsr GetInfo
        lda #MAY_CHANGE
        tsb InfoAccess
SetInfo:
        lda #7
        sta Info
        must SET_INFO_CALL, Info
Done:   jmp ToPrompt
