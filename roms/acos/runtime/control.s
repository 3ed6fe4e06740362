; GOSUB, FOR and the traps. Their stacks name a segment with each address, so they survive LINK.

; Gives the word that follows the compiled code's JSR, in A/X and ptr, and steps over it.
inlineWord:
        move16 CALLER, ptr
        lda #2
        advance CALLER
        ldy #2
        lda (ptr),y
        tax
        dey
        lda (ptr),y
        store16 ptr
        rts

; Gives the address of the code after the statement.
afterCaller:
        load16 CALLER
        inc a
        bne :+
        inx
:       rts

gosub:  jsr inlineWord
        jsr pushHere
jumpToPtr:
        ldx #$FF
        txs
        jmp (ptr)

; Goes on with the compiled code at A/X.
jumpTo: store16 ptr
        bra jumpToPtr

pushHere:
        jsr afterCaller
        bra pushAddress
pushLabel:
        jsr inlineWord

; A full stack loses its oldest entry: boards abandon some at every log-off.
pushAddress:
        ldy gosubTop
        sta gosubLow,y
        txa
        sta gosubHigh,y
        lda segment
        sta gosubSegment,y
        iny
        tya
        and #GOSUB_DEPTH - 1
        sta gosubTop
        lda gosubCount
        cmp #GOSUB_DEPTH
        bcs :+
        inc gosubCount
:       rts

; POP
dropReturn:
        bit isGbbs
        bpl popReturn
        lda gosubCount
        bne popReturn
        rts

; Leaves the entry's index in Y.
popReturn:
        lda gosubCount
        bne :+
        fail NO_GOSUB
:       dec gosubCount
        lda gosubTop
        dec a
        and #GOSUB_DEPTH - 1
        sta gosubTop
        tay
        rts

return: jsr popReturn
        ldx gosubHigh,y
        lda gosubSegment,y
        pha
        lda gosubLow,y
        ply

; Goes on at A/X in segment Y.
jumpFar:
        cpy segment
        beq jumpTo
        pha
        phx
        tya
        jsr enterSegment
        plx
        pla
        bra jumpTo

clearReturns:
        stz gosubCount
        rts

; FOR, up to arg1 in steps of A/X. The variable's address follows. An open loop on the same variable is forgotten.
startLoop:
        store16 arg2
        ora arg2+1
        bne :+
        fail SYNTAX
:       jsr inlineWord
        jsr unwindLoops
        bcs :+
        jsr popLoop
:       lda forCount
        cmp #FOR_DEPTH
        bcc @push
        bit isGbbs
        bpl @push
        fail FOR_DEPTH
@push:  ldx #(FOR_DEPTH - 1) * FOR_FRAME
:       lda forFrames-1,x
        sta forFrames-1+FOR_FRAME,x
        dex
        bne :-
        move16 ptr, forVariable
        move16 arg1, forLimit
        move16 arg2, forStep
        jsr afterCaller
        store16 forBody
        lda segment
        sta forSegment
        ldx #FOR_FRAME - 1
:       lda forVariable,x
        sta forFrames,x
        dex
        bpl :-
        lda forCount
        cmp #FOR_DEPTH
        bcs chooseLoopPath
        inc forCount
        bra chooseLoopPath

; Makes the loop on the variable at ptr the innermost. Sets the carry, and changes nothing, if there is none.
unwindLoops:
        ldx #0
        ldy #0
@frame: cpy forCount
        bcs @done
        lda forFrames,x
        cmp ptr
        bne @next
        lda forFrames+1,x
        cmp ptr+1
        beq @found
@next:  txa
        clc
        adc #FOR_FRAME
        tax
        iny
        bra @frame
@found: dey
        clc
        bmi @done
        jsr popLoop
        bra @found
@done:  rts

; Keeps Y.
popLoop:
        dec forCount
        beq chooseLoopPath
        ldx #0
:       lda forFrames+FOR_FRAME,x
        sta forFrames,x
        inx
        cpx #(FOR_DEPTH - 1) * FOR_FRAME
        bne :-
        ldx #FOR_FRAME - 1
:       lda forFrames,x
        sta forVariable,x
        dex
        bpl :-

chooseLoopPath:
        stz forFast
        lda forCount
        beq @done
        lda forSegment
        eor segment
        ora forVariable+1
        ora forStep+1
        bne @done
        lda forStep
        dec a
        bne @done
        lda forVariable
        sta forFast
@done:  rts

; NEXT, on the variable whose address follows.
nextNamed:
        jsr inlineWord
        jsr unwindLoops
        bcs noLoop

next:   ldx forFast
        beq @slow
        lda 0,x
        cmp forLimit
        lda 1,x
        sbc forLimit+1
        bvs @slow
        bpl @slow
        inc 0,x
        bne :+
        inc 1,x
:       ldx #$FF
        txs
        jmp (forBody)
@slow:  lda forCount
        beq noLoop
        bit isGbbs
        bmi @testFirst
        jsr stepLoop
        bvs popLoop
        jsr compareWithLimit
        beq @again
        bpl popLoop
@again: load16 forBody
        ldy forSegment
        jmp jumpFar
@testFirst:
        jsr compareWithLimit
        bpl popLoop
        jsr stepLoop
        bvc @again
        jmp popLoop

noLoop: bit isGbbs
        bmi :+
        fail NO_FOR
:       rts

; Sets V if the variable has wrapped.
stepLoop:
        ldy #1
        clc
        lda (forVariable)
        adc forStep
        sta (forVariable)
        lda (forVariable),y
        adc forStep+1
        sta (forVariable),y
        rts

; Sets Z if the variable is at the limit, and N if it has yet to get there.
compareWithLimit:
        ldy #1
        lda (forVariable),y
        tax
        lda (forVariable)
        ldy #forLimit
        jsr equalVariable
        beq @done
        jsr less
        eor forStep+1
        ora #1
@done:  rts

armCarrierTrap:
        jsr inlineWord
        store16 carrierTrap
        rts

armErrorTrap:
        jsr inlineWord
        store16 errorTrap
        rts

disarmTraps:
        stz errorTrap+1
disarmCarrierTrap:
        stz carrierTrap+1
        rts

disarmErrorTrap:
        stz errorTrap+1
        rts
