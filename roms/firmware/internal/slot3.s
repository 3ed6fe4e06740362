; Page $C3: the 80-column firmware's entries, laid out as a card's, and the routines for auxiliary memory.

OPCODE_BCC      = $90

; Starts the firmware in 80 columns, clears the screen and prints A. Keeps A, X, Y.
        here C3INIT
        bit CLRROM
        bra Start

; The input hook. Out: A = a key. Keeps X, Y. SEC and CLC are also Pascal's signature.
        here C3KEYIN
        sec
        .byte OPCODE_BCC                ; never taken: it hides the CLC

; The output hook. In: A = a character. Keeps A, X, Y.
        here C3COUT1
        clc
        jmp Hook

        .byte $01                       ; the card follows Pascal 1.1's protocol,
        .byte $88                       ; and is an 80-column display
        here PASCALTABLE
        .lobytes InitEntry, ReadEntry, WriteEntry, StatusEntry

        here AUXMOVE
        jmp MoveBetweenBanks
        here XFER
        jmp Transfer

Start:  phx
        phy
        jsr ClaimExpansionRom
        pha
        jsr StartHooks
        pla
        bra HookOut

Hook:   phx
        phy
        jsr ClaimExpansionRom
        bcc HookOut
        jsr ConsoleIn
        bra HookDone
HookOut:
        jsr ConsoleOut
HookDone:
        ply
        plx
        ora #0                          ; the flags describe the character
        clc
        rts

; Notes whose ROM is at $C800, so that it is put back after an interrupt. Changes X.
ClaimExpansionRom:
        ldx #>C3INIT
        stx MSLOT
        rts

; Some programs call these four without looking in PASCALTABLE.
        at $C34A
InitEntry:
        jsr ClaimExpansionRom
        jmp PascalInit
ReadEntry:
        jsr ClaimExpansionRom
        jmp PascalRead
WriteEntry:
        jsr ClaimExpansionRom
        jmp PascalWrite
StatusEntry:
        jsr ClaimExpansionRom
        jmp PascalStatus

; AUXMOVE. Copies A1 through A2 to A4: from main to auxiliary memory if the carry is set, or back.
; Keeps A, X, Y, RAMRD and RAMWRT. Leaves A1 and A4 past the end.
MoveBetweenBanks:
        pha
        phx
        phy
        lda RDRAMRD
        pha
        lda RDRAMWRT
        pha
        ror a                           ; bit 7: write to auxiliary memory
        jsr SetRamWrt
        eor #$80
        jsr SetRamRd
        jsr CopyPages
        pla
        jsr SetRamWrt
        pla
        jsr SetRamRd
        ply
        plx
        pla
        sec
        rts

; Set a switch from bit 7 of A. Change X.
SetRamRd:
        ldx #<RAMRDOFF
        bra :+
SetRamWrt:
        ldx #<RAMWRTOFF
:       ora #0
        bpl :+
        inx
:       sta KBD,x
        rts

; XFER. Jumps to the address in XFERADR: in auxiliary memory if the carry is set, and with the
; auxiliary zero page and stack if overflow is set. Keeps A, X, Y and S.
Transfer:
        phx
        phy
        ldx XFERADR
        ldy XFERADR + 1
        sta RAMRDOFF
        sta RAMWRTOFF
        bcc :+
        sta RAMRDON
        sta RAMWRTON
:       stx XFERADR
        sty XFERADR + 1
        ply
        plx
        bvs @auxiliary                  ; an interrupt must never find S in a stack that was not asked for
        sta ALTZPOFF
        jmp (XFERADR)
@auxiliary:
        sta ALTZPON
        jmp (XFERADR)

; The interrupt code starts and ends in this page, which is there whatever the language card is doing.

; Runs the program's interrupt handler as a subroutine.
RunHandler:
        jsr CallForRti
        sta INTCXROMON
        jmp ResumeProgram
        .assert >* = >RunHandler, error, "CallForRti does not carry into the page"

; The IRQ and BRK vector. ProDOS knows an Enhanced //e by its being below $D000.
        at $C3FA
Interrupt:
        bit RDINTCXROM
        sta INTCXROMON
