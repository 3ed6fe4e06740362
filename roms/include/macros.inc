; Macros for laying out a ROM and for its text.

; Pads with zeros (BRK) up to a fixed address, and stops the build if the code has passed it.
.macro at address
        .assert * <= (address), error, "The code before this fixed address is too long"
        .res (address) - *, 0
.endmacro

; Stops the build unless the code has reached exactly this address: for an entry that is fallen into.
.macro here address
        .assert * = (address), error, "The code before this fixed address is the wrong length"
.endmacro

; Text with bit 7 set, as the keyboard gives it and as COUT takes it.
.macro hitext text
        .repeat .strlen(text), index
        .byte .strat(text, index) | $80
        .endrepeat
.endmacro
