import { expect, test } from 'vitest';
import { AUX } from '../../../core/apple2/memory.ts';
import { assembleText } from '../../support/bench.ts';
import { at, FirmwareRig, plugRomCard, word } from './support.ts';

const VECTOR_IN_RAM = 'lda #$FA\nsta $FFFE\nlda #$C3\nsta $FFFF';
const TO_AUX_STACK = 'tsx\nsta ALTZPON\nstx $100\nldx #$80\ntxs';
const ram = (name) => `bit ${name}\nbit ${name}\n${VECTOR_IN_RAM}`;

const STATES = [
  ['main memory', '', 0x00],
  ['the internal ROM', 'sta INTCXROMON', 0x01],
  ['language card bank 2', ram('LCBANK2_RAM_WR'), 0x0a],
  ['language card bank 1', ram('LCBANK1_RAM_WR'), 0x0c],
  ['RAMWRT', 'sta RAMWRTON', 0x10],
  ['RAMRD', 'sta RAMRDON', 0x20],
  ['the auxiliary display page', 'sta STORE80ON\nsta PAGE2ON', 0x40],
  ['the auxiliary stack', TO_AUX_STACK, 0x80],
  ['everything', `${TO_AUX_STACK}\n${ram('LCBANK1_RAM_WR')}\nsta RAMWRTON\nsta RAMRDON`, 0xbc],
] as const;

const REGISTERS = 'lda #$11\nldx #$22\nldy #$33\nsec';

/** Runs a program that is in both banks. */
function start(rig, source) {
  const { bytes, symbols } = assembleText(source, 0x1000);
  for (const bank of [0, AUX]) rig.apple2.memory.bytes.set(bytes, bank + 0x1000);
  rig.jump(0x1000).runFor(0.01);
  return symbols;
}

/** Holds IRQ until the handler at $1100 is entered. Gives the switches that it saw. */
function interrupt(rig, handler = '') {
  const { cpu, clock, memory } = rig.apple2;
  memory.bytes.set(word(0x1100), at.IRQLOC);
  memory.bytes.set(assembleText(`${handler}\nlda #0\ntax\ntay\nclc\nrti`, 0x1100).bytes, 0x1100);
  cpu.setIrq(1, true);
  for (let steps = 0; cpu.pc !== 0x1100 && steps < 200; steps++) clock.runUntil(clock.now + 1);
  expect(cpu.pc).toBe(0x1100);
  cpu.setIrq(1, false);
  const on = ['INTCXROM', 'LCRAM', 'RAMWRT', 'RAMRD', 'PAGE2', 'ALTZP'].filter((name) =>
    rig.switchIsOn(name),
  );
  rig.runFor(0.01);
  return on;
}

test.for(STATES)('an IRQ with %s in runs its handler in main memory, then puts all back', ([, setUp]) => {
  const rig = new FirmwareRig();
  start(rig, `${setUp}\n${REGISTERS}\nsed\ncli\njmp *`);
  const { cpu, memory } = rig.apple2;
  const state = () => [cpu.a, cpu.x, cpu.y, cpu.p, cpu.s, cpu.pc, memory.switches & 0x7ffff];
  const before = state();
  expect(interrupt(rig)).toEqual([]);
  expect(state()).toEqual(before);
});

test('an IRQ gives $C800 back to the card that had it', () => {
  const rig = new FirmwareRig();
  for (const slot of [2, 4]) plugRomCard(rig, slot, new Uint8Array(256), new Uint8Array(2048).fill(slot));
  const claim = (page) => `bit CLRROM\nbit $${page}00\nlda #$${page}\nsta MSLOT`;
  start(rig, `${claim('C2')}\ncli\njmp *`);
  interrupt(rig, claim('C4'));
  expect([...rig.peek(0xc800), ...rig.peek(at.MSLOT)]).toEqual([2, 0xc2]);
});

test.for(STATES)('a BRK with %s in shows the registers and notes the state', ([, setUp, state]) => {
  const rig = new FirmwareRig();
  const symbols = start(rig, `${setUp}\n${REGISTERS}\nstop: brk`);
  const address = (symbols.get('stop') + 2).toString(16).toUpperCase();
  expect(rig.runFor(0.2).text()).toMatch(new RegExp(`${address}- +A=11 X=22 Y=33 P=3[15] S=..\n\\*`));
  expect(rig.peek(at.MACSTAT)).toEqual([state]);
});
