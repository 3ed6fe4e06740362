import { describe, expect, it } from 'vitest';
import { BOARD_SOURCES, compileFiles, EXAMPLE_SOURCES } from '../../../scripts/acos.ts';
import { shellRig } from '../../support/system.ts';
import { caller, run, start } from './support.ts';

const board = () => compileFiles(BOARD_SOURCES, { piped: true });
const MENU = 'Command: ';

function register(rig: ReturnType<typeof start>, name: string) {
  const user = caller(rig);
  user.answer('NEW: ', 'new');
  user.answer('name: ', name);
  user.answer('password: ', 'sesame');
  return user;
}

function leave(rig: ReturnType<typeof start>, user: ReturnType<typeof caller>) {
  const before = user.answer(MENU, 'g');
  user.expect('Goodbye. You');
  rig.operator.until(() => user.call.ended, 'the hang-up');
  return before;
}

describe('the board', () => {
  it('keeps accounts, bulletins and mail apart for each user', () => {
    const rig = start(board());
    const ada = register(rig, 'ada');
    for (const subject of ['First', 'Second']) {
      ada.answer(MENU, 'p');
      ada.answer('Subject: ', subject);
      ada.answer('helps.', `${subject} text\r.X bbs.users\r.s`);
    }
    leave(rig, ada);

    const bob = register(rig, 'bob');
    expect(bob.answer(MENU, 'r')).toContain('There are new bulletins.');
    bob.answer('new ones)? ', '');
    expect(bob.answer('to stop: ', 'q')).toMatch(
      /#1: First\r\nFrom ADA, .*\r\n\r\nFirst text\r\n\.X\*bbs\.users\r\n/,
    );
    bob.answer(MENU, 'k\r1');
    expect(bob.answer(MENU, 's\rada\rHi\rA letter\r.s')).toContain('not yours');
    expect(bob.answer(MENU, 'u')).toContain('Sent.');
    expect(leave(rig, bob)).toContain('   1  ADA\r\n   2  BOB');

    const again = caller(rig);
    again.answer('NEW: ', 'ada\rwrong');
    expect(again.answer('do not match', 'ada\rsesame')).not.toContain('wrong');
    expect(again.answer(MENU, 'm')).toContain('You have mail.');
    expect(again.answer('(Y/N)? ', 'y')).toMatch(/From BOB.*\r\nSubject: Hi\r\n\r\nA letter/);
    again.answer(MENU, 'm');
    expect(again.answer(MENU, 'k\r1')).toContain('You have no mail.');
    again.answer(MENU, 'l');
    expect(leave(rig, again)).toContain('L\r\n   1  Second (ADA)\r\n\r\n');
  });

  it('has a toy that follows the paddle', () => {
    const rig = start(board(), { keys: 'gnew\rada\rsesame\rt\r' });
    let shown = '';
    for (const position of [40, 200]) {
      rig.bench.paddles.positions[0] = position;
      rig.operator.until(
        () => (shown += rig.taken('output')).includes(`\n${' '.repeat(position / 4)}*\n`),
        'a star',
      );
    }
    expect(rig.apple2.speaker.movedAt).toBeGreaterThan(0);
  });
});

describe('the examples', () => {
  const [guess, primes] = EXAMPLE_SOURCES.map((path) => () => compileFiles([path], { piped: true }));

  it('find the primes', () => {
    expect(run(primes())).toMatch(/^ {4}2 {4}3 {4}5 [^]* 997\n168 primes up to 1000\.\n$/);
  });

  it('play a game', () => {
    const keys = `Ada\r${Array.from({ length: 100 }, (_, at) => `${at + 1}\r`).join('')}`;
    expect(run(guess(), { keys })).toMatch(/100, Ada\.\n[^]*Your guess: (\d+)\nRight, in \1\.\n$/);
  });
});

describe('the shell', () => {
  it('starts the board, with its data in /HOME, and comes back', () => {
    const rig = shellRig();
    rig.type('cd /WINDFALL\nbbs\n').waitFor('waiting for a call');
    rig.type('gnew\nada\nsesame\nl\n').waitFor('no bulletins yet');
    rig.type('g\n').waitFor('waiting for a call').type('q').waitFor('/$ ');
    expect(rig.read('BBS.USERS')).toContain('ADA\rsesame\r');
  });
});
