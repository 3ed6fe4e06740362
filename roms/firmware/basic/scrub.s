; Zeroes the garbage among strings that may hold any codes, in linear time and with no spare memory.
;
; No string lies in the top quarter of memory, so a descriptor that points into another quarter can carry
; one bit by pointing there instead. Those of one quarter each hold bit 7 of one byte of string space,
; which frees that bit to say whether the byte is in use. At least a third of the descriptors are
; carriers, so each round of visits deals with a window of bytes in proportion to its cost.

GC_WINDOW       = $87           ; the window's first byte
GC_CURSOR       = GC_COUNT      ; and the one after its last
GC_FLIP         = $8F           ; turns a carrier's quarter into the top one, and back
QUARTER         = $40
TOP_QUARTER     = $C0

; Zeroes the garbage below GC_CEILING, and sets GC_MARK. Out: carry set, as is bit 7 of GC_MARK, if a
; program has made strings overlap or pointed one at the top quarter, so that there can be no sweep.
.macro pieceScrub
Scrub:  lda #1
        sta GC_MARK
        stz GC_FLIP
@quarter:
        lda GC_FLIP
        clc
        adc #QUARTER
        sta GC_FLIP
        stz GC_COUNT
        stz GC_COUNT + 1
        point Vote
        jsr VisitAll
        bit GC_MARK
        bmi @done
        bit GC_COUNT + 1
        bmi @quarter
        lda FRETOP
        sta GC_WINDOW
        sta GC_CURSOR
        lda FRETOP + 1
        sta GC_WINDOW + 1
        sta GC_CURSOR + 1
@window:
        point TakeBit
        jsr VisitAll
        point FlagInUse
        jsr VisitAll
        point ReturnBit
        jsr VisitAll
        compareWords GC_CURSOR, GC_CEILING
        bcc @window
@done:  lda GC_MARK
        asl a
        rts
.endmacro

; A visitor of all: adds two to GC_COUNT for a carrier, and takes one for any other.
; An empty string's address means nothing, so one in the top quarter is moved out of it.
.macro pieceVote
Vote:   cmp #TOP_QUARTER
        bcc :+
        lda (GC_DESCRIPTOR)
        bne @refuse
        sta (GC_DESCRIPTOR),y
:       eor GC_FLIP
        cmp #TOP_QUARTER
        bcc @other
        jsr CountOne
        jmp CountOne
@other: lda GC_COUNT
        bne :+
        dec GC_COUNT + 1
:       dec GC_COUNT
        rts
@refuse:
        lda #HIGH
        sta GC_MARK
        rts
.endmacro

; A visitor of all: a carrier takes bit 7 out of the byte at GC_CURSOR, and the window grows over that.
.macro pieceTakeBit
TakeBit:
        eor GC_FLIP
        cmp #TOP_QUARTER
        bcc @done
        tax
        compareWords GC_CURSOR, GC_CEILING
        bcs @done
        lda (GC_CURSOR)
        bpl :+
        and #<~HIGH
        sta (GC_CURSOR)
        txa
        sta (GC_DESCRIPTOR),y
:       jmp CountOne
@done:  rts
.endmacro

; A visitor of all: sets bit 7 in those of the string's bytes that are in the window.
.macro pieceFlagInUse
FlagInUse:
        cmp #TOP_QUARTER
        bcc :+
        eor GC_FLIP
:       sta GC_TEXT + 1
        inc a
        cmp GC_WINDOW + 1
        bcc @done
        dey
        lda (GC_DESCRIPTOR),y
        sta GC_TEXT
        lda (GC_DESCRIPTOR)
        beq @done
        tax
@byte:  compareWords GC_TEXT, GC_CURSOR
        bcs @done
        compareWords GC_TEXT, GC_WINDOW
        bcc @next
        lda (GC_TEXT)
        and #HIGH
        tsb GC_MARK
        lda (GC_TEXT)
        ora #HIGH
        sta (GC_TEXT)
@next:  inc GC_TEXT
        bne :+
        inc GC_TEXT + 1
:       dex
        bne @byte
@done:  rts
.endmacro

; A visitor of all: a carrier gives its bit back to the byte at GC_WINDOW, or zeroes that if it is
; garbage, and the window shrinks past it.
.macro pieceReturnBit
ReturnBit:
        ldx #$FF
        cmp #TOP_QUARTER
        eor GC_FLIP
        bcs @laden
        ldx #<~HIGH
        cmp #TOP_QUARTER
        bcs @carrier
        rts
@laden: sta (GC_DESCRIPTOR),y
@carrier:
        compareWords GC_WINDOW, GC_CURSOR
        bcs @done
        lda (GC_WINDOW)
        bmi :+
        ldx #0
:       txa
        and (GC_WINDOW)
        sta (GC_WINDOW)
        inc GC_WINDOW
        bne @done
        inc GC_WINDOW + 1
@done:  rts
.endmacro
