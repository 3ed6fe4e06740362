; The serial card's ROM: a page for each of slots 1 to 7, then the code that they share at $C800.
; docs/serial.md lists the entries and the commands.
; Throughout the shared code X = $Cn, which indexes the screen holes, and Y indexes the card's registers.

        .setcpu "6502"
        .include "../include/hardware.inc"
        .include "../include/macros.inc"
        .include "../include/monitor.inc"
        .include "../include/zeropage.inc"
        .include "character-card.inc"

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

        .org $C100
        .include "serial/pages.s"
        here $C800
        .include "serial/calls.s"
        .include "serial/commands.s"
        at $D000
