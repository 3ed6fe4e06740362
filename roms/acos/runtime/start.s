; Starting and leaving.

        jmp start
        .byte "ACOS", 1         ; the format of programs and of their segment files

; The compiler fills these in.
isGbbs:         .byte 0         ; $80 or 0, like isPiped
isPiped:        .byte 0
baudCode:       .byte 0         ; the 6551's
baudOver300:    .byte 0
printerSlot:    .byte 0
programStamp:   .word 0         ; also starts the segment file
variablesStamp: .word 0         ; also starts a STORE file
segmentCount:   .byte 0
segmentTable:   .word 0
publicTable:    .word 0
segmentStart:   .word 0
heapStart:      .word 0
heapEnd:        .word 0
slowVariables:  .word 0
driveTable:     .res 2 * 12     ; addresses of counted paths, or 0
segmentFile:    .res 16
programFolder:  .res 65

start:  cld
        ldx #$FD
        txs
        jsr findProgram
        const16 $0800
        ldy #>$0800
        jsr clearPages
        const16 variablesEnd
        ldy #>(dosBuffers - variablesEnd)
        jsr clearPages
        ldx #$7F
:       stz userRam,x
        cpx #$50
        bcs @clear
        cpx #WNDLFT
        bcs @keep
@clear: stz 0,x
@keep:  dex
        bpl :-
        lda #5
        sta idleMinutes
        lda #>wordFilter
        sta filterPage
        jsr startScreen
        jsr startClock

; Runs the first segment afresh.
restart:
        jsr closeFiles
        jsr closeBase
        jsr dropVariables
        jsr clearReturns
        jsr clearInterrupts
        jsr clearEditor
        jsr clearStatus
        stz drive
        stz driveDigits
        stz echoMask
        lda #39
        sta editWidth
        const16 userRam
        store16 flagBase
        store16 nibbleBase
        store16 byteBase
        store16 whenBase
        lda #0
runSegment:
        jsr enterSegment
        jsr firstAddress
        jmp jumpTo

; Zeros Y pages from A/X.
clearPages:
        store16 ptr
        tya
        tax
        lda #0
        tay
:       sta (ptr),y
        iny
        bne :-
        inc ptr+1
        dex
        bne :-
        rts

; Notes the program's own directory. A disk that has just booted has no prefix, so its volume becomes that.
findProgram:
        ldx Dos::PROGRAM_PATH
        cpx #65
        bcc @slash
        ldx #0
@slash: txa
        beq @found
        lda Dos::PROGRAM_PATH,x
        and #$7F
        cmp #'/'
        beq @found
        dex
        bra @slash
@found: stx programFolder
:       txa
        beq :+
        lda Dos::PROGRAM_PATH,x
        sta programFolder,x
        dex
        bra :-
:       prodos GET_PREFIX, pathParameters
        lda path
        bne @done
        lda Dos::LAST_UNIT
        sta @unit
        prodos ON_LINE, @volume
        lda path+1
        and #$0F
        inc a
        sta path
        lda #'/'
        sta path+1
        prodos SET_PREFIX, pathParameters
@done:  rts
@volume: .byte 2
@unit:  .byte 0
        .word path+1

; END. In GBBS Pro it is an error, which a program can trap.
endProgram:
        bit isGbbs
        bpl finish
        fail END
finish: jsr closeFiles
        jsr closeBase
        lda #0

; Leaves with the exit status A. The next program will clear the screen, so there is first time to read it.
quit:   pha
        jsr hangUp
        pla
        bit isPiped
        bpl @screen
        sta Pipe::EXIT
:       bra :-
@screen:
        lda unseen
        beq @leave
        jsr disarmTraps
        jsr clearInterrupts
        jsr printReturn
        say "Press a key to leave."
        jsr waitKey
@leave: stz WNDTOP
        prodos QUIT, @parameters
@parameters:
        .byte 4, 0, 0, 0, 0, 0, 0
