; Delays and stepping through ranges.

; Takes (26 + 27A + 5A^2) / 2 cycles with the JSR; A = 0 counts as 256, less 10 cycles.
; Out: A = 0, carry set.
        at WAIT
        cmp #1                          ; 0 starts with a borrow
@outer: pha
@inner: sbc #1
        bne @inner
        pla
        dec a
        bne @outer
        rts

; Adds 1 to A4; then as NXTA1.
        here NXTA4
        inc A4L
        bne NXTA1
        inc A4H

; Adds 1 to A1. Out: carry set if it had already reached A2. Changes A.
        here NXTA1
        sec
        lda A1L
        sbc A2L
        lda A1H
        sbc A2H
        inc A1L
        bne HEADR
        inc A1H

; There is no tape to write a leader on.
        here HEADR
        rts
