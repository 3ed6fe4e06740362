import { describe, expect, it } from 'vitest';
import { ChadRig } from './rig.ts';

const [UP, RIGHT, LEFT, HOME, END, DELETE] = ['A', 'C', 'D', 'H', 'F', '3~'].map((end) => `\x1b[${end}`);

const rig = new ChadRig();

describe('the terminal', () => {
  it('greets, echoes and prompts', () => {
    expect(rig.operator.text()).toBe('Windfall Forth for chad. Type help to begin.\r\nok>');
    expect(rig.send('1 2 + .\r')).toBe('1 2 + .\n3 \nok>');
    expect(rig.send(': t\r')).toBe(': t\n..>');
    expect(rig.send('5 . ; t\r')).toBe('5 . ; t\n5 \nok>');
  });

  it.for(['\r', '\n', '\r\n'])('takes %j as one Enter', (enter) => {
    rig.ask('');
    expect(rig.send(`1${enter}${enter}.${enter}`)).toBe('1\nok>\nok>.\n1 \nok>');
  });

  it.for([
    ['backspace', '129\b\x7f5 .', '15'],
    ['backspace at the start', '\b\b4 .', '4'],
    ['Ctrl-U', 'nonsense\x157 .', '7'],
    ['left and right', `13 .${LEFT.repeat(4)}${RIGHT}2`, '123'],
    ['home, delete and end', `x9${HOME}${DELETE}8${END} .`, '89'],
    ['a character of several bytes', `s" aé界\b" type${LEFT.repeat(7)}ü`, 'aüé'],
    ['tabs, a lone Escape and an unknown sequence', '3\t\x1b4\x1b[1;5P + .', '7'],
  ])('edits with %s', ([, keys, printed]) => expect(rig.ask(keys)).toBe(printed));

  it('brings back the last line', () => {
    rig.ask('6 7 * .');
    expect(rig.ask(`junk${UP} 1 .`)).toBe('42 1');
  });

  it('lets a program read keys and lines', () => {
    expect(rig.send('key . pad 4 accept pad swap type\rAlonger\r')).toContain('65 long\nlong\nok>');
  });

  it.for(['begin again', '0 0 do loop', '100000 ms', "begin ['] key catch 2drop again", 'begin words again'])(
    'stops %s with Ctrl-C',
    (program) => {
      rig.operator.type(`: spin ${program} ; 1 2 spin\n`);
      rig.operator.runFor(0.02);
      expect(rig.send('typed ahead \x03')).toMatch(/stopped\nok>$/);
      expect(rig.ask('depth . [defined] spin .')).toBe('0 -1');
    },
  );

  it('stops the terminal after each word, until that word has been dealt with', () => {
    const { chad } = rig;
    const changes: string[] = [];
    chad.send(Buffer.from('1 22 333'));
    let [stopped, echoed] = [false, ''];
    for (let step = 0; step < 1000; step++) {
      chad.runUntil(chad.cycles + 40);
      echoed += Buffer.from(chad.takeOutput()).toString();
      const { line } = chad.save();
      if (line.stopped !== stopped)
        changes.push(line.stopped ? `XOFF ${chad.inputPending}` : `XON ${echoed}`);
      stopped = line.stopped;
    }
    expect(changes).toEqual(['XOFF 6', 'XON 1 ', 'XOFF 3', 'XON 1 22 ']);
  });
});

describe('a paste', () => {
  const numbers = Array.from({ length: 4700 }, (_, i) => (i * 7919) % 1000003);
  const hash = (count: number) => numbers.slice(0, count).reduce((sum, n) => (Math.imul(sum, 31) + n) | 0, 0);

  it('of 50 KB loses nothing, though some of its lines are slow', () => {
    const lines = numbers.map(
      (n, i) => `${n} mix${i % 500 === 0 ? ' 20 ms' : ''}${i % 8 === 7 ? '\r\n' : ' '}`,
    );
    const paste = `: mix swap 31 * + ; 0 ${lines.join('')}.\r\n`;
    expect(paste.length).toBeGreaterThan(50 * 1024);
    const reply = rig.restart().send(paste);
    expect(reply.replaceAll('ok>', '')).toBe(`${paste.replaceAll('\r', '')}${hash(numbers.length)} \n`);
  });

  it('loses nothing of a very long line, with a long comment at its end', () => {
    const line = `: mix swap 31 * + ; 0 ${numbers.slice(0, 300).join(' mix ')} mix ( ${'no '.repeat(400)}) \\ ${'no '.repeat(400)}`;
    rig.restart();
    rig.ask(line);
    expect(rig.ask('.')).toBe(`${hash(300)}`);
  });

  it('drops the rest of a long line after an error', () => {
    rig.restart();
    expect(rig.send(`nope ${'1 '.repeat(600)}\r`).match(/: .*/g)).toEqual([': unknown word']);
    expect(rig.ask('depth .')).toBe('0');
  });
});
