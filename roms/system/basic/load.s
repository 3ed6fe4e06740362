; LOAD and RUN. A file is read through once before it replaces the program, so a bad one costs nothing.

LINK_SIZE       = 2
LINE_HEADER     = 4

Position:                               ; for GET_EOF and SET_MARK
        .byte 2, 0
Offset: .res 3

ProgramEnd:
        .addr 0

DoLoad: jsr Load
        jsr SETPTRS
        jmp RESTART

; RUN is BASIC's own unless a name follows.
DoRun:  beq @basic
        cmp #'0'
        bcc RunFile
        cmp #':' + 1
        bcs RunFile
@basic: jmp Decline
RunFile:
        jsr Load
        stz ERRFLG
        lda #DIRECT
        sta CURLIN + 1
        jmp RUNPROG

; Replaces the program with the file named at IN + Y. The caller must clear the variables.
Load:   jsr TakeName
        jsr GetInfo
        jsr NeedProgram
        jsr OpenAtPath
        jsr CheckSize
        jsr CheckLines
        php
        copyWord Offset, TransferSize
        copyWord TXTTAB, TransferAddress
        stz Offset
        stz Offset + 1
        must SET_MARK_CALL, Position
        lda TransferSize
        ora TransferSize + 1
        beq :+
        must READ_CALL, Transfer
:       jsr Close
        copyWord ProgramEnd, Pointer
        plp
        bcc :+
        lda #0                          ; the null link that the file lacks
        sta (Pointer)
        ldy #1
        sta (Pointer),y
        lda #LINK_SIZE
        jsr AddToPointer
:       copyWord Pointer, PRGEND
        copyWord Pointer, VARTAB
        stz LOCK

; Sets each line's link, since the file may have been saved from another address.
Relink: copyWord TXTTAB, Pointer
@line:  ldy #1
        lda (Pointer),y
        beq @done
        ldy #LINE_HEADER - 1
@scan:  iny
        lda (Pointer),y
        bne @scan
        copyWord Pointer, Text
        iny
        tya
        jsr AddToPointer
        lda Pointer
        sta (Text)
        lda Pointer + 1
        ldy #1
        sta (Text),y
        bra @line
@done:  rts

; Fails unless the open file and a null link fit below HIMEM. Out: Offset = its size; ProgramEnd.
CheckSize:
        lda File
        sta Position + 1
        must GET_EOF_CALL, Position
        lda Offset + 2
        bne @large
        clc
        lda Offset
        adc TXTTAB
        sta ProgramEnd
        tax
        lda Offset + 1
        adc TXTTAB + 1
        sta ProgramEnd + 1
        bcs @large
        tay
        txa
        adc #LINK_SIZE
        bcc :+
        iny
        beq @large
:       cmp MEMSIZ
        tya
        sbc MEMSIZ + 1
        bcs @large
        rts
@large: fail ERROR_TOO_LARGE

; Reads the open file to its end, and fails if a line is cut short or is too long for BASIC to step over.
; Out: carry set if no null link ends the program. What follows one is kept, since it may be machine code.
CheckLines:
        ldx #0
        stz Transferred
@line:  jsr NextByte
        bcs @done
        jsr NextByte
        bcs @done
        beq @rest
        ldy #LINK_SIZE
@byte:  jsr NextByte
        bcs @damaged
        iny
        beq @damaged
        cpy #LINE_HEADER + 1
        bcc @byte
        cmp #0
        bne @byte
        bra @line
@rest:  lda #1
        jsr ReadPages
        bcc @rest
        clc
@done:  rts
@damaged:
        fail ERROR_DAMAGED

; Out: A and Z for the file's next byte, or carry set at its end. X is the place in Block. Keeps Y.
NextByte:
        cpx Transferred                 ; both are 0 at the end of a whole page
        bne @take
        lda #1
        jsr ReadPages
        bcs @done
        ldx #0
@take:  lda Block,x
        inx
        ora #0
        clc
@done:  rts

; Adds A to Pointer.
AddToPointer:
        clc
        adc Pointer
        sta Pointer
        bcc :+
        inc Pointer + 1
:       rts
