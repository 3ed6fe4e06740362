import { describe, expect, test } from 'vitest';
import { Cpu } from '../../../core/chad/cpu.ts';
import { assemble, evaluate } from '../../support/chad.ts';

function bareCpu(code: number[]) {
  const cpu = new Cpu(
    { strobe() {}, read: () => 0, write() {} },
    { cellBits: 24, codeWords: 256, dataCells: 64 },
  );
  cpu.code.set(code);
  return cpu;
}

describe.each([16, 18, 24, 31, 32])('with %i-bit cells', (bits) => {
  const ones = 2 ** bits - 1;
  const top = 2 ** (bits - 1);
  const cell = bits === 32 ? 4 : 2;

  test.each([
    [`4095 4096 -1 -4096 ${top + 5} 7`, [4095, 4096, ones, ones - 4095, top + 5, 7]],
    ['#A001 nop 2', [2]],
    ['1 2 over swap dup', [1, 1, 2, 2]],
    ['1 2 3 nip drop', [1]],
    ['12 10 and 12 10 xor 5 invert', [8, 6, ones - 5]],
    ['-1 2 + carry', [1, 0]],
    [`-1 2 +c carry ${top} ${top - 1} +c carry`, [1, 1, ones, 0]],
    [`0 0= ${top} 0= ${top} 0< ${top - 1} 0<`, [ones, 0, ones, 0]],
    [`${top + 1} 2* carry 1 2*c carry`, [2, 1, 3, 0]],
    [`${top + 1} 2/ carry 4 2/c carry`, [top * 1.5, 1, top + 2, 0]],
    ['3 >carry carry', [1]],
    ['0x1234 swapb 0x0003 swapw', [0x3412, 0x30000 % 2 ** bits]],
    ['7 >r 0 >r r@-1 r@ rdrop r>', [ones, 0, 7]],
    ['-9 a! a a', [ones - 8, ones - 8]],
    ['5 6 >r depths', [5, 0x101]],
    [`-2 ${cell} ! 9 ${2 * cell} ! ${cell + 1} @ ${2 * cell} @`, [ones - 1, 9]],
    ['0x1111 8 ! 0x2233 9 byte! 8 @ 0x4455 8 byte! 8 @', [0x2211, 0x2255]],
    ['-1 8 ! 0 8 half! 8 @', [ones - 0xffff]],
    [`0 if0:x 1 x: ${top} if0:y 2 y: jump:z 3 z:`, [2]],
    ['call:f 2 halt f: 1 dup #040B', [2, 2]],
    ['1 #2000 #B801 2', [1, 2]],
  ])('%s', (source, stack) => {
    expect(evaluate(source, bits)).toEqual(stack);
  });
});

test('a byte or half of a 32-bit cell has a lane of its own', () => {
  expect(evaluate('-1 11 byte! 8 @ 0x12345678 10 half! 8 @ swapb', 32)).toEqual([0xff000000, 0x34120000]);
});

describe('control', () => {
  const after = (steps: number, cpu: Cpu) => {
    for (let i = 0; i < steps; i++) cpu.step();
    return { pc: cpu.pc, rp: cpu.rp, r: cpu.returnStack[cpu.rp], t: cpu.t };
  };

  test('a call pushes the next address', () => {
    expect(after(2, bareCpu(assemble('nop call:f nop f: nop')))).toEqual({ pc: 3, rp: 1, r: 2, t: 0 });
  });

  test('a trap pushes its literal and calls 16 or 17', () => {
    expect(after(2, bareCpu([0xa012, 0x6345]))).toEqual({ pc: 16, rp: 1, r: 2, t: 0x12345 });
    expect(after(1, bareCpu([0x7ffe]))).toEqual({ pc: 17, rp: 1, r: 1, t: 0xfffffe });
  });

  test('a return beyond code space raises the exception, ahead of any interrupt', () => {
    const cpu = bareCpu(assemble('0x2005 >r ;'));
    cpu.requestInterrupt(3);
    expect(after(4, cpu)).toEqual({ pc: 18, rp: 1, r: 0x2005, t: 0 });
    expect(cpu.interrupts).toBe(8);
  });

  test('interrupts wait for a return, and go highest first without popping', () => {
    const cpu = bareCpu(assemble('jump:main ; ; ; main: call:f halt f: nop ;'));
    for (const vector of [1, 3, 2]) cpu.requestInterrupt(vector);
    expect(Array.from({ length: 7 }, () => after(1, cpu).pc)).toEqual([4, 6, 7, 3, 2, 1, 5]);
    expect(cpu.rp).toBe(0);
  });

  test('the stacks are rings of 32', () => {
    const cpu = bareCpu(assemble(`7 ${'0 '.repeat(32)} ${'drop '.repeat(32)}`));
    expect([after(65, cpu).t, cpu.sp]).toEqual([7, 1]);
  });
});
