; Arrays. Each is a name, its whole size, its number of dimensions, their lengths from the last to the
; first with the high byte first, and then the elements. The first subscript varies fastest.

ARRAY_SIZE      = 2
ARRAY_RANK      = 4
DEFAULT_LENGTH  = 11
RANK            = $0F
OFFSET          = $AD
FACTOR          = DEST
TOTAL           = PRODUCT       ; the high byte of a product so far

; DIM
.macro pieceDoDim
DoDim:  jsr ParseName
        cmp #'('
        bne @simple
        lda #HIGH
        jsr Subscripted
        bra @more
@simple:
        jsr SimpleVariable
@more:  jsr PassComma
        bcs DoDim
        rts
.endmacro

; Reads subscripts, and finds that element of array VARNAM. Out: as GetVariable.
.macro pieceElement
Element:
        lda #0

; The same, but with A = HIGH it makes an array of that size. The subscripts wait on the stack.
Subscripted:
        ldy #0
@subscript:
        pha
        phy
        pushWord VARNAM
        pushWord VALTYP
        jsr NextNatural
        pullWord VALTYP
        pullWord VARNAM
        ply
        pla
        sta DIMFLG
        ldx FAC + 4
        phx
        ldx FAC + 3
        phx
        iny
        jsr CHRGOT
        cmp #','
        bne :+
        lda DIMFLG
        bra @subscript
:       sty RANK
        jsr ExpectClose
        jsr FindArray
        bit DIMFLG
        bcs @exists
        jsr MakeArray
        bit DIMFLG
        bpl @index
:       pla
        pla
        dec RANK
        bne :-
        rts
@exists:
        bpl @index
        fail ERROR_REDIM
@index: jmp Locate
.endmacro

; Pulls RANK subscripts, and returns with that element of the array at LOWTR. Out: as GetVariable.
.macro pieceLocate
Locate: ldy #ARRAY_RANK
        lda (LOWTR),y
        cmp RANK
        bne @bad
        stz OFFSET
        stz OFFSET + 1
@dimension:
        iny
        lda (LOWTR),y
        sta FACTOR + 1
        iny
        lda (LOWTR),y
        sta FACTOR
        tsx
        lda STACK + 2,x
        cmp FACTOR
        lda STACK + 1,x
        sbc FACTOR + 1
        bcs @bad
        lda OFFSET
        ora OFFSET + 1
        beq :+
        jsr ScaleOffset
:       plx
        pla
        jsr AddToOffset
        dec RANK
        bne @dimension
        jsr OffsetToAddress
        sta VARPNT
        sty VARPNT + 1
        rts
@bad:   fail ERROR_SUBSCRIPT
.endmacro

; Turns OFFSET from a count of elements to an address in the array at LOWTR, whose header ends at Y.
; Out: A and Y = the address, and OFFSET = its distance from LOWTR.
.macro pieceOffsetToAddress
OffsetToAddress:
        lda #FLOAT_SIZE
        bit VARNAM + 1
        bpl :+
        lda #DESCRIPTOR_SIZE
        bit VARNAM
        bpl :+
        dec a
:       sta FACTOR
        stz FACTOR + 1
        jsr ScaleOffset
        iny
        tya
        ldx #0
        jsr AddToOffset
        lda OFFSET
        adc LOWTR
        tax
        lda OFFSET + 1
        adc LOWTR + 1
        bcs TooLarge
        tay
        txa
        rts

; Adds A and X to OFFSET. Clears the carry.
AddToOffset:
        clc
        adc OFFSET
        sta OFFSET
        txa
        adc OFFSET + 1
        sta OFFSET + 1
        bcs TooLarge
        rts

; Multiplies OFFSET by FACTOR. Changes A, X.
ScaleOffset:
        ldx #0
        stz TOTAL
@bit:   lsr FACTOR + 1
        ror FACTOR
        bcc :+
        clc
        txa
        adc OFFSET
        tax
        lda TOTAL
        adc OFFSET + 1
        sta TOTAL
        bcs TooLarge
:       lda FACTOR
        ora FACTOR + 1
        beq @done
        asl OFFSET
        rol OFFSET + 1
        bcc @bit
        bra TooLarge
@done:  stx OFFSET
        lda TOTAL
        sta OFFSET + 1
        rts
TooLarge:
        jmp OutOfMemory
.endmacro

; Makes array VARNAM at LOWTR, which is STREND. For DIM, its last subscripts are on the caller's stack.
.macro pieceMakeArray
MakeArray:
        lda RANK
        asl a
        adc #ARRAY_RANK + 1
        ldy LOWTR + 1
        adc LOWTR
        bcc :+
        iny
:       jsr NeedRoom
        jsr WriteName
        sty OFFSET
        stz OFFSET + 1
        lda RANK
        sta CHARAC
        ldy #ARRAY_RANK
        sta (LOWTR),y
        tsx
@dimension:
        stz FACTOR + 1
        lda #DEFAULT_LENGTH
        bit DIMFLG
        bpl :+
        lda STACK + 3,x
        sta FACTOR + 1
        lda STACK + 4,x
        inc a
        bne :+
        inc FACTOR + 1
:       sta FACTOR
        iny
        iny
        sta (LOWTR),y
        dey
        lda FACTOR + 1
        sta (LOWTR),y
        iny
        phx
        jsr ScaleOffset
        plx
        inx
        inx
        dec CHARAC
        bne @dimension
        phy
        jsr OffsetToAddress
        jsr SetArraysEnd
        ldy #ARRAY_SIZE
        lda OFFSET
        sta (LOWTR),y
        iny
        lda OFFSET + 1
        sta (LOWTR),y
        ply

; Clears the array at LOWTR, which is OFFSET bytes long, after its header's last byte at Y.
        copyWord LOWTR, INDEX
        lda #0
        iny
        ldx OFFSET + 1
        beq @last
@page:  sta (INDEX),y
        iny
        bne @page
        inc INDEX + 1
        dex
        bne @page
@last:  cpy OFFSET
        beq @done
        sta (INDEX),y
        iny
        bra @last
@done:  rts
.endmacro

; Looks for array VARNAM. Out: carry set if it is at LOWTR, or clear with LOWTR = STREND.
.macro pieceFindArray
FindArray:
        ldx ARYTAB
        lda ARYTAB + 1
@next:  stx LOWTR
        sta LOWTR + 1
        cpx STREND
        sbc STREND + 1
        bcs @missing
        ldy #1
        lda (LOWTR)
        cmp VARNAM
        bne :+
        lda (LOWTR),y
        cmp VARNAM + 1
        beq @done
:       iny
        txa
        clc
        adc (LOWTR),y
        tax
        iny
        lda LOWTR + 1
        adc (LOWTR),y
        bra @next
@missing:
        clc
@done:  rts
.endmacro

; Reads an array's name. Out: LOWTR = the array, which must exist.
.macro pieceGetArray
GetArray:
        jsr ParseName
NeedArray:
        jsr FindArray
        bcc :+
        rts
:       fail ERROR_NO_DATA
.endmacro
