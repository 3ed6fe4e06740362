; Collecting many strings. Each one's last two bytes are swapped for the address of its descriptor, whose
; high byte, inverted, is the mark. One sweep down string space then meets them in order. It steps over
; each string that it finds, so only the garbage has to be less than GC_MARK.

PARKED          = $C0           ; in place of an address's high byte: the low byte is the whole string

; Moves all the strings below GC_CEILING.
.macro pieceSweepStrings
SweepStrings:
        point Thread
        jsr VisitFromBottom
@resume:
        jsr BelowCeiling
@next:  tya
        bne :+
        jsr PageDown
        beq @parked
:       dey
        lda (GC_TEXT),y
        cmp GC_MARK
        bcc @next
        jsr Unthread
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

; A visitor: marks the string, and keeps the two bytes that this covers in its descriptor.
; A string of one character is parked there instead, and its place becomes garbage.
.macro pieceThread
Thread: dey
        lda (GC_TEXT),y
        tax
        and GC_MARK
        bmi @done                       ; a program has pointed two descriptors at it
        tya
        beq @single
        lda GC_DESCRIPTOR + 1
        eor #$FF
        sta (GC_TEXT),y
        dey
        lda (GC_TEXT),y
        pha
        lda GC_DESCRIPTOR
        sta (GC_TEXT),y
        pla
        bra @keep
@single:
        cpx GC_MARK
        bcc :+
        sta (GC_TEXT)
:       txa
        ldx #PARKED
@keep:  jmp SetAddress
@done:  rts
.endmacro

; Undoes Thread for mark A, at GC_TEXT + Y. Out: GC_DESCRIPTOR, and GC_TEXT = the string's start.
.macro pieceUnthread
Unthread:
        eor #$FF
        sta GC_DESCRIPTOR + 1
        tya
        sec
        sbc #1
        jsr @move
        lda (GC_TEXT)
        sta GC_DESCRIPTOR
        ldy #2
        lda (GC_DESCRIPTOR),y
        dey
        sta (GC_TEXT),y
        lda (GC_DESCRIPTOR),y
        sta (GC_TEXT)
        lda #2
        sec
        sbc (GC_DESCRIPTOR)
@move:  bcs :+
        dec GC_TEXT + 1
:       jmp AddToIndex
.endmacro
