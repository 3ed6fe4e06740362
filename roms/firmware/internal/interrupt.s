; IRQ and BRK. A handler always runs with main memory and the ROM switched in.

; The bits of MACSTAT
MS_ALTZP        = $80
MS_AUX_DISPLAY  = $40           ; 80STORE and PAGE2
MS_RAMRD        = $20
MS_RAMWRT       = $10
MS_LCRAM        = $08
MS_LCBANK1      = $04
MS_LCBANK2      = $02
MS_INTCXROM     = $01

; A program that uses the auxiliary stack keeps both stack pointers at the bottom of it.
MAIN_POINTER    = STACK
AUX_POINTER     = STACK + 1

FLAG_BREAK      = $10
FRAME_BYTES     = 6             ; Y, X, A, P and the program counter

.macro shiftIn state
        ldx state
        cpx #$80
        rol a
.endmacro

; Interrupt falls in here, with N set if INTCXROM was on.
        pha
        phx
        phy
        php
        ply
        lda RDSTORE80                   ; the state is shifted into A, from MS_AUX_DISPLAY down
        and RDPAGE2
        bpl :+
        sta PAGE2OFF
:       asl a
        lda #0
        rol a
        shiftIn RDRAMRD
        shiftIn RDRAMWRT
        sta RAMRDOFF
        sta RAMWRTOFF
        .repeat 3
        asl a                           ; room for the language card's bits
        .endrepeat
        cpy #$80
        rol a                           ; MS_INTCXROM
        jsr SelectRom
        tay
        tsx
        inx                             ; an index would not wrap round as the stack does
        inx
        inx
        inx
        lda STACK,x
        and #FLAG_BREAK
        cmp #FLAG_BREAK                 ; the carry marks a BRK from here on
        tya
        bit RDALTZP
        bpl @onMainStack
        ora #MS_ALTZP
        tsx
        stx AUX_POINTER
        ldy AUX_POINTER
        ldx MAIN_POINTER
        sta ALTZPOFF
        txs
@onMainStack:
        bcs TakeBreak
        pha
        lda MSLOT
        pha
        jmp RunHandler

; Enters the handler so that its RTI comes back to the caller. RTI, unlike RTS, adds nothing to the address.
CallForRti:
        plx
        inx
        phx
        php
        jmp EnterHandler

; In: A = the memory state; Y = the auxiliary stack pointer, if the frame is on that stack.
TakeBreak:
        sta MACSTAT
        tax
        bpl @restore
        ldx #FRAME_BYTES
@fetch: sta ALTZPON
        lda STACK + FRAME_BYTES,y
        sta ALTZPOFF
        pha
        dey
        dex
        bne @fetch
@restore:
        ply
        plx
        pla
        jmp EnterBreak

; Switches the language card out, and adds to A the MACSTAT bits for how it was. Changes X.
SelectRom:
        ldx RDLCRAM
        bpl @done
        ldx RDLCBANK2
        sta LCBANK2_ROM_WR              ; a write leaves write protection as it is
        ora #MS_LCRAM | MS_LCBANK2
        cpx #$80
        bcs @done
        adc #MS_LCBANK1 - MS_LCBANK2
@done:  rts

; Puts the memory back as the interrupt found it, and returns to the program.
ResumeProgram:
        jsr SelectRom
        ply
        sty MSLOT
        pla
        bpl :+
        sta ALTZPON
        ldx AUX_POINTER
        txs
:       bit #MS_LCRAM
        beq @banks
        ldx #0
        bit #MS_LCBANK2
        bne :+
        ldx #LCBANK1_RAM_WR - LCBANK2_RAM_WR
:       cmp LCBANK2_RAM_WR,x            ; write protection cannot be read, so writing is allowed
        cmp LCBANK2_RAM_WR,x
@banks: bit #MS_AUX_DISPLAY
        beq :+
        sta PAGE2ON
:       bit #MS_RAMRD
        beq :+
        sta RAMRDON
:       bit #MS_RAMWRT
        beq :+
        sta RAMWRTON

; No ROM can take the last steps: this one must go, RAM may cover the Monitor, and a fetch from $C3xx
; would take $C800 from the interrupted card. So they are pushed on the stack and run there.
:       and #MS_INTCXROM
        ora #<INTCXROMOFF
        tsx
        phx                             ; the three blanks in Exit, last first
        pha
        phy
        ldy #ExitEnd - Exit - 1
@push:  lda Exit,y
        pha
        dey
        bpl @push
        tsx
        lda STACK + 1 + ExitEnd - Exit,x
        sta STACK + 1 + ExitOwner + 2 - Exit,x
        lda STACK + 2 + ExitEnd - Exit,x
        sta STACK + 1 + ExitSwitch + 1 - Exit,x
        lda STACK + 3 + ExitEnd - Exit,x
        sta STACK + 1 + ExitPointer + 1 - Exit,x
        lda #>STACK
        pha
        phx
        rts

Exit:   sta INTCXROMOFF
        bit CLRROM
ExitOwner:
        bit $FF00                       ; the page in MSLOT
ExitSwitch:
        sta INTCXROMOFF                 ; or INTCXROMON, if that was on
ExitPointer:
        ldx #$FF                        ; the stack pointer at the saved registers
        txs
        ply
        plx
        pla
        rti
ExitEnd:
