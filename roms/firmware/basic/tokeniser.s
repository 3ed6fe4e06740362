; Turns a typed line into tokens.

KEYWORD         = INDEX
CANDIDATE       = $0F
LINE_SIZE       = $0F
WRITTEN         = $AD

; Tokenises IN from TXTPTR, to the start of IN. A locked program is run instead.
; Out: TXTPTR just before IN, and LINE_SIZE = the bytes that the line needs in a program.
.macro pieceTokenise
Tokenise:
        lda (TXTPTR)
        beq :+
        bit LOCK
        bpl :+
        jmp RunProgram
:       ldx TXTPTR
        ldy #0
@next:  jsr NextTyped
        cmp #QUOTE
        beq @quoted
        cmp #'?'
        bne :+
        lda #TOKEN_PRINT
:       cmp #'&'
        bcc @plain
        bit #HIGH
        bne @plain
        cmp #'0'
        bcc @word
        cmp #'<'
        bcc @plain
@word:  jsr MatchKeyword
@plain: jsr PutToken
        beq @end
        cmp #TOKEN_DATA
        beq @data
        cmp #TOKEN_REM
        bne @next
@remark:
        jsr CopyTyped
        bne @remark
@end:   lda #0
        sta IN + 1,y                    ; a null link, so that the line runs as a program's last
        iny
        iny
        iny
        iny
        sty LINE_SIZE
        jmp ToBuffer
@quoted:
        jsr PutToken
        jsr CopyQuoted
        bne @next
        bra @end
@data:  jsr CopyTyped
        beq @end
        cmp #':'
        beq @next
        cmp #QUOTE
        bne @data
        jsr CopyQuoted
        bne @data
        bra @end
.endmacro

; Copies from IN,X to IN,Y up to and with a closing quote. Out: Z set if the line ended first.
.macro pieceCopyQuoted
CopyQuoted:
        jsr CopyTyped
        beq Copied
        cmp #QUOTE
        bne CopyQuoted
        bra TestToken

; Copies a character from IN,X to IN,Y, or puts A there. Out: A, and Z set at the end of the line.
CopyTyped:
        lda IN,x
        inx
PutToken:
        sta IN,y
        iny
TestToken:
        ora #0
Copied: rts
.endmacro

; Out: A = the next character from IN,X that is not a space, as a capital. X has passed it.
.macro pieceNextTyped
NextTyped:
        lda IN,x
        inx
        cmp #' '
        beq NextTyped
        cmp #'a'
        bcc :+
        cmp #'z' + 1
        bcs :+
        and #%11011111
:       rts
.endmacro

; Looks for a keyword that starts with A and goes on at IN,X. Spaces in it do not count.
; Out: A = its token with X past it, or A and X unchanged. Keeps Y.
.macro pieceMatchKeyword
MatchKeyword:
        phy
        sta CHARAC
        stx WRITTEN
        point Keywords
        sta KEYWORD
        sty KEYWORD + 1
        lda #TOKEN_FIRST
        sta CANDIDATE
@try:   ldy #0
        lda CHARAC
@letter:
        eor (KEYWORD),y
        asl a
        bne @differs
        bcs @found
        iny
        jsr NextTyped
        bra @letter
@differs:
        ldx WRITTEN
        jsr PassKeyword
        inc CANDIDATE
        lda (KEYWORD)
        bne @try
        lda CHARAC
        ply
        rts
@found: lda CANDIDATE
        cmp #TOKEN_AT
        bne @take
        lda IN,x                        ; ATN, and A TO, are not AT
        and #%11011111
        cmp #'N'
        beq @differs
        cmp #'O'
        beq @differs
        lda #TOKEN_AT
@take:  ply
        rts
.endmacro

; Moves KEYWORD past the keyword that holds its Yth character. Changes A, Y.
.macro piecePassKeyword
PassKeyword:
        lda (KEYWORD),y
        iny
        asl a
        bcc PassKeyword
        tya

; Adds A to INDEX.
AddToIndex:
        clc
        adc INDEX
        sta INDEX
        bcc :+
        inc INDEX + 1
:       rts
.endmacro
