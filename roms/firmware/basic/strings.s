; String space, which grows down from MEMSIZ, and the three temporary descriptors at TEMPST.
; A new string's descriptor is built in the first three bytes of FAC.

WANTED          = $13

; Takes A bytes of string space. Out: FRESPC, and X and Y, = their address. Keeps A.
.macro pieceAllocate
Allocate:
        sta WANTED
        jsr @fits
        bcs @take
        jsr Collect
        jsr @fits
        bcs @take
        jmp OutOfMemory
@fits:  jsr FreeBytes
        bcc :+
        bne :+
        cpy WANTED
:       rts
@take:  ldy FRETOP + 1
        lda FRETOP
        sbc WANTED
        tax
        bcs :+
        dey
:       stx FRETOP
        sty FRETOP + 1
        stx FRESPC
        sty FRESPC + 1
        lda WANTED
        rts
.endmacro

; Out: Y and A = the bytes between the arrays and the strings, with A's flags.
.macro pieceFreeBytes
FreeBytes:
        lda FRETOP
        sec
        sbc STREND
        tay
        lda FRETOP + 1
        sbc STREND + 1
        rts
.endmacro

; As Allocate, and describes the space in FAC.
.macro pieceNewString
NewString:
        jsr Allocate
        sta FAC
        stx FAC + 1
        sty FAC + 2
        rts
.endmacro

; Evaluates the quoted string at TXTPTR.
.macro pieceQuotedString
QuotedString:
        lda TXTPTR
        ldy TXTPTR + 1
        inc a
        bne :+
        iny
:       jsr Literal

; Moves TXTPTR to TEXT_END. Out: as CHRGOT.
PassLiteral:
        copyWord TEXT_END, TXTPTR
        jmp CHRGOT
.endmacro

; Makes a string value of the text at A and Y, up to a quote or a zero.
.macro pieceLiteral
Literal:
        ldx #QUOTE
        stx CHARAC
        stx ENDCHR

; The same, up to CHARAC, ENDCHR or a zero. Text in a buffer is copied; text in the program is not.
; Out: TEXT_END = the address after it, and after any closing quote.
Delimited:
        sta FAC + 1
        sty FAC + 2
        ldy #$FF
@next:  iny
        lda (FAC + 1),y
        beq @end
        cmp CHARAC
        beq @end
        cmp ENDCHR
        bne @next
@end:   sty FAC
        eor #QUOTE
        cmp #1
        tya
        bcs :+
        inc a
:       ldx FAC + 2
        clc
        adc FAC + 1
        sta TEXT_END
        bcc :+
        inx
:       stx TEXT_END + 1
        ldx FAC + 2
        cpx #>IN + 1
        bcs PushTemporary
        phx
        ldx FAC + 1
        phx
        tya
        jsr NewString
        plx
        ply
        jsr Append

; Makes the descriptor in FAC a temporary one, and the current value.
PushTemporary:
        ldx TEMPPT
        cpx #TEMPST + 3 * DESCRIPTOR_SIZE
        bcs @full
        stx LASTPT
        stx DESCRIPTOR
        stz DESCRIPTOR + 1
        ldy #0
:       lda FAC,y
        sta 0,x
        inx
        iny
        cpy #DESCRIPTOR_SIZE
        bne :-
        stx TEMPPT
        lda #$FF
        sta VALTYP
        rts
@full:  fail ERROR_COMPLEX
.endmacro

; Copies the string whose descriptor is at A and Y to FRESPC, and advances that.
.macro pieceAppendString
AppendString:
        jsr OpenString

; Copies A bytes from X and Y, or from INDEX, to FRESPC, and advances that. Changes A, X, Y.
Append: stx INDEX
        sty INDEX + 1
AppendIndex:
        ldy #0
        tax
        beq @done
:       lda (INDEX),y
        sta (FRESPC),y
        iny
        dex
        bne :-
        tya
        clc
        adc FRESPC
        sta FRESPC
        bcc @done
        inc FRESPC + 1
@done:  rts
.endmacro

; In: A and Y = a descriptor's address. Out: A = the length, with its flags; INDEX, and X and Y, = the text.
.macro pieceOpenString
OpenString:
        sta INDEX
        sty INDEX + 1
        lda (INDEX)
        pha
        ldy #1
        lda (INDEX),y
        tax
        iny
        lda (INDEX),y
        tay
        stx INDEX
        sty INDEX + 1
        pla
        rts
.endmacro

; Finishes with the current value, which must be a string. Out: as OpenString.
.macro pieceTakeString
TakeString:
        jsr NeedString
ReleaseValue:
        lda DESCRIPTOR
        ldy DESCRIPTOR + 1

; As OpenString. A temporary is dropped, and its space too if it was the last taken.
Release:
        jsr PopTemporary
        bne OpenOnly
        jsr OpenString
        cpx FRETOP
        bne @kept
        cpy FRETOP + 1
        bne @kept
        pha
        clc
        adc FRETOP
        sta FRETOP
        bcc :+
        inc FRETOP + 1
:       pla
@kept:  ora #0
        rts
OpenOnly:
        jmp OpenString
.endmacro

; Drops the descriptor at A and Y if it is the last temporary. Out: Z set if so. Keeps A, Y.
.macro piecePopTemporary
PopTemporary:
        cpy #0
        bne @done
        cmp LASTPT
        bne @done
        sta TEMPPT
        pha
        sbc #DESCRIPTOR_SIZE
        sta LASTPT
        pla
        cpy #0
@done:  rts
.endmacro

; Stores the current string at FORPNT. Another variable's text is copied if it is in string space, so
; that no two descriptors share any there.
.macro pieceStoreString
StoreString:
        lda DESCRIPTOR
        ldy DESCRIPTOR + 1
        jsr PopTemporary
        beq @store
        jsr OpenString
        pha
        cpx FRETOP
        tya
        sbc FRETOP + 1
        pla
        bcc @store
        jsr NewString
        lda DESCRIPTOR
        ldy DESCRIPTOR + 1
        jsr AppendString
        lda #FAC
        sta DESCRIPTOR
        stz DESCRIPTOR + 1
@store: ldy #DESCRIPTOR_SIZE - 1
:       lda (DESCRIPTOR),y
        sta (FORPNT),y
        dey
        bpl :-
        rts
.endmacro

; Joins the strings at LEFT_DESCRIPTOR and DESCRIPTOR.
.macro pieceConcatenate
Concatenate:
        clc
        lda (LEFT_DESCRIPTOR)
        adc (DESCRIPTOR)
        bcs @long
        jsr NewString
        lda LEFT_DESCRIPTOR
        ldy LEFT_DESCRIPTOR + 1
        jsr AppendString
        jsr ReleaseValue
        jsr AppendIndex
        jsr ReleaseLeft
        jmp PushTemporary
@long:  fail ERROR_TOO_LONG
.endmacro

; As Release, for LEFT_DESCRIPTOR.
.macro pieceReleaseLeft
ReleaseLeft:
        lda LEFT_DESCRIPTOR
        ldy LEFT_DESCRIPTOR + 1
        jmp Release
.endmacro

; Compares the strings at LEFT_DESCRIPTOR and DESCRIPTOR. Out: A = the outcome, as Judge takes it.
.macro pieceCompareStrings
CompareStrings:
        jsr ReleaseValue
        sta FAC
        stx FAC + 1
        sty FAC + 2
        jsr ReleaseLeft
        sta ARG
        ldy #$FF
@next:  iny
        cpy FAC
        beq @shorter
        cpy ARG
        beq @shorter
        lda (FAC + 1),y
        cmp (INDEX),y
        beq @next
        bra @differ
@shorter:
        lda FAC
        sec
        sbc ARG
        beq @done
@differ:
        lda #1
        bcs @done
        lda #<-1
@done:  rts
.endmacro
