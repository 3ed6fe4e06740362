import { Command } from 'commander';
import { linkSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addAsmCommand } from '../../../main/cli/asm.ts';
import { scratchFolder } from '../../support/needs.ts';

const FILES = { 'main.s': '.include "org.s"\nstart: lda #N', 'org.s': '.org $300', 'out.bin': 'old' };

/** A folder holding FILES, and the command with each argument that has a dot taken as a file in it. */
function project() {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  function asm(line: string) {
    const program = new Command().exitOverride().configureOutput({ writeErr: () => undefined });
    addAsmCommand(program);
    const args = line.split(' ').map((word) => (word.includes('.') ? join(folder, word) : word));
    program.parse(['asm', ...args], { from: 'user' });
  }
  const contents = () =>
    Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')]));
  return { folder, asm, contents };
}

test('writes the bytes and the symbols', () => {
  const { asm, contents } = project();
  asm('main.s -o out.bin -D N=$2A -D M=0x10 -D FLAG --symbols out.sym');
  const symbols = 'FLAG = $0001\nM = $0010\nN = $002A\nstart = $0300\n';
  expect(contents()).toEqual({ ...FILES, 'out.bin': '\xa9\x2a', 'out.sym': symbols });
});

test("finds Windfall's include files, but only in place of one that is missing beside the source", () => {
  const { folder, asm, contents } = project();
  writeFileSync(join(folder, 'main.s'), '.include "monitor.inc"\njmp COUT');
  asm('main.s -o out.bin');
  expect(contents()['out.bin']).toBe('\x4c\xed\xfd');
  expect(() => asm('monitor.inc -o out.bin')).toThrow('no such file');

  writeFileSync(join(folder, 'monitor.inc'), 'COUT = $1234');
  asm('main.s -o out.bin');
  expect(contents()['out.bin']).toBe('\x4c\x34\x12');

  writeFileSync(join(folder, 'main.s'), '.include "mine/monitor.inc"');
  expect(() => asm('main.s -o out.bin')).toThrow('no such file');
});

test.for([
  ['main.s -o out.bin', 'main.s:2: error: N is not defined'],
  ['gone.s -o out.bin', 'gone.s: no such file or directory'],
  ['main.s -D N=ten -o out.bin', 'Write NAME or NAME=VALUE'],
  ['main.s -D X=1 -o out.bin', 'X is a register'],
  ['main.s -D a -o out.bin', 'a is a register'],
  ['main.s -D ;N -o out.bin', 'Write NAME or NAME=VALUE'],
  ['main.s -D N -o main.s', 'it is one of the source files'],
  ['main.s -D N -o out.bin --symbols org.s', 'it is one of the source files'],
  ['main.s -D N -o new.bin --symbols new.bin', 'need a file each'],
  ['main.s -D N -o out.bin --symbols gone/out.sym', 'out.sym: no such file or directory'],
  ['main.s -D N -o .', 'it is not a plain file'],
])('changes nothing when %s fails', ([line, message]) => {
  const { asm, contents } = project();
  expect(() => asm(line)).toThrow(message);
  expect(contents()).toEqual(FILES);
});

test('knows a source file by another name', () => {
  const { folder, asm } = project();
  linkSync(join(folder, 'main.s'), join(folder, 'link.s'));
  expect(() => asm('main.s -D N -o link.s')).toThrow('it is one of the source files');
});
