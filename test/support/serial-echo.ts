/** A program that sends back all that it receives at 115,200 baud, and hangs up after echoing $04 twice running. */
export const SERIAL_ECHO = `
          lda #$10
          sta $C0AB
    open: lda #$0B
          sta $C0AA
    next: tax
    read: lda $C0A9
          and #$08
          beq read
    room: lda $C0A9
          and #$10
          beq room
          lda $C0A8
          sta $C0A8
          cmp #4
          bne next
          cpx #4
          bne next
          stz $C0AA
          lda #40
          jsr WAIT
          bra open`;
