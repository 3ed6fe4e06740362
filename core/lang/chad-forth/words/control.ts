/** Conditionals and loops, and the ways into and out of the assembler. */
import { COPROCESSOR } from '../../../chad/instructions.ts';
import { UserError } from '../../../errors.ts';
import { compiling, interpreting } from '../word.ts';

const LARGEST_TRIGGER = 0x7ff;

const STRUCTURES = [
  ['if', 'flag --'],
  ['else', '--'],
  ['then', '--'],
  ['begin', '--'],
  ['again', '--'],
  ['until', 'flag --'],
  ['while', 'flag --'],
  ['repeat', '--'],
] as const;

export const CONTROL_WORDS = [
  ...STRUCTURES.map(([name, effect]) => compiling(name, effect, ({ compiler }) => compiler.flow[name]())),
  compiling('for', 'count --', ({ compiler }) => compiler.flow.for()),
  compiling('next', '--', ({ compiler }) => compiler.flow.next()),
];

export const ASSEMBLER_ENTRY_WORDS = [
  interpreting('CODE', '"name" -- 0', (forth) => {
    forth.compiler.begin(forth.parseNewName());
    forth.compiler.enterAssembler();
  }),
  compiling('a{', '-- 0', ({ compiler }) => compiler.enterAssembler()),
  interpreting('cotrig', 'bits --', ({ compiler, target }) => {
    const bits = target.pop();
    if (bits > LARGEST_TRIGGER)
      throw new UserError(`a coprocessor trigger has 11 bits, and ${bits} does not fit`);
    compiler.code.emit(COPROCESSOR | bits);
  }),
];

export const ASSEMBLER_WORDS = [
  ...STRUCTURES.map(([name]) => interpreting(name, '--', ({ compiler }) => compiler.flow[name]())),
  interpreting(';CODE', '0 --', ({ compiler }) => {
    compiler.leaveAssembler();
    compiler.end();
  }),
  interpreting('}', '0 --', ({ compiler, target }) => {
    compiler.leaveAssembler();
    target.compiling = true;
  }),
];
