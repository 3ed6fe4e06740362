import { expect, test } from 'vitest';
import { forthWith, KEYED_KERNEL, runToEnd } from './support.ts';

function started(main: string, ending = 'cold', keys = '') {
  const forth = forthWith({ keys });
  forth.run(`${KEYED_KERNEL}:noname ${main} ; resolves start\n${ending}`);
  return forth;
}

const ECHO = '." hi " begin key 1 + emit again';
const saved = (form: number) => `0 forg make-boot ${form} 0. 0 save-flash f`;

test.for(['cold', ...[0, 1, 2].map((form) => `${saved(form)} boot f`)])(
  '%s runs until input ends',
  (ending) => {
    const { session, output } = started(ECHO, `${ending} nope`);
    runToEnd(session.program, 'HAL');
    expect([session.ended, output()]).toEqual([true, 'hi IBM']);
  },
);

test('boot tries the usual keys', () => {
  const { written } = started(ECHO, saved(1));
  const { session, run, output } = forthWith({ files: { f: written.get('f')! } });
  run('boot f');
  runToEnd(session.program);
  expect(output()).toBe('hi ');
});

test('the program gets what was typed after cold, and reserved bytes pass both ways', () => {
  const { session, converse, output } = started(ECHO, '', 'cold\n\x0f\x11\x13');
  converse();
  runToEnd(session.program);
  expect(output()).toBe('hi \x10\x12\x14');
});

test('it does not end while input may still come, nor during a pause', () => {
  const pause = '999 for 9999 for next next';
  const { session, output } = started(`begin key ${pause} emit again`);
  for (let i = 0; i < 200; i++) session.program!.run();
  expect(session.program!.finished).toBe(false);
  runToEnd(session.program, 'ab');
  expect(output()).toBe('ab');
});

test.for([
  ['begin again', 'the program has stopped reading its input'],
  ['-9 $4000 port! begin again', 'the program threw -9'],
  ['$41 flash-command begin again', 'its own CPU in reset'],
])('%s is an error', ([main, message]) => {
  expect(() => runToEnd(started(main).session.program, 'ab')).toThrow(message);
});

test('the debugging words work there too', () => {
  const { session, output, text } = started('65 emit 66 emit 7 stacks? begin key again', '400 logsteps cold');
  runToEnd(session.program);
  expect(output()).toBe('AB\n( 7 ) ( R: ) A=$0 carry=0\n');
  const log = text('output.txt').trimEnd().split('\n');
  expect(log).toHaveLength(400);
  expect(log.filter((line, i) => line === log[i + 1])).toEqual([]);
});
