/**
 * Writes layout.s, which fits BASIC's pieces between its fixed entry points.
 * Run `npx tsx roms/firmware/basic/pack.ts` whenever a piece changes size.
 */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assemble } from '../../../core/lang/asm6502/assembler.ts';

const START = 0xd000;
const END = 0xf800;
const JUMP_SIZE = 3;
const FOLDER = import.meta.dirname;
export const LAYOUT = join(FOLDER, 'layout.s');

/** `start` is where a piece was measured, and later where it goes. */
interface Span {
  start: number;
  size: number;
  source: string;
}

interface Entry {
  kind: string;
  name: string;
  address: number;
  routine: number;
}

const read = (name: string): string => readFileSync(join(FOLDER, name), 'utf8');
const holds = (span: Span, address: number): boolean =>
  address >= span.start && address < span.start + span.size;
const overlap = (one: Span, other: Span): boolean => holds(one, other.start) || holds(other, one.start);
const hex = (address: number): string => `$${address.toString(16).toUpperCase()}`;

/** Assembles the firmware with the pieces end to end, to learn their sizes and where their labels fall. */
function measure(): { pieces: Span[]; entries: Entry[] } {
  const files = readdirSync(FOLDER).filter((name) => name.endsWith('.s'));
  const names = files.sort().flatMap((file) => read(file).match(/(?<=^\.macro )piece\w+/gm) ?? []);
  const inOrder = names.map((name) => `start_${name}:\n${name}\nend_${name}:\n`).join('');
  const replaced = new Map([
    [LAYOUT, `.org $1000\n${inOrder}.org ${END}\n`],
    [join(FOLDER, 'entries.s'), ''],
  ]);
  const { symbols } = assemble(join(FOLDER, '../firmware.s'), {
    readFile: (path) => Buffer.from(replaced.get(join(path)) ?? readFileSync(path)),
  });
  const value = (name: string): number => {
    const found = symbols.get(name);
    if (found === undefined) throw new Error(`${name} is not defined`);
    return found;
  };
  const listed = [...read('entries.s').matchAll(/^ +(entry|fixed|vector) ([A-Z]\w*), (\w+)/gm)];
  return {
    pieces: names.map((source) => {
      const start = value(`start_${source}`);
      return { source, start, size: value(`end_${source}`) - start };
    }),
    entries: listed.map(([, kind, name, label]) => ({
      kind,
      name,
      address: value(name),
      routine: value(label),
    })),
  };
}

/** Puts each piece at one of its own entries where it covers no other, and a jump at the rest. */
function placeEntries(pieces: Set<Span>, entries: Entry[]): Span[] {
  const placed: Span[] = [];
  const waiting = new Set(entries);
  const pin = (entry: Entry): boolean => {
    const piece = [...pieces].find((each) => holds(each, entry.routine));
    if (!piece) return false;
    const shift = entry.address - entry.routine;
    const span = { ...piece, start: piece.start + shift };
    const touched = [...waiting].filter((each) => overlap(span, jumpAt(each)));
    if (touched.some((each) => each.address - each.routine !== shift)) return false;
    if (span.start + span.size > END || placed.some((each) => overlap(each, span))) return false;
    placed.push(span);
    pieces.delete(piece);
    for (const each of touched) waiting.delete(each);
    return true;
  };
  for (const entry of entries) {
    if (entry.kind === 'fixed' && waiting.has(entry) && !pin(entry)) {
      throw new Error(`the piece for ${entry.name} does not fit at ${hex(entry.address)}`);
    }
  }
  for (const entry of entries) if (entry.kind === 'entry' && waiting.has(entry)) pin(entry);
  return [...placed, ...[...waiting].map(jumpAt)];
}

function jumpAt({ kind, name, address }: Entry): Span {
  return { start: address, size: kind === 'fixed' ? 1 : JUMP_SIZE, source: `stub ${name}` };
}

/** The pieces that come closest to filling a gap. Large ones are preferred, being harder to place later. */
function fullestChoice(pieces: Set<Span>, room: number): Span[] {
  const choices: (Span[] | undefined)[] = [[]];
  for (const piece of [...pieces].sort((one, other) => other.size - one.size)) {
    for (let size = room; size >= piece.size; size--) {
      const rest = choices[size - piece.size];
      if (rest) choices[size] ??= [...rest, piece];
    }
  }
  return choices.findLast((choice) => choice) ?? [];
}

function fillGaps(placed: Span[], pieces: Set<Span>): Span[] {
  const sorted = placed.toSorted((one, other) => one.start - other.start);
  const gaps = [START, ...sorted.map(({ start, size }) => start + size)].map((start, index) => ({
    start,
    size: (sorted[index]?.start ?? END) - start,
  }));
  for (const gap of gaps.sort((one, other) => one.size - other.size)) {
    for (const piece of fullestChoice(pieces, gap.size)) {
      sorted.push({ ...piece, start: gap.start });
      gap.start += piece.size;
      pieces.delete(piece);
    }
  }
  if (pieces.size > 0) {
    const left = [...pieces].map(({ source, size }) => `${source} (${size})`).join(', ');
    throw new Error(`no gap is left for ${left}; ${freeBytes(sorted)} bytes are free`);
  }
  return sorted.sort((one, other) => one.start - other.start);
}

const freeBytes = (spans: Span[]): number => spans.reduce((free, { size }) => free - size, END - START);

export function layOut(): string {
  const { pieces, entries } = measure();
  const loose = new Set(pieces);
  const spans = fillGaps(placeEntries(loose, entries), loose);
  const lines = spans.map(({ start, source }) =>
    source.startsWith('stub') ? `        ${source}\n` : `        place ${hex(start)}, ${source}\n`,
  );
  return `; Written by pack.ts. ${freeBytes(spans)} bytes are free.\n\n${lines.join('')}`;
}

if (process.argv[1] === import.meta.filename) {
  try {
    writeFileSync(LAYOUT, layOut());
  } catch (error) {
    console.error(String(error));
    process.exitCode = 1;
  }
}
