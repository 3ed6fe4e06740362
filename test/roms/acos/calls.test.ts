import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { needProgram, scratchFolder } from '../../support/needs.ts';
import { bytesOf, caller, start, textOf } from './support.ts';

function called(...what: Parameters<typeof start>) {
  const rig = start(...what);
  return { rig, ...caller(rig) };
}

describe('a call', () => {
  it('gets LF and nulls after CR, and only what is meant for it', () => {
    const {
      rig,
      expect: hear,
      call,
    } = called('modem(1):info(3)=2:print #3,"local":print #4,"far":input a$:print a$:modem(2)');
    expect(hear('\0\0')).toBe('far\r\n\0\0');
    call.send('hi\r\n');
    rig.runFor(1);
    expect([call.takeText(), call.ended, rig.taken('output')]).toEqual([
      'HI\r\n\0\0HI\r\n\0\0',
      true,
      'local\nHI\nHI\n',
    ]);
  });

  it("has GBBS Pro's numbers for MODEM", () => {
    const { rig, call } = called('modem(0):print info(0):modem(1):print info(0)', { dialect: 'gbbs' });
    expect(rig.settle()).toBe('255\n0\n');
    expect([call.takeText(), call.ended]).toEqual(['255\r\n', true]);
  });

  it('is paused by Control-S, and interrupted by a key', () => {
    const {
      rig,
      expect: hear,
      call,
    } = called('modem(1):setint(1)|*a|print "line":if not key(1) goto a|setint(""):print "stopped"');
    hear('line');
    call.send('\x13');
    rig.runFor(0.1);
    call.takeText();
    rig.runFor(0.3);
    expect(call.takeText()).toBe('');
    call.send('\x11 ');
    expect(hear('stopped')).toMatch(/line\r\nstopped|^[line]*\r?\nstopped/);
  });

  it('is not handed to the next caller when it drops with no trap armed', () => {
    const { rig, expect: hear, call } = called('modem(1):print "hello":poke 2049,1:input "secret? " a$');
    hear('secret?');
    call.hangUp();
    rig.runFor(0.1);
    const next = caller(rig);
    next.call.send('me\r');
    expect(next.expect('hello')).not.toContain('ME');
    expect(rig.bench.ticks / 1000).toBeGreaterThan(59);
  });

  it('ends at its time limit, with its files closed', () => {
    const source =
      'modem(0):clock(2)=2:on nocar goto t:open #1,"f":get a$|*t|open #1,"f":print "up at "clock(1)';
    expect(called(source, { dialect: 'gbbs' }).expect('\r')).toBe('up at 2\r');
  });

  it("obeys the sysop's keys", () => {
    const {
      rig,
      expect: hear,
      call,
    } = called('modem(1):on nocar goto t:input "? " a$|*t|print "out "info(5)');
    hear('?');
    rig.pipe.keys.pushAll(bytesOf('\x01hi'));
    hear('[Chat]\r\nhi');
    call.send('yo');
    hear('yo');
    rig.pipe.keys.pushAll(bytesOf('\x01\x16\x0c'));
    expect(hear('out 1')).toContain('[End of chat]');
  });

  it('is followed by a restart if the board meets an error', () => {
    const { rig, call } = called('modem(1):print "hello":a=1/0');
    rig.operator.until(() => call.ended, 'the hang-up');
    expect(rig.taken('errors')).toContain('error 11');
    caller(rig).expect('hello');
  });

  it("prints through a card's Pascal routines", () => {
    const rig = start('print #5,"paper":print "done"', { piped: false, printerSlot: 2 });
    rig.bench.serial.plugInto('terminal');
    rig.waitFor('done').runFor(0.1);
    expect(rig.bench.serial.terminal.takeText()).toBe('paper\r\n');
  });
});

describe('XMODEM', () => {
  const DATA = Uint8Array.from({ length: 1500 }, (_, at) => (at * 7 + (at >> 8)) & 0xff);
  const padded = (bytes: Uint8Array) => textOf(bytes).padEnd(Math.ceil(bytes.length / 128) * 128, '\x1a');

  /** Runs the external against a program, with one byte in each direction spoilt if `noisy`. */
  async function transfer(external: string, program: string, options: string[], noisy = false) {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'up'), DATA);
    const { rig, call } = called(`modem(1):use "b:${external}",0,"f"`, {
      baud: 19200,
      files: { F: external === 'x.dn' ? DATA : 'old' },
    });
    rig.runFor(0.1);
    const child = spawn(program, options, {
      cwd: folder,
      timeout: 60_000,
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    onTestFinished(() => void child.kill());
    const spoiler =
      (seen = 0) =>
      (bytes: Uint8Array) =>
        bytes.map((byte) => (++seen === 200 && noisy ? byte ^ 1 : byte));
    const [up, down] = [spoiler(), spoiler()];
    child.stdout.on('data', (bytes) => call.send(up(bytes)));
    child.stdin.on('error', () => undefined);
    while (child.exitCode === null && child.signalCode === null) {
      rig.bench.run(10);
      child.stdin.write(down(call.takeOutput()));
      await setTimeout(2);
    }
    expect(child.exitCode).toBe(0);
    return { rig, folder };
  }

  it.for([
    [[], false],
    [['-c'], true],
  ] as const)('sends to lrzsz with %j', async ([options, noisy], context) => {
    const { folder } = await transfer('x.dn', needProgram(context, 'rx', 'lrx'), [...options, 'down'], noisy);
    expect(textOf(readFileSync(join(folder, 'down')))).toBe(padded(DATA));
  });

  it.for([
    [[], true],
    [['-k'], false],
  ] as const)('receives from lrzsz with %j', async ([options, noisy], context) => {
    const { rig } = await transfer('x.up', needProgram(context, 'sx', 'lsx'), [...options, 'up'], noisy);
    expect(rig.file('F')).toBe(padded(DATA));
  });

  it('falls back on checksums, and leaves no part of a file whose sender has gone', () => {
    const { rig, expect: hear, call } = called('modem(1):use "x.up",0,"f":print "over"');
    expect(hear('\x15')).toBe('CCCC\x15');
    call.send(`\x01\x01\xfe${'\x01'.repeat(128)}\x80`);
    hear('\x06');
    expect(rig.home.find('F')).toBeDefined();
    call.hangUp();
    expect(rig.settle()).toBe('over\n');
    expect(rig.home.find('F')).toBeUndefined();
  });

  it("does not take a receiver's early request for a key", () => {
    const source = 'modem(1):print "Start your download now.":use "x.dn",0,"f":print key(0)';
    const { rig, expect: hear, call } = called(source, { files: { F: '' } });
    hear('Start');
    call.send('C');
    hear('now.\r\n');
    rig.runFor(0.1);
    call.send('C');
    hear('\x04');
    call.send('\x06');
    expect(hear('\r')).toBe('0\r');
  });

  it('keeps the old file if the sender cancels at once', () => {
    const { rig, expect: hear, call } = called('modem(1):use "x.up",0,"f"', { files: { F: 'old' } });
    hear('C');
    call.send('\x18\x18');
    rig.settle();
    expect(rig.file('F')).toBe('old');
  });

  it('moves plain text in mode 3', () => {
    const { expect: hear, call } = called('modem(1):use "x.up",3,"f":use "x.dn",3,"f"');
    hear('Control-Z');
    call.send('one\r\ntwo\r\n\x1a');
    expect(hear('two\r\n')).toMatch(/\none\r\ntwo\r\n$/);
  });
});
