; USE. Three of GBBS Pro's externals are built in. Any other is a BIN file that loads at editorBuffer.

; USE str, with the number arg1 and the string `other`.
useExternal:
        ldy otherLength
        sty lineLength
:       dey
        cpy #$FF
        beq :+
        lda (other),y
        sta lineBuffer,y
        bra :-
:       jsr closeBase
        jsr parseName
        ldx #4
@find:  phx
        lda @names,x
        pha
        lda @names+1,x
        tax
        pla
        jsr viewCounted
        plx
        jsr sameName
        beq @builtIn
        dex
        dex
        bpl @find
        bra loadExternal
@builtIn:
        ldy lineLength
        jsr viewLine
        jmp (@routines,x)
@names: .word @download, @upload, @xdos
@routines:
        .word download, upload, xdos
@download:
        .byte 4, "X.DN"
@upload:
        .byte 4, "X.UP"
@xdos:  .byte 4, "XDOS"

; It is called with the number in A/X, and the string at lineBuffer with its length in Y.
loadExternal:
        jsr namedPath
        jsr getFileInfo
        bcs @refuse
        lda infoAuxType+1
        eor #>editorBuffer
        ora infoAuxType
        bne @refuse
        ldx #SPARE_FILE
        jsr openPath
        jsr useFile
        jsr clearEditor
        set16 transferData, editorBuffer
        set16 transferCount, EDITOR_SIZE
        prodos READ, transferParameters
        bcs @refuse
        jsr closeSpare
        load16 arg1
        ldy lineLength
        jsr editorBuffer
        jmp clearEditor
@refuse:
        jsr clearEditor
        fail EXTERNAL
