import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compiled, messageBase, run, start, type Options } from './support.ts';

const files = { F: 'one\r', B: messageBase() };
const error = (line: number, number: number) =>
  expect.stringContaining(`MAIN line ${line}: error ${number}: `);

describe('the dialects', () => {
  it.for<[string, unknown, unknown, Options?]>([
    ['a=10:print a-3-2,a-3+2,-a+3,2+3*4,2*(3+4)', '5,9,-7,14,14\n', '9,5,-13,14,14\n'],
    ['a=1:b=5:print a=1 or b=2', '1\n', '0\n'],
    ['print not 0 and 0', '0\n', '1\n'],
    ['abc=1:abd=2:print abc', '1\n', '2\n'],
    ['a=-1:if a print "true"', '', 'true\n'],
    ['a=256:print a*a', error(1, 10), '0\n'],
    ['for i=1 to 10 step 4:print i;:next:print " "i', '159 13\n', '15913 13\n'],
    ['for i=-2 to 0:print i;:next:print " "i', '-2-10 1\n', '-2-10 0\n'],
    ['next:print "on"', error(1, 18), 'on\n'],
    ['pop:print "on"', error(1, 14), 'on\n'],
    [[...'abcdefghi'].map((name) => `for ${name}=1 to 1`).join(':'), '', error(1, 17)],
    ['open #1,"f":open #2,"none":print mark(1),mark(2)', '1,0\n', '0,1\n'],
    ['open #1,"f":open #1,"f"', error(1, 15), error(1, 16)],
    ['open #1,"f":print #1,1,2:mark(1)=1:read #1,ram,1:print peek(ram)', '44\n', '172\n'],
    ['fill ram,0,7:print peek(ram+99)', '0\n', '7\n'],
    ['gosub s:print "back":end|*s|clear:return', error(3, 14), 'back\n'],
    ['print len(time$)', '8\n', '11\n'],
    ['for i=1 to 60:flag(random(3))=1:next:print peek(ram)', '15\n', '14\n'],
    ['clock(1)=2:print clock(1),clock(2)', '2,0\n', '0,2\n'],
    ['on error goto t:end|*t|print err', '', '21\n'],
    ['edit(3)=3:input a$', 'ABCDE\n', 'ABC\n', { keys: 'abcde\r' }],
    [
      'ready "b":print #msg(1),"x":kill #msg(1):crunch:ready "":open #1,"b":append #1:print mark(1)',
      '264\n',
      '392\n',
    ],
  ])('%s', ([source, a2osx, gbbs, options]) => {
    expect(run(source, { files, ...options })).toEqual(a2osx);
    expect(run(source, { files, ...options, dialect: 'gbbs' })).toEqual(gbbs);
  });

  it("reads GBBS Pro's loose spelling", () => {
    expect(run("fori=1to2:printi;:next:print 3 00\"open|print 'a|b'", { dialect: 'gbbs' })).toBe(
      '12300open\na\n b\n',
    );
  });

  it('runs a line up to its malformed statement, and past an unknown label that is not reached', () => {
    const source = 'if 0 goto nowhere|if 0 a=*:else print "else"|print "a":b=):print "c"';
    expect(run(source, { dialect: 'gbbs' })).toBe('else\na\nMAIN line 3: error 5: syntax error\n');
    expect(run('goto nowhere', { dialect: 'gbbs' })).toEqual(error(1, 7));
  });

  it('takes a bare PUSH for the present point', () => {
    expect(run('push:a=a+1:print a;:if a=1 return')).toBe('12');
  });
});

describe('numbers', () => {
  const word = (value: number) => (value << 16) >> 16;
  const OPERATORS: Record<string, (left: number, right: number) => number> = {
    '+': (l, r) => l + r,
    '-': (l, r) => l - r,
    '*': (l, r) => (Math.abs(l * r) > 32767 ? NaN : l * r),
    '/': (l, r) => (r === 0 ? NaN : Math.trunc(l / r)),
    mod: (l, r) => Math.abs(l % r) * (l < 0 !== r < 0 ? -1 : 1),
    and: (l, r) => l & r,
    or: (l, r) => l | r,
    eor: (l, r) => l ^ r,
    '=': (l, r) => +(l === r),
    '<>': (l, r) => +(l !== r),
    '<': (l, r) => +(l < r),
    '>': (l, r) => +(l > r),
    '<=': (l, r) => +(l <= r),
    '>=': (l, r) => +(l >= r),
  };
  const VALUES = [0, 1, -1, 2, 7, -13, 255, 256, -256, 1000, 32767, -32768];
  const leaf = fc.tuple(fc.nat(VALUES.length - 1), fc.constantFrom('', 'fast', 'slow')).map(([at, name]) => ({
    text: name ? name + at : String(VALUES[at] & 0xffff),
    value: VALUES[at],
  }));
  const tree = (depth: number): fc.Arbitrary<{ text: string; value: number }> =>
    depth === 0
      ? leaf
      : fc.oneof(leaf, {
          weight: 4,
          arbitrary: fc
            .tuple(tree(depth - 1), fc.constantFrom(...Object.keys(OPERATORS)), tree(depth - 1))
            .map(([left, operator, right]) => ({
              text: `(${left.text} ${operator} ${right.text})`,
              value: OPERATORS[operator](left.value, right.value),
            }))
            .filter(({ value }) => !isNaN(value))
            .map(({ text, value }) => ({ text, value: word(value) })),
        });
  /** Keeps the slow variables out of zero page. */
  const crowd = Array.from({ length: 52 }, (_, at) => `x${at}=${Array(30).fill(`x${at}`).join('=')}`);
  const setUp = VALUES.map((value, at) => `fast${at}=${value & 0xffff}:slow${at}=fast${at}`);

  it.for([
    ['inline', 70, false],
    ['threaded', 80, true],
  ] as const)('agree with a model, %s', ([, count, threaded]) => {
    const cases = fc.sample(tree(3), { seed: count, numRuns: count });
    const lines = cases.map(({ text }) => `r=${text}:print r:if ${text} print "+"`);
    const segments = (padding: number) => ({
      main: [...setUp, ...lines, 'end', `print "${'x'.repeat(padding)}"`].join('|'),
      ...Object.fromEntries(
        [0, 1, 2].map((part) => [`crowd${part}`, crowd.filter((_, at) => at % 3 === part).join('|')]),
      ),
    });
    const plain = compiled(segments(1));
    const program = compiled(segments(threaded ? plain.room - plain.segments[0].size + 100 : 1), {
      piped: true,
    });
    expect(program.segments[0].threaded).toBe(threaded);
    expect(run(program.files)).toBe(cases.map(({ value }) => `${value}\n${value > 0 ? '+\n' : ''}`).join(''));
  });
});

describe('strings', () => {
  it('compare by code, with a prefix first', () => {
    const pairs = [
      ['a', 'ab'],
      ['ab', 'a'],
      ['B', 'a'],
      ['', ''],
      ['ab', 'ab'],
    ];
    const source = pairs.map(
      ([l, r]) => `a$="${l}":b$="${r}":print a$<b$,a$<="${r}",a$+""=b$+"",a$>b$,a$="${r}"`,
    );
    expect(run(source.join('|'))).toBe('1,1,0,0,0\n0,0,0,1,0\n1,1,0,0,0\n0,1,1,0,1\n0,1,1,0,1\n');
  });

  it('nest', () => {
    const source =
      'a$="abc":print left$(a$+str$(len(a$+"de")),len(str$(1000)))+"-"+right$(chr$(65,2)+mid$(a$+a$,3,2),3)';
    expect(run(source)).toBe('abc5-Aca\n');
  });

  it('keep their values through many compactions of the smallest heap', () => {
    const steps = fc.sample(fc.tuple(fc.nat(9), fc.nat(9), fc.nat(120), fc.boolean()), {
      seed: 3,
      numRuns: 250,
    });
    const values = Array<string>(10).fill('');
    const lines = steps.map(([to, from, count, appends], at) => {
      const added = String.fromCharCode(65 + (at % 26)).repeat(count);
      if (appends && values[to].length + count <= 190) {
        values[to] += added;
        return `v${to}$=v${to}$+chr$(${65 + (at % 26)},${count})`;
      }
      values[to] = values[from].slice(count);
      return `v${to}$=mid$(v${from}$,${count + 1})${at % 3 ? '' : ':free'}`;
    });
    const program = (padding: number) =>
      [...lines, ...values.map((_, at) => `print v${at}$`), 'end', `print "${'x'.repeat(padding)}"`].join(
        '|',
      );
    const { room, segments } = compiled(program(1));
    expect(run(program(room - segments[0].size - 100))).toBe(values.map((value) => `${value}\n`).join(''));
  });

  it('fill the heap only when their values do', () => {
    const fill = (count: number) =>
      Array.from({ length: count }, (_, at) => `v${at}$=chr$(66,200):v${at}$=v${at}$+chr$(67,40)`).join(':');
    expect(run(`${fill(70)}:print right$(v0$,41)`)).toBe(`B${'C'.repeat(40)}\n`);
    expect(run(fill(100))).toEqual(error(1, 4));
  });

  it('end at 255 characters', () => {
    expect(run('a$=chr$(65,255):print len(a$+"")|a$=a$+"x"')).toBe(
      '255\nMAIN line 2: error 12: string too long\n',
    );
  });
});

describe('control', () => {
  it('names the segment and line of an error, after a line of more than 255 bytes', () => {
    const two = `goto on|print "${'x'.repeat(700)}"||*on|a=1/a`;
    expect(run({ main: 'link "two"', two })).toBe('TWO line 5: error 11: division by zero\n');
  });

  it('names the line of a LINK that fails', () => {
    expect(run({ main: 'a$="x"|link "two",a$', two: 'end' })).toEqual(error(2, 19));
    expect(run('a$="x"|link a$')).toEqual(error(2, 16));
  });

  it('refuses the segments of another build', () => {
    const build = (text: string) =>
      compiled({ main: 'link "two"', two: `print "${text}"` }, { piped: true }).files;
    expect(run([build('a')[0], build('b')[1]])).toEqual(error(1, 28));
  });

  it('drops the oldest of more than 16 returns', () => {
    expect(run('for i=1 to 20:push r:next:return|*r|n=n+1:print n;" ";:return')).toMatch(
      / 15 16 MAIN line 3: error 14/,
    );
  });

  it('carries a loop over LINK, and forgets one that is started again', () => {
    expect(run({ main: 'for i=1 to 3:link "two"', two: 'print i;:next' })).toBe('123');
    expect(run('*a|for i=1 to 2:n=n+1:if n<20 goto a|next:print n', { dialect: 'gbbs' })).toBe('21\n');
  });

  it('keeps variables that are not in zero page, also through STORE', () => {
    const names = Array.from({ length: 200 }, (_, at) => `v${at}`);
    const source = `${names.map((name, at) => `${name}=${at}`).join(':')}|store "s":clear:print v199:recall "s"|for v198=1 to 2:next:print ${names.join('+')}`;
    expect(run(source)).toBe(`0\n${19900 - 198 + 3}\n`);
  });

  it('counts seconds by frames, and catches up with the clock after work that hid them', () => {
    const source =
      'clock(0)|*w|if clock(2)<3 goto w|print "three"|*busy|if not peek(ram) goto busy|print clock(2)';
    const rig = start(source, { piped: false }).waitFor('three');
    expect(rig.bench.ticks / 1000).toBeCloseTo(3, 0);
    rig.bench.ticks += 180_000;
    expect(Number(rig.poke(768, [1]).waitFor('Press').lines()[1])).toBe(120);
  });

  it('knows the second when its console is a pipe', () => {
    const rig = start('*busy|if not peek(ram) goto busy|print clock(2),right$(time$,2)').runFor(0.5);
    rig.bench.ticks += 75_000;
    expect(rig.poke(768, [1]).settle()).toBe('75,15\n');
  });
});
