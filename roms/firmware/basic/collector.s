; The string collector. It writes only to string space, descriptors and scratch,
; since programs keep pictures and code in what BASIC takes for free memory.
;
; With many strings, each one's last two bytes are swapped for the address of its descriptor, marked by
; bit 7. One sweep down string space then meets them in order, so the time is linear. That needs bit 7
; to be clear in all of them. Until that holds for the strings left, and for a few strings, where it is
; quicker than a sweep, the highest is found and moved again and again.

GC_TEXT         = INDEX
GC_DESCRIPTOR   = DEST
GC_FLOOR        = $62           ; strings from here
GC_CEILING      = $64           ; up to here are visited
GC_COUNT        = $66
GC_HIGHEST      = $8A
GC_LIMIT        = $8C
GC_BITS         = $8E
GC_ROUNDS       = $8F
GC_VISITOR      = $91
FIRST_ROUNDS    = 6             ; strings moved singly before a sweep is considered,
LATER_ROUNDS    = 64            ; and before it is considered again
FEW_STRINGS     = 24            ; and one more for each page to sweep
PARKED          = $C0           ; in place of an address's high byte: the low byte is the whole string

; Packs the strings in use against MEMSIZ. Changes A, X, Y.
.macro pieceCollect
Collect:
        copyWord MEMSIZ, FRESPC
        copyWord MEMSIZ, GC_CEILING
        lda #FIRST_ROUNDS
@rounds:
        sta GC_ROUNDS
@round: stz GC_COUNT
        point NoteHighest
        jsr VisitFromBottom
        lda GC_COUNT
        beq @done
        copyWord GC_HIGHEST, GC_DESCRIPTOR
        ldx #GC_FLOOR
        jsr MoveDownTo
        dec GC_ROUNDS
        bne @round
        lda GC_CEILING + 1
        sec
        sbc FRETOP + 1
        adc #FEW_STRINGS
        sta GC_COUNT
        stz GC_BITS
        point Survey
        jsr VisitFromBottom
        lda #LATER_ROUNDS
        bit GC_BITS
        bmi @rounds
        ldx GC_COUNT
        bne @rounds
        jsr SweepStrings
@done:  copyWord FRESPC, FRETOP
        rts
.endmacro

; A visitor: counts GC_COUNT down to zero, and gathers the bits of every character.
.macro pieceSurvey
Survey: lda GC_COUNT
        beq :+
        dec GC_COUNT
:       lda GC_BITS
:       dey
        ora (GC_TEXT),y
        cpy #0
        bne :-
        sta GC_BITS
        rts
.endmacro

; A visitor: remembers this string, and passes over lower ones from now on.
.macro pieceNoteHighest
NoteHighest:
        sty GC_COUNT
        copyWord GC_TEXT, GC_FLOOR
        copyWord GC_DESCRIPTOR, GC_HIGHEST
        rts
.endmacro

; Moves all the strings in linear time.
.macro pieceSweepStrings
SweepStrings:
        jsr BelowCeiling
@clear: tya
        bne :+
        jsr PageDown
        beq @thread
:       dey
        lda (GC_TEXT),y
        and #<~HIGH
        sta (GC_TEXT),y
        bra @clear
@thread:
        point Thread
        jsr VisitFromBottom
@resume:
        jsr BelowCeiling
@page:  tya
        bne @byte
        jsr PageDown
        beq @parked
@byte:  dey
        lda (GC_TEXT),y
        bmi @mark
        tya
        bne @byte
        bra @page
@mark:  jsr Unthread
        ldx #GC_TEXT
        jsr MoveDownTo
        bra @resume
@parked:
        stz GC_FLOOR
        stz GC_CEILING
        ldx #PARKED
        stx GC_FLOOR + 1
        inx
        stx GC_CEILING + 1
        point Unpark
        jmp VisitStrings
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

; A visitor: swaps the string's last two bytes for half of its descriptor's address and the mark. They
; go in the descriptor, the first with bit 7 set, which later shows whether the address was odd.
.macro pieceThread
Thread: dey
        lda (GC_TEXT),y
        bmi @done                       ; a program has pointed two descriptors at it
        ldx #PARKED
        dey
        cpy #$FF
        beq @keep
        tax
        lda (GC_TEXT),y
        ora #HIGH
        pha
        lda GC_DESCRIPTOR + 1
        sec
        ror a
        iny
        sta (GC_TEXT),y
        lda GC_DESCRIPTOR
        ror a
        dey
        sta (GC_TEXT),y
        pla
@keep:  jmp SetAddress
@done:  rts
.endmacro

; Undoes Thread for the mark at GC_TEXT + Y. Out: GC_DESCRIPTOR, and GC_TEXT = the string's start.
.macro pieceUnthread
Unthread:
        dec GC_TEXT + 1
        tya
        clc
        adc #$FF
        jsr @advance
        lda (GC_TEXT)
        asl a
        sta GC_DESCRIPTOR
        ldy #1
        lda (GC_TEXT),y
        rol a
        sta GC_DESCRIPTOR + 1
        iny
        lda (GC_DESCRIPTOR),y
        bpl :+
        inc GC_DESCRIPTOR
        lda (GC_DESCRIPTOR),y
:       dey
        sta (GC_TEXT),y
        lda (GC_DESCRIPTOR),y
        and #<~HIGH
        sta (GC_TEXT)
        dec GC_TEXT + 1
        lda #2
        sec
        sbc (GC_DESCRIPTOR)
@advance:
        bcc :+
        inc GC_TEXT + 1
:       jmp AddToIndex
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
