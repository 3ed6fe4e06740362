; The local screen, its status window, and the printer.

EIGHTY_COLUMNS  = $C300
STATUS_ROWS     = 4
STATUS_WIDTH    = 40
PASCAL_INIT     = $0D           ; where a card's ROM has the offsets of its routines
PASCAL_WRITE    = $0F

startScreen:
        bit isPiped
        bmi :+
        jsr SETNORM
        jsr INIT
        jsr SETVID
        jsr SETKBD
        lda #Key::FF | $80
        jmp EIGHTY_COLUMNS
:       rts

; TEXT
removeStatus:
        stz WNDTOP
; HOME
clearScreen:
        lda #Key::FF

; Other control characters would change the firmware's modes.
putLocal:
        and #$7F
        bit isPiped
        bpl :+
        sta Pipe::OUTPUT
        rts
:       cmp #Key::DEL
        beq @done
        cmp #' ' + 1
        bcc :+
        sta unseen
:       cmp #' '
        bcs @show
        cmp #Key::CR
        beq @show
        cmp #Key::FF
        beq @show
        cmp #Key::BS
        beq @show
        cmp #Key::BELL
        bne @done
@show:  ora #$80
        jmp COUT
@done:  rts

; PRINT @arg1, A
moveCursor:
        dec a
        cmp #24
        bcs :+
        sta CV
        sta OURCV
        jsr VTAB
:       lda arg1
; PRINT @A
moveColumn:
        dec a
        cmp #80
        bcs :+
        sta OURCH
        stz CH
        stz OLDCH
:       rts

showCursor:
        bit isPiped
        bmi cursorDone
        jsr cursorCell
        lda (BASL),y
        sta underCursor
        and #$7F
        cmp #'`'
        bcs putCursor
        and #$3F
        bra putCursor
hideCursor:
        bit isPiped
        bmi cursorDone
        jsr cursorCell
        lda underCursor
        stz underCursor
        bne putCursor
        lda (BASL),y
putCursor:
        sta (BASL),y
        sta PAGE2OFF
cursorDone:
        rts

; Switches to the bank of the cursor's column, and gives its offset in Y.
cursorCell:
        lda OURCH
columnCell:
        lsr a
        tay
        bcs :+
        sta PAGE2ON
:       rts

; The fields are the runs of underscores, so one that ends a row would run on into one that starts the next.
statusTemplate:
        .byte "#______ ____________________________ ___"
        .byte "Calls ____ Up ____ Down ____ Posts ____ "
        .byte "____________ Last ________ ____ ________"
        .byte "Flags __________________________________"
STATUS_SIZE = * - statusTemplate

clearStatus:
        ldx #STATUS_SIZE
@next:  lda statusTemplate-1,x
        cmp #'_'
        bne :+
        lda #' '
:       sta statusText-1,x
        dex
        bne @next
        bra findField

putStatus:
        ldx statusAt
        cmp #Key::CR
        beq @field
        jsr inField
        bne @done
        sta statusText,x
        inc statusAt
@done:  rts
@field: jsr inField
        bne findField
        inx
        bra @field
findField:
        cpx #STATUS_SIZE
        bcs :+
        jsr inField
        beq :+
        inx
        bra findField
:       stx statusAt
        rts

; Sets Z if X is within a field. Keeps A and X.
inField:
        ldy #0
        cpx #STATUS_SIZE
        bcs :+
        ldy statusTemplate,x
:       cpy #'_'
        rts

; PRINT ^. The window takes the top rows, with INFO(4)'s note at its right.
drawStatus:
        bit isPiped
        bmi @done
        jsr hideCursor
        ldx #0
        stz count
@row:   lda count
        jsr BASCALC
        stz sign
@column:
        lda sign
        cmp #STATUS_WIDTH
        bcs @note
        lda statusText,x
        inx
        bra @put
@note:  sbc #STATUS_WIDTH + 2
        cmp #4
        bcs @blank
        ldy count
        bne @blank
        ldy statusNote
        beq @blank
        dey
        beq :+
        ora #4
:       tay
        lda @notes,y
        bra @put
@blank: lda #' '
@put:   ora #$80
        pha
        lda sign
        jsr columnCell
        pla
        jsr putCursor
        inc sign
        lda sign
        cmp #2 * STATUS_WIDTH
        bne @column
        inc count
        lda count
        cmp #STATUS_ROWS
        bne @row
        sta WNDTOP
        cmp CV
        bcc :+
        sta CV
        sta OURCV
:       jmp VTAB
@done:  rts
@notes: .byte "CHATEXEC"

; The printer's card is driven by its Pascal 1.1 routines.
putPrinter:
        and #$7F
        bit isPiped
        bpl :+
        sta Pipe::PRINTER
        rts
:       ldx printerSlot
        beq @done
        ldx printerReady
        bne :+
        inc printerReady
        pha
        ldy #PASCAL_INIT
        jsr @card
        pla
:       cmp #Key::CR
        bne @write
        jsr @write
        lda #Key::LF
@write: ldy #PASCAL_WRITE
@card:  pha
        lda printerSlot
        ora #$C0
        sta @offset+2
        sta @jump+2
        tax
@offset:
        lda $C100,y
        sta @jump+1
        txa
        asl a
        asl a
        asl a
        asl a
        tay
        pla
        bit CLRROM
@jump:  jmp $C100
@done:  rts
