/** Small 6502 programs for `bootableDisk`. */

/** Says READY, then echoes each line in brackets. */
export const ECHO_LINES = `
        jsr HOME
        ldx #0
:       lda ready,x
        jsr COUT
        inx
        cpx #5
        bne :-
line:   jsr GETLNZ
        stx $06
        lda #'<' | $80
        jsr COUT
        ldx #0
:       cpx $06
        beq :+
        lda IN,x
        jsr COUT
        inx
        bra :-
:       lda #'>' | $80
        jsr COUT
        bra line
ready:  hitext "READY"`;

/** Fills block 100 of its own disk with each key, and prints the key, = and the driver's error code. */
export const WRITE_KEYS = `
        lda $C7FF
        sta call+1
next:   jsr RDKEY
        ldx #0
:       sta $2000,x
        sta $2100,x
        inx
        bne :-
        jsr COUT
        ldx #5
:       lda request,x
        sta $42,x
        dex
        bpl :-
call:   jsr $C700
        pha
        lda #'=' | $80
        jsr COUT
        pla
        jsr PRBYTE
        jsr CROUT
        bra next
request: .byte 2, $70, 0, $20, 100, 0`;
