import { LIST } from '../dictionary.ts';
import type { Forth } from '../forth.ts';
import { ASSEMBLER_PARTS, PRIMITIVES } from '../primitives.ts';
import { constant } from '../word.ts';
import { ASSEMBLER_ENTRY_WORDS, ASSEMBLER_WORDS, CONTROL_WORDS } from './control.ts';
import { DATA_WORDS } from './data.ts';
import { DEBUGGING_WORDS } from './debugging.ts';
import { DEFINING_WORDS } from './defining.ts';
import { FLASH_WORDS } from './flash.ts';
import { MACHINE_WORDS, machineConstants } from './machine.ts';
import { SOURCE_WORDS } from './source.ts';
import { WORD_LIST_WORDS } from './word-lists.ts';

/** All but host words get headers in flash, so adding or moving one of those changes every image. */
export function addBuiltInWords({ dictionary, target }: Forth): void {
  const root = [
    constant('root', LIST.root, '-- list'),
    constant('forth-wordlist', LIST.forth, '-- list'),
    ...machineConstants(target),
    ...SOURCE_WORDS,
    ...DEFINING_WORDS,
    ...CONTROL_WORDS,
    ...DATA_WORDS,
    ...WORD_LIST_WORDS,
    ...FLASH_WORDS,
    ...MACHINE_WORDS,
    ...DEBUGGING_WORDS,
    ...PRIMITIVES,
    ...ASSEMBLER_ENTRY_WORDS,
    constant('asm', LIST.asm, '-- list'),
  ];
  for (const word of root) dictionary.add({ ...word }, LIST.root);
  for (const word of [...ASSEMBLER_WORDS, ...ASSEMBLER_PARTS]) dictionary.add({ ...word }, LIST.asm);
}
