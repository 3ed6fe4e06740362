; The text window: moving in it, clearing it, scrolling it and changing its width.
; The cursor is in CH and CV. Every routine may change A, X and Y.

; At the right edge it acts as a Return, which in Pascal stays in the same row.
MoveRight:
        inc CH
        lda CH
        cmp WNDWDTH
        bcc Stay
        jmp Return

; Steps past a character that has been printed. See Return for why it may stay in the same row.
Advance:
        inc CH
        lda CH
        cmp WNDWDTH
        bcc Stay
        stz CH
        lda #VM_BORROWED
        and VMODE
        bne Stay
MoveDown:
        lda CV
        inc a
        cmp WNDBTM
        bcs ScrollUp
MoveToRow:
        sta CV
        jmp SetRow

MoveLeft:
        dec CH
        bpl Stay
        ldy WNDWDTH
        dey
        sty CH
MoveUp: lda CV
        cmp WNDTOP
        beq Stay
        dec a
        bcs MoveToRow
Stay:   rts

MoveHome:
        stz CH
        lda WNDTOP
        bra MoveToRow

ClearRow:
        ldy #0
        jmp ClearFrom

ClearRight:
        ldy CH
        jmp ClearFrom

ClearScreen:
        jsr MoveHome
ClearDown:
        ldy CH
ClearDownFrom:
        lda CV
@row:   pha
        jsr SetRow
        jsr ClearFrom
        ldy #0
        pla
        inc a
        cmp WNDBTM
        bcc @row
        jmp SetCursorRow

ScrollUp:
        lda WNDTOP
        jsr StartScroll
@row:   inc a
        cmp WNDBTM
        bcs EndScroll
        jsr ScrollRow
        bra @row

ScrollDown:
        lda WNDBTM
        dec a
        jsr StartScroll
@row:   cmp WNDTOP
        beq EndScroll
        bcc EndScroll
        dec a
        jsr ScrollRow
        bra @row

EndScroll:
        jsr ClearRow
        jmp SetCursorRow

; Points BASL at row A. Keeps A.
StartScroll:
        pha
        jsr SetRow
        pla
        rts

; Copies row A over the row at BASL, and points BASL at row A. Keeps A.
ScrollRow:
        pha
        ldx BASL
        stx BAS2L
        ldx BASH
        stx BAS2H
        jsr SetRow
        jsr CopyRow
        pla
        rts

; SETWND. Opens the window from row A to the bottom, at full width, with the cursor in its last row.
ResetWindow:
        pha
        jsr OpenWindow
        pla
        sta WNDTOP
        lda #ROWS - 1
        jmp MoveToRow

; Opens the window over all the text that is on show. Keeps Y.
OpenWindow:
        lda RDTEXT
        jsr TestWide
        rol a
        rol a
        and #%11                        ; the display: bit 1 for 80 columns, bit 0 for no graphics
        tax
        lda @tops,x
        sta WNDTOP
        lda @widths,x
        sta WNDWDTH
        stz WNDLFT
        lda #ROWS
        sta WNDBTM
        rts
@tops:  .byte MIXED_TOP, 0, MIXED_TOP, 0
@widths:
        .byte COLUMNS, COLUMNS, 2 * COLUMNS, 2 * COLUMNS

; Changes to 80 columns. The text keeps its columns, so it fills the left half.
ShowWide:
        jsr TestWide
        bcs SameWidth
        sta COL80ON
        sta STORE80ON
        jsr StartWidthChange
@row:   jsr StartScroll
        pha
        ldy #0
@cell:  lda (BASL),y
        jsr PutWideCell
        iny
        cpy #COLUMNS
        bcc @cell
        jsr ClearFrom
        pla
        inc a
        cmp #ROWS
        bcc @row
        jmp SetCursorRow

SameWidth:
        jsr StartWidthChange
        jmp SetCursorRow

; Changes to 40 columns, keeping the left half of the text.
ShowNarrow:
        jsr TestWide
        bcc SameWidth
        sta COL80OFF
        sta STORE80ON
        jsr StartWidthChange
@row:   jsr StartScroll
        pha
        ldy #COLUMNS - 1
@cell:  jsr GetWideCell
        sta (BASL),y
        dey
        bpl @cell
        pla
        inc a
        cmp #ROWS
        bcc @row
        sta STORE80OFF
        jmp SetCursorRow

; Opens the window, leaving the cursor in its screen column or as near as fits. Out: A = WNDTOP.
StartWidthChange:
        clc
        lda CH
        adc WNDLFT
        pha
        jsr OpenWindow
        pla
        cmp WNDWDTH
        bcc :+
        lda WNDWDTH
        dec a
:       sta CH
        lda WNDTOP
        rts
