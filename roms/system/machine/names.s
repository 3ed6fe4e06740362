; Word lists. Names lie in auxiliary memory, newest lowest, chained by a hash that ignores case.
; A name token (nt) is an entry's address there.

Sought: .res NAME_LIMIT                 ; the name in hand, in capitals

ENTRY           = N + 2
LENGTH          = N + 4
BUCKET          = N + 5
LIST            = N + 6

; Takes the string on the stack as the name in hand. Out: N = its address; carry set if it is empty or too long.
Seek:   peek 1, N
        lda HI,x
        bne @unfit
        ldy LO,x
        beq @unfit
        cpy #NAME_LIMIT + 1
        bcs @unfit
        sty LENGTH
        sty BUCKET
:       dey
        lda (N),y
        jsr Capital
        sta Sought,y
        asl BUCKET
        adc BUCKET
        sta BUCKET
        tya
        bne :-
        asl BUCKET
        clc
        rts
@unfit: sec
        rts

; Looks for the name in hand in word list A. Out: ENTRY, with a high byte of 0 and Z set if it is not there.
Search: sta LIST
        sta RAMRDON
        ldy BUCKET
        lda Buckets,y
        sta ENTRY
        lda Buckets + 1,y
@entry: sta ENTRY + 1
        beq @done
        ldy #NAME_LENGTH
        lda (ENTRY),y
        cmp LENGTH
        bne @older
        dey
        lda (ENTRY),y
        cmp LIST
        bne @older
        dey
        lda (ENTRY),y
        and #HIDDEN
        bne @older
        clc
        lda LENGTH
        adc #NAME_TEXT - 1
        tay
:       lda (ENTRY),y
        jsr Capital
        cmp Sought - NAME_TEXT,y
        bne @older
        dey
        cpy #NAME_TEXT
        bcs :-
@done:  sta RAMRDOFF
        lda ENTRY + 1
        rts
@older: ldy #NAME_LINK + 1
        lda (ENTRY),y
        tay
        lda (ENTRY)
        sta ENTRY
        tya
        bra @entry

        code FindIn ; find-name-in ( addr u wid -- nt | 0 ) Looks for a name in one word list.
        inx
        jsr Seek
        bcs NotFound
        lda LO - 1,x
        jsr Search
        beq NotFound
Found:  inx
        lda ENTRY
        ldy ENTRY + 1
        jmp Put

        token FindName ; find-name ( addr u -- nt | 0 ) Looks for a name in the search order.
        jsr Seek
        bcs NotFound
        lda Order
        sta N + 7
@list:  ldy N + 7
        beq NotFound
        dec N + 7
        lda Order,y
        jsr Search
        beq @list
        bra Found
NotFound:
        inx
        jmp PutFalse

        token NameFields ; (name@) ( nt -- xt flags ) Reads a name's fields.
        peek 0, ENTRY
        sta RAMRDON
        ldy #NAME_XT
        lda (ENTRY),y
        sta LO,x
        iny
        lda (ENTRY),y
        sta HI,x
        iny
        lda (ENTRY),y
        sta RAMRDOFF
        jmp PushByte

        code AddName ; (name) ( xt wid addr u -- ) Adds a name to a word list.
        jsr Seek
        bcc :+
        raise NAME_TOO_LONG
:       lda LENGTH
        adc #NAME_TEXT
        eor #$FF
        sec
        adc Latest
        sta ENTRY
        lda Latest + 1
        adc #$FF
        sta ENTRY + 1
        cmp #>NAMES_FLOOR
        bcs :+
        raise DICTIONARY_FULL
:       sta RAMWRTON
        ldy #NAME_XT
        lda LO + 3,x
        sta (ENTRY),y
        iny
        lda HI + 3,x
        sta (ENTRY),y
        iny
        lda #0
        sta (ENTRY),y
        iny
        lda LO + 2,x
        sta (ENTRY),y
        iny
        lda LENGTH
        sta (ENTRY),y
@text:  lda (N)
        iny
        sta (ENTRY),y
        increment N
        dec LENGTH
        bne @text
        sta RAMRDON
        phx
        ldx BUCKET
        ldy #NAME_LINK
@link:  lda Buckets,x
        sta (ENTRY),y
        lda ENTRY,y
        sta Buckets,x
        sta Latest,y
        inx
        iny
        cpy #2
        bne @link
        plx
        sta RAMRDOFF
        sta RAMWRTOFF
        inx
        inx
        jmp TwoDrop

        code DropName ; (unname) ( addr u -- ) Removes the newest name, given its text.
        jsr Seek
        lda Latest
        sta ENTRY
        lda Latest + 1
        sta ENTRY + 1
        sta RAMRDON
        sta RAMWRTON
        phx
        ldx BUCKET
        lda (ENTRY)
        sta Buckets,x
        ldy #NAME_LINK + 1
        lda (ENTRY),y
        sta Buckets + 1,x
        plx
        jsr Older
        sta RAMRDOFF
        sta RAMWRTOFF
        lda ENTRY
        sta Latest
        lda ENTRY + 1
        sta Latest + 1
        jmp TwoDrop

; Steps ENTRY to the name before it.
Older:  ldy #NAME_LENGTH
        lda (ENTRY),y
        clc
        adc #NAME_TEXT
        adc ENTRY
        sta ENTRY
        bcc :+
        inc ENTRY + 1
:       rts

        code NameOf ; (named) ( xt nt1 -- nt2 | 0 ) Finds the name that owns xt, from nt1 back.
        peek 0, ENTRY
        sta RAMRDON
@entry: lda ENTRY + 1
        cmp #>Buckets
        bcs @none
        ldy #NAME_XT
        lda (ENTRY),y
        cmp LO + 1,x
        bne @older
        iny
        lda (ENTRY),y
        cmp HI + 1,x
        bne @older
        iny
        lda (ENTRY),y
        and #ALIAS
        bne @older
        sta RAMRDOFF
        jmp Found
@older: jsr Older
        bra @entry
@none:  sta RAMRDOFF
        jmp NotFound
