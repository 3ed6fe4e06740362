import { createHash } from 'node:crypto';
import { serialize } from 'node:v8';
import { describe, expect, test } from 'vitest';
import type { Bench, BenchState, MachineId } from '../../../core/bench.ts';
import { DebugDesk } from '../../../core/debug/desk.ts';
import type { Focus, Stride, Trigger } from '../../../core/debug/protocol.ts';
import { buildDefaultCard, compileChadFirmware } from '../../../scripts/chad-firmware.ts';
import { apple2Symbols, chadSymbols } from '../../../scripts/symbols.ts';
import { assembleText, bootableDisk, Rig } from '../../support/bench.ts';

const { documented, firmware } = apple2Symbols();
const forth = compileChadFirmware();
const card = buildDefaultCard();

let atPrompt: BenchState | undefined;

function bootChad(rig: Rig) {
  rig.poke(0x6000, assembleText('jmp *', 0x6000).bytes).apple2.cpu.pc = 0x6000;
  rig.insert(forth.files.get('chad-firmware.bin')!, 'flash', 'forth.bin');
  rig.bench.run(200);
  rig.bench.takeChadOutput();
  return rig.bench.save();
}

/** The //e is about to run `source` at $6000. */
function debugging(source: string, withChad = false) {
  const rig = new Rig().powerOn();
  const { bench } = rig;
  const { bytes, symbols } = assembleText(source, 0x6000);
  if (withChad) {
    rig.insert(card.slice(), 'sd', 'card.img');
    if (atPrompt) bench.restore(atPrompt);
    else atPrompt = bootChad(rig);
  }
  rig.poke(0x6000, bytes);
  Object.assign(rig.apple2.cpu, { pc: 0x6000, s: 0xff });
  const runner = { paused: false };
  const desk = new DebugDesk(bench, {
    runner,
    apple2Names: [...documented, ...firmware],
    chadSymbols: () => chadSymbols(forth),
  });
  const look = (focus: Partial<Focus> = {}) =>
    desk.answer({ do: 'look', focus: { machine: 'apple2', bank: '', memoryAt: 0, ...focus } }).view!;
  const go = (ticks = 100) => {
    desk.debugger.resume();
    bench.run(ticks);
    return desk.debugger.stop?.reason;
  };
  return {
    ...{ rig, bench, desk, runner, look, go, cpu: rig.apple2.cpu },
    at: (label: string) => symbols.get(label)!,
    stopOn: (trigger: Trigger, place: string | number, machine: MachineId = 'apple2') =>
      desk.answer({
        do: 'add-breakpoint',
        machine,
        trigger,
        text: typeof place === 'number' ? `$${place.toString(16)}` : place,
      }),
    step(stride: Stride, machine: MachineId = 'apple2') {
      desk.answer({ do: 'step', machine, stride });
      bench.run(100);
    },
    back: (machine: MachineId = 'apple2') => desk.answer({ do: 'back', machine }),
  };
}

const digest = (value: unknown) => createHash('sha1').update(serialize(value)).digest('hex');

/** Numbers go through JSON, because V8 has two forms of the same one. How far the picture is drawn is left out. */
function stateOf(bench: Bench) {
  const { apple2, ...rest } = bench.save();
  const parts = Object.entries({ ...rest, ...apple2, video: 0 });
  const flat = (_: string, value: unknown) => (ArrayBuffer.isView(value) ? digest(value) : value);
  return Object.fromEntries(parts.map(([name, part]) => [name, JSON.stringify(part, flat)]));
}

/** Takes the serial card's interrupts, shares the LCD, and touches what holds an accelerator back. */
const BUSY = `
        lda $C083
        lda $C083
        lda #<irq
        sta $FFFE
        lda #>irq
        sta $FFFF
        lda #$1F
        sta $C0AB
        lda #$09
        sta $C0AA
        cli
  loop: inc $400
        lda $400
        sta $C091
        and #31
        bne loop
  wrap: lda $C070
        lda #'1'
        sta $C0A8
        jmp loop
  irq:  pha
        lda $C0A9
        lda $C0A8
        inc $10
        adc $400
        eor $11
        sta $11
        pla
        rti`;

describe('a run that stops and resumes', () => {
  test.each([1, 4])('ends as one that never stopped, with the CPU at %i times', (factor) => {
    const [plain, stopped] = [0, 1].map(() => debugging(BUSY, true));
    for (const { bench } of [plain, stopped]) {
      bench.apple2.clock.accelerate(factor);
      bench.serial.plugInto('cable');
      bench.chad.send(Buffer.from('.\r'));
    }
    const end = plain.bench.ticks + 4;
    plain.bench.run(4);
    const output: number[] = [];
    const reasons = new Set<string>();
    stopped.stopOn('run', stopped.at('irq'));
    stopped.stopOn('read', 'C070');
    stopped.stopOn('run', 'emit', 'chad');
    while (stopped.bench.ticks < end) {
      reasons.add(`${stopped.go(1)}`);
      output.push(...stopped.bench.takeChadOutput());
    }
    expect(reasons.size).toBe(4);
    expect(output).toEqual([...plain.bench.takeChadOutput()]);
    expect(stateOf(stopped.bench)).toEqual(stateOf(plain.bench));
    expect(digest(stopped.rig.apple2.video.frame)).toBe(digest(plain.rig.apple2.video.frame));
  });

  test('can be saved in the middle of a tick, and go on with no debugger', () => {
    const [first, second] = [0, 1].map(() => debugging(BUSY, true));
    for (const { bench } of [first, second]) bench.chad.send(Buffer.from('.\r'));
    first.stopOn('run', 'emit', 'chad');
    expect(first.go()).toMatch('Breakpoint');
    second.bench.run(first.bench.ticks - second.bench.ticks + 2);
    const expected = stateOf(second.bench);
    second.bench.restore(first.bench.save());
    second.bench.run(2);
    expect(stateOf(second.bench)).toEqual(expected);
  });
});

describe('the //e', () => {
  const CALLS = `
          jsr outer
    next: jsr inline
          .byte 0
    last: jmp last
    outer: pha
    held: pla
          lda #40
          jsr WAIT
          rts
    inline: tsx
          inc $101,x
          rts`;

  test('stops at a breakpoint each time round, and pauses its runner', () => {
    const { stopOn, go, cpu, runner, desk, look } = debugging('inx\njmp $6000');
    stopOn('run', '6001');
    expect([go(), cpu.x, runner.paused]).toEqual(['Breakpoint at $6001', 1, true]);
    expect([go(), cpu.x]).toEqual(['Breakpoint at $6001', 2]);
    desk.answer({ do: 'remove-breakpoint', id: look().breakpoints[0].id });
    expect(go(2)).toBeUndefined();
  });

  test('a closed debugger stops nothing', () => {
    const { stopOn, desk, bench } = debugging('inx\njmp $6000');
    stopOn('run', '6001');
    desk.answer({ do: 'close' });
    bench.run(2);
    expect([bench.ticks, bench.pilot]).toEqual([2, undefined]);
  });

  test('steps over calls, even one that returns past its arguments', () => {
    const { step, cpu, at } = debugging(CALLS);
    step('over');
    expect(cpu.pc).toBe(at('next'));
    step('over');
    expect(cpu.pc).toBe(at('last'));
  });

  test('steps into a routine and out, past its own pulls and calls', () => {
    const { step, cpu, at, look } = debugging(CALLS);
    step('into');
    step('into');
    expect(cpu.pc).toBe(at('held'));
    expect(look().stacks[0].entries).toEqual([{ value: '00' }, { value: '6002', note: 'JSR $600A' }]);
    step('out');
    expect(cpu.pc).toBe(at('next'));
  });

  test('watches reads and writes apart, indirect ones too', () => {
    const { stopOn, go, rig } = debugging(
      'lda #3\nsta 1\nldy #5\nlda $305\nlda #7\nsta (0),y\nlda $C030\njmp *',
    );
    stopOn('write', '300..30F');
    stopOn('read', 'C030');
    expect([go(), rig.peek(0x305)]).toEqual(['$600B wrote to $0305', [7]]);
    expect(go()).toBe('$600D read $C030');
  });

  test('lists code with names, which leave the language card alone', () => {
    const { look, step } = debugging('lda $C000\nsta $C000\nlda $C080\njsr COUT\nlda $24');
    const texts = () => look({ codeAt: 0x6000 }).code.map(({ text }) => text);
    expect(texts()).toEqual(expect.arrayContaining(['LDA KBD', 'STA STORE80OFF', 'JSR COUT', 'LDA $24']));
    expect(look({ codeAt: 0xfded }).code[0].label).toBe('COUT');
    for (let steps = 0; steps < 3; steps++) step('into');
    expect(texts()).toContain('JSR $FDED');
    expect(look().switches).toContainEqual({ name: 'LC_READ', on: true });
  });

  test('shows and edits each bank', () => {
    const { desk, look, step } = debugging('sta RAMWRTON');
    const edit = (bank: string, address: number, text: string) =>
      desk.answer({ do: 'set-memory', machine: 'apple2', bank, address, text });
    const at = (bank: string, memoryAt: number) => look({ bank, memoryAt }).memory.values.slice(0, 2);
    step('into');
    edit('Aux', 0x300, '1 2');
    edit('CPU', 0x300, '$AB,cd');
    expect([at('Aux', 0x300), at('Main', 0x300)]).toEqual([
      [1, 2],
      [0xab, 0xcd],
    ]);
    expect(() => edit('Main', 0x300, '5 100')).toThrow('$100 is more than $FF');
    expect(() => edit('Main', 0xffff, '5 5')).toThrow('outside');
    expect(() => edit('CPU', 0xf800, '0')).toThrow('in ROM');
    expect(() => edit('Aux 9', 0, '0')).toThrow('no memory called');
    expect(at('CPU', 0x300)).toEqual([0xab, 0xcd]);
  });

  test('edits registers, and refuses nonsense', () => {
    const { desk, cpu, stopOn } = debugging('nop');
    const set = (name: string, text: string) =>
      desk.answer({ do: 'set-register', machine: 'apple2', name, text });
    set('PC', 'cout');
    set('X', '7f');
    set('C', '1');
    expect([cpu.pc, cpu.x, cpu.carry]).toEqual([0xfded, 0x7f, 1]);
    expect(() => set('A', 'zz')).toThrow('not a hexadecimal number');
    expect(() => set('cycles', '0')).toThrow('no register');
    expect(() => stopOn('run', 'nowhere')).toThrow('known name');
    expect(() => stopOn('run', '5..4')).toThrow('ends before');
  });
});

describe('chad', () => {
  test('names the words of the applet that is loaded, and of no other', () => {
    const { look } = debugging('jmp *', true);
    const { words } = chadSymbols(forth);
    const labels = look({ machine: 'chad', codeAt: 0x1e00 }).code.flatMap(({ label }) => label ?? []);
    const pages = new Set(labels.map((label) => words.findLast(({ name }) => name === label)!.page));
    expect(pages.size).toBe(1);
  });

  test('stops in a named word, steps over its calls and out of it, and watches a cell', () => {
    const { stopOn, go, look, step, bench, desk } = debugging('jmp *', true);
    const view = () => look({ machine: 'chad' });
    stopOn('run', 'type', 'chad');
    bench.chad.send(Buffer.from('1 .\r'));
    go();
    desk.answer({ do: 'remove-breakpoint', id: view().breakpoints[0].id });
    expect(view().code.find(({ address }) => address === view().pc)?.label).toBe('type');
    const caller = bench.chad.stacks().return.at(-1);
    step('over', 'chad');
    step('out', 'chad');
    expect(view().pc).toBe(caller);

    stopOn('write', '0..7FFF', 'chad');
    expect(go()).toMatch(/wrote to/);
    desk.answer({ do: 'set-register', machine: 'chad', name: 'T', text: 'FFFFFFFF' });
    expect(view().stacks[0].entries[0]).toEqual({ value: 'FFFFFFFF', note: '-1' });
    desk.answer({ do: 'set-memory', machine: 'chad', bank: 'Data', address: 0x7000, text: '80000001 2' });
    expect(look({ machine: 'chad', memoryAt: 0x7000 }).memory.values.slice(0, 2)).toEqual([0x80000001, 2]);
  });
});

describe('stepping back', () => {
  test.each(['apple2', 'chad'] as const)('retraces the steps of %s, and both machines with it', (machine) => {
    const { bench, step, back, look } = debugging(BUSY, true);
    look();
    bench.run(1);
    const states = [0, 1, 2].map(() => {
      step('into', machine);
      bench.takeChadOutput();
      return stateOf(bench);
    });
    for (const state of states.slice(0, -1).reverse()) {
      back(machine);
      expect(stateOf(bench)).toEqual(state);
    }
  });

  test('goes back from a breakpoint, and undoes an edit on the way', () => {
    const { stopOn, go, back, cpu, at, desk, step } = debugging(BUSY);
    stopOn('run', at('wrap'));
    go();
    desk.answer({ do: 'set-register', machine: 'apple2', name: 'Y', text: '55' });
    step('into');
    back();
    expect([cpu.pc, cpu.y]).toEqual([at('wrap'), 0x55]);
    back();
    expect([cpu.pc, cpu.y]).toEqual([at('wrap') - 2, 0]);
  });

  test('never passes a write to a disk, nor repeats one', () => {
    const { rig, bench, stopOn, go, back, step, cpu } = debugging('nop');
    const { bytes } = rig.boot(
      bootableDisk(
        'lda #2\nsta $42\nlda #9\nsta $46\nlda #$0A\nsta $45\njsr call\njmp *\ncall: lda #$C7\nsta 1\nlda $C7FF\nsta 0\njmp (0)',
      ),
    );
    stopOn('run', 'A0F');
    go(2000);
    expect(bytes[9 * 512]).toBe(0xa9);
    expect(() => Array.from({ length: 50 }, () => back())).toThrow('a disk was written to');
    expect(go()).toBe('Breakpoint at $0A0F');
    step('into');
    back();
    expect(cpu.pc).toBe(0xa0f);
    expect(bench.diskWrites.count).toBe(1);
  });

  test('never passes a write to a floppy', () => {
    const { rig, step, back } = debugging('lda $C0E9\nlda $C0ED\nsta $C0EF\nnop\nnop\nnop\nnop');
    rig.insert(new Uint8Array(143_360), undefined, 'blank.dsk');
    for (let steps = 0; steps < 7; steps++) step('into');
    expect(() => back()).toThrow('a disk was written to');
  });

  test('never repeats what went to a terminal', () => {
    const { bench, look, back } = debugging(BUSY);
    bench.serial.plugInto('terminal');
    look();
    bench.run(5);
    expect(() => back()).toThrow('serial line is open');
  });
});

test('names the LCD and SD commands, and who sent them', () => {
  const send = (register: number, ...bytes: number[]) =>
    bytes.map((byte) => `lda #${byte}\nsta $C09${register}\n`).join('');
  const lcd = send(0, 0x2a) + send(1, 0, 10, 0, 239) + send(0, 0x2c) + send(1, 1, 2, 3);
  const sd = send(5, 1) + send(4, 0x40, 0, 0, 0, 0, 0x95, 255, 255, 0x51, 0, 0, 2, 0, 1) + send(5, 0);
  const { bench, look, stopOn, go, at } = debugging(`${lcd}${sd}done: jmp *`, true);
  stopOn('run', at('done'));
  go();
  expect(look().lcd).toEqual([
    { from: 'apple2', code: '$2C', name: 'RAMWR', detail: '3 bytes' },
    { from: 'apple2', code: '$2A', name: 'CASET', detail: 'columns 10 to 239' },
  ]);
  expect(look().sd).toEqual([
    { from: 'apple2', code: 'CMD17', name: 'READ_SINGLE_BLOCK', detail: '$00000200 → idle, illegal command' },
    { from: 'apple2', code: 'CMD0', name: 'GO_IDLE_STATE', detail: '$00000000 → idle' },
  ]);
  bench.power('apple2', false);
  bench.chad.send(Buffer.from('dir\r'));
  go(100);
  expect(look().sd[0]).toMatchObject({ from: 'chad', name: 'READ_SINGLE_BLOCK' });
});
