import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bareRig } from '../../support/bare-apple2.ts';

test('every mix of switches sends reads and writes to the documented bank', () => {
  const { read, write, apple2 } = bareRig();
  const switches = {
    store80: 0xc000,
    ramrd: 0xc002,
    ramwrt: 0xc004,
    altzp: 0xc008,
    text: 0xc050,
    mixed: 0xc052,
    page2: 0xc054,
    hires: 0xc056,
  };
  const on = Object.fromEntries(Object.keys(switches).map((name) => [name, name === 'text']));
  const isAux = (address: number, selector: string) => {
    if (address < 0x200) return on.altzp;
    const display =
      (address >= 0x400 && address < 0x800) || (on.hires && address >= 0x2000 && address < 0x4000);
    return on.store80 && display ? on.page2 : on[selector];
  };
  const banks = [new Uint8Array(0xc000), new Uint8Array(0xc000)];
  const edges = [
    0, 0x1ff, 0x200, 0x3ff, 0x400, 0x7ff, 0x800, 0xbff, 0xc00, 0x1fff, 0x2000, 0x3fff, 0x4000, 0x5fff, 0x6000,
    0xbfff,
  ];
  const step = fc.tuple(
    fc.constantFrom(...Object.entries(switches)),
    fc.boolean(),
    fc.constantFrom(...edges),
    fc.nat(255),
  );
  for (const [[name, address], state, target, value] of fc.sample(step, { seed: 1, numRuns: 3000 })) {
    write(address + Number(state));
    on[name] = state;
    write(target, value);
    banks[Number(isAux(target, 'ramwrt'))][target] = value;
    expect(edges.map(read)).toEqual(edges.map((edge) => banks[Number(isAux(edge, 'ramrd'))][edge]));
  }
  expect(edges.map((edge) => apple2.memory.peekMain(edge))).toEqual(edges.map((edge) => banks[0][edge]));
});

test.each([
  [0xc000, 0xc018],
  [0xc002, 0xc013],
  [0xc004, 0xc014],
  [0xc006, 0xc015],
  [0xc008, 0xc016],
  [0xc00a, 0xc017],
  [0xc00c, 0xc01f],
  [0xc00e, 0xc01e],
  [0xc050, 0xc01a],
  [0xc052, 0xc01b],
  [0xc054, 0xc01c],
  [0xc056, 0xc01d],
])('switch %i reports at %i, and only those from $C050 answer to a read', (off, state) => {
  const { read, write, flag } = bareRig();
  write(off + 1);
  expect(flag(state)).toBe(true);
  write(off);
  expect(flag(state)).toBe(false);
  read(off + 1);
  expect(flag(state)).toBe(off >= 0xc050);
});

test('the language card has two banks at $D000, in main and auxiliary memory', () => {
  const { read, write } = bareRig();
  const places = [0xc008, 0xc009].flatMap((zeroPage) => [0xc083, 0xc08b].map((bank) => [zeroPage, bank]));
  const select = ([zeroPage, bank]: number[]) => [write(zeroPage), read(bank), read(bank)];
  places.forEach((place, index) => [select(place), write(0xd000, index), write(0xe000, index)]);
  expect(places.map((place) => select(place) && [read(0xd000), read(0xe000)])).toEqual([
    [0, 1],
    [1, 1],
    [2, 3],
    [3, 3],
  ]);
  read(0xc082);
  expect([read(0xd000), read(0xe000)]).toEqual([0xd0, 0xe0]);
});

test.each([
  ['r81 r81', true],
  ['r81', false],
  ['r81 r8b', true],
  ['w81 w81', false],
  ['r81 w81 r81', false],
  ['r81 r81 w81', true],
  ['r81 r81 w80', false],
  ['r81 r80 r81', false],
])('after %s the language card takes writes: %s', (accesses, writable) => {
  const { read, write } = bareRig();
  read(0xc082);
  for (const access of accesses.split(' '))
    (access[0] === 'r' ? read : write)(0xc000 + parseInt(access.slice(1), 16));
  write(0xe000, 7);
  read(0xc080);
  expect(read(0xe000)).toBe(writable ? 7 : 0);
});

test('the built-in ROM takes $C800 from a visit to $C3xx until one to $CFFF', () => {
  const { read, write } = bareRig();
  expect([read(0xc701), read(0xc800)]).toEqual([0x20, 0]);
  expect([read(0xc300), read(0xc800), read(0xcf00), read(0xcfff), read(0xc800)]).toEqual([
    0xc3, 0xc8, 0xcf, 0xcf, 0,
  ]);
  write(0xc00b);
  expect([read(0xc300), read(0xc800)]).toEqual([0, 0]);
  write(0xc007);
  expect([read(0xc300), read(0xc701), read(0xc800)]).toEqual([0xc3, 0xc7, 0xc8]);
  write(0xc00a);
  write(0xc3ff);
  write(0xc006);
  expect([read(0xc701), read(0xc800)]).toEqual([0x20, 0xc8]);
});

test('reset clears every switch but TEXT and MIXED, and keeps memory; power clears that too', () => {
  const rig = bareRig();
  rig.write(0x300, 9);
  for (const address of [
    0xc001, 0xc003, 0xc005, 0xc007, 0xc009, 0xc00b, 0xc00d, 0xc00f, 0xc051, 0xc053, 0xc055, 0xc057, 0xc088,
  ])
    rig.write(address);
  rig.bench.reset('apple2');
  const set = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14, 15].filter((low) => rig.flag(0xc010 + low));
  expect(set).toEqual([0x1, 0xa, 0xb]);
  expect(rig.peek(0x300)).toEqual([9]);
  expect(rig.powerOn().peek(0x300)).toEqual([0]);
});
