import { describe, expect, test } from 'vitest';
import type { Terminal } from '../../../core/apple2/cards/serial/plug.ts';
import { buildChadFirmware } from '../../../scripts/chad-firmware.ts';
import { shellRig } from '../../support/system.ts';

type Rig = ReturnType<typeof shellRig>;
const [XON, XOFF, CONTROL_C, ESCAPE_KEY] = ['\x11', '\x13', '\x03', '\x1d'];

/** Sends text, and gives all that comes back up to `ending`. */
function talk(rig: Rig, line: Terminal, text: string, ending = '$ ') {
  let heard = '';
  line.send(text);
  rig.operator.timeout = 30;
  try {
    rig.operator.until(() => (heard += line.takeText()).endsWith(ending), JSON.stringify(ending));
  } catch (error) {
    throw new Error(`heard only ${JSON.stringify(heard)}`, { cause: error });
  }
  return heard;
}

function answered(command = 'getty', home = {}) {
  const rig = shellRig(home);
  rig.enter(command);
  const call = rig.bench.serial.call();
  return { rig, call, greeting: talk(rig, call, '') };
}

describe('getty', () => {
  test.each(['getty', 'getty &'])('%s gives a caller a shell of their own', (command) => {
    const { rig, call, greeting } = answered(command, { 'd/f': 'text' });
    expect(greeting).toMatch(/^\r\nWindfall.*\r\n\/HOME\/\$ $/);
    rig.type('echo half');
    expect(talk(rig, call, 'cd d\r\n')).toBe('cd d\r\n/HOME/D/$ ');
    expect(talk(rig, call, 'cat f\n')).toBe('cat f\r\ntext\r\n/HOME/D/$ ');
    rig.type(' typed\n').waitFor('\nhalf typed\n/HOME/$', 2);
    expect(rig.enter('ps')).toMatch(/ 1 {2}serial {4}waiting {2}getty/);
    expect(rig.enter('getty')).toBe('getty: the serial line is in use');
  });

  test("it edits with a terminal's keys, and has its own history", () => {
    const { rig, call } = answered();
    expect(talk(rig, call, 'echo ac\x1b[Dbx\x7fy\b\r\0')).toContain('\r\nabc\r\n');
    expect(talk(rig, call, '\x1bOA\x1b[H\x1b[3~e\x1b[Fd\r')).toContain('\r\nabcd\r\n');
    expect(talk(rig, call, 'history\r')).toBe('history\r\necho abc\r\necho abcd\r\nhistory\r\n/HOME/$ ');
  });

  test('the two share a dictionary, but not stacks, and Control-C stops only its own', () => {
    const { rig, call } = answered();
    rig.enter('forth');
    rig.enter(': spin begin pause again ; 11 hex');
    talk(rig, call, 'forth\r22 .s\r', '<1> 22  ok\r\n');
    talk(rig, call, ': open\r', 'compiled\r\n');
    expect(rig.enter('.s variable v')).toBe('<1> B\nvariable: a definition is still being compiled');
    talk(rig, call, '; spin\r', 'spin ');
    rig.type('spin\n').runFor(0.5);
    expect(talk(rig, call, CONTROL_C, 'interrupted\r\n')).toContain('spin: interrupted');
    expect(rig.text()).not.toContain('interrupted');
  });

  test('a long paste loses nothing, and XOFF holds output back', () => {
    const { rig, call } = answered();
    const lines = Array.from({ length: 30 }, (_, index) => `line ${index} of a paste`);
    talk(rig, call, `${lines.map((line) => `echo ${line} >> f\r`).join('')}echo end\r`, '\nend\r\n/HOME/$ ');
    expect(rig.read('f')).toBe(`${lines.join('\r')}\r`);
    call.send(`${XOFF}pwd\r`);
    rig.runFor(1);
    expect(call.takeText()).toBe('');
    expect(rig.enter('echo alive')).toBe('alive');
    expect(talk(rig, call, XON)).toBe('pwd\r\n/HOME/\r\n/HOME/$ ');
  });

  test('a hang-up ends whatever runs, and the next caller starts afresh', () => {
    const { rig, call } = answered('getty', { 'd/f': '' });
    talk(rig, call, 'sleep 99 &\rcd d\rforth\rs" f" r/w open-file 2drop\r', 'ok\r\n');
    talk(rig, call, ': s begin { begin again } catch drop again ; s\r', '; s ');
    call.hangUp();
    rig.runFor(1);
    expect(rig.enter('rm d/f')).toBe('');
    expect(rig.enter('ps')).not.toContain('sleep');
    const next = rig.bench.serial.call();
    expect(talk(rig, next, 'history\r', 'history\r\n/HOME/$ ')).toMatch(
      /leave\.\r\n\/HOME\/\$ history\r\nhistory\r\n/,
    );
    next.send('exit\r');
    expect(rig.runFor(1) && next.ended).toBe(true);
    const last = rig.bench.serial.call();
    expect(talk(rig, last, '')).toContain('Windfall');
    rig.enter('kill 1');
    expect(rig.runFor(0.1) && last.ended).toBe(true);
  });
});

describe('term', () => {
  test("talks to chad's Forth over the cable, and loses nothing either way", () => {
    const rig = shellRig();
    expect(rig.enter('term')).toBe('term: nothing is connected to the serial line');
    rig.insert(buildChadFirmware(), 'flash', 'chad.bin');
    rig.bench.serial.plugInto('cable');
    rig.runFor(0.5).type('term\n').waitFor('Connected', 2);
    rig.type(`0 ${'1 + '.repeat(15)}1000 * .\n`).waitFor('15000', 10);
    rig.type(': many 300 0 do i 1000 + . loop ; cr many\n').waitFor('1298 1299', 20).runFor(0.5);
    const numbers = Array.from({ length: 300 }, (_, index) => index + 1000).join('');
    expect(rig.text().replace(/\s/g, '')).toContain(numbers);
    rig
      .type(': spin begin again ; spin\n')
      .runFor(0.3)
      .type(`${CONTROL_C}6 7 * 100 * .\n`)
      .waitFor('4200', 5);
    rig.type(ESCAPE_KEY).settle();
    expect(rig.runFor(0.2).enter('pwd')).toBe('/HOME/');
  });

  test('obeys XOFF, and can be left while it is held', () => {
    const rig = shellRig();
    const { terminal } = rig.bench.serial;
    rig.bench.serial.plugInto('terminal');
    rig.type('term\n').waitFor('Connected', 2).runFor(0.1);
    const typeAfter = (signal: string, keys: string) => {
      terminal.send(signal);
      rig.runFor(0.1).type(keys).runFor(0.2);
      return terminal.takeText();
    };
    expect([typeAfter(XOFF, 'abc'), typeAfter(XON, 'd'), typeAfter(XOFF, `ef${ESCAPE_KEY}`)]).toEqual([
      '',
      'abcd',
      '',
    ]);
    expect(rig.enter('pwd')).toBe('/HOME/');
  });
});
