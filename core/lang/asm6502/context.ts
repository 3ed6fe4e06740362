import type { Variant } from '../../cpu6502/cpu.ts';
import type { Condition } from './conditions.ts';
import type { Cursor } from './cursor.ts';
import { Report, SourceFault, type Diagnostic, type Place } from './diagnostics.ts';
import type { Expression } from './expression.ts';
import type { ReadFile } from './files.ts';
import { Input } from './input.ts';
import { describeCharacter } from './lexer.ts';
import type { Macro } from './macros.ts';
import { Output } from './output.ts';
import type { Block } from './scopes.ts';
import { SymbolTable } from './symbols.ts';

/** `cursor` stands after the directive's name, and `place` at it. */
export type Directive = (context: Context, cursor: Cursor, place: Place) => void;

/** Each key lists the spellings of one directive, separated by spaces. */
export type Directives = Record<string, Directive>;

interface Assertion {
  condition: Expression;
  severity: Diagnostic['severity'];
  message: string;
  place: Place;
}

/** The state of one run of the assembler. */
export class Context {
  readonly input = new Input();
  readonly output = new Output();
  readonly report = new Report();
  readonly symbols = new SymbolTable();
  readonly macros = new Map<string, Macro>();
  readonly conditions: Condition[] = [];
  readonly blocks: Block[] = [];
  readonly assertions: Assertion[] = [];
  readonly charmap = Uint8Array.from({ length: 256 }, (_, code) => code);
  cpu: Variant = '65c02';
  macroLocalCount = 0;

  constructor(readonly readFile: ReadFile) {}

  /** Only ASCII is taken, since the bytes of any other character would depend on how the file was saved. */
  encodeText(text: string): number[] {
    return Array.from(text, (character) => {
      const code = character.charCodeAt(0);
      if (code > 0x7f)
        throw new SourceFault(`${describeCharacter(character)} is not ASCII: give its byte as a number`);
      return this.charmap[code];
    });
  }
}
