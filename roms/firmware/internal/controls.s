; The 80-column firmware's control characters.

; Carries out control character A, if it is one that the mode allows. Changes A, X, Y.
Control:
        and #%00011111
        cmp #CODE_SHOW_CURSOR
        bcc Ignore
        cmp #CODE_RETURN
        beq Act
        cmp #CODE_DOWN + 1
        bcc Act
        tax
        lda #VM_NO_CONTROLS
        and VMODE
        bne Ignore
        txa

; Carries out code A.
Act:    asl a
        tax
        jmp (Actions - 2 * FIRST_CODE,x)
Ignore: rts

.macro action routine, name
    .ifnblank name
name = (* - Actions) / 2 + FIRST_CODE
    .endif
        .addr routine
.endmacro

FIRST_CODE      = 3

Actions:
        action ControlsOff, CODE_CONTROLS_OFF   ; these two come only from escape commands
        action ControlsOn, CODE_CONTROLS_ON
        action ShowCursor, CODE_SHOW_CURSOR     ; Control-E
        action HideCursor                       ; F
        action Beep                             ; G
        action MoveLeft, CODE_LEFT              ; H
        action Ignore                           ; I
        action MoveDown, CODE_DOWN              ; J
        action ClearDown, CODE_CLEAR_DOWN       ; K
        action ClearScreen, CODE_CLEAR_SCREEN   ; L
        action Return, CODE_RETURN              ; M
        action Normal                           ; N
        action Inverse                          ; O
        action Ignore                           ; P
        action Narrow, CODE_NARROW              ; Q
        action ShowWide, CODE_WIDE              ; R
        action Ignore                           ; S
        action Ignore                           ; T
        action QuitUnlessPascal                 ; U
        action ScrollDown                       ; V
        action ScrollUp                         ; W
        action MouseTextOff                     ; X
        action MoveHome                         ; Y
        action ClearRow                         ; Z
        action MouseTextOn                      ; [
        action MoveRight, CODE_RIGHT            ; \
        action ClearRight, CODE_CLEAR_RIGHT     ; ]
        action StartGotoXy                      ; ^
        action MoveUp, CODE_UP                  ; _
        .assert CODE_UP = $1F, error, "There must be an action for each control character"

; Pascal sends its own line feed, and so must a program that has not started the firmware.
Return: stz CH
        lda #VM_PASCAL | VM_BORROWED
        and VMODE
        bne Ignore
        jmp MoveDown

Narrow: bit VMODE
        bmi Ignore
        jmp ShowNarrow

QuitUnlessPascal:
        bit VMODE
        bmi Ignore
        jmp Quit

Normal: lda #$FF
        sta INVFLG
        lda #VM_INVERSE
        bra ClearMode

ControlsOn:
        lda #VM_NO_CONTROLS
        bra ClearMode

ShowCursor:
        lda #VM_NO_CURSOR
        bra ClearMode

MouseTextOn:
        lda #VM_NO_MOUSETEXT
ClearMode:
        trb VMODE
        rts

Inverse:
        lda #$7F
        sta INVFLG
        lda #VM_INVERSE
        bra SetPascalMode

HideCursor:
        lda #VM_NO_CURSOR
        bra SetPascalMode

StartGotoXy:
        lda #VM_GOTOXY
        ldx #NO_COLUMN
        stx XCOORD
SetPascalMode:
        bit VMODE
        bmi SetMode
        rts

ControlsOff:
        lda #VM_NO_CONTROLS
        bra SetMode

MouseTextOff:
        lda #VM_NO_MOUSETEXT
SetMode:
        tsb VMODE
        rts

; The Monitor's tone, which may be out of reach: a tenth of a second at about 1 kHz.
Beep:   ldy #BELL_CLICKS
@click: ldx #107
:       dex
        bne :-
        bit SPEAKER
        dey
        bne @click
        rts
