\ The Forth of SHELL.SYSTEM, in the order in which it is compiled.
\
\ Each word's first line has its stack comment and ends in a line of description; the glossary is made from them.
\ In a stack comment, an item that is called d or ud, with or without a digit, is two cells.
\ During the build, asm:Name is the value of a symbol of the machine code.

include forth/memory.fs
include forth/control.fs
include forth/defining.fs
include forth/arithmetic.fs
include forth/double.fs
include forth/exceptions.fs
include forth/strings.fs
include forth/prodos.fs
include forth/files.fs
include forth/terminal.fs
include forth/numbers.fs
include forth/editor.fs
include forth/input.fs
include forth/quoting.fs
include forth/interpreter.fs
include forth/search-order.fs
include forth/tasks.fs
include forth/forgetting.fs
include forth/loading.fs
include forth/substitution.fs
include forth/tools.fs
include forth/see.fs
include forth/assembler.fs
include forth/graphics.fs
include forth/controls.fs
include forth/lcd.fs
include forth/sd.fs
include forth/messages.fs
include shell/arguments.fs
include shell/programs.fs
include shell/listing.fs
include shell/file-commands.fs
include shell/commands.fs
include shell/session.fs
include shell/serial.fs
