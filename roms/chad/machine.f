\ The machine that the firmware is built for: its sizes, its vectors and the word lists.

cellbits 32 xor [if] this-needs--cell-bits-32 [then]
8192 8192 memory-sizes

\ The host searches only `internal` and `forth`, so that its own `:` and `if` stay in reach.
root set-current
lexicon internal     \ has no names on the target
lexicon directives   \ for the target alone
lexicon structures   \ the same, but immediate and only for use in definitions
lexicon inlines      \ constants that hold one or two instructions
internal +order  internal set-current

later start          \ 0: reset
later on-overflow    \ 1: the cycle counter has wrapped
: on-uart-ready ;    \ 2: unused, because a write to a busy UART waits
later on-byte        \ 3: the UART has a byte

: public  ( -- )  forth-wordlist current _! drop ;   \ users will see the words that follow
: private ( -- )  internal current _! drop ;         \ they will not

17 cp _! drop
later on-far-call    \ 17: a call to a word in an applet
later on-bad-return  \ 18: a return address was outside code memory

\ Flash. The boot record comes first.
$C000 constant font-in-flash
$C400 constant strings-in-flash
$10000 constant headers-in-flash
$18000 constant applets-in-flash
strings-in-flash forg

\ Data memory. The kernel's variables come first, where an address fits one instruction.
$1200 constant index         1024 constant #slots
$2200 constant first-free    \ users' data
$6E00 constant data-limit
$6E00 constant type-ahead     256 constant /type-ahead
$6F00 constant local-names    256 constant /local-names
$7000 constant frames-limit
$8000 constant frames-top
cm-size constant code-limit

\ I/O registers, as byte addresses.
$00 constant uart-data
$04 constant code-address
$08 constant code-data
$0C constant flash-loader
$14 constant flash-busy
$18 constant cycle-counter
$2C constant flash-data
$40 constant lcd-command
$44 constant lcd-data
$48 constant lcd-deselect
$5C constant lcd-reset
$60 constant led-port
$60 constant switch-port
$A0 constant sd-data
$A4 constant sd-control
$C0 constant paddle-ports
$D0 constant button-port
$D4 constant lent-port     \ 1 while the //e is using the LCD or the card
