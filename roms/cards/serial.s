; The serial card's ROM: a page for each of slots 1 to 7, then the code that they share at $C800.
; docs/serial.md lists the entries and the commands.
; Throughout the shared code X = $Cn, which indexes the screen holes, and Y indexes the card's registers.

        .setcpu "6502"
        .include "../include/hardware.inc"
        .include "../include/macros.inc"
        .include "../include/monitor.inc"
        .include "../include/zeropage.inc"

; An indexed store first reads the address that it has before the carry. Indexing from page $BF keeps
; that read away from the 6551, where it would take a byte.
BIAS            = $8F
SWITCHES1       = $C081 - BIAS  ; bits 7-4: the baud rate
SWITCHES2       = $C082 - BIAS
ACIA_DATA       = $C088 - BIAS
ACIA_STATUS     = $C089 - BIAS
ACIA_COMMAND    = $C08A - BIAS
ACIA_CONTROL    = $C08B - BIAS

SWITCH_NO_LF    = %00000010
RECEIVED        = %00001000     ; status
CAN_SEND        = %00010000
DTR             = %00000001     ; command
LINE_OPEN       = %00001011     ; DTR and RTS, without interrupts
OWN_CLOCK       = %00010000     ; control
FORMAT_BITS     = %11100000     ; the word's length in control, its parity in command
RATE_BITS       = %00001111

; The slot's screen holes. Zeros in them are the usual settings.
OPTIONS         = $0478 - $C0
ESCAPE          = $04F8 - $C0   ; the command character, EOR Control-A
PHASE           = $0578 - $C0   ; how far a command has got
NUMBER          = $05F8 - $C0   ; its number, or the option that waits for E or D
BYTE            = $0678 - $C0   ; the character being written
EARLY           = $06F8 - $C0   ; a byte that came in while we looked for XOFF
SCRATCH         = $0778 - $C0

; OPTIONS
NO_LINE_FEED    = %00000001
NO_ECHO         = %00000010
NO_KEYBOARD     = %00000100
NO_MASK         = %00001000     ; pass on incoming line feeds
OBEY_XOFF       = %00010000
HAVE_EARLY      = %01000000
ZAPPED          = %10000000

; PHASE
IN_TEXT         = 0
IN_COMMAND      = 1
WANT_E_OR_D     = 2
AFTER_COMMAND   = 3

CONTROL_A       = $01
LINE_FEED       = $0A
RETURN          = $0D
XON             = $11
XOFF            = $13

; Claims $C800 and sets X and Y. Keeps A and carry.
.macro claim slot
        ldx #$C0 + slot
        stx MSLOT
        bit CLRROM
        ldy #slot * $10 + BIAS
.endmacro

.macro serial_page slot
.scope
page            = $C000 + slot * $100

        jmp first
        at page + 5
        sec                     ; the input hook
        .byte $90               ; a BCC, never taken, that hides the next byte
        clc                     ; the output hook
        jmp hooked
        .byte $01, $31          ; Pascal 1.1 firmware, of a serial card
        .byte <init, <read, <write, <status
        .byte $FF               ; no optional calls

first:  bit done                ; an RTS has bit 6 set
        bvs enter
hooked: clv
; V is set for the first call, and otherwise carry is set for input. Keeps X and Y.
enter:  pha
        txa
        pha
        tya
        pha
        php
        tsx
        lda STACK + 4,x
        claim slot
        plp
        jsr Hook
        tsx
        sta STACK + 3,x
        pla
        tay
        pla
        tax
        pla
        bcs echo
done:   rts
echo:   jmp COUT1               ; from here, since the screen's firmware may take $C800

init:   claim slot
        jmp PascalInit
read:   claim slot
        jmp PascalRead
write:  claim slot
        jmp PascalWrite
status: claim slot
        jmp PascalStatus
        at page + $100
.endscope
.endmacro

        .org $C100
.repeat 7, index
        serial_page (index + 1)
.endrepeat

; Serves PR# and IN#. In: A, V and carry as at `enter`. Out: A; carry set to show it on the screen.
Hook:   sta BYTE,x
        bvc :+
        jsr Connect
:       bcs ReadKey
        lda BYTE,x
        pha
        and #$7F
        jsr Write
        bcs :+
        lda OPTIONS,x
        and #NO_ECHO
        bne :+
        pla
        sec
        rts
:       pla
        clc
        rts

; Waits for a byte from the line or a key. In: BYTE = the character under the cursor.
ReadKey:
        bit RDCOL80
        bmi @wait
        tya
        pha
        ldy CH
        lda BYTE,x
        sta (BASL),y
        pla
        tay
@wait:  inc RNDL
        bne :+
        inc RNDH
:       jsr Receive
        bcs @got
        lda OPTIONS,x
        and #NO_KEYBOARD
        bne @wait
        lda KBD
        bpl @wait
        bit KBDSTRB
@got:   ora #$80
        clc
        rts

; Moves the hook that led to $Cn00 on to its own entry. The first hook to come here starts with the
; usual options. A call that came through neither is output. Out: carry set for input.
Connect:
        lda ACIA_COMMAND,y
        and #DTR
        bne :+
        jsr Open
:       cpx CSWH
        bne @input
        lda CSWL
        bne @input
        lda #7
        sta CSWL
        cpx KSWH
        beq @output
        jsr UsualOptions
@output:
        clc
        rts
@input: cpx KSWH
        bne @output
        lda KSWL
        bne @output
        lda #5
        sta KSWL
        cpx CSWH
        beq :+
        jsr UsualOptions
:       sec
        rts

; Sets the 6551 and the options from the switches.
Open:   lda SWITCHES1,y
        lsr a
        lsr a
        lsr a
        lsr a
        ora #OWN_CLOCK
        sta ACIA_CONTROL,y
        lda #LINE_OPEN
        sta ACIA_COMMAND,y
UsualOptions:
        lda SWITCHES2,y
        and #SWITCH_NO_LF
        lsr a
        sta OPTIONS,x
        lda #0
        sta ESCAPE,x
        sta PHASE,x
        rts

; The Pascal calls pass all eight bits, and leave line ends to their caller. Out: X = 0, for no error.
PascalInit:
        jsr Open
        lda #NO_LINE_FEED | NO_MASK
        sta OPTIONS,x
NoError:
        ldx #0
        rts

PascalRead:
        jsr Receive
        bcc PascalRead
        bcs NoError

PascalWrite:
        pha
        jsr Write
        pla
        jmp NoError

; In: A = 0 to ask about output, 1 about input. Out: carry set if it is ready.
PascalStatus:
        lsr a
        bcs @input
        lda ACIA_STATUS,y
        and #CAN_SEND
        cmp #1
        jmp NoError
@input: jsr Receive
        bcc NoError
        jsr KeepEarly
        jmp NoError

; Out: carry set and A = a byte, if one has come.
Receive:
        lda OPTIONS,x
        and #HAVE_EARLY
        beq @line
        eor OPTIONS,x
        sta OPTIONS,x
        lda EARLY,x
        sec
        rts
@line:  lda ACIA_STATUS,y
        and #RECEIVED
        beq @none
        lda ACIA_DATA,y
        cmp #LINE_FEED
        bne @got
        lda OPTIONS,x
        and #NO_MASK
        beq @none
        lda #LINE_FEED
@got:   sec
        rts
@none:  clc
        rts

; Keeps A for the next Receive. Keeps carry.
KeepEarly:
        sta EARLY,x
        lda #HAVE_EARLY
SetOption:
        ora OPTIONS,x
        sta OPTIONS,x
        rts

; Sends A when the other end is ready for it.
Send:   pha
        lda OPTIONS,x
        and #OBEY_XOFF
        beq @wait
        jsr Receive
        bcc @wait
        cmp #XOFF
        beq @held
        jsr KeepEarly
        bcs @wait
@held:  jsr Receive
        bcc @held
        cmp #XON
        bne @held
@wait:  lda ACIA_STATUS,y
        and #CAN_SEND
        beq @wait
        pla
        sta ACIA_DATA,y
        rts

; Sends A, or takes it as part of a command. Out: carry set if it was part of one.
Write:  sta BYTE,x
        lda PHASE,x
        cmp #IN_COMMAND
        beq Command
        cmp #WANT_E_OR_D
        bne :+
        jmp EnableOrDisable
:       cmp #AFTER_COMMAND
        bne Text
        jsr Seven
        cmp #RETURN
        beq EndCommand
Text:   lda #IN_TEXT
        sta PHASE,x
        lda OPTIONS,x
        bmi Literal
        lda BYTE,x
        eor ESCAPE,x
        eor #CONTROL_A
        bne Literal
        sta NUMBER,x
        lda #IN_COMMAND
        bne SetPhase

Literal:
        lda BYTE,x
        jsr Send
        cmp #RETURN
        bne :+
        lda OPTIONS,x
        and #NO_LINE_FEED
        bne :+
        lda #LINE_FEED
        jsr Send
:       clc
        rts

EndCommand:
        lda #IN_TEXT
SetPhase:
        sta PHASE,x
Taken:  sec
        rts

; Out: A = BYTE without bit 7, and in upper case.
Seven:  lda BYTE,x
        and #$7F
        cmp #'a'
        bcc :+
        sbc #'a' - 'A'
:       rts

; A character after the command character. That one again is sent, and another control character replaces it.
Command:
        jsr Seven
        cmp #RETURN
        beq EndCommand
        cmp #' '
        beq Taken
        bcs @printing
        eor #CONTROL_A
        cmp ESCAPE,x
        sta ESCAPE,x
        bne EndCommand
        jsr EndCommand
        bcs Literal
@printing:
        eor #'0'
        cmp #10
        bcs @letter
        sta SCRATCH,x
        lda NUMBER,x
        asl a
        asl a
        adc NUMBER,x
        asl a
        adc SCRATCH,x
        sta NUMBER,x
        sec
        rts
@letter:
        lda #AFTER_COMMAND
        sta PHASE,x
        jsr Seven
        jsr Obey
        sec
        rts

; The character after an option's letter. Anything but E, D or a blank enables the option and ends the command.
EnableOrDisable:
        jsr Seven
        cmp #' '
        beq Taken
        lda NUMBER,x
        jsr SetOption
        lda #AFTER_COMMAND
        sta PHASE,x
        jsr Seven
        cmp #'D'
        bne @enable
        lda #OBEY_XOFF          ; the one option whose bit is cleared to disable it
        bne @flip
@enable:
        lda #<~OBEY_XOFF
@flip:  and NUMBER,x
        eor OPTIONS,x
        sta OPTIONS,x
        jsr Seven
        cmp #'D'
        beq @taken
        cmp #'E'
        beq @taken
        lda BYTE,x
        jmp Write
@taken: rts

.macro on letter, routine
        cmp #letter
        beq routine
.endmacro

; Carries out the command whose letter is in A. One that is not known does nothing.
Obey:   on 'B', Baud
        on 'D', DataFormat
        on 'P', Parity
        on 'R', Restart
        on 'I', EchoOn
        jmp Option

Baud:   lda ACIA_CONTROL,y
        eor NUMBER,x
        and #<~RATE_BITS
        eor NUMBER,x
        sta ACIA_CONTROL,y
        rts

DataFormat:
        lda ACIA_CONTROL,y
        jsr WithFormat
        sta ACIA_CONTROL,y
        rts

Parity: lda ACIA_COMMAND,y
        jsr WithFormat
        sta ACIA_COMMAND,y
        rts

EchoOn: lda OPTIONS,x
        and #<~NO_ECHO
        sta OPTIONS,x
        rts

; Goes back to the switches' settings, and gives up whichever hooks are ours.
Restart:
        jsr Open
        cpx CSWH
        bne :+
        lda #<COUT1
        sta CSWL
        lda #>COUT1
        sta CSWH
:       cpx KSWH
        bne :+
        lda #<KEYIN
        sta KSWL
        lda #>KEYIN
        sta KSWH
:       rts

; Out: A with NUMBER in its top three bits.
WithFormat:
        and #<~FORMAT_BITS
        sta SCRATCH,x
        lda NUMBER,x
        .repeat 5
        asl a
        .endrepeat
        ora SCRATCH,x
        rts

; A command that changes OPTIONS. In: A = its letter.
Option: sta SCRATCH,x
        tya
        pha
        ldy #OptionBits - OptionLetters - 1
@find:  lda OptionLetters,y
        cmp SCRATCH,x
        beq @found
        dey
        bpl @find
        bmi @done
@found: lda OptionBits,y
        cpy #AtOnce - OptionLetters
        bcs @set
        sta NUMBER,x
        lda #WANT_E_OR_D
        sta PHASE,x
        bne @done
@set:   jsr SetOption
@done:  pla
        tay
        rts

; These options wait for E or D. From AtOnce on, the letter alone sets the bit.
OptionLetters:
        .byte "LEFMX"
AtOnce: .byte "KNZ"
OptionBits:
        .byte NO_LINE_FEED, NO_ECHO, NO_KEYBOARD, NO_MASK, OBEY_XOFF
        .byte NO_LINE_FEED, NO_ECHO, ZAPPED

        at $D000
