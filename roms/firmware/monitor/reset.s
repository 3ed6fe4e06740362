; BRK, Reset and starting from a disk.

; The interrupt entry of earlier models, which left A in ACC.
        at OLDIRQ
        sta ACC
        jmp Interrupt

; Saves the state at a BRK and goes to its handler. In: ACC; P and the program counter on the stack.
        at BREAK
        plp
        jsr SAV1
        ply
        pla
        sta PCH
        sty PCL
        jmp (BRKV)

; The usual BRK handler: shows the address and the registers, and enters the Monitor.
        here OLDBRK
        jsr INSDS1
        jsr RGDSP1
        jmp MON

; Goes to SOFTEV if PWREDUP vouches for it and Open Apple is up. Otherwise starts afresh.
        here RESET
        cld
        jsr ResetSwitches
        jsr ResetConsole
        bit CLRROM
        bit AN0OFF
        bit AN1OFF
        bit AN2ON
        bit AN3ON
        bit KBDSTRB
        jsr BELL
        bit BUTTON0
        bmi PWRUP
        lda PWREDUP
        eor SOFTEV + 1
        cmp #POWER_UP_KEY
        bne PWRUP
        lda SOFTEV + 1
        ldx SOFTEV
        bne @warm
        cmp #>BASIC
        bne @warm
        ldx #<BASIC2                    ; BASIC starts cold only once
        stx SOFTEV
        jmp BASIC
@warm:  jmp (SOFTEV)

; Starts afresh: shows the title, sets the vectors, and boots the highest slot that has a disk card.
        at PWRUP
        jsr APPLEII
        jsr ResetVectors
        lda #$C8
        sta LOC1
        bra SLOOP

ResetVectors:
        internal SetVectors

; Boots the next slot below page LOC1. The card finds its own address in LOC0 and LOC1, and in MSLOT.
        at SLOOP
        jmp NextSlot

NoDisk: ldy #MESSAGE_NO_DISK
        jsr PrintMessage
        jsr RDKEY
        and #%11011111
        cmp #'M' | HIGH
        bne PWRUP
        jmp MONZ

; Shows the saved registers, on a new line or on this one, and aims the next `:` at them. Changes A, X.
        at REGDSP
        jsr CROUT
        here RGDSP1
        stz A3H
        lda #ACC
        sta A3L
        ldx #0
@register:
        jsr PrintSpace
        lda RegisterNames,x
        jsr COUT
        lda #'=' | HIGH
        jsr COUT
        lda ACC,x
        jsr PRBYTE
        inx
        cpx #SPNT + 1 - ACC
        bne @register
        rts

RegisterNames:
        hitext "AXYPS"

ResetSwitches:
        internal ResetDisplay

; Early versions of ProDOS refuse to start unless this name is here. It is never shown.
        at TITLE
        hitext "Apple ]["

; Selects normal text in a full window, with the screen and the keyboard as hooks. Changes A, X, Y.
ResetConsole:
        jsr SETVID
        jsr SETKBD
        jsr INIT
        jmp SETNORM
