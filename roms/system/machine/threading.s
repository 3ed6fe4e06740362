; Running and throwing: the inner interpreter.
; A byte below $80 is a token. Any other starts a call: its low seven bits and the next byte give an even address,
; at which there are more tokens. An execution token is a token or such an address.

LOOK_INTERVAL   = 64
PATIENCE        = 128

; Runs at Next.
NextImage:
        inc Ip
        beq @carry
@fetch: lda a:0
        asl a
        bcs @call
        sta Dispatch + 3
        jmp (Tokens)
@carry: inc Ip + 1
        bra @fetch
@call:  jmp Call
NEXT_LENGTH = * - NextImage
        .assert Next + NEXT_LENGTH <= Tick, error, "The inner interpreter is too long"

; Token 0, so that running into cleared memory is an error.
        inner Trap ; (trap) ( -- ) Reports that what is being run is not code.
        raise BAD_ADDRESS

        inner RunCode ; (code) ( -- ) Starts a word whose machine code follows.
        lda Ip
        ldy Ip + 1
        sta N
        sty N + 1
        pla
        sta Ip
        pla
        sta Ip + 1
        increment N
        jmp (N)

; In: A = the low byte of the address.
Call:   tay
        increment Ip
        lda Ip + 1
        pha
        lda Ip
        pha
        lda (Ip)
Enter:  sta Ip + 1
        sty Ip

; Every call and every loop comes through here, so no program can outrun these checks.
Guard:  cpx #EMPTY + 1
        bcs StackFault
        txa
        tsx
        cpx #STACK_MARGIN
        tax
        bcc @deep
        dec Tick
        beq Look
        jmp Fetch
@deep:  raise RETURN_OVERFLOW

StackFault:
        txa
        bmi :+
Underflow:
        raise STACK_UNDERFLOW
:       raise STACK_OVERFLOW

; Takes a Control-C that is meant for this task. One that is meant for another also stops this one, if this one
; will not pause and either the keyboard or its own terminal is asking.
Look:   lda #LOOK_INTERVAL
        sta Tick
        jsr Watch
        lda Events
        and Signals
        bne Interrupt
        lda Terminal
        ora #CONSOLE_KEY
        asl a
        asl a
        and Events
        beq @go
        inc Patience
        bmi Interrupt
        .assert PATIENCE = $80, error, "The sign is the test"
@go:    jmp Fetch

; In: A = the events. No CATCH can hold a hang-up.
Interrupt:
        trb Events
        stz Patience
        bit #CONSOLE_BREAK
        beq :+
        pha
        jsr HideCursor
        pla
:       and #HANG_UP
        beq :+
        stz Handler
        raise HUNG_UP
:       lda #<INTERRUPTED

; In: A = the low byte of a negative THROW code.
Raise:  ldy #$FF
; In: A and Y = the code. CATCH has left the last handler and the data stack pointer on the return stack.
Unwind: sta N
        lda #CANARY
        sta LO + EMPTY
        sta HI + EMPTY
        ldx Handler
        beq @uncaught
        txs
        pla
        sta Handler
        pla
        plx
        pla
        lda N
        sta LO,x
        sty HI,x
        jmp Exit
@uncaught:
        ldx #$FF
        txs
        ldx #EMPTY - 1
        lda N
        sta LO,x
        sty HI,x
        ldy Program
        lda Program + 1
        jmp Enter

        token ThrowIf ; ?throw ( flag n -- ) Throws n if the flag is not 0.
        lda LO + 1,x
        ora HI + 1,x
        bne Throw
        jmp TwoDrop

        token Throw ; throw ( n -- ) Unless n is 0, goes back to the last CATCH with it.
        lda LO,x
        ldy HI,x
        bne Unwind
        cmp #0
        bne Unwind
        inx
        jmp Next

; Pushes the cell that follows the token.
.macro pushOperand
        dex
        ldy #1
        lda (Ip),y
        sta LO,x
        iny
        lda (Ip),y
        sta HI,x
.endmacro

        inner RunConstant ; (constant) ( -- x ) Starts a constant.
        inner RunValue ; (value) ( -- x ) Starts a value.
        pushOperand

        inner Exit ; exit ( -- ) Returns from the definition.
        pla
        sta Ip
        pla
        sta Ip + 1
        jmp Next

.macro pushBody
        dex
        clc
        lda Ip
        adc #3
        sta LO,x
        lda Ip + 1
        adc #0
        sta HI,x
.endmacro

        inner RunCreate ; (create) ( -- addr ) Starts a word made by CREATE. Two bytes are kept for DOES>.
        pushBody
        bra Exit

        inner RunDoes ; (does) ( -- addr ) Starts a word that DOES> has changed.
        pushBody
        jmp Branch

        inner RunDefer ; (defer) ( -- ) Starts a deferred word.
        ldy #1
        lda (Ip),y
        sta N
        iny
        lda (Ip),y
        ply
        sty Ip
        ply
        sty Ip + 1
        ldy N
        cmp #0
        bra Perform

        token Execute ; execute ( xt -- ) Runs a word.
        inx
        ldy LO - 1,x
        lda HI - 1,x
Perform:
        beq @token
        sta N
        lda Ip + 1
        pha
        lda Ip
        pha
        lda N
        jmp Enter
@token: tya
        asl a
        jmp Dispatch

        token Noop ; noop ( -- ) Does nothing.
        jmp Next

        inner Byte ; (byte) ( -- u ) Gives the byte that follows.
        increment Ip
        lda (Ip)
PushByte:
        dex
PutByte:
        sta LO,x
        stz HI,x
        jmp Next

        inner Literal ; (literal) ( -- x ) Gives the cell that follows.
        pushOperand
        jmp SkipCell

        inner String ; (string) ( -- addr u ) Gives the counted string that follows.
        increment Ip
        dex
        dex
        lda (Ip)
        sta LO,x
        stz HI,x
        increment Ip
        clc
        lda Ip
        sta LO + 1,x
        adc LO,x
        sta Ip
        lda Ip + 1
        sta HI + 1,x
        adc #0
        sta Ip + 1
        jmp Fetch

; These four are in order, for LITERAL.
        token MinusOne ; (-1) ( -- -1 ) Gives -1.
        dex
PutTrue:
        lda #$FF
        sta LO,x
        sta HI,x
        jmp Next

        token Zero ; (0) ( -- 0 ) Gives 0.
        dex
PutFalse:
        stz LO,x
        stz HI,x
        jmp Next

        token One ; (1) ( -- 1 ) Gives 1.
        lda #1
        bra PushByte

        token Two ; (2) ( -- 2 ) Gives 2.
        lda #2
        bra PushByte

        token CheckStack ; (?stack) ( u -- ) Throws unless u cells remain and nothing was written under the stack.
        txa
        sec
        adc LO,x
        inx
        cmp #EMPTY + 1
        bcs :+
        lda LO + EMPTY
        cmp #CANARY
        bne :+
        cmp HI + EMPTY
        bne :+
        jmp Next
:       jmp Underflow
