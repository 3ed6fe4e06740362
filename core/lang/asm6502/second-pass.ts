/** Settles all that waited for forward references: symbols, operands and assertions. */
import type { Context } from './context.ts';
import { finalValue } from './expression.ts';
import { MACRO_LOCAL_MARK } from './symbols.ts';

export function runSecondPass(context: Context): { bytes: Uint8Array; symbols: Map<string, number> } {
  const { output, report } = context;
  const symbols = resolveSymbols(context);
  const bytes = output.resolve(report);
  for (const { condition, severity, message, place } of context.assertions) {
    report.attempt(place, () => {
      if (finalValue(condition) === 0n) report.add(severity, message, place);
    });
  }
  return { bytes, symbols };
}

/** Checks every definition, and returns those whose names mean something from outside. */
function resolveSymbols({ symbols, report }: Context): Map<string, number> {
  const values = new Map<string, number>();
  for (const symbol of symbols.defined) {
    const { qualifiedName: name, place } = symbol;
    if (!place) continue;
    report.attempt(place, () => {
      const value = finalValue({ kind: 'symbol', symbol, place });
      if (!name.startsWith('@') && !name.includes(MACRO_LOCAL_MARK)) values.set(name, Number(value));
    });
  }
  return values;
}
