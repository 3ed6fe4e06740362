const PREFIXES: Partial<Record<string, number>> = { $: 16, '#': 10, '&': 8, '%': 2 };

export interface ParsedNumber {
  value: bigint;
  /** A point anywhere among the digits makes a number of two cells. */
  isDouble: boolean;
}

/** Reads an integer, which may have a sign and a prefix for its base in either order. */
export function parseNumber(token: string, base: () => number): ParsedNumber | undefined {
  const [, head, body] = /^([-+][$#&%]?|[$#&%][-+]?|)([\da-z.]+)$/i.exec(token) ?? [];
  const digits = body?.replaceAll('.', '');
  if (!digits) return undefined;
  const radix = PREFIXES[head.replace(/[-+]/, '')] ?? base();
  let value = 0n;
  for (const character of digits) {
    const digit = parseInt(character, radix);
    if (Number.isNaN(digit)) return undefined;
    value = value * BigInt(radix) + BigInt(digit);
  }
  return { value: head.includes('-') ? -value : value, isDouble: digits !== body };
}
