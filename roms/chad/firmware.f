\ Windfall's firmware for chad. docs/chad-firmware.md is its manual.
\ Writes chad-firmware.bin. It needs --cell-bits 32, and the font.bin that scripts/chad-firmware.ts makes.

include machine.f
include errors.f

include forth/core.f
include forth/arithmetic.f
include forth/applets.f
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
include forth/report.f
include forth/tools.f
include forth/cipher.f

include devices/lcd.f
include devices/console.f
include devices/shapes.f
include devices/controls.f
include devices/sd.f
include devices/card.f
include files/file.f
include files/mount.f
include files/folder.f
include files/paths.f
include files/include.f
include files/commands.f
include files/bmp.f
include launcher.f
include menu.f
include prompt.f

\ `make-heads` wants these as the actions of some headers. index.f has its own ways with those.
private  : InstExec ;  : noCompile ;  : APIexecute ;  : APIcompile, ;
headers-in-flash forg  make-heads
include index.f
here index u> [if] the-variables-have-run-into-the-index [then]
first-free dp !

font-in-flash load-flash font.bin
0 forg  make-boot
1 0. 0 save-flash chad-firmware.bin
