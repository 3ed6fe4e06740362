import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assembleText } from '../../support/bench.ts';
import { messageBase, run, start } from './support.ts';

/** Reads a base by the format's description, and checks that the header and bitmap agree with the chains. */
function readBase(bytes: Uint8Array) {
  const word = (at: number) => bytes[at] | (bytes[at + 1] << 8);
  const [bitmaps, directories] = bytes;
  const chained: number[] = [];
  const messages = Array.from({ length: word(4) }, (_, index) => {
    let text = '';
    for (let block = word(8 + 128 * bitmaps + 4 * index + 2); block !== 0;) {
      chained.push(block);
      const start = 8 + 128 * (bitmaps + directories + block - 1);
      for (let at = start; at < start + 126; at += 7) {
        const group = [...bytes.subarray(at, at + 7)];
        const eighth = group.reduce((sum, byte, bit) => sum | ((byte >> 7) << bit), 0);
        text += String.fromCharCode(...group.map((byte) => byte & 0x7f), eighth);
      }
      block = word(start + 126);
    }
    if (text) expect(text).toContain('\0');
    return text.split('\0')[0];
  });
  const marked = Array.from({ length: 1024 * bitmaps }, (_, at) => at + 1).filter(
    (block) => (bytes[8 + ((block - 1) >> 3)] >> ((block - 1) & 7)) & 1,
  );
  return { messages, chained: chained.sort((one, other) => one - other), marked, used: word(2) };
}

/** All its blocks but `free` are taken. */
function crowdedBase(free: number, bitmaps = 1) {
  const bytes = messageBase(bitmaps).fill(0xff, 8, 8 + 128 * bitmaps);
  bytes[7 + 128 * bitmaps] = 0xff >> free;
  new DataView(bytes.buffer).setUint16(2, 1024 * bitmaps - free, true);
  return bytes;
}

describe('message bases', () => {
  it('pack text as GBBS Pro does', () => {
    const rig = start('ready "b":print #msg(2),"ABCDEFGH";:msg(2)=258', { files: { B: messageBase(2, 4) } });
    rig.settle();
    const bytes = [...rig.home.read('B')];
    expect(bytes.slice(0, 9)).toEqual([2, 4, 1, 0, 2, 0, 2, 1, 1]);
    expect(bytes.slice(268, 272)).toEqual([2, 1, 1, 0]);
    expect(bytes.slice(776, 784)).toEqual([0x41, 0x42, 0x43, 0xc4, 0x45, 0x46, 0xc7, 0]);
  });

  it.for(['a2osx', 'gbbs'] as const)('stay whole through appends, kills and crunches in %s', (dialect) => {
    const length = fc.oneof(fc.constantFrom(1, 7, 8, 143, 144, 145), fc.integer({ min: 1, max: 255 }));
    const steps = fc.sample(fc.tuple(fc.nat(9), fc.constantFrom(1, 2, 3, 4, 33), length), {
      seed: dialect.length,
      numRuns: 70,
    });
    let model: string[] = [];
    const lines = steps.map(([action, slot, count], at) => {
      if (action === 0) return ((model = model.filter(Boolean)), 'crunch');
      if (action < 3) return (model[slot - 1] && (model[slot - 1] = ''), `kill #msg(${slot})`);
      model[slot - 1] = (model[slot - 1] ?? '') + String.fromCharCode(48 + at).repeat(count);
      return `print #msg(${slot}),chr$(${48 + at},${count});`;
    });
    const source = ['ready "b"', ...lines, 'for i=1 to msg(0):copy #msg(i):print:next'].join('|');
    const rig = start(source, { dialect, files: { B: messageBase(1, 2) } });
    const expected = () => Array.from(model, (text) => text ?? '');
    expect(rig.settle()).toBe(`${expected().join('\n')}\n`);
    const { messages, chained, marked, used } = readBase(rig.home.read('B'));
    expect({ messages, marked, used }).toEqual({
      messages: expected(),
      marked: chained,
      used: chained.length,
    });
  });

  it('raise an error when the blocks or the slots run out, and keep what fitted', () => {
    const source =
      'ready "b":on error goto t:print #msg(1),chr$(65,200);chr$(66,200)|*t|print err,info(6):print #msg(33),"x"';
    const rig = start(source, { files: { B: crowdedBase(2, 2) } });
    expect(rig.settle()).toBe('26,0\nMAIN line 3: error 26: the message base is full\n');
    expect(readBase(rig.home.read('B'))).toMatchObject({
      messages: ['A'.repeat(200) + 'B'.repeat(87)],
      chained: [2047, 2048],
    });
  });

  it('refuse a file that is not one, and a chain that leaves the base or loops', () => {
    expect(run('ready "f"', { files: { F: 'Some text.\r' } })).toContain('error 20');
    for (const next of [1, 2000]) {
      const B = Uint8Array.from([...messageBase(), ...Array(126).fill(0xff), next & 0xff, next >> 8]);
      B.set([1, 1, 1, 0, 1, 0, 0, 0, 1]);
      B[138] = 1;
      expect(run('ready "b":print #msg(1),"x"', { files: { B } })).toContain('error 27');
    }
  });

  it('let a letter be forwarded while the mail is being read', () => {
    const source = `ready "b":print #msg(1),"a"\\chr$(4);"b"\\chr$(4);:ready #msg(1)
      copy #7:ready "b":rewind:print #msg(2),"fwd":copy #7,#6:copy #7:copy #msg(2)`;
    expect(run(source, { files: { B: messageBase() } })).toBe('a\nb\nfwd\na\n');
  });
});

describe('files', () => {
  it('mix reading, writing and seeking', () => {
    const steps = fc.sample(fc.tuple(fc.nat(2), fc.nat(700), fc.integer({ min: 1, max: 120 })), {
      seed: 1,
      numRuns: 80,
    });
    const model: number[] = [];
    let [mark, expected] = [0, ''];
    const lines = steps.map(([action, place, count], at) => {
      if (action === 0) {
        mark = place;
        while (model.length < mark) model.push(0);
        return `mark(1)=${place}`;
      }
      if (action === 1) {
        for (let done = 0; done < count; done++) model[mark++] = 40 + at;
        return `print #1,chr$(${40 + at},${count});`;
      }
      expected += `${model[mark + count - 1] ?? 0},${(mark = Math.min(mark + count, model.length))}\n`;
      return `read #1,ram,${count}:print peek(ram+${count - 1}),mark(1)`;
    });
    const rig = start(['create "f":open #1,"f"', ...lines].join('|'), { dialect: 'gbbs' });
    expect(rig.settle()).toBe(expected);
    expect([...rig.home.read('F')]).toEqual(model);
  });

  it('read lines with LF or bit 7, and the longest line', () => {
    const files = { F: `\xc1\xac\xc2\x8d\nC\r${'x'.repeat(255)}\rlast` };
    expect(run('open #1,"f":input #1,a$,b$\\c$\\d$\\e$:print a$;b$;c$;len(d$);e$', { files })).toBe(
      'ABC255last\n',
    );
  });

  it('follow drives, which become current', () => {
    const options = {
      drives: { B: '/home/sys', C: 'ABSENT' },
      files: { F: 'a\r', 'SYS/F': 'b\r', 'SYS12/F': 'b12\r' },
    };
    expect(run('copy "f":copy "b:f":copy "f-x":copy "B12:f":copy "a:f"', options)).toBe('a\nb\nb\nb12\na\n');
    for (const statement of ['copy "c:f"', 'log "c:"', 'copy "d:f"', 'copy "z:f"']) {
      expect(run(statement, options)).toContain('error 22');
    }
    expect(run('copy "/home/f":copy "a:":copy "9"', options)).toBe('');
  });

  it('report a disk error on its line', () => {
    const rig = start('open #1,"f"|print #1,"x"', { files: { F: 'kept' } });
    rig.home.setLocked('F', true);
    expect(rig.settle()).toBe('MAIN line 2: error 25: ProDOS error $4E\n');
  });

  it('are included by .X from the editor, and not from another file', () => {
    const files = { F: '.X g\r', G: 'included\r' };
    expect(run('copy "f":copy "f",#8:print #8,"end":copy #8', { files })).toBe('.X g\nincluded\nend\n');
  });

  it('include one in memory, on channel 10', () => {
    expect(
      run('print #10,5\\6:mark(10)=0:input #10,a\\b\\c:print a,b,c:print #10,chr$(65,200):print mark(10)'),
    ).toBe('5,6,0\n128\n');
  });
});

describe('USE', () => {
  it("has XDOS's commands", () => {
    const commands = ['t one,bin', 'lock one', 'l two', 'u two', 'delete three', 'r none,x', 'c', 'x b:'];
    const rig = start(commands.map((command) => `use "xdos","${command}"`).join(':'), {
      drives: { B: 'DIR' },
      files: {
        ONE: '1',
        TWO: 'x'.repeat(600),
        THREE: '',
        'DIR/FOUR': { type: '$F1', bytes: new Uint8Array(1) },
      },
    });
    expect(
      rig
        .settle()
        .replace(/\d\d\/\d\d\/\d\d/, 'DATE')
        .split('\n'),
    ).toEqual([
      'ProDOS error $46',
      '*ONE             BIN     1',
      ' TWO             TXT     3',
      ' DIR             DIR     1',
      ' FOUR            $F1     1 DATE',
      '',
    ]);
  });

  it('calls machine code that is meant for it, with its arguments', () => {
    const { bytes } = assembleText('sta $300\nstx $301\nsty $302\nlda $200\nsta $303\nrts', 0x1000);
    const files = {
      OURS: { type: 'BIN', auxType: 0x1000, bytes },
      THEIRS: { type: 'BIN', auxType: 0x9e00, bytes },
    };
    const source = 'use "ours",258,"Abc":print peek(768),peek(769),peek(770),peek(771)|use "theirs"';
    expect(run(source, { files })).toBe('2,1,3,65\nMAIN line 2: error 23: cannot load the external\n');
  });
});
