import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formattedGlossary, GLOSSARY_PATH } from '../../../scripts/system/glossary-page.ts';
import { inputCells } from '../../../scripts/system/headers.ts';
import { buildShell, SYSTEM_SOURCES } from '../../../scripts/system/image.ts';
import { scratchFolder } from '../../support/needs.ts';

test('the glossary is up to date: if not, run scripts/system/write-glossary.ts', async () => {
  expect(readFileSync(GLOSSARY_PATH, 'utf8')).toBe(await formattedGlossary(buildShell()));
});

test.each([
  [': a ( -- )  oops ;  \\ Fails.', 'oops: unknown word'],
  [': a ( -- )  1 if ;  \\ Fails.', ';: THROW -22'],
  [': a 1 ;', 'a needs a stack comment and a description on its first line'],
  [': dup ( -- ) ;  \\ Fails.', 'dup is defined twice'],
  ['1', 'the file ends inside a definition, or with items on the stack'],
])('a build with %j fails, naming the file and the line', (line, message) => {
  const folder = scratchFolder();
  cpSync(join(SYSTEM_SOURCES, '..'), folder, { recursive: true });
  const file = join(folder, 'system/forth/double.fs');
  const number = readFileSync(file, 'utf8').split('\n').length;
  appendFileSync(file, `${line}\n`);
  expect(() => buildShell(join(folder, 'system'))).toThrow(`${file}:${number}: error: ${message}`);
});

test('a stack comment tells how many cells a word needs', () => {
  const comments = ['( -- x )', '( d1 n -- d2 )', '( x "name" -- )', '( xu .. x0 u -- x )', '( C: orig -- )'];
  expect(comments.map(inputCells)).toEqual([0, 3, 1, 2, 0]);
});
