; The parts of Reset that need neither the cards nor the hooks.

; Stops the 80-column firmware and puts the display's switches as power leaves them. Changes A, Y.
ResetDisplay:
        jsr StopConsole
        sta COL80OFF
        sta STORE80OFF
        rts

; Points BRKV at the Monitor and SOFTEV at BASIC. Changes A.
SetVectors:
        ldx #@end - @vectors - 1
@copy:  lda @vectors,x
        sta BRKV,x
        dex
        bpl @copy
        rts
@vectors:
        .addr OLDBRK, BASIC
        .byte >BASIC ^ POWER_UP_KEY
@end:

; Writes the title in the middle of the cursor's row, without the hooks. Changes A, Y.
ShowTitle:
        ldx #MESSAGE_TITLE
        ldy #(COLUMNS - TITLE_LENGTH) / 2
@next:  lda Messages,x
        beq @done
        sta (BASL),y
        inx
        iny
        bra @next
@done:  tay
        rts

; Out: A and Y = the high and low bytes of the hook for slot 0. In: Y = the hook's address, CSWL or KSWL.
; PR#0 stops the 80-column firmware; IN#0 gives it the keyboard while it has the output hook.
BuiltInHook:
        cpy #KSWL
        beq @input
        jsr TestRunning
        bcc :+
        jsr StopConsole
:       lda #>COUT1
        ldy #<COUT1
        rts
@input: lda #>KEYIN
        ldy #<KEYIN
        ldx CSWH
        cpx #>C3COUT1
        bne :+
        lda #>C3KEYIN
        ldy #<C3KEYIN
:       rts
