import { describe, expect, it } from 'vitest';
import { run, start, type Options } from './support.ts';

/** The text that is left after these keys. `|` is Return, and `^B` is Control-B. */
function edited(keys: string, before = '', options: Options = {}) {
  const typed = keys
    .replaceAll('|', '\r')
    .replace(/\^(.)/g, (_, letter) => String.fromCharCode(letter.charCodeAt(0) ^ 0x40));
  const rig = start(`edit(3)=20:edit(4)=1:${before}:edit(1):create "out":open #1,"out":copy #8,#1`, {
    ...options,
    keys: typed,
  });
  const shown = rig.settle();
  expect(rig.pipe.status, shown).toBe(0);
  return { text: rig.file('OUT').replaceAll('\r', '|'), shown, rig };
}

const THREE = 'print #8,"one"\\"two"\\"three"';

describe('the editor', () => {
  it.for([
    ['a|b|done|s|', 'a|b|'],
    ['a||.s|', 'a||'],
    ['a|/O|', 'a|'],
    ['a|.a|n|b|.a|y|', ''],
    ['a|.n|y|b|.s|', 'b|'],
    ['.q|.|.s|', '.q|.|'],
    ['a|b|c|.d 2|d|.i1|z|.s|', 'z|a|c|d|'],
    ['the quick brown fox jumps over|.s|', 'the quick brown fox|jumps over|'],
    ['aaaaaaaaaa bbbbbbbbbbbb|.s|', 'aaaaaaaaaa|bbbbbbbbbbbb|'],
    [`${'x'.repeat(23)}|.s|`, `${'x'.repeat(20)}|xxx|`],
    ['abc^H^?d|gone^Xe^If|mid^C|.s|', 'ad|e       f|        mid|'],
    ['one two three^Q^Q^D^FT^E!^B^W^W^U^T|.s|', 'one Two t|'],
  ])('takes %s', ([keys, text]) => {
    expect(edited(keys).text).toBe(text);
  });

  it.for([
    ['d 2-|s|', 'one|'],
    ['d -2|s|', 'three|'],
    ['d|1,2|s|', 'three|'],
    ['d l|c|four|.s|', 'one|two|four|'],
    ['d 4|d 0|d 3-2|d||s|', 'one|two|three|'],
    ['e2|^H^Hea|s|', 'one|tea|three|'],
    ['i 2|a|b|done|s|', 'one|a|b|two|three|'],
  ])('starts at its prompt with text, and takes %s', ([keys, text]) => {
    expect(edited(keys, THREE).text).toBe(text);
  });

  it('lists, counts and helps', () => {
    const { shown } = edited('l 2|ly 2-l|z|?|h|c|.p|.s|', THREE, { files: { 'HLP.EDIT': 'More help.\r' } });
    for (const part of [
      'L 2\ntwo\n\n',
      '\n2: two\n3: three\n',
      '14 of 4096',
      'S save',
      'More help.',
      '>.s',
    ]) {
      expect(shown).toContain(part);
    }
  });

  it('reads and writes files only for the sysop', () => {
    const files = { F: 'secret\r' };
    expect(edited('r f|s|', THREE, { files }).text).not.toContain('secret');
    expect(edited('r f|w|g|s|', `${THREE}:info(5)=1`, { files }).rig.file('G')).toBe(
      'one\rtwo\rthree\rsecret\r',
    );
  });

  it("censors a caller's text, and not the sysop's", () => {
    const filter = 'set f$=peek(2053)*256,8:f$="DAR"+chr$(206)+"DO"+chr$(200)+chr$(0)';
    expect(edited('Darn it, doh|.X users|.s|', filter).text).toBe('**** it, ***|.X*users|');
    expect(edited('darn|.X users|.s|', `${filter}:info(5)=1`, { files: { USERS: 'all\r' } }).text).toBe(
      'darn|all|',
    );
  });

  it('stops taking text when it is full', () => {
    const { text, shown } = edited('c|more|s|', 'for i=1 to 383:print #8,"123456789":next:print #8,"12345"');
    expect(shown).toContain('The editor is full.');
    expect(text).toHaveLength(3841);
    expect(run('for i=1 to 20:print #8,chr$(65,250):next:print edit(2)')).toBe('4095\n');
  });
});

describe('INPUT', () => {
  it.for([
    ['', '\r a,b\r', ' A,B'],
    ['@0', '\ryes\r', 'Y'],
    ['@1', '\r a,b c\r', 'AB C'],
    ['@2', '\r', ''],
    ['@3,', ' a,B\r', ' a,B'],
    ['@4', ' a,B\r', 'aB'],
    ['@3', 'no\x18\bab\x7f\x1bc\r', 'ac'],
  ])('in mode %s takes %j', ([mode, keys, line]) => {
    expect(run(`input ${mode} a$:print "["a$"]"`, { keys })).toContain(`\n[${line}]`);
  });
});

describe('the screen', () => {
  it('shows text, the cursor moves and the status window, and waits before it is lost', () => {
    const source = `print #9,12,"Ada, Countess",3:print #9,1,2,3,4,5,6,7,8\\9:info(4)=1:print ^;
      for i=1 to 30:print i:next:print @10,6 "here";@3 "x";@1,24;:input "Name? " a$:print #3,a$`;
    const rig = start(source, { piped: false });
    rig.waitFor('Name?').type('bob\n').waitFor('Press a key');
    const lines = rig.lines();
    expect(lines.slice(0, 4)).toEqual([
      '#12     Ada, Countess                3    CHAT',
      'Calls 1    Up 2    Down 3    Posts 4',
      '5            Last 6        7    8',
      'Flags 9',
    ]);
    expect(lines.slice(20, 22)).toEqual(['Name? BOB', 'BOB']);
    const placed = start('print @10,6 "here";@3 "x"', { piped: false }).waitFor('Press a key');
    expect(placed.lines()[5]).toBe('  x      here');
  });

  it("offers to restart after an error in GBBS Pro's dialect", () => {
    const rig = start('n=n+1:print "run "n:a=1/0', { piped: false, dialect: 'gbbs' });
    rig.waitFor('MAIN line 1: error 11: division by zero\nS starts again').type('m').waitFor('run 2');
    rig.runFor(0.5).type('s').waitFor('quits:\nrun 1');
    expect(rig.text().match(/run \d/g)).toEqual(['run 1', 'run 2', 'run 1']);
  });
});
