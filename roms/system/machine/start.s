; Starting, Reset, and the ways out to ProDOS and to other programs.

SOFTEV          = $03F2
PWREDUP         = $03F4
PROGRAM_START   = $2000
CLOSE_CALL      = $CC
READ_CALL       = $CA
QUIT_CALL       = $65
IOR_BASE        = $FE00
ROM_SETTEXT     = $FB2F
ROM_HOME        = $FC58
ROM_SETNORM     = $FE84
ROM_SETKBD      = $FE89
ROM_SETVID      = $FE93

StubImage:
ResetStub = Stubs + * - StubImage
        bit LCBANK2_RAM_WR
        bit LCBANK2_RAM_WR
        jmp Reset
MliStub = Stubs + * - StubImage
        jsr MLI
MliCall = Stubs + * - StubImage
        .byte 0
        .addr Parameters
        rts
; The program returns to a QUIT, and so does Reset until it sets a vector of its own.
LaunchStub = Stubs + * - StubImage
        jsr PROGRAM_START
QuitStub = Stubs + * - StubImage
        jsr MLI
        .byte QUIT_CALL
        .addr QuitStub + 6
        .byte 4, 0, 0, 0, 0, 0, 0
STUB_LENGTH = * - StubImage
        .assert Stubs + STUB_LENGTH <= $03ED, error, "The stubs run into the vectors"

Cold:   ldy #0
        bra :+
Reset:  ldy #$FF
:       sei
        cld
        ldx #$FF
        txs
        phy
        jsr Prepare
        sta STORE80ON
        sta COL80ON
        sta ALTCHARSETON
        sta TEXTON
        sta PAGE2OFF
        sta AN3ON
        jsr ClearScreen
        lda #<ResetStub
        jsr SetResetVector
        lda #<Irq
        sta $FFFE
        lda #>Irq
        sta $FFFF
        lda #<Nmi
        sta $FFFA
        lda #>Nmi
        sta $FFFB
        lda Boot
        sta Program
        lda Boot + 1
        sta Program + 1
        pla
        tay
        jmp Unwind

; Sets up all that the inner interpreter needs. The build calls this too.
Prepare:
        sta RAMRDOFF
        sta RAMWRTOFF
        ldx #ZERO_PAGE_END - 1
:       stz 0,x
        dex
        bpl :-
        ldx #NEXT_LENGTH - 1
:       lda NextImage,x
        sta Next,x
        dex
        bpl :-
        ldx #STUB_LENGTH - 1
:       lda StubImage,x
        sta Stubs,x
        dex
        bpl :-
        ldx #2 * TASKS - 1
:       stz TaskWake,x
        dex
        bpl :-
        ldx #ARENA_START - TaskArea
:       stz TaskArea - 1,x
        dex
        bne :-
        lda #ALWAYS
        sta Events
        lda #CANARY
        sta LO + EMPTY
        sta HI + EMPTY
        ldx #EMPTY
        rts

; In: A = the low byte of a stub's address.
SetResetVector:
        sta SOFTEV
        lda #>Stubs
        sta SOFTEV + 1
        eor #$A5
        sta PWREDUP
        rts

CallMli:
        sta MliCall
        jmp MliStub

        code Mli ; (mli) ( call -- error ) Calls ProDOS with the parameters at their usual place.
        lda LO,x
        phx
        jsr CallMli
        plx
        jmp PutByte

; READ and WRITE take an address and a count, and give back the count done. Others take or give a position.
; To ProDOS, file 0 would mean all of them.
        token FileCall ; (file) ( x1 x2 fileid call -- x3 x4 ior ) Calls ProDOS for an open file.
        peek 3, Parameters + 2
        peek 2, Parameters + 4
        stz Parameters + 6
        stz Parameters + 7
        lda HI + 1,x
        bne :+
        lda LO + 1,x
        bne @file
:       lda #$FF
@file:  sta Parameters + 1
        ldy LO,x
        lda ParameterCounts - READ_CALL,y
        sta Parameters
        tya
        phx
        jsr CallMli
        plx
        inx
        sta LO,x
        stz HI,x
        bcc :+
        lda #>IOR_BASE
        sta HI,x
:       lda Parameters + 2
        sta LO + 2,x
        lda Parameters + 3
        sta HI + 2,x
        ldy #4
        cpy Parameters
        bne :+
        ldy #6
:       lda Parameters,y
        sta LO + 1,x
        lda Parameters + 1,y
        sta HI + 1,x
        jmp Next

; From READ to GET_EOF
ParameterCounts:
        .byte 4, 4, 1, 1, 2, 2, 2, 2

; The program is read over the Forth in main memory, so there is no way back but QUIT.
; One that starts with a jump, $EE, $EE and a size takes a path, which is waiting at the start of Scratch.
        code Launch ; (launch) ( -- ) Makes the READ that is prepared, and enters the program.
        lda #<QuitStub
        jsr SetResetVector
        lda #READ_CALL
        jsr CallMli
        php
        lda #1
        sta Parameters
        stz Parameters + 1
        lda #CLOSE_CALL
        jsr CallMli
        plp
        bcc :+
        jmp QuitStub
:       lda #$EE
        cmp PROGRAM_START + 3
        bne @screen
        cmp PROGRAM_START + 4
        bne @screen
        ldy Scratch
        beq @screen
        cpy PROGRAM_START + 5
        bcs @screen
:       lda Scratch,y
        sta PROGRAM_START + 6,y
        dey
        bpl :-
@screen:
        jsr ClearScreen
        sta COL80OFF
        sta STORE80OFF
        sta ALTCHARSETOFF
        sta HIRESOFF
        ldx #CONSOLE_LENGTH - 1
:       lda ConsoleImage,x
        sta STACK,x
        dex
        bpl :-
        txs
        jmp STACK

; Runs at the bottom of the stack, and gives the program the firmware's 40-column console.
ConsoleImage:
        bit LCBANK2_ROM
        jsr ROM_SETNORM
        jsr ROM_SETTEXT
        jsr ROM_SETVID
        jsr ROM_SETKBD
        jsr ROM_HOME
        jmp LaunchStub
CONSOLE_LENGTH = * - ConsoleImage
