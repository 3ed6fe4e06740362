; The RAM that a cold start fills in.

CHRGET_SIZE     = RNDSEED + 4 - CHRGET ; the seed's last byte is left as it was

; Changes A, X, Y.
.macro pieceSetUpBasic
SetUpBasic:
        ldx #CHRGET_SIZE
@code:  lda ChrgetImage - 1,x
        sta CHRGET - 1,x
        dex
        bne @code
@setting:
        ldy @settings,x
        lda @settings + 1,x
        sta a:0,y
        inx
        inx
        cpx #@settingsEnd - @settings
        bne @setting
        stz PROGRAM_START - 1
        rts

; Pairs of a zero-page address and its value.
@settings:
        .byte WARMJMP, OPCODE_JMP, WARMJMP + 1, <RESTART, WARMJMP + 2, >RESTART
        .byte STROUTJMP, OPCODE_JMP, STROUTJMP + 1, <STROUT, STROUTJMP + 2, >STROUT
        .byte USRJMP, OPCODE_JMP, USRJMP + 1, <IQERR, USRJMP + 2, >IQERR
        .byte TXTTAB, <PROGRAM_START, TXTTAB + 1, >PROGRAM_START, MEMSIZ, <RAM_END, MEMSIZ + 1, >RAM_END
        .byte CURLIN + 1, DIRECT, LASTPT + 1, 0, SPEEDZ, 1, TRCFLG, 0, ERRFLG, 0
@settingsEnd:
.endmacro

; Copied to CHRGET, where programs patch it: TXTPTR is the operand of its LDA, and they expect to take
; over at the first test, then come back at the second or finish in this copy.
; Out: A = the next character that is not a space. The carry is clear for a digit, and Z is set at the
; end of a statement.
.macro pieceChrgetImage
ChrgetImage:
        inc TXTPTR
        bne :+
        inc TXTPTR + 1
:       lda a:0
        cmp #':'
        bcs :+
        cmp #' '
        beq ChrgetImage
        eor #'0'
        cmp #10
        eor #'0'
:       rts
        .assert CHRGET + * - ChrgetImage = RNDSEED, error, "The seed must follow CHRGET"
        .byte $80, $4F, $C7, $52        ; RND's first seed, 0.8116
.endmacro
