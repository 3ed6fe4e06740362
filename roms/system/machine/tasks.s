; Cooperative tasks. The one that runs has both stacks and TaskArea; the others are kept in auxiliary memory.
; A task is only switched in when what it waits for has happened, so one that waits costs almost nothing.

TaskWake:   .res TASKS                  ; the events that each waits for
TaskFrames: .res TASKS                  ; or the video frames, if not 0

; Each has a page for the return stack, one for the data stack, and then TaskArea.
; With hi-res on, $2000-$3FFF cannot be reached this way.
TaskPages:  .byte $08, $0F, $16, $40, $47, $4E
        .assert $4E00 + $200 + ARENA_END - TaskArea <= NAMES_FLOOR, error, "The tasks run into the names"

        code Await ; (await) ( events frames -- ) Lets other tasks run until an event comes, or the frames have passed.
        ldy Running
        lda LO,x
        sta TaskFrames,y
        lda LO + 1,x
        ora Signals
        sta TaskWake,y
        inx
        inx
Schedule:
        jsr Watch
        iny
        cpy #TASKS
        bcc :+
        ldy #0
:       lda TaskWake,y
        and Events
        beq Schedule
        stz Patience
        cpy Running
        beq Resume
        phy
        ldy Running
        jsr SaveTask
        ply
        sty Running

        jsr AimAtTask
        sta RAMRDON
        ldy #Arena - TaskArea
        lda (N + 2),y
        sta N + 4
        iny
        lda (N + 2),y
        sec
        sbc #>TaskArea
        sta N + 5
        lda N + 3
        sta N + 1
        lda #>TaskArea
        sta N + 3
        jsr Copy
        sta RAMRDOFF
        ldx SavedS
        txs
        ldy Running
        jsr AimAtTask
        ldy SavedS
        ldx SavedX
        sta RAMRDON
:       lda (N),y
        sta STACK,y
        iny
        bne :-
        jsr AimAtData
:       lda (N),y
        sta LO,y
        lda (N + 2),y
        sta HI,y
        iny
        cpy #EMPTY + 1
        bcc :-
        sta RAMRDOFF
        lda SavedIp
        sta Ip
        lda SavedIp + 1
        sta Ip + 1
Resume: lda Events
        and Signals
        beq :+
        jmp Interrupt
:       jmp Next

; In: Y = a task. Out: N = the copy of its return stack, N + 2 = the copy of its TaskArea.
AimAtTask:
        stz N
        stz N + 2
        lda TaskPages,y
        sta N + 1
        inc a
        inc a
        sta N + 3
        rts

; Moves N and N + 2 on to the halves of the data stack's copy. Out: Y = X.
AimAtData:
        inc N + 1
        dec N + 3
        lda #$80
        sta N + 2
        txa
        tay
        rts

; Keeps the running task as task Y. The caller has pushed one byte, which is not kept.
SaveTask:
        stx SavedX
        lda Ip
        sta SavedIp
        lda Ip + 1
        sta SavedIp + 1
        jsr AimAtTask
        tsx
        txa
        ldx SavedX
        clc
        adc #3
        sta SavedS
        tay
        sta RAMWRTON
:       lda STACK,y
        sta (N),y
        iny
        bne :-
        jsr AimAtData
:       lda LO,y
        sta (N),y
        lda HI,y
        sta (N + 2),y
        iny
        cpy #EMPTY + 1
        bcc :-
        stz N + 2
        inc N + 3
        lda #>TaskArea
        sta N + 1
        lda Arena
        sta N + 4
        lda Arena + 1
        sec
        sbc #>TaskArea
        sta N + 5
        jsr Copy
        sta RAMWRTOFF
        rts

        code Fork ; (fork) ( task -- flag ) Makes a copy of this task, which is given true where this one is given false.
        ldy LO,x
        lda #$FF
        sta LO,x
        sta HI,x
        lda #ALWAYS
        sta TaskWake,y
        phy
        jsr SaveTask
        ply
        jmp PutFalse

; Takes in a key, and counts a frame if one has just ended. Changes A.
Watch:  lda KBD
        bpl :+
        jsr TakeKey
:       lda RDVBLBAR
        eor LastBlank
        bpl @done
        eor LastBlank
        sta LastBlank
        bmi @done
        phx
        ldx #TASKS - 1
@task:  lda TaskFrames,x
        beq :+
        dec TaskFrames,x
        bne :+
        lda #ALWAYS
        sta TaskWake,x
:       dex
        bpl @task
        plx
@done:  rts
