; Run-time errors.

RESTART_SECONDS = 10

; Raises the ProDOS error in A if the carry is set.
checkDisk:
        bcs diskFault
        rts
diskFault:
        sta dosError
        lda #Fault::DISK

; Raises error A.
raise:  sta errorNumber
        jsr abandonStatement
        jsr findLine
        load16 errorTrap
        bne :+
        jmp report
:       stz errorTrap+1
        jmp jumpTo

; Drops all but CALLER from the stack, and tidies what a statement may have left half done.
abandonStatement:
        pla
        ply
        ldx #$FD
        txs
        phy
        pha
        stz viewCount
        stz urge
        stz paused
        zero16 copyLines
        jsr endInput
        jsr endOutput
        jmp closeSpare

; ERR
lastError:
        lda errorNumber
        jmp giveByte

resume: load16 resumeAt
        bne :+
        fail SYNTAX
:       ldy resumeSegment
        jmp jumpFar

; Sets errorLine, and resumeAt to the line after. The table has each line's bytes of code; 255 means that more follow.
findLine:
        zero16 errorLine
        lda segment
        sta resumeSegment
        bmi @done
        move16 segmentStart, dest
        ldy #1
        lda (dest),y
        tax
        lda (dest)
        store16 ptr
        store16 dest
        compare16 CALLER, dest
        bcs @done
        jsr firstAddress
        store16 resumeAt
@line:  inc16 errorLine
@more:  lda (ptr)
        tax
        advance resumeAt
        inc16 ptr
        inx
        beq @more
        compare16 CALLER, resumeAt
        bcs @line
@done:  rts

; Nothing has trapped the error. A board starts again, and any other program leaves.
report: jsr disarmTraps
        jsr clearInterrupts
        lda errorNumber
        cmp #Fault::END
        bne @tell
        bit isPiped
        bpl @tell
        jmp finish
@tell:  bit isPiped
        bpl @screen
        lda #2 * REPORT_CHANNEL
        sta outChannel
        bra :+
@screen:
        jsr printReturn
:       jsr describeError
        stz outChannel
        jsr closeFiles
        jsr closeBase
        jsr hangUp
        lda segment
        bmi @quit
        lda isPiped
        eor #$80
        and isGbbs
        ora isBoard
        bmi offerRestart
@quit:  lda #1
        jmp quit

offerRestart:
        say "S starts again, M restarts this segment, Q quits: "
        lda #RESTART_SECONDS
        sta countdown
@wait:  jsr takeKey
        jsr upperCase
        cmp #'Q'
        beq @quit
        cmp #'M'
        beq @segment
        cmp #'S'
        beq @start
        lda countdown
        bne @wait
@start: jsr printReturn
        jmp restart
@segment:
        jsr printReturn
        lda segment
        jmp runSegment
@quit:  stz unseen
        lda #1
        jmp quit

; Such as "MAIN line 12: error 11: division by zero".
describeError:
        lda segment
        bmi @what
        jsr segmentRecord
        jsr printCounted
        say " line "
        load16 errorLine
        jsr printNumber
        say ": "
@what:  say "error "
        jsr lastError
        jsr printNumber
        say ": "
        set16 ptr, errorTexts
@find:  lda (ptr)
        tax
        inc16 ptr
@letter:
        lda (ptr)
        cpx errorNumber
        bne :+
        and #$7F
        jsr putByte
:       lda (ptr)
        inc16 ptr
        asl a
        bcc @letter
        lda (ptr)
        bne @find
        lda errorNumber
        cmp #Fault::DISK
        bne :+
        lda dosError
        jsr printHex
:       jmp printReturn

.macro errorText fault, text
        .byte Fault::fault
        marked text
.endmacro

errorTexts:
        errorText NO_ROOM, "no room for strings"
        errorText SYNTAX, "syntax error"
        errorText OVERFLOW, "overflow"
        errorText ZERO_DIVISOR, "division by zero"
        errorText TOO_LONG, "string too long"
        errorText NO_GOSUB, "RETURN without GOSUB"
        errorText CHANNEL, "bad channel"
        errorText FILE_NAME, "illegal file name"
        errorText FOR_DEPTH, "too many FOR loops"
        errorText NO_FOR, "NEXT without FOR"
        errorText LINK_LABEL, "no such PUBLIC label"
        errorText NO_BASE, "no such message base"
        errorText END, "end of program"
        errorText DRIVE, "bad drive"
        errorText EXTERNAL, "cannot load the external"
        errorText DISK, "ProDOS error $"
        errorText BASE_FULL, "the message base is full"
        errorText BASE_DAMAGED, "the message base is damaged"
        errorText OTHER_PROGRAM, "the file is missing or from another build"
        .byte UNDEFINED_LABEL
        marked "undefined label"
        .byte 0

; The compiler raises these itself.
UNDEFINED_LABEL = 7
SYNTAX_ERROR    = Fault::SYNTAX
