import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { blockPattern, patternedCard } from '../../support/chad-card.ts';
import { needProgram, scratchFolder } from '../../support/needs.ts';
import { cardWith, ChadRig, volumeOf } from './rig.ts';

const rig = new ChadRig();

function using(card: Parameters<ChadRig['insert']>[0]) {
  rig.insert(card);
  rig.ask('empty');
  return rig;
}

describe('blocks', () => {
  it.for([
    ['SDSC', 2048],
    ['SDSC of 2 GB', 2 ** 22],
    ['SDHC', 2 ** 26],
  ] as const)('are read and written on %s', ([, blocks]) => {
    const card = patternedCard(blocks);
    const last = blockPattern(blocks - 1);
    using(card).ask('create b 513 allot');
    expect(rig.ask(`sd-blocks . b 1+ ${blocks - 1} sd-read b 1+ c@ . b 512 + c@ .`)).toBe(
      `${blocks} ${last[0]} ${last[511]}`,
    );
    expect(rig.ask(`b 1+ ${blocks - 9} sd-write`)).toBe('');
    for (const block of [blocks, 2 ** 23 + blocks, -1]) {
      expect(rig.ask(`b ${block} sd-write`)).toBe('sd-write: the SD card has no such block');
    }
    expect([...card.written]).toEqual([[blocks - 9, last]]);
  });

  it('report a protected or failing card', () => {
    const card = patternedCard(2048, true);
    expect(using(card).ask('here 1 sd-write')).toBe(
      'sd-write: the SD card cannot write that block: is it protected?',
    );
    card.broken = true;
    expect(rig.ask('here 1 sd-read')).toBe('sd-read: the SD card cannot read that block');
  });

  it('are unallocated only after the last partition of an MBR', () => {
    expect(using(cardWith({}, { spareBlocks: 300 })).ask('sd-unallocated . .')).toBe('300 7892');
    expect(using(cardWith({})).ask('sd-unallocated . .')).toBe('0 0');
    expect(using(cardWith({}, { partitioned: false, spareBlocks: 300 })).ask('sd-unallocated . .')).toBe(
      '0 0',
    );
    expect(using(patternedCard()).ask('sd-unallocated . .')).toBe('0 0');
  });
});

describe('cards made by mkfs.fat and mtools', () => {
  const story = Array.from({ length: 900 }, (_, i) => `line ${i}`).join('\n');

  it.for([
    [12, 2, 0],
    [16, 8, 0],
    [16, 8, 2048],
    [32, 36, 0],
    [32, 36, 63],
  ])('FAT%i of %i MB from block %i', ([bits, megabytes, start], context) => {
    const folder = scratchFolder();
    const image = join(folder, 'card.img');
    const run = (program: string, ...args: string[]) =>
      execFileSync(needProgram(context, program), args, { cwd: folder, timeout: 20_000, stdio: 'pipe' });
    const mtools = (program: string, ...args: string[]) =>
      run(program, '-i', `${image}@@${start * 512}`, ...args);
    const fillers = Array.from({ length: 24 }, (_, i) => `A filler with a long name ${i}.txt`);
    for (const name of fillers) writeFileSync(join(folder, name), name);
    writeFileSync(join(folder, 'story.txt'), story);
    writeFileSync(join(folder, 'Sum.f'), '2 3 + .');
    writeFileSync(image, '');
    truncateSync(image, megabytes << 20);
    run('mkfs.fat', '-F', `${bits}`, '-s', '1', '-n', 'LABEL', '--offset', `${start}`, image);
    mtools('mmd', '::Deep', '::Deep/er');
    mtools('mcopy', ...fillers, '::Deep');
    mtools('mdel', ...[1, 11, 21].map((i) => `::Deep/${fillers[i]}`));
    mtools('mcopy', 'story.txt', 'Sum.f', '::Deep/er');
    const card = readFileSync(image);
    if (start > 0) {
      card[0x1d2] = bits === 32 ? 0x0c : 0x0e;
      card.writeUInt32LE(start, 0x1d6);
      card.writeUInt32LE(card.length / 512 - start, 0x1da);
      card.writeUInt16LE(0xaa55, 510);
    }

    expect(using(card).ask('cd / dir')).toBe('  <folder>  Deep');
    const kept = fillers.filter((name) => !name.endsWith('1.txt'));
    expect(rig.ask('dir deep').split('\n').slice(1)).toEqual(
      kept.map((name) => `${`${name.length}`.padStart(10)}  ${name}`),
    );
    expect(rig.ask('cd deep/er dir')).toBe(`      ${story.length}  story.txt\n         7  Sum.f`);
    expect(rig.ask('cat STORY.TXT')).toBe(story);
    expect(rig.ask('include ./sum.f cat "../a filler with a long name 23.txt"')).toBe(`5 ${fillers[23]}`);
    expect(rig.ask('cd .. cd')).toBe('/deep');
  });
});

describe('include', () => {
  it.for([
    ['LF', ': t\n1 2 + . ;\nt\n'],
    ['CR LF, tabs and no last line end', ':\tt\r\n\t1 2 + . ; \\ note\r\nt'],
    ['CR', ': t \\ note\r1 2 + . ;\rt\r'],
    ['a byte-order mark and Ctrl-Z', '\uFEFF3 .\r\n\x1a'],
    [
      'comments and conditions of several lines',
      '( one\ntwo ) 0 [if]\nno\n[then] : t { a\nb } a b + . ; 1 2 t',
    ],
    ['a long line', `0 ${'1 + '.repeat(999)}996 - . \\ ${'no '.repeat(999)}\n`],
  ])('reads %s', ([, text]) => expect(using(cardWith({ 'a.f': text })).ask('include a.f')).toBe('3'));

  it('nests, and goes on after other files have been used', () => {
    const files = {
      'a.f': `1 . include b.f 5 .\n${'\\ filler\n'.repeat(200)}cat c.txt\n7 .`,
      'b.f': '2 . s" d.f" included\n4 .',
      'd.f': '3 . include e.f',
      'e.f': '',
      'c.txt': '6 ',
    };
    expect(using(cardWith(files)).ask('include a.f 8 .')).toBe('1 2 3 4 5 6 7 8');
  });

  it('has the stack room that it needs, or says so', () => {
    const numbers = (count: number) => Array.from({ length: count }, (_, i) => i).join(' ');
    const nested = Array.from({ length: 12 }, (_, i) => `: w${i + 1} w${i} ;`).join(' ');
    using(cardWith({ 'A long name.f': `${'\\ filler\n'.repeat(300)}.s` }));
    expect(rig.ask(`: w0 s" a long name.f" included ; ${nested} ${numbers(14)} w12 abort`)).toBe(
      `<14> ${numbers(14)}`,
    );
    expect(rig.ask(`${numbers(18)} dir`)).toBe('dir: stack overflow');
  });

  it.for([
    ['include outer.f', 'bad.f:3: nope: unknown word'],
    ['include self.f', 'self.f:1: self.f: frame stack overflow: nested too deeply'],
    ['include open.f', 'open.f:1: the last definition has not ended'],
    ['include wide.f', 'wide.f: not a text file in ASCII or UTF-8'],
    ['cat binary', 'binary: not a text file in ASCII or UTF-8'],
    ['include none.f', 'none.f: no such file or folder'],
    ['cat bad.f/x', 'bad.f/x: no such file or folder'],
    ['cat sub', 'sub: that is a folder'],
    ['cd bad.f', 'bad.f: that is not a folder'],
    ['include', 'include: a name must follow'],
  ])('%s says what is wrong', ([line, message]) => {
    const files = {
      'outer.f': 'include bad.f',
      'bad.f': '\r\n\r\n: t nope ;',
      'self.f': 'include self.f',
      'open.f': ': t 1',
      'wide.f': Buffer.from('\uFEFF1 .', 'utf16le'),
      binary: '\0\x01',
      'sub/': '',
    };
    expect(using(cardWith(files)).ask(line)).toBe(message);
    expect(rig.ask('depth .')).toBe('0');
  });
});

describe('a changing card', () => {
  it('is missed, or has no file system', () => {
    rig.bench.sd.eject();
    expect(rig.ask('dir')).toBe('dir: there is no SD card');
    expect(using(new Uint8Array(1 << 20)).ask('dir')).toBe('dir: the SD card has no FAT file system');
  });

  it('is read afresh for each command', () => {
    const card = cardWith({ 'sub/': '', 'sub/a.txt': 'old' });
    expect(using(card).ask('cd sub cat a.txt')).toBe('old');
    volumeOf(card).write('sub/a.txt', Buffer.from('newer'));
    expect(rig.ask('cat a.txt')).toBe('newer');
    expect(using(cardWith({ 'a.txt': 'other' })).ask('cat a.txt space pwd')).toBe('other /');
  });

  it('is not taken for the one that an open file was on', () => {
    const card = cardWith({ 'a.f': 'key drop cd /\n1 .' });
    using(card).operator.type('include a.f\n');
    rig.operator.runFor(0.05);
    rig.insert(card);
    expect(rig.send('k')).toBe('a.f:2: the SD card was changed while a file was open\nok>');
  });

  it('survives damage anywhere in its records', () => {
    const sound = Buffer.from(
      cardWith({ 'sub/': '', 'sub/long name.txt': 'x'.repeat(1500) }, { partitioned: false }),
    );
    const records = [
      11,
      14,
      17,
      19,
      22,
      512,
      516,
      520,
      sound.indexOf('SUB  ') + 24,
      sound.indexOf('LONGNA') - 32,
    ];
    const damage = [fc.constantFrom(...records), fc.nat(3), fc.constantFrom(0, 2, 0xff)] as const;
    const property = fc.property(...damage, (record, offset, wrong) => {
      const byte = sound[record + offset];
      sound[record + offset] = wrong;
      rig.insert(sound);
      const reply = rig.ask('dir sub cat "sub/long name.txt"');
      sound[record + offset] = byte;
      expect(reply).toMatch(/(x|\.txt|: (the (SD|file) |no such|not a text).*)$/);
    });
    fc.assert(property, { seed: 1, numRuns: 12 });
    expect(using(sound).ask('depth . cat "sub/long name.txt"')).toBe(`0 ${'x'.repeat(1500)}`);
  });
});
