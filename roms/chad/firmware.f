\ Windfall's firmware for chad. docs/chad-firmware.md is its manual.
\ Writes chad-firmware.bin. It needs 32-bit cells, and the font.bin that scripts/chad-firmware.ts makes.

include machine.f
include errors.f

include forth/core.f
include forth/arithmetic.f
include forth/frames.f
include forth/strings.f
include devices/uart.f
include devices/clock.f
include forth/output.f
include forth/editor.f
include forth/input.f
include forth/dictionary.f
include forth/code.f
include forth/inlines.f
include forth/control.f
include forth/locals.f
include forth/defining.f
include forth/interpreter.f
include forth/tools.f
include forth/report.f
include forth/cipher.f

private : attend ; : leave-program ; : menu ;
include prompt.f

\ `make-heads` wants these two for the host's own word lists, which the target never searches.
private  : InstExec ;  : noCompile ;
headers-in-flash forg  make-heads
include index.f
here index u> [if] the-variables-have-run-into-the-index [then]
first-free dp !

font-in-flash load-flash font.bin
0 forg  make-boot
1 0. 0 save-flash chad-firmware.bin
