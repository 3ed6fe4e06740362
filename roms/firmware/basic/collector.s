; The string collector. It writes only to string space, descriptors and scratch,
; since programs keep pictures and code in what BASIC takes for free memory.
;
; For a few strings, the highest is found and moved again and again. For many, the garbage is made to
; look unlike a mark, here or in scrub.s, and sweep.s moves them all in linear time.

GC_TEXT         = INDEX
GC_DESCRIPTOR   = DEST
GC_FLOOR        = $62           ; strings from here
GC_CEILING      = $64           ; up to here are visited
GC_ROUNDS       = $66
GC_HIGHEST      = $8A
GC_COUNT        = $8A
GC_LIMIT        = $8C
GC_FOUND        = $8E
GC_BITS         = $8E
GC_MARK         = $8E           ; every mark is at least this, and all garbage is less
GC_VISITOR      = $91
FIRST_ROUNDS    = 6             ; strings moved singly before a sweep is considered
FEW_STRINGS     = 24            ; and one more for each page to sweep

; Packs the strings in use against MEMSIZ. Out: Y = 0, which DOS 3.3's CHAIN counts on. Changes A, X.
.macro pieceCollect
Collect:
        lda MEMSIZ
        ldx MEMSIZ + 1
        sta FRESPC
        stx FRESPC + 1
        sta GC_CEILING
        stx GC_CEILING + 1
        lda #FIRST_ROUNDS
        sta GC_ROUNDS
@round: stz GC_FOUND
        point NoteHighest
        jsr VisitFromBottom
        lda GC_FOUND
        beq @done
        copyWord GC_HIGHEST, GC_DESCRIPTOR
        ldx #GC_FLOOR
        jsr MoveDownTo
        dec GC_ROUNDS
        bne @round
        jsr PrepareSweep
        bcs @round
        jsr SweepStrings
@done:  copyWord FRESPC, FRETOP
        ldy #0
        rts
.endmacro

; A visitor: remembers this string, and passes over lower ones from now on.
.macro pieceNoteHighest
NoteHighest:
        sty GC_FOUND
        copyWord GC_TEXT, GC_FLOOR
        copyWord GC_DESCRIPTOR, GC_HIGHEST
        rts
.endmacro

; Sets GC_MARK and brings all garbage below it. Out: carry set if the strings are better moved singly.
; Bit 7 can just be cleared everywhere if no string uses it and every mark will. Otherwise it takes a
; scrub, which pays only for four times as many strings.
.macro piecePrepareSweep
PrepareSweep:
        stz GC_COUNT
        stz GC_COUNT + 1
        lda STREND + 1
        sta GC_BITS
        point Survey
        jsr VisitFromBottom
        lda GC_COUNT + 1
        bit GC_BITS
        bpl :+
        lsr a
        ror GC_COUNT
        lsr a
        ror GC_COUNT
:       tax
        bne @many
        lda GC_CEILING + 1
        sec
        sbc FRETOP + 1
        adc #FEW_STRINGS
        cmp GC_COUNT
        bcc @many
        rts
@many:  bit GC_BITS
        bpl :+
        jmp Scrub
:       jsr BelowCeiling
@clear: tya
        bne :+
        jsr PageDown
        beq @done
:       dey
        lda (GC_TEXT),y
        and #<~HIGH
        sta (GC_TEXT),y
        bra @clear
@done:  lda #HIGH
        sta GC_MARK
        clc
        rts
.endmacro

; A visitor: gathers the bits of every character, and counts the string.
.macro pieceSurvey
Survey: lda GC_BITS
:       dey
        ora (GC_TEXT),y
        cpy #0
        bne :-
        sta GC_BITS

; Adds one to GC_COUNT.
CountOne:
        inc GC_COUNT
        bne :+
        inc GC_COUNT + 1
:       rts
.endmacro

; Out: GC_TEXT + Y = GC_CEILING, with GC_TEXT a whole number of pages above FRETOP.
.macro pieceBelowCeiling
BelowCeiling:
        sec
        lda GC_CEILING
        sbc FRETOP
        tay
        lda GC_CEILING + 1
        sbc #0
        sta GC_TEXT + 1
        lda FRETOP
        sta GC_TEXT
        rts
.endmacro

; Lowers GC_TEXT by a page. Out: Z set if it was at FRETOP.
.macro piecePageDown
PageDown:
        lda GC_TEXT + 1
        dec GC_TEXT + 1
        cmp FRETOP + 1
        rts
.endmacro

; A visitor: gives a one-character string, parked in its descriptor, a place again.
.macro pieceUnpark
Unpark: lda GC_TEXT
        sta GC_BITS
        lda #GC_BITS
        sta GC_TEXT
        stz GC_TEXT + 1
        bra MoveString

; Lowers GC_CEILING to the string whose address is at zero-page X, and moves it.
MoveDownTo:
        lda 0,x
        sta GC_TEXT
        sta GC_CEILING
        lda 1,x
        sta GC_TEXT + 1
        sta GC_CEILING + 1

; Moves the string of GC_DESCRIPTOR from GC_TEXT to just below FRESPC, and lowers that.
MoveString:
        lda (GC_DESCRIPTOR)
        tay
        eor #$FF
        sec
        adc FRESPC
        sta FRESPC
        bcs @byte
        dec FRESPC + 1
@byte:  dey
        lda (GC_TEXT),y
        sta (FRESPC),y
        tya
        bne @byte
        lda FRESPC
        ldx FRESPC + 1

; Puts A and X in GC_DESCRIPTOR's address.
SetAddress:
        ldy #1
        sta (GC_DESCRIPTOR),y
        iny
        txa
        sta (GC_DESCRIPTOR),y
        rts
.endmacro
