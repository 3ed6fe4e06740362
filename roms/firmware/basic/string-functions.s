; The functions that take or give strings.

; STR$
.macro pieceStr
Str:    jsr FormatNumber
        jmp Literal
.endmacro

; CHR$
.macro pieceChr
Chr:    jsr ToByte
        phx
        lda #1
        jsr NewString
        pla
        sta (FRESPC)
        jmp PushTemporary
.endmacro

; LEN and ASC
.macro pieceLen
Len:    jsr TakeString
        bra GiveA
Asc:    jsr TakeString
        beq @empty
        lda (INDEX)
        bra GiveA
@empty: jmp BadQuantity

; PEEK, PDL and POS
Peek:   jsr ToWord
        sty INDEX
        sta INDEX + 1
        lda (INDEX)
        bra GiveA
Pdl:    jsr ToByte
        jsr PREAD
        bra GiveY
Pos:    jsr GetColumn
GiveA:  tay
GiveY:  jmp FloatByte
.endmacro

; FRE. As an integer, more than 32767 bytes is negative.
.macro pieceFre
Fre:    bit VALTYP
        bpl :+
        jsr ReleaseValue
:       jsr Collect
        jsr FreeBytes
        jmp FloatInteger
.endmacro

; VAL. The text is read where it lies, as far as its last character that is not a space.
.macro pieceVal
Val:    jsr TakeString
        stz VALTYP
        tay
@trim:  tya
        bne :+
        jmp FloatByte
:       dey
        lda (INDEX),y
        cmp #' '
        beq @trim
        pushWord TXTPTR
        copyWord INDEX, TXTPTR
        tya
        jsr AddToIndex
        copyWord INDEX, LAST_FIGURE
        jsr CHRGOT
        jsr ParseBounded
        pullWord TXTPTR
        rts
.endmacro

; LEFT$, RIGHT$ and MID$
.macro pieceLeftPart
LeftPart:
        clc
        jsr PartArguments
        tax
        lda #0
        bra Slice
RightPart:
        clc
        jsr PartArguments
        tax
        eor #$FF
        sec
        adc (LEFT_DESCRIPTOR)
        bcs Slice
        lda #0
        bra Slice
MidPart:
        sec
        jsr PartArguments
        dec a

; Gives up to X characters of the string at LEFT_DESCRIPTOR, after the first A.
Slice:  pha
        stx CHARAC
        eor #$FF
        sec
        adc (LEFT_DESCRIPTOR)
        bcs :+
        lda #0
:       cmp CHARAC
        bcc :+
        txa
:       jsr NewString
        jsr ReleaseLeft
        pla
        jsr AddToIndex
        lda FAC
        jsr AppendIndex
        jmp PushTemporary
.endmacro

; Reads a string and a number in parentheses, and a second number if the carry allows and it is there.
; Out: LEFT_DESCRIPTOR, A = the first number, which is not 0, and X = the second or 255.
.macro piecePartArguments
PartArguments:
        php
        jsr ExpectOpen
        jsr Expression
        jsr NeedString
        pla
        ldx DESCRIPTOR + 1
        phx
        ldx DESCRIPTOR
        phx
        pha
        jsr GetCommaByte
        plp
        phx
        ldx #255
        bcc :+
        cmp #')'
        beq :+
        jsr GetCommaByte
:       jsr ExpectClose
        ply
        pullWord LEFT_DESCRIPTOR
        tya
        beq :+
        rts
:       jmp BadQuantity
.endmacro
