; Reading and writing the row at BASL, in 40 or 80 columns. In 80, even screen columns are in auxiliary
; memory, which PAGE2 selects once 80STORE is on. Interrupts wait meanwhile, as that also hides the
; screen holes.

; Out: carry set if the 80-column firmware is running, and showing 80 columns. Keeps A, X, Y.
TestWide:
        clc
        bit RDCOL80
        bmi TestRunning
        rts

; Out: carry set if it is running at either width. Keeps A, X, Y.
; Programs overwrite VMODE when they fill the text page, so a row of spaces must not pass.
TestRunning:
        pha
        lda VMODE
        and #VM_PASCAL | VM_OFF | VM_NO_CONTROLS
        cmp #VM_PASCAL
        beq :+
        eor #$FF
        cmp #<-VM_OFF                   ; passes if neither of the top two bits was set
:       pla
        rts

; Points BASL at the cursor's row.
SetCursorRow:
        lda CV

; Points BASL at the window's left edge in row A. Out: A = BASL.
SetRow: phx
        and #TABLE_ROWS - 1
        tax
        lda RowPages,x
        sta BASH
        lda WNDLFT
        bit RDCOL80
        bpl :+
        lsr a                           ; each bank holds every other column
:       clc
        adc RowStarts,x
        sta BASL
        plx
        rts

TABLE_ROWS      = 32            ; a row below the screen gives the same address as it does in BASCALC

RowPages:
        .repeat TABLE_ROWS, row
        .byte >(TEXTPAGE1 + (row & 7) * 128)
        .endrepeat
RowStarts:
        .repeat TABLE_ROWS, row
        .byte (row & 1) * 128 + row / 8 * COLUMNS
        .endrepeat

; Out: A = the character in column Y. Keeps X, Y.
GetCell:
        jsr TestWide
        bcs GetWideCell
        lda (BASL),y
        rts
GetWideCell:
        phy
        php
        jsr SelectCell
        lda (BASL),y
        bra LeaveCell

; Stores A in column Y. Keeps A, X, Y.
PutCell:
        jsr TestWide
        bcs PutWideCell
        sta (BASL),y
        rts
PutWideCell:
        phy
        php
        jsr SelectCell
        sta (BASL),y
LeaveCell:
        sta PAGE2OFF
        plp
        ply
        rts

; Masks interrupts, selects the bank that holds column Y, and makes Y its offset. Keeps A, X.
SelectCell:
        sei
        pha
        lda WNDLFT
        lsr a
        tya
        adc #0
        lsr a
        tay
        sta PAGE2OFF
        bcs :+
        sta PAGE2ON
:       pla
        rts

; Blanks the row from column Y to the window's right edge. Out: A = the blank. Changes X, Y.
ClearFrom:
        lda #SPACE
        bit RDALTCHARSET
        bpl Sweep
        bit INVFLG
        bmi Sweep
        lda #' '                        ; inverse
        bra Sweep

; Copies the row at BASL to the one at BAS2L. Changes A, X, Y.
CopyRow:
        lda #0
        tay

; From column Y to the right edge, stores A; or copies, if A is 0. Keeps A.
Sweep:  jsr TestWide
        bcs @wide
        ldx WNDWDTH
        bra SweepBytes
@wide:  php
        sei
        sta PAGE2ON
        phy
        jsr SweepBank
        ply
        sta PAGE2OFF
        clc
        jsr SweepBank
        plp
        rts

; Sweep, for the even screen columns if the carry is set, or else the odd.
SweepBank:
        pha
        ldx WNDWDTH
        bcc :+
        inx
        iny
:       lda WNDLFT
        lsr a
        bcc :+
        inx
        iny
:       txa
        lsr a
        tax
        tya
        lsr a
        tay
        pla

; Sweep, for offsets from Y up to but not including X.
SweepBytes:
        pha
        txa
        phy
        tsx
        inx
        sec
        sbc STACK,x
        ply
        tax
        bcc @none
        beq @none
        pla
        beq @copy
@fill:  sta (BASL),y
        iny
        dex
        bne @fill
        rts
@copy:  cpy #0
        bne @upwards
        txa                             ; scrolling spends its time here, and downwards is quicker
        tay
        dey
@downwards:
        lda (BASL),y
        sta (BAS2L),y
        dey
        bpl @downwards
        bra @copied
@upwards:
        lda (BASL),y
        sta (BAS2L),y
        iny
        dex
        bne @upwards
@copied:
        lda #0
        rts
@none:  pla
        rts

; Swaps normal and inverse in the alternate character set. Doing it twice gives any code back.
InvertCharacter:
        bit #%00100000
        bne :+
        eor #%01000000                  ; inverse capitals lie below MouseText
:       eor #HIGH
        rts
