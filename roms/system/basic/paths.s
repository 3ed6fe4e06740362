; Making a full path from what was typed, as the shell does.

; As TakePath, for a command that needs a name.
TakeName:
        jsr TrimArgument
        bne FollowPath
        stz Path
        fail ERROR_NO_NAME

; Makes Path from the rest of the line, at IN + Y. With nothing there it is the current directory.
TakePath:
        jsr TrimArgument
FollowPath:
        stz Path
        cmp #'/'
        beq @name
        copyPath Directory, Path
@name:  lda #'/'
@add:   jsr AddToPath
        jsr TypedCapital
        beq @last
        iny
        cmp #'/'
        bne @add
        jsr FoldDots
        bra @name
@last:  jsr FoldDots
        lda Path
        cmp #PATH_LIMIT + 1
        bcs PathTooLong
        rts

; Adds A to Path. Changes X.
AddToPath:
        ldx Path
        cpx #PATH_ROOM
        bcs PathTooLong
        sta Path + 1,x
        inc Path
        rts

PathTooLong:
        stz Path
        fail ERROR_LONG_PATH

; Drops the quotes around the argument at IN + Y, and the spaces after it. Out: as TypedCapital.
TrimArgument:
        lda IN,y
        cmp #QUOTE
        bne :+
        iny
:       phy
        dey
@end:   iny
        lda IN,y
        bne @end
@trim:  lda #0
        sta IN,y
        dey
        lda IN,y
        cmp #' '
        beq @trim
        cmp #QUOTE
        beq @trim
        ply
        jmp TypedCapital

; Drops Path's last name if it is empty or one dot, and the one before as well if it is two. Changes A, X.
FoldDots:
        ldx Path
        lda Path,x
        cmp #'/'
        beq DropName
        cmp #'.'
        bne Folded
        lda Path - 1,x
        cmp #'/'
        beq DropName
        cmp #'.'
        bne Folded
        lda Path - 2,x
        cmp #'/'
        bne Folded
        jsr DropName

; Drops Path's last name and the slash before it. Changes A, X.
DropName:
        ldx Path
        beq Folded
        dec Path
        lda Path,x
        cmp #'/'
        bne DropName
Folded: rts

; PREFIX shows the current directory, or changes it.
DoPrefix:
        bne @change
        jsr TakePath
        jsr PrintDirectory
        jmp ToPrompt
@change:
        jsr TakePath
        jsr NeedDirectory
        copyPath Path, Directory
        jmp ToPrompt
