; The Disk II's boot ROM: a page for each of slots 1 to 7. It reads track 0 from sector 0 to $0800, as many sectors
; as the byte at $0800 asks for, and jumps to $0801. docs/disks.md has what boot code may rely on.
; Each page names its own slot's registers, so no index register is tied up in reaching the card.
;
; ProDOS's boot block copies $Cn63-$CnEA (or from $Cn5E) into RAM and runs it as its sector reader, with one byte
; pushed, and expects it to run off its end. It first overwrites seven bytes of the copy. Each of those is here
; the operand of a branch that is never taken.

        .setcpu "6502"
        .include "../include/macros.inc"
        .include "../include/monitor.inc"

NOT_DATA        = $40           ; from HELPER

buffer          = $26
slot16          = $2B
scratch         = $3C
wanted_sector   = $3D
found_track     = $40
wanted_track    = $41

LOW_BITS        = $0300         ; the 86 groups that hold the low two bits of each byte
LOW_GROUPS      = 86
DECODE          = $0356 - $80   ; indexed by nibble
FIRST_NIBBLE    = $96
BOOT_PAGE       = $0800

STEP_DELAY      = 40            ; WAIT's argument for 4.5 ms

; A field starts with $D5, $AA and a third nibble. These are the first and third, combined.
ADDRESS_MARK    = $D5 ^ $96
DATA_MARK       = $D5 ^ $AD

; A branch that is never taken, whose operand, at this offset, ProDOS overwrites.
.macro expendable opcode, offset
        .byte opcode
        here page + offset
        .byte 0
.endmacro
IF_ZERO         = $F0           ; BEQ
IF_NO_CARRY     = $90           ; BCC

.macro disk2_page slot
.scope
page            = $C000 + slot * $100
PHASES          = $C080 + slot * $10    ; off and on for each of the four magnets
MOTOR_OFF       = PHASES + $8
MOTOR_ON        = PHASES + $9
DRIVE_1         = PHASES + $A
DATA            = PHASES + $C           ; bit 7 is set when a whole nibble is there
READ_MODE       = PHASES + $E
HELPER          = MOTOR_ON              ; write a nibble, then read its six-bit value; bit 7 means no disk

        cmp #$20                ; the operands are the signature of a 16-sector controller
        cmp #$00
        cmp #$03
        cmp #$3C

        lda #slot * $10
        sta slot16
        cmp READ_MODE
        cmp DRIVE_1

        ldy #FIRST_NIBBLE
fill_table:
        sty HELPER              ; also starts the motor
        lda HELPER
        bpl have_disk
        cmp MOTOR_OFF
        jmp SLOOP
have_disk:
        cmp #NOT_DATA
        beq :+
        sta DECODE,y
:       iny
        bne fill_table

; Going down through the first eight registers pulses phases 3, 2, 1 and 0, which is two tracks outward.
; The last access leaves phase 0 on.
        ldy #21 * 8 - 1
recalibrate:
        tya
        and #7
        tax
        cmp PHASES,x
        lda #STEP_DELAY
        jsr WAIT
        dey
        bne recalibrate

        sty buffer
        sty wanted_sector
        sty wanted_track
        lda #>BOOT_PAGE
        sta buffer + 1
        bne read_sectors

; Reads from wanted_sector of wanted_track, which the head must be on, to buffer. Boot code comes back here.
        at page + $5C
read_sectors:
        pha                     ; as ProDOS does before it enters its copy
        nop
        here page + $5E
        ldx #slot * $10
        cmp READ_MODE
        here page + $63
        pla

; X is 0 while the last address field was the wanted one. It is never 1 on the way here.
; Carry is set from a mark until its field ends.
start_over:
        dex
        expendable IF_ZERO, $66
find_mark:
        sty scratch             ; scratch, Y and A are the last three nibbles
        tay
:       lda DATA
        bpl :-
        cpy #$AA
        bne find_mark
        eor scratch
        eor #DATA_MARK
        beq data_field
        eor #DATA_MARK ^ ADDRESS_MARK
        expendable IF_NO_CARRY, $7C
        bne find_mark

; Volume, track and sector are two nibbles each: a number's odd bits, then its even ones, with ones between them.
; Four nibbles slide through scratch and A, which drops the volume and leaves the track.
        ldx #4
        expendable IF_NO_CARRY, $82
slide:  sta scratch
:       lda DATA
        bpl :-
        dex
        bne slide
        rol scratch
        and scratch
        sta found_track
        eor wanted_track
        bne start_over

; The sector is not tested here: how it differs from the wanted one waits in X for the data mark.
; On some disks that mark is the very next nibble.
:       lda DATA
        bpl :-
        expendable IF_NO_CARRY, $9D
        sta scratch
        rol scratch
        expendable IF_NO_CARRY, $A3
        expendable IF_NO_CARRY, $A5
:       lda DATA
        bpl :-
        and scratch
        eor wanted_sector
        tax
        bcs find_mark

; Each nibble is the difference between two groups: X takes the nibble, A has the group and Y its place.
; Reading runs one group ahead of storing, so that the last nibble, the checksum, needs no loop of its own.
; The group read ahead lands on an unused table entry.
data_field:
        cpx #0
        bne find_mark
        dey                     ; from $AA to -(LOW_GROUPS + 1)
next_low:
        ldx DATA
        bpl next_low
        eor DECODE,x
        sta LOW_BITS - ($FF - LOW_GROUPS),y
        iny
        bne next_low
next_high:
        sta (buffer),y
:       ldx DATA
        bpl :-
        eor DECODE,x
        iny
        bne next_high
        tay
        expendable IF_NO_CARRY, $D4
again_unless_zero:
        bne start_over

; Gives each byte its low two bits, going through the low groups three times.
first_low:
        ldx #$FF - LOW_GROUPS
next_byte:
        inx
        beq first_low
        lda (buffer),y
        .repeat 2
        lsr LOW_BITS - ($100 - LOW_GROUPS),x
        rol
        .endrepeat
        sta (buffer),y
        iny
        bne next_byte

        here page + $EB
        inc wanted_sector
        inc buffer + 1
        clv
        lda wanted_sector
        cmp BOOT_PAGE
        ldx #slot * $10
        bcc again_unless_zero   ; start_over is beyond one branch
        jmp BOOT_PAGE + 1

        at page + $FF
        .byte 0                 ; tells ProDOS that this is a Disk II
.endscope
.endmacro

        .org $C100
.repeat 7, index
        disk2_page (index + 1)
.endrepeat
