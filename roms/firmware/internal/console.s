; The 80-column firmware as the output hook sees it.

; Connects both hooks and starts the firmware. Changes A, X, Y.
StartHooks:
        lda #>C3INIT
        ldx #<C3KEYIN
        ldy #<C3COUT1
        jsr SetHooks
        lda #VM_NO_MOUSETEXT

; Starts in 80 columns, in mode A, with a clear screen. Changes A, X, Y.
StartConsole:
        sta VMODE
        sta COL80ON
        sta STORE80ON
        sta ALTCHARSETON
        jsr OpenWindow
        jsr ClearScreen

; Between calls the column is kept in OURCH. In 80 columns CH is left at 0, because programs use it to
; index a 40-byte row. Changes A.
GiveCursor:
        lda CV
        sta OURCV
        lda CH
        sta OURCH
        jsr TestWide
        bcc :+
        lda #0
:       sta CH
        sta OLDCH
        rts

; Starts a call on a hook: turns 80STORE back on if 80 columns need it; then as TakeCursor.
ResumeConsole:
        bit RDCOL80
        bpl TakeCursor
        sta STORE80ON

; Brings the column into CH, unless the program has put one of its own there. Changes A.
TakeCursor:
        lda CH
        cmp OLDCH
        bne :+
        lda OURCH
        sta CH
:       rts

; Stops the firmware, and gives the hooks back to the Monitor. Changes A, X, Y.
Quit:   jsr Stop
        .assert >KEYIN = >COUT1, error, "SetHooks takes one page for both hooks"
        lda #>KEYIN
        ldx #<KEYIN
        ldy #<COUT1
SetHooks:
        stx KSWL
        sta KSWH
        sty CSWL
        sta CSWH
        rts

; Stops the firmware, and leaves the hooks alone. Changes A, X, Y.
StopConsole:
        jsr TestWide
        bcc TurnOff
        jsr TakeCursor
Stop:   jsr ShowNarrow
TurnOff:
        sta ALTCHARSETOFF
        lda #VM_RESET
        sta VMODE
        rts

; Prints A. Keeps A. Changes X, Y.
ConsoleOut:
        sta CHAR
        pha
        cmp #KEY_RETURN
        bne :+
        jsr PauseIfAsked
:       jsr ResumeConsole
        lda CHAR
        jsr Emit
        jsr GiveCursor
        pla
        rts

; Control-S holds the output until the next key. Control-C is left for the program to see. Changes A.
PauseIfAsked:
        lda KBD
        eor #CTRL_S
        bne @done
        sta KBDSTRB
@wait:  lda KBD
        bpl @wait
        eor #CTRL_C
        beq @done
        sta KBDSTRB
@done:  rts

; Shows character A at the cursor, or carries it out. Changes A, X, Y.
Emit:   bit #%01100000
        beq Control
        jsr ShowCharacter
        jmp Advance

; Stores A at the cursor: inverse if either INVFLG or A has bit 7 clear. Changes A, Y.
ShowCharacter:
        bit INVFLG
        bmi :+
        and #<~HIGH
:       cmp #'@'
        bcc @show
        cmp #'_' + 1
        bcs @show
        bit RDALTCHARSET
        bpl @show
        tay
        lda VMODE
        lsr a                           ; VM_NO_MOUSETEXT
        tya
        bcc @show
        and #%00011111
@show:  ldy CH
        jmp PutCell
