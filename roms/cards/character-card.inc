; The first 13 bytes of the page of a card that PR#, IN# and Pascal can use. `first` is where $Cn00 leads.
; The input hook, $Cn05, reaches `hooked` with carry set, and the output hook, $Cn07, with carry clear.
.macro character_card first, hooked, kind
        jmp first
        .res 2, 0
        sec
        .byte $90               ; a BCC, never taken, that hides the next byte
        clc
        jmp hooked
        .byte $01, kind         ; Pascal 1.1 firmware, and its class of device
.endmacro
