; The routines here that the Monitor calls through Gate. Each may change X, which Gate restores.

.macro service routine
.ident(.concat("SERVICE_", .string(routine))) = * - Services
        .addr routine
.endmacro

Services:
        service ServeRow
        service ResetWindow
        service ServeHome
        service ServeClearDown
        service ServeClearRight
        service ServeClearFrom
        service ServeScroll
        service ServeOutput
        service ServeKey
        service ServeCursor
        service ServeEscapeCursor
        service ServeEscape
        service ServePick
        service ServeRightArrow
        service BuiltInHook
        service ResetDisplay
        service SetVectors
        service ShowTitle
        service DecodeOpcode
        service MnemonicLetter
        service AssembleLine
        service MessageCharacter
        service ChooseEdit
        service ClearBlocks

; While the 80-column firmware is running, the Monitor's entries follow its cursor.

; VTABZ. This and the next three keep the carry.
ServeRow:
        php
        jsr SetRow
        plp
        rts

; HOME. Out: A = BASL, Y = 0.
ServeHome:
        php
        ldx #CODE_CLEAR_SCREEN
        jsr ActAtCursor
        bra Cleared

; CLREOP. Out: A = BASL, Y = 0.
ServeClearDown:
        php
        jsr FindCursor
        jsr ClearDownFrom
Cleared:
        ldy #0
        bra ReturnRow

; SCROLL. Out: A = BASL, Y = WNDWDTH.
ServeScroll:
        php
        jsr ScrollUp
        ldy WNDWDTH
ReturnRow:
        lda BASL
        plp
        rts

; CLREOL. Out: as ServeClearFrom.
ServeClearRight:
        jsr FindCursor

; CLREOLZ. In: Y = the first column. Out: A = the blank, Y = WNDWDTH, carry set.
ServeClearFrom:
        jsr ClearFrom
        ldy WNDWDTH
        sec
        rts

; Out: Y = the cursor's column, and BASL at its row. Changes A, X.
FindCursor:
        ldy CH
        jsr TestRunning
        bcc @done
        cpy OLDCH
        bne :+
        ldy OURCH
:       sty OURCH
        lda CV
        sta OURCV
        jmp SetRow
@done:  rts

; Carries out control code X. Changes A, X, Y.
ActAtCursor:
        jsr TestRunning
        txa
        bcs :+
        jmp Act
:       jsr TakeCursor
        jsr SetCursorRow
        txa
        jsr Act
        jmp GiveCursor

; COUT1 while 80 columns are shown. In: A = a character.
ServeOutput:
        ldx #0
        bra Borrow

; KEYIN. In: A = the character under the cursor. Out: A = the key.
ServeKey:
        bit RDCOL80
        bmi :+
        jmp BlinkForKey
:       ldx #2

; A program may show 80 columns without starting the firmware. It is then started for the one call.
Borrow: jsr TestRunning
        bcs @call
        ldy VMODE
        phy
        ldy #VM_BORROWED | VM_NO_CONTROLS | VM_NO_MOUSETEXT
        sty VMODE
        jsr @call
        ply
        sty VMODE
        rts
@call:  jmp (@routines,x)
@routines:
        .addr ConsoleOut, ConsoleIn

; Gives an input hook what it expects: Y = CH, and A = the character under the cursor. The 40-column
; cursor is made to flash, for hooks that draw none; they put A back.
ServeCursor:
        ldy CH
        lda (BASL),y
        jsr TestRunning
        bcs @done
        bit RDCOL80
        bmi @done
        tax
        and #%00111111
        ora #%01000000
        sta (BASL),y
        txa
@done:  rts

; As ServePick if the 80-column firmware is running. Otherwise keeps A.
ServeRightArrow:
        jsr TestRunning
        bcc Picked

; Out: A = the character under the cursor, for the right arrow to retype. Changes Y.
ServePick:
        jsr FindCursor
        jsr GetCell
        jsr TestRunning
        bcc Picked
        cmp #HIGH
        bcs Picked
        jmp InvertCharacter

; Has the 80-column firmware show its escape cursor for the next key. Changes A.
ServeEscapeCursor:
        jsr TestRunning
        bcc Picked
        lda #VM_ESCAPE
        tsb VMODE
Picked: rts

; Carries out the key that followed Escape. In: A = the key. Out: carry set if another may follow.
; Changes A, Y.
ServeEscape:
        jsr UpperCase
        ldy #ConsoleEscapes - Escapes - 2
        jsr TestRunning
        bcc @find
        tax
        lda #VM_ESCAPE
        trb VMODE
        txa
        ldy #EscapesEnd - Escapes - 2
@find:  cmp Escapes,y
        beq @found
        dey
        dey
        bpl @find
        clc
        rts
@found: lda Escapes + 1,y
        pha
        and #<~ESCAPE_STAYS
        tax
        jsr ActAtCursor
        pla
        asl a
        rts

ESCAPE_STAYS    = $80

Escapes:
        .byte '@' | HIGH, CODE_CLEAR_SCREEN
        .byte 'A' | HIGH, CODE_RIGHT
        .byte 'B' | HIGH, CODE_LEFT
        .byte 'C' | HIGH, CODE_DOWN
        .byte 'D' | HIGH, CODE_UP
        .byte 'E' | HIGH, CODE_CLEAR_RIGHT
        .byte 'F' | HIGH, CODE_CLEAR_DOWN
        .byte 'I' | HIGH, CODE_UP | ESCAPE_STAYS
        .byte 'J' | HIGH, CODE_LEFT | ESCAPE_STAYS
        .byte 'K' | HIGH, CODE_RIGHT | ESCAPE_STAYS
        .byte 'M' | HIGH, CODE_DOWN | ESCAPE_STAYS
        .byte KEY_UP, CODE_UP | ESCAPE_STAYS
        .byte KEY_LEFT, CODE_LEFT | ESCAPE_STAYS
        .byte KEY_RIGHT, CODE_RIGHT | ESCAPE_STAYS
        .byte KEY_DOWN, CODE_DOWN | ESCAPE_STAYS
ConsoleEscapes:
        .byte '4' | HIGH, CODE_NARROW
        .byte '8' | HIGH, CODE_WIDE
        .byte CTRL_D, CODE_CONTROLS_OFF
        .byte CTRL_E, CODE_CONTROLS_ON
EscapesEnd:
