; Visits every string descriptor, for the collector.

; Calls the routine at A and Y for every descriptor, with GC_DESCRIPTOR, Y = 2 and A = its last byte.
.macro pieceVisitAll
VisitAll:
        stz GC_FLOOR + 1
        bra VisitStrings

; As VisitStrings, with GC_FLOOR at the bottom of string space.
VisitFromBottom:
        ldx FRETOP
        stx GC_FLOOR
        ldx FRETOP + 1
        stx GC_FLOOR + 1

; Calls the routine at A and Y for each string that starts from GC_FLOOR up to GC_CEILING and is not
; empty, with GC_DESCRIPTOR, GC_TEXT, and Y = its length.
VisitStrings:
        sta GC_VISITOR
        sty GC_VISITOR + 1
        stz GC_DESCRIPTOR + 1
        stz GC_LIMIT + 1
        lda TEMPPT
        sta GC_LIMIT
        stz GC_DESCRIPTOR
        lda #TEMPST
        jsr VisitRun
        copyWord VARTAB, GC_DESCRIPTOR
        lda #0
        bra @advance
@variable:
        ldy #1
        lda (GC_DESCRIPTOR),y
        bpl @other
        lda (GC_DESCRIPTOR)
        bmi @other
        clc
        lda GC_DESCRIPTOR
        adc #2
        sta GC_DESCRIPTOR
        bcc :+
        inc GC_DESCRIPTOR + 1
:       jsr VisitOne
        lda #VARIABLE_SIZE - 2
        skipTwo
@other: lda #VARIABLE_SIZE
@advance:
        clc
        adc GC_DESCRIPTOR
        sta GC_DESCRIPTOR
        bcc :+
        inc GC_DESCRIPTOR + 1
:       cmp ARYTAB
        lda GC_DESCRIPTOR + 1
        sbc ARYTAB + 1
        bcc @variable
        jmp VisitArrays
.endmacro

; Visits the string arrays from GC_DESCRIPTOR on.
.macro pieceVisitArrays
VisitArrays:
        compareWords GC_DESCRIPTOR, STREND
        bcs @done
        ldy #ARRAY_SIZE
        lda (GC_DESCRIPTOR),y
        adc GC_DESCRIPTOR
        sta GC_LIMIT
        iny
        lda (GC_DESCRIPTOR),y
        adc GC_DESCRIPTOR + 1
        sta GC_LIMIT + 1
        ldy #1
        lda (GC_DESCRIPTOR)
        eor #HIGH
        and (GC_DESCRIPTOR),y
        bpl :+
        ldy #ARRAY_RANK
        lda (GC_DESCRIPTOR),y
        asl a
        adc #ARRAY_RANK + 1
        jsr VisitRun
:       copyWord GC_LIMIT, GC_DESCRIPTOR
        bra VisitArrays
@done:  rts
.endmacro

; Visits the descriptors from A bytes after GC_DESCRIPTOR up to GC_LIMIT.
.macro pieceVisitRun
VisitRun:
        clc
        adc GC_DESCRIPTOR
        sta GC_DESCRIPTOR
        bcc :+
        inc GC_DESCRIPTOR + 1
:       cmp GC_LIMIT
        lda GC_DESCRIPTOR + 1
        sbc GC_LIMIT + 1
        bcs @done
        ldy #2
        lda (GC_DESCRIPTOR),y
        cmp GC_FLOOR + 1
        bcc :+
        jsr VisitOne
:       lda #DESCRIPTOR_SIZE
        bra VisitRun
@done:  rts
.endmacro

; Calls GC_VISITOR if the string of GC_DESCRIPTOR is one that is wanted.
.macro pieceVisitOne
VisitOne:
        ldy #2
        lda (GC_DESCRIPTOR),y
        ldx GC_FLOOR + 1
        beq @visit
        sta GC_TEXT + 1
        dey
        lda (GC_DESCRIPTOR),y
        cmp GC_CEILING
        tax
        lda GC_TEXT + 1
        sbc GC_CEILING + 1
        bcs @done
        cpx GC_FLOOR
        lda GC_TEXT + 1
        sbc GC_FLOOR + 1
        bcc @done
        stx GC_TEXT
        lda (GC_DESCRIPTOR)
        beq @done
        tay
@visit: jmp (GC_VISITOR)
@done:  rts
.endmacro
