; The way between the Monitor and the ROM at $C100-$CFFF, which shares its addresses with the cards.
; Code there never calls a hook, since the hook may be a card's.

; Runs service X with the internal ROM in, then pulls the X that `internal` pushed. A and Y pass both
; ways, and the carry comes back. The other flags come back as for a zero.
Gate:   bit RDINTCXROM
        bmi @alreadyIn
        sta INTCXROMON
        jsr @serve
        sta INTCXROMOFF
@return:
        plx
        bit ZIDBYTE2                    ; which is 0
        rts
@alreadyIn:
        jsr @serve
        bra @return
@serve: jmp (Services,x)

; The interrupt code leaves by these two.
EnterHandler:
        sta INTCXROMOFF
        jmp (IRQLOC)

EnterBreak:
        sta INTCXROMOFF
        sta ACC
        jmp BREAK
