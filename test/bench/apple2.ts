import { Cpu6502 } from '../../core/cpu6502/cpu.ts';
import { assembleText, bootableDisk, Rig } from '../support/bench.ts';
import { FlatBus } from '../support/flat-bus.ts';

const RUNS = 5;
const CYCLES = 50_000_000;

/** Copies, adds and calls, through most of the addressing modes. */
const MIXED_WORK = `
again:  ldy #0
@byte:  lda ($06),y
        adc $1000,y
        sta $1100,y
        tax
        rol $1200,x
        jsr step
        iny
        bne @byte
        jmp again
step:   inc $08
        pha
        eor $08
        pla
        rts`;

const SCROLLING = 'again: inc $06\nlda $06\njsr PRBYTE\nbra again';

const CHANGING_HIRES = `
        sta TEXTOFF
        sta HIRESON
        stz $06
again:  lda #$20
        sta $07
        inx
        txa
@byte:  sta ($06),y
        iny
        bne @byte
        inc $07
        bit $07
        bvc @byte
        bra again`;

/** By the process's CPU time: the median of several runs, after one to warm up. */
function megahertz(run: (cycles: number) => void) {
  const rates = Array.from({ length: RUNS + 1 }, () => {
    const start = process.cpuUsage();
    run(CYCLES);
    const { user, system } = process.cpuUsage(start);
    return CYCLES / (user + system);
  });
  return rates.slice(1).sort((one, other) => one - other)[RUNS >> 1];
}

function cpuAlone() {
  const bus = new FlatBus();
  bus.memory.set(assembleText(MIXED_WORK, 0xa00).bytes, 0xa00);
  const cpu = Object.assign(new Cpu6502(bus, '65c02'), { pc: 0xa00 });
  return megahertz((cycles) => cpu.runUntil(cpu.cycles + cycles));
}

function wholeMachine(program: string) {
  const rig = new Rig();
  rig.boot(bootableDisk(program));
  return megahertz((cycles) => rig.bench.run(cycles / 1020.484));
}

export const apple2Benchmarks = [
  { name: '//e: mixed work, still picture', unit: 'MHz', measure: () => wholeMachine(MIXED_WORK) },
  { name: '//e: scrolling text', unit: 'MHz', measure: () => wholeMachine(SCROLLING) },
  { name: '//e: changing hi-res', unit: 'MHz', measure: () => wholeMachine(CHANGING_HIRES) },
  { name: '65C02 alone: mixed work', unit: 'MHz', measure: cpuAlone },
];
