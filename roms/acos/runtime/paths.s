; Drive letters and file names.

DRIVE_COUNT     = 12
LONGEST_NAME    = 15

pathParameters:
        .byte 1
        .word path

badDrive:
        fail DRIVE

; Makes the drive that str starts with, if any, the current one. Then views the name, in capitals, in fileName.
parseName:
        ldy #1
@colon: cpy strLength
        bcs @name
        lda (str),y
        cmp #':'
        beq @drive
        eor #'0'
        cmp #10
        bcs @name
        iny
        cpy #4
        bne @colon
        bra @name
@drive: lda (str)
        jsr upperCase
        sec
        sbc #'A'
        cmp #DRIVE_COUNT
        bcs badDrive
        asl a
        tax
        lda driveTable+1,x
        beq badDrive
        stx drive
        zero16 driveDigits
        iny
        phy
        dey
:       dey
        beq :+
        lda (str),y
        sta driveDigits-1,y
        bra :-
:       pla
        jsr dropCharacters
@name:  ldy #0
@letter:
        cpy strLength
        beq @done
        lda (str),y
        and #$7F
        cmp #'.'
        bcc @done
        jsr upperCase
        iny
        sta fileName,y
        cpy #LONGEST_NAME
        bne @letter
@done:  sty fileName
        sty strLength
        set16 str, fileName+1
        rts

; Sets `path` to the current drive's directory. An empty one is the prefix.
drivePath:
        stz path
        ldy drive
        lda driveTable,y
        ldx driveTable+1,y
        bne :+
        jmp badDrive
:       jsr extendPath
        lda path
        bne :+
        prodos GET_PREFIX, pathParameters
        jsr checkDisk
        dec path
:       lda driveDigits
        beq @done
        jsr addToPath
        lda driveDigits+1
        bne addToPath
@done:  rts

; Keeps Y.
addToPath:
        inc path
        ldx path
        sta path,x
        rts

; Sets `path` to the file that str names.
makePath:
        jsr parseName
namedPath:
        jsr drivePath
        lda #'/'
        jsr addToPath
        lda fileName
        bne :+
        lda #'?'                ; so that an empty name is refused, and is not the directory itself
        bra addToPath
:       const16 fileName

; Adds the counted text at A/X to `path`.
extendPath:
        jsr viewCounted
        ldy #0
:       cpy otherLength
        beq :+
        lda (other),y
        jsr addToPath
        iny
        bra :-
:       rts

; LOG
logDrive:
        jsr parseName
        jsr drivePath
        jsr getFileInfo
        bcc :+
        jmp badDrive
:       rts

; Raises an error if the carry is set and the ProDOS error A means that the drive's directory is absent. Keeps both.
checkDrive:
        bcc @done
        cmp #Dos::NO_DIRECTORY
        beq @bad
        cmp #Dos::NO_VOLUME
        sec
        bne @done
@bad:   jmp badDrive
@done:  rts

getFileInfo:
        lda #10
        sta infoParameters
        prodos GET_INFO, infoParameters
        rts

infoParameters:
        .byte 10
        .word path
infoAccess:     .byte 0
infoType:       .byte 0
infoAuxType:    .word 0
        .res 11

; CREATE
createFile:
        jsr makePath
        lda #Dos::TEXT_TYPE

; Makes `path`, of type A. Sets the carry and gives the error if it cannot.
createPath:
        sta @type
        prodos CREATE, @parameters
        bra checkDrive
@parameters:
        .byte 7
        .word path
        .byte $C3               ; unlocked
@type:  .byte 0
        .word 0
        .byte 1                 ; a plain file
        .word 0, 0

; KILL
killFile:
        jsr makePath
        prodos DESTROY, pathParameters
        bra checkDrive
