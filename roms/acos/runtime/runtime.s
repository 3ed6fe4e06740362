; The ACOS runtime: the start of every compiled program, which ProDOS loads at $2000.
;
; A number travels in A (low) and X (high), and a string as the view `str`. A statement's earlier numbers are in
; arg1, arg2 and arg3, which functions leave alone. Compiled code keeps nothing on the processor's stack, so CALLER
; always says where it is. A routine may change any register unless its header says otherwise.

        .include "../../include/hardware.inc"
        .include "../../include/zeropage.inc"
        .include "../../include/monitor.inc"
        .include "definitions.inc"
        .include "memory.inc"

        .org $2000
        .include "start.s"
        .include "numbers.s"
        .include "strings.s"
        .include "heap.s"
        .include "control.s"
        .include "segments.s"
        .include "errors.s"
        .include "machine.s"
        .include "clock.s"
        .include "channels.s"
        .include "copy.s"
        .include "input.s"
        .include "console.s"
        .include "screen.s"
        .include "modem.s"
        .include "paths.s"
        .include "files.s"
        .include "store.s"
        .include "message-base.s"
        .include "message-blocks.s"
        .include "message-text.s"
        .include "editor.s"
        .include "editor-commands.s"
        .include "editor-buffer.s"
        .include "editor-line.s"
        .include "externals.s"
        .include "xmodem.s"
        .include "xdos.s"

; The compiler's tables follow, then the segment.
runtimeEnd:
