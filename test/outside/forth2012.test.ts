/** Gerry Jackson's Forth-2012 test suite, from WINDFALL_OUTSIDE/forth2012-test-suite, on the //e's Forth. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { needOutside } from '../support/needs.ts';
import { shellRig } from '../support/system.ts';

const PROGRAMS = [
  ...['prelimtest.fth', 'tester.fr', 'core.fr', 'coreplustest.fth', 'utilities.fth', 'errorreport.fth'],
  ...['coreexttest.fth', 'doubletest.fth', 'exceptiontest.fth', 'filetest.fth', 'toolstest.fth'],
  ...['searchordertest.fth', 'stringtest.fth'],
];
const HELPERS = ['required-helper1.fth', 'required-helper2.fth'];
const CLAIMED = [
  ...['Core', 'Core extension', 'Double number', 'Exception', 'File-access', 'Programming-tools'],
  ...['Search-order', 'String', 'Total'],
];

/** ProDOS allows 15 letters, digits and dots. */
const forProdos = (text: string) =>
  text.replaceAll('required-helper', 'helper').replaceAll('test.fth', '.fth');

test('the suite finds no errors in the word sets that are claimed', (context) => {
  const source = (name: string) =>
    readFileSync(needOutside(context, `forth2012-test-suite/src/${name}`), 'latin1');
  const files = Object.fromEntries(
    [...PROGRAMS, ...HELPERS].map((name) => [forProdos(name), forProdos(source(name))]),
  );
  const all = `${PROGRAMS.map((name) => `include ${forProdos(name)}\n`).join('')}REPORT-ERRORS\n`;
  const rig = shellRig({ ...files, 'all.fs': all });

  rig.type('all > log\n');
  rig.settle(600);
  expect(rig.text()).not.toMatch(/^\/HOME\/\w+\.F\w+:\d+:/m);
  rig.type('a line for ACCEPT\n');
  rig.settle(1200);

  const log = rig.read('log').replaceAll('\r', '\n');
  expect(log.match(/^(INCORRECT RESULT|WRONG NUMBER|Error #).*/gm)).toBeNull();
  expect(log).toContain('0 tests failed out of 57 additional tests');
  expect(log).toContain('RECEIVED: "a line for ACCEPT"');
  for (const set of CLAIMED) expect(log).toMatch(new RegExp(`^${set} +0$`, 'm'));
});
