; CAT and CATALOG. A directory's block is two links and then 13 entries.

ENTRIES         = 13
ENTRY_SIZE      = 39
ENTRY_TYPE      = 16
ENTRY_BLOCKS    = 19
ENTRY_EOF       = 21
ENTRY_ACCESS    = 30
ENTRY_AUX       = 31
ENTRY_DATE      = 33
ENTRY_MINUTE    = 35
ENTRY_HOUR      = 36
NAME_WIDTH      = 16
WIDE_LINE       = 61                    ; the columns that a line with every field needs
VOLUME_SIZE     = 16                    ; of ON_LINE's record

DoCatalog:
        jsr TakePath
        jsr NeedDirectory
        lda Path
        beq ListVolumes
        jsr OpenAtPath
        jsr PrintDirectory
        jsr PrintHeading
@block: lda #2
        jsr ReadPages
        bcs @end
        setWord Pointer, Block + 4
        ldx #ENTRIES
@entry: lda (Pointer)
        cmp #$10                        ; below is a free entry, and from $E0 a header
        bcc @next
        cmp #$E0
        bcs @next
        phx
        jsr PrintEntry
        plx
@next:  lda #ENTRY_SIZE
        jsr AddToPointer
        dex
        bne @entry
        bra @block
@end:   jsr Close
        jsr PrintFree
        jmp ToPrompt

ListVolumes:
        must ON_LINE_CALL, @parameters
        setWord Pointer, Block
@volume:
        lda (Pointer)
        beq @done
        and #$0F
        beq @next
        say "/"
        jsr PrintName
        say "/", RETURN
@next:  lda #VOLUME_SIZE
        jsr AddToPointer
        bra @volume
@done:  jmp ToPrompt
@parameters:
        .byte 2, 0
        .addr Block

PrintHeading:
        jsr CROUT
        say " NAME            TYPE BLOCKS MODIFIED"
        jsr TestWide
        bcc :+
        say "             BYTES   AUX"
:       jmp CROUT

; Out: carry set if the window has room for every field.
TestWide:
        lda WNDWDTH
        cmp #WIDE_LINE + 1
        rts

; Prints the line for the entry at Pointer. A star marks a locked file.
PrintEntry:
        ldy #ENTRY_ACCESS
        lda (Pointer),y
        ldx #' '
        and #MAY_CHANGE
        cmp #MAY_CHANGE
        beq :+
        ldx #'*'
:       txa
        jsr Print
        jsr PrintName
:       say " "
        iny
        cpy #NAME_WIDTH
        bcc :-
        jsr PrintType
        ldy #ENTRY_BLOCKS
        jsr FetchNumber
        stz Number + 2
        ldy #8
        jsr PrintSpaced
        jsr PrintDate
        jsr TestWide
        bcc :+
        jsr PrintDetails
:       jmp CROUT

; Prints the name at Pointer, whose length is in the low half of its first byte. Out: Y = that length.
PrintName:
        lda (Pointer)
        and #$0F
        tax
        ldy #0
@next:  dex
        bmi @done
        iny
        lda (Pointer),y
        jsr Print
        bra @next
@done:  rts

PrintType:
        ldy #ENTRY_TYPE
        lda (Pointer),y
        ldx #@end - @types - 4
@find:  cmp @types,x
        beq @named
        dex
        dex
        dex
        dex
        bpl @find
        say "$"
        lda (Pointer),y
        jmp PRBYTE
@named: ldy #3
:       inx
        lda @types,x
        jsr Print
        dey
        bne :-
        rts
@types: .byte $04, "TXT", $06, "BIN", TYPE_DIRECTORY, "DIR", TYPE_BASIC, "BAS", $FF, "SYS"
@end:

; ProDOS packs a date as seven bits of year, four of month and five of day. Years below 40 are from 2000.
PrintDate:
        ldy #ENTRY_DATE
        jsr FetchNumber
        lda Number
        ora Number + 1
        bne :+
        ldx #11
        jmp PRBL2
:       lda Number
        pha
        lsr Number + 1
        ror a
        pha
        lda Number + 1
        cmp #40
        bcs :+
        adc #100
:       clc
        adc #<1900
        sta Number
        lda #>1900
        adc #0
        sta Number + 1
        stz Number + 2
        ldy #5
        jsr PrintSpaced
        say "-"
        pla
        .repeat 4
        lsr a
        .endrepeat
        jsr PrintTwoDigits
        say "-"
        pla
        and #%00011111
        jmp PrintTwoDigits

; Prints the time, the size and the auxiliary type.
PrintDetails:
        ldy #ENTRY_DATE
        lda (Pointer),y
        iny
        ora (Pointer),y
        bne @time
        ldx #6
        jsr PRBL2
        bra @size
@time:  say " "
        ldy #ENTRY_HOUR
        lda (Pointer),y
        and #%00011111
        jsr PrintTwoDigits
        say ":"
        ldy #ENTRY_MINUTE
        lda (Pointer),y
        and #%00111111
        jsr PrintTwoDigits
@size:  ldy #ENTRY_EOF
        jsr FetchNumber
        ldy #10
        jsr PrintSpaced
        say " $"
        ldy #ENTRY_AUX
        jsr FetchNumber
        lda Number + 1
        ldx Number
        jmp PRNTAX

; Fills Number from the entry, at offset Y.
FetchNumber:
        ldx #0
:       lda (Pointer),y
        sta Number,x
        iny
        inx
        cpx #3
        bne :-
        rts

; Prints the room on Path's volume, and leaves Path at that volume.
PrintFree:
        ldx #1
@name:  cpx Path
        beq @whole
        inx
        lda Path + 1,x
        cmp #'/'
        bne @name
@whole: stx Path
        jsr GetInfo
        jsr CROUT
        sec
        lda InfoAux
        sbc InfoBlocks
        sta Number
        lda InfoAux + 1
        sbc InfoBlocks + 1
        sta Number + 1
        stz Number + 2
        say "BLOCKS FREE:"
        ldy #6
        jsr PrintSpaced
        jmp CROUT
