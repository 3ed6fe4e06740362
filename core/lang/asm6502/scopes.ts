/** `.proc`, `.scope` and `.enum`. */
import type { Context, Directives } from './context.ts';
import type { Cursor } from './cursor.ts';
import { SourceFault, type Place } from './diagnostics.ts';
import { parseExpression } from './expression-parser.ts';
import { constant, operation, type Expression } from './expression.ts';
import { ADD } from './operators.ts';

export interface Block {
  kind: 'proc' | 'scope' | 'enum';
  place: Place;
  /** False for an `.enum` without a name, whose members join the enclosing scope. */
  hasScope: boolean;
  /** In an `.enum`, the value of the next member. */
  nextValue: Expression;
}

export const SCOPE_DIRECTIVES: Directives = {
  '.proc': (context, cursor, place) => {
    const name = cursor.name();
    context.report.attempt(place, () => context.symbols.define(name, context.output.here, place));
    open(context, 'proc', name, place);
  },
  '.scope': (context, cursor, place) =>
    open(context, 'scope', cursor.atEnd ? undefined : cursor.name(), place),
  '.enum': (context, cursor, place) => open(context, 'enum', cursor.atEnd ? undefined : cursor.name(), place),
  '.endproc': (context) => close(context, 'proc'),
  '.endscope': (context) => close(context, 'scope'),
  '.endenum': (context) => close(context, 'enum'),
};

function open(
  { blocks, symbols }: Context,
  kind: Block['kind'],
  name: string | undefined,
  place: Place,
): void {
  const hasScope = kind !== 'enum' || name !== undefined;
  blocks.push({ kind, place, hasScope, nextValue: constant(0) });
  if (hasScope) symbols.enter(name);
}

function close({ blocks, symbols }: Context, kind: Block['kind']): void {
  const block = blocks.pop();
  if (!block) throw new SourceFault(`.end${kind} has no .${kind}`);
  if (block.hasScope) symbols.leave();
  if (block.kind !== kind) {
    throw new SourceFault(
      `the .${block.kind} at ${block.place.file}:${block.place.line} needs .end${block.kind}`,
    );
  }
}

export function assembleEnumMember(context: Context, cursor: Cursor, block: Block): void {
  const { place } = cursor;
  const name = cursor.name();
  const value = cursor.accept('=') ? parseExpression(context, cursor) : block.nextValue;
  block.nextValue = operation(ADD, value, constant(1));
  context.symbols.define(name, value, place);
  cursor.expectEnd();
}
