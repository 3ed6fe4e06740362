/** The 6502 programs in the first block of a new disk. They are part of the format, so they are assembled here. */
import { asciiBytes } from '../../ascii.ts';
import { assemble } from '../../lang/asm6502/assembler.ts';

const NO_SYSTEM = `
MOTOR_OFF = $C088
INIT      = $FB2F
HOME      = $FC58
COUT      = $FDED
SETVID    = $FE93

; Stops the drive in slot X / 16, says why the disk does not start, and waits for Reset.
no_system:
        lda MOTOR_OFF,x
say_no_system:
        jsr SETVID
        jsr INIT
        jsr HOME
        ldy #0
@next:  lda message,y
@halt:  beq @halt
        ora #$80
        jsr COUT
        iny
        bne @next
message:
        .byte "THIS DISK HOLDS NO SYSTEM TO START.", 0
`;

const DATA_DISK = `
        .org $0800
        .byte 1                 ; sectors for the Disk II ROM to load
${NO_SYSTEM}`;

const PRODOS_LOADER = `
SECTOR_PAGE = $27               ; the Disk II ROM's parameters
SLOT        = $2B
SECTOR      = $3D
TRACK       = $41
COMMAND     = $42               ; a block driver's parameters
UNIT        = $43
BUFFER      = $44
BLOCK       = $46
ENTRY       = $4A
PHASE_OFF   = $C080
PHASE_ON    = $C081
WAIT        = $FCA8
DIRECTORY   = $0C00
INDEX       = $1E00
SYSTEM      = $2000
SAPLING     = $20
RTS_OPCODE  = $60

        .org $0800
        .byte 1                 ; sectors for the Disk II ROM to load

; Loads the file PRODOS and starts it. X is the slot times 16.
; The Disk II ROM comes back here after each sector, so the first instruction becomes an RTS.
boot:   lda #RTS_OPCODE
        sta boot
        stx UNIT
        txa
        lsr
        lsr
        lsr
        lsr
        and #7
        ora #$C0
        sta firmware+2
        sta @probe+2
@probe: lda $C0FF               ; the driver's entry, or zero for a Disk II
        sta is_block_device
        bne @ready
        lda PHASE_OFF,x         ; the ROM leaves the first magnet on
        lda #$5C
        sta firmware+1
        lda #>(boot + $100)     ; only the first half of this block is loaded so far
        sta SECTOR_PAGE
        lda #1
        jsr read_half
        jmp find_system
@ready: sta firmware+1
        jmp find_system

; Reads block A (low), X (high) to page Y. Carry is set after a failure.
read_block:
        sta BLOCK
        stx BLOCK+1
        lda is_block_device
        beq read_floppy
        sty BUFFER+1
        ldy #0
        sty BUFFER
        iny
        sty COMMAND
firmware:
        jmp $C000

read_floppy:
        sty SECTOR_PAGE
        txa
        lsr
        lda BLOCK
        ror
        lsr
        lsr
        sta TRACK
        jsr seek
        lda BLOCK
        and #7
        asl
        pha
        jsr read_half
        pla
        ora #1
        jsr read_half
        clc
        rts

; Reads half-block A of the track to SECTOR_PAGE, which the ROM then advances.
; Halves 0-7 are the even sectors and 8-15 the odd ones.
read_half:
        cmp #8
        rol
        and #$0F
        sta SECTOR
        ldx SLOT
        jmp firmware

; Steps the head to TRACK, half a track at a time.
seek:   lda TRACK
        asl
        cmp half_track
        beq @done
        bcc @out
        inc half_track
        bcs @step
@out:   dec half_track
@step:  lda half_track
        and #3
        asl
        ora SLOT
        tax
        lda PHASE_ON,x
        lda #86                 ; about 20 ms
        jsr WAIT
        lda PHASE_OFF,x
        jmp seek
@done:  rts

half_track:
        .byte 0
is_block_device:
        .byte 0
blocks_loaded:
        .byte 0
        .assert * <= boot - 1 + $100, error, "the reader must fit in the first sector"

; Searches the volume directory, whose header cannot match because of its storage type.
find_system:
        lda #2
        ldx #0
@block: ldy #>DIRECTORY
        jsr read_block
        bcs fail
        lda #>DIRECTORY
        sta ENTRY+1
        lda #4
@entry: sta ENTRY
        ldy #6
@letter:
        lda (ENTRY),y
        cmp name,y
        bne @other
        dey
        bpl @letter
        bmi load_system
@other: lda ENTRY
        clc
        adc #39
        bcc @same
        inc ENTRY+1
@same:  cmp #<(4 + 13 * 39)
        bne @entry
        lda DIRECTORY+2
        ldx DIRECTORY+3
        bne @block
        tay
        bne @block
fail:   ldx SLOT
        lda is_block_device
        beq no_system
        bne say_no_system

; Loads the blocks of the sapling at ENTRY, up to the first gap in its index.
load_system:
        ldy #$12
        lda (ENTRY),y
        tax
        dey
        lda (ENTRY),y
        ldy #>INDEX
@read:  jsr read_block
        bcs fail
        ldy blocks_loaded
        inc blocks_loaded
        lda INDEX,y
        ora INDEX+$100,y
        beq @start
        ldx INDEX+$100,y
        lda INDEX,y
        pha
        tya
        asl
        adc #>SYSTEM
        tay
        pla
        cpy #$C0
        bcc @read
        bcs fail
@start: jmp SYSTEM

name:   .byte SAPLING + 6, "PRODOS"
${NO_SYSTEM}`;

function assembledOnce(source: string): () => Uint8Array {
  let bytes: Uint8Array | undefined;
  return () => (bytes ??= assemble('boot code', { readFile: () => asciiBytes(source) }).bytes);
}

/** Says that the disk holds no system. */
export const noSystemBootSector = assembledOnce(DATA_DISK);

/** Starts the file PRODOS from a Disk II or a block device, or says that the disk holds no system. */
export const prodosBootBlock = assembledOnce(PRODOS_LOADER);
