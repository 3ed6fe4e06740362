import { hex } from '../../hex.ts';
import type { Caller, Place } from './diagnostics.ts';

export interface Token {
  /** An `invalid` token holds its error message, which matters only if its line is assembled. */
  kind: 'name' | 'directive' | 'number' | 'string' | 'character' | 'punctuation' | 'invalid' | 'end';
  /** Directives, registers and size prefixes are in lower case, numbers in decimal, and strings lose their quotes. */
  text: string;
  column: number;
}

export interface Line {
  tokens: Token[];
  file: string;
  line: number;
  caller?: Caller;
}

const TOKEN = new RegExp(
  [
    /(?<prefix>[azf]:(?!:))/,
    /(?<register>[axy]\b)/,
    /(?<name>[a-z_]\w*|@\w+)/,
    /(?<directive>\.[a-z_]\w*)/,
    /(?<number>[$%\d]\w*)/,
    /"(?<string>[^"]*)"/,
    /'(?<character>.)'/,
    /(?<punctuation>:(?:\++|-+|[:=])?|<[<>=]|>[>=]|&&|\|\||[-+*/&|^~!<>=#,(){}])/,
    /(?<comment>;)/,
    /(?<other>\S)/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'giu',
);

const NUMBER_FORMS: [pattern: RegExp, prefix: string][] = [
  [/^\$([\da-f]+)$/i, '0x'],
  [/^(\d+)$/, ''],
  [/^%([01]+)$/, '0b'],
  [/^(\d[\da-f]*)h$/i, '0x'],
];

export function tokenise(source: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(source); match?.groups && !match.groups.comment; match = TOKEN.exec(source)) {
    const [kind, text] = classify(match.groups);
    tokens.push({ kind, text, column: match.index + 1 });
  }
  return tokens;
}

type Classified = [kind: Token['kind'], text: string];

function classify(groups: Record<string, string | undefined>): Classified {
  const { name, directive, number, string, character, other = '' } = groups;
  const punctuation = groups.punctuation ?? groups.register ?? groups.prefix;
  if (name) return ['name', name];
  if (punctuation) return ['punctuation', punctuation.toLowerCase()];
  if (directive) return ['directive', directive.toLowerCase()];
  if (number) return numeral(number);
  if (string !== undefined) return ['string', string];
  if (character) return ['character', character];
  if (other === '"') return ['invalid', 'the string has no closing quote'];
  if (other === "'") return ['invalid', "a character constant is one character in quotes, such as 'A'"];
  return ['invalid', `unexpected character ${describeCharacter(other)}`];
}

function numeral(text: string): Classified {
  for (const [pattern, prefix] of NUMBER_FORMS) {
    const digits = pattern.exec(text)?.[1];
    if (digits === undefined) continue;
    const value = Number(prefix + digits);
    return value > 0xffffffff ? ['invalid', `${text} does not fit in 32 bits`] : ['number', String(value)];
  }
  return ['invalid', `${text} is not a number: write 255, $FF or %11111111`];
}

export function describeCharacter(character: string): string {
  const code = `U+${hex(character.codePointAt(0) ?? 0, 4)}`;
  return /\p{C}/u.test(character) ? code : `${character} (${code})`;
}

export function isMark(token: Token | undefined, text: string): boolean {
  return token?.text === text && (token.kind === 'punctuation' || token.kind === 'directive');
}

export function placeOf({ file, line, caller, tokens }: Line, token: Token | undefined = tokens[0]): Place {
  return { file, line, caller, column: token?.column ?? 1 };
}

/** Each key of `table` lists the spellings of one operator or directive, separated by spaces. */
export function bySpelling<Meaning>(table: Record<string, Meaning>): ReadonlyMap<string, Meaning> {
  return new Map(
    Object.entries(table).flatMap(([names, meaning]) => names.split(' ').map((name) => [name, meaning])),
  );
}
