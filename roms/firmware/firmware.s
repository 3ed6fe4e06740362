; Windfall's system firmware for the Enhanced //e: 16,384 bytes for $C000-$FFFF.
; The files come in address order. docs/firmware.md has the map and the interface.

        .setcpu "65SC02"
        .include "../include/hardware.inc"
        .include "../include/zeropage.inc"
        .include "../include/monitor.inc"
        .include "../include/basic.inc"
        .include "../include/macros.inc"
        .include "definitions.s"
        .include "basic/basic.s"

        .org $C000

; Seen only while INTCXROM is on.
        at $C100
        .include "internal/services.s"
        .include "internal/messages.s"

; Also seen in place of a card in slot 3.
        at $C300
        .include "internal/slot3.s"

; Seen only while INTCXROM is on.
        here $C400
        .include "internal/interrupt.s"
        .include "internal/opcodes.s"
        .include "internal/startup.s"
        .include "internal/editing.s"
        .include "internal/blocks.s"

; Also seen after any access to $C3xx. This part never calls $D000-$FFFF, where Pascal keeps RAM.
        at $C800
        .include "internal/cells.s"
        .include "internal/window.s"
        .include "internal/console.s"
        .include "internal/controls.s"
        .include "internal/keyboard.s"
        .include "internal/pascal.s"
        .include "internal/pages.s"

; Here only for the room.
        .include "internal/mini-assembler.s"
        .assert * <= CLRROM, error, "A fetch from $CFFF would switch this ROM out"

        at $D000
        .include "basic/layout.s"

; The Monitor. Programs copy it to the language card, so it never depends on $D000-$F7FF.
        at $F800
        .include "monitor/lores.s"
        .include "monitor/listing.s"
        .include "monitor/gate.s"
        .include "monitor/commands.s"
        .include "monitor/reset.s"
        .include "monitor/paddles.s"
        .include "monitor/display.s"
        .include "monitor/cursor.s"
        .include "monitor/counting.s"
        .include "monitor/input.s"
        .include "monitor/output.s"
        .include "monitor/memory.s"
        .include "monitor/hooks.s"
        .include "monitor/running.s"
        .include "monitor/command-line.s"

        at $FFFA
        .addr NMI, RESET, Interrupt
