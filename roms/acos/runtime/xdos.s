; XDOS: the sysop's file commands, known by their first letter. The command is str.

ENTRY_SIZE      = 39
BLOCK_ENTRIES   = 13
ENTRY_TYPE      = 16
ENTRY_BLOCKS    = 19
ENTRY_DATE      = 33
ENTRY_ACCESS    = 30
UNLOCKED_BITS   = $C2           ; destroy, rename and write

xdos:   jsr skipSpaces
        lda strLength
        beq @usage
        lda (str)
        jsr upperCase
        ldx #6
:       cmp @letters,x
        beq @found
        dex
        bpl :-
@usage: sayLine "C or X lists, D NAME deletes, L NAME locks, U NAME unlocks,"
        sayLine "R OLD,NEW renames, T NAME,TYPE sets the type."
        rts
@found: txa
        asl a
        tax
        lda #' '
        jsr dropThrough
        jsr @run
        bcc :+
        pha
        say "ProDOS error $"
        pla
        jsr printHex
        jmp printReturn
:       rts
@run:   jmp (@routines,x)
@letters:
        .byte "CXDLURT"
@routines:
        .word shortCatalog, wideCatalog, killFile, lockFile, unlockFile, renameFile, retypeFile

; Drops the front of str up to and including the character A, and any spaces after it. Keeps X.
dropThrough:
        ldy #0
@next:  cpy strLength
        beq :+
        cmp (str),y
        php
        iny
        plp
        bne @next
:       tya
        jsr dropCharacters
        jmp skipSpaces

; Sets `path` from the first of two arguments, and views the second.
firstOfTwo:
        jsr pushView
        jsr makePath
        jsr popView
        lda #','
        bra dropThrough

; Each command sets the carry and gives the ProDOS error if it fails.
lockFile:
        jsr makePath
        jsr getFileInfo
        bcs xdosDone
        lda #UNLOCKED_BITS
        trb infoAccess
        bra setFileInfo

unlockFile:
        jsr makePath
        jsr getFileInfo
        bcs xdosDone
        lda #UNLOCKED_BITS
        tsb infoAccess
setFileInfo:
        lda #7
        sta infoParameters
        prodos SET_INFO, infoParameters
xdosDone:
        rts

; The type is one of typeNames, or a decimal number.
retypeFile:
        jsr firstOfTwo
        jsr getFileInfo
        bcs xdosDone
        ldx #TYPE_COUNT - 1
@name:  jsr viewTypeName
        jsr sameName
        beq @known
        dex
        bpl @name
        ldy #0
        jsr parseDigits
        cpy #0
        bne @set
        lda #Dos::BAD_PATH
        rts
@known: lda typeCodes,x
@set:   sta infoType
        bra setFileInfo

renameFile:
        jsr firstOfTwo
        ldx path
:       lda path,x
        sta otherPath,x
        dex
        bpl :-
        jsr makePath
        prodos RENAME, @parameters
        rts
@parameters:
        .byte 2
        .word otherPath, path

TYPE_COUNT      = 5
typeCodes:
        .byte $04, $06, $0F, $FC, $FF
typeNames:
        .byte "TXT BIN DIR BAS SYS"

; Views the Xth name as `other`. Keeps X.
viewTypeName:
        set16 other, typeNames
        txa
        asl a
        asl a
        advance other
        lda #3
        sta otherLength
        rts

shortCatalog:
        stz arg2
        bra catalog
wideCatalog:
        lda #1
        sta arg2
catalog:
        jsr parseName
        jsr drivePath
        ldx #SPARE_FILE
        jsr openPath
        lda #2 * SPARE_CHANNEL
        sta inChannel
@block: ldx #4                  ; the links to the other blocks
        jsr @read
        bcs @done
        lda #BLOCK_ENTRIES
        sta arg3
@entry: ldx #ENTRY_SIZE
        jsr @read
        lda scratch
        beq :+
        cmp #$E0                ; the directory's own header
        bcs :+
        cmp #$10
        bcc :+
        jsr showEntry
:       dec arg3
        bne @entry
        jsr getByte
        bra @block
@done:  jsr endInput
        jsr closeSpare
        clc
        rts
@read:  ldy #0
:       jsr getByte
        sta scratch,y
        iny
        dex
        bne :-
        rts

showEntry:
        lda scratch+ENTRY_ACCESS
        and #UNLOCKED_BITS
        cmp #1
        lda #'*'
        bcc :+
        lda #' '
:       jsr putByte
        lda scratch
        and #15
        sta scratch
        const16 scratch
        jsr printCounted
:       jsr printSpace
        iny
        cpy #LONGEST_NAME + 1
        bcc :-
        lda scratch+ENTRY_TYPE
        ldx #TYPE_COUNT - 1
:       cmp typeCodes,x
        beq @named
        dex
        bpl :-
        say "$"
        lda scratch+ENTRY_TYPE
        jsr printHex
        bra @size
@named: jsr viewTypeName
        jsr swapViews
        jsr printString
@size:  load16 scratch+ENTRY_BLOCKS
        jsr formatNumber
        ldx strLength
:       jsr printSpace
        inx
        cpx #6
        bcc :-
        jsr printString
        lda arg2
        beq :+
        jsr printSpace
        ldy #>lineBuffer
        jsr startResult
        load16 scratch+ENTRY_DATE
        jsr putDate
        jsr printString
:       jmp printReturn
