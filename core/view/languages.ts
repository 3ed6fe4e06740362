/** The code panel's languages. A file's extension says which it is in. */
export const LANGUAGES = {
  acos: { title: 'ACOS', machine: 'apple2', extensions: ['.acos'] },
  forth: { title: '//e Forth', machine: 'apple2', extensions: ['.fs', '.fth', '.4th'] },
  chad: { title: 'chad Forth', machine: 'chad', extensions: ['.f'] },
  assembly: { title: '6502 assembly', machine: 'apple2', extensions: ['.s', '.asm', '.a65', '.inc'] },
} as const;

export type Language = keyof typeof LANGUAGES;

export const LANGUAGE_NAMES = Object.keys(LANGUAGES) as Language[];

/** In characters. */
export const LONGEST_SOURCE = 1 << 20;

export function languageOf(name: string): Language | undefined {
  const lower = name.toLowerCase();
  return LANGUAGE_NAMES.find((language) => LANGUAGES[language].extensions.some((end) => lower.endsWith(end)));
}
