/** Macros and repeats: blocks of lines that are read again with some names replaced. */
import type { Context, Directives } from './context.ts';
import type { Cursor } from './cursor.ts';
import { SourceFault, type Caller } from './diagnostics.ts';
import { isMnemonic } from './encoder.ts';
import { parseInteger } from './expression-parser.ts';
import { isMark, type Line, type Token } from './lexer.ts';
import { MACRO_LOCAL_MARK } from './symbols.ts';

export interface Macro {
  parameters: string[];
  body: Line[];
}

const MAX_REPEATS = 0x10000;

export const MACRO_DIRECTIVES: Directives = {
  '.macro .mac': defineMacro,
  '.exitmacro .exitmac': ({ input, conditions }) => {
    conditions.length = Math.min(conditions.length, input.exitMacro().conditionDepth);
  },
  '.local': declareLocals,
  '.repeat': repeat,
  '.endmacro .endmac': () => {
    throw new SourceFault('.endmacro has no .macro');
  },
  '.endrepeat .endrep': () => {
    throw new SourceFault('.endrepeat has no .repeat');
  },
};

/** Takes the lines up to the closing directive, which may follow a label. */
function readBlock({ input }: Context, openers: string[], closers: string[]): Line[] {
  const body: Line[] = [];
  let depth = 1;
  for (let line = input.nextInSource(); line; line = input.nextInSource()) {
    const index = line.tokens.findIndex((token) => token.kind === 'directive');
    const directive = line.tokens[index]?.text;
    if (openers.includes(directive)) depth++;
    if (closers.includes(directive) && --depth === 0) {
      return index === 0 ? body : [...body, { ...line, tokens: line.tokens.slice(0, index) }];
    }
    body.push(line);
  }
  throw new SourceFault(`${openers[0]} has no ${closers[0]}`);
}

function defineMacro(context: Context, cursor: Cursor): void {
  const body = readBlock(context, ['.macro', '.mac'], ['.endmacro', '.endmac']);
  const name = cursor.name();
  if (isMnemonic(name, context.cpu))
    throw new SourceFault(`${name} is an instruction, so cannot name a macro`);
  if (context.macros.has(name)) throw new SourceFault(`there is already a macro named ${name}`);
  const parameters = cursor.atEnd ? [] : cursor.list(() => cursor.name());
  const repeated = parameters.find((parameter, i) => parameters.indexOf(parameter) !== i);
  if (repeated) throw new SourceFault(`there are two parameters named ${repeated}`);
  context.macros.set(name, { parameters, body });
}

export function callMacro(context: Context, cursor: Cursor, { parameters, body }: Macro): void {
  const caller: Caller = { place: cursor.place, macro: cursor.name() };
  const values = cursor.atEnd ? [] : cursor.list(() => cursor.tokenList(','));
  if (values.length > parameters.length) {
    throw new SourceFault(
      `too many arguments: ${caller.macro} takes ${parameters.length}, not ${values.length}`,
    );
  }
  const locals = new Map<string, string>();

  function replace(token: Token): Token | Token[] {
    if (isMark(token, '.paramcount')) return { ...token, kind: 'number', text: String(values.length) };
    if (token.kind !== 'name') return token;
    const index = parameters.indexOf(token.text);
    if (index >= 0) return (values[index] ?? []).map((value) => ({ ...value, column: token.column }));
    const local = locals.get(token.text);
    return local ? { ...token, text: local } : token;
  }

  // Lines are made one at a time, because a .local changes those after it.
  function* expand(): Generator<Line> {
    for (const line of body) yield { ...line, tokens: line.tokens.flatMap(replace), caller };
  }

  context.input.push({ lines: expand(), call: { locals, conditionDepth: context.conditions.length } });
}

function declareLocals(context: Context, cursor: Cursor): void {
  const { call } = context.input;
  if (!call) throw new SourceFault('.local is outside any macro');
  for (const name of cursor.list(() => cursor.name())) {
    call.locals.set(name, `${name}${MACRO_LOCAL_MARK}${++context.macroLocalCount}`);
  }
}

function repeat(context: Context, cursor: Cursor): void {
  const body = readBlock(context, ['.repeat'], ['.endrepeat', '.endrep']);
  const count = parseInteger(context, cursor, 'the repeat count', 0, MAX_REPEATS);
  const counter = cursor.accept(',') ? cursor.name() : undefined;

  function* expand(): Generator<Line> {
    for (let turn = 0; turn < count; turn++) {
      const replace = (token: Token): Token =>
        token.kind === 'name' && token.text === counter
          ? { ...token, kind: 'number', text: String(turn) }
          : token;
      for (const line of body) yield { ...line, tokens: line.tokens.map(replace) };
    }
  }

  if (body.length > 0) context.input.push({ lines: expand() });
}
