/** `a2osx` follows A2osX's list of words, and `gbbs` follows GBBS Pro 2.2. */
export const DIALECTS = ['a2osx', 'gbbs'] as const;
export type Dialect = (typeof DIALECTS)[number];

/** The part of a variable's name that tells it from others. */
export function variableKey(name: string, dialect: Dialect): string {
  const upper = name.toUpperCase();
  return dialect === 'gbbs' ? upper.replace(/^(\w\w)\w+/, '$1') : upper;
}

export function labelKey(name: string, dialect: Dialect): string {
  return name.toUpperCase().slice(0, dialect === 'gbbs' ? 8 : undefined);
}
