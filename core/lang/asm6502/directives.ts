/** The directives for data, layout, files, checks and the choice of processor. */
import type { Variant } from '../../cpu6502/cpu.ts';
import type { Context, Directive, Directives } from './context.ts';
import type { Cursor } from './cursor.ts';
import { SourceFault, type Place } from './diagnostics.ts';
import { parseExpression, parseInteger } from './expression-parser.ts';
import { operation } from './expression.ts';
import { readBytes, readLines, resolvePath } from './files.ts';
import { HIGH_BYTE, LOW_BYTE, type Operator } from './operators.ts';
import type { Field } from './output.ts';

const CPUS = new Map<string, Variant>([
  ['6502', 'nmos'],
  ['65SC02', '65c02'],
  ['65C02', 'wdc'],
  ['W65C02', 'wdc'],
]);

export const GENERAL_DIRECTIVES: Directives = {
  '.byte .byt': (context, cursor) => cursor.list(() => byteOrString(context, cursor)),
  '.word .addr': values('word'),
  '.dbyt': values('dbyt'),
  '.dword': values('dword'),
  '.lobytes': values('byte', LOW_BYTE),
  '.hibytes': values('byte', HIGH_BYTE),
  '.asciiz': (context, cursor) =>
    context.output.bytes([...context.encodeText(cursor.list(() => cursor.string()).join('')), 0]),
  '.charmap': mapCharacter,
  '.res': (context, cursor) =>
    context.output.fill(
      parseInteger(context, cursor, 'the size of .res', 0, 0x10000),
      fillByte(context, cursor),
    ),
  '.align': align,
  '.org': (context, cursor) => context.output.org(parseInteger(context, cursor, 'the address', 0, 0xffff)),
  '.include': include,
  '.incbin': includeBinary,
  '.assert': assert,
  '.error': ({ report }, cursor, place) => report.add('error', cursor.string(), place),
  '.warning': ({ report }, cursor, place) => report.add('warning', cursor.string(), place),
  '.setcpu': setCpu,
  '.p02': (context) => (context.cpu = 'nmos'),
  '.psc02': (context) => (context.cpu = '65c02'),
  '.pc02': (context) => (context.cpu = 'wdc'),
};

function emitValue(context: Context, cursor: Cursor, field: Field, operator?: Operator): void {
  const { place } = cursor;
  const value = parseExpression(context, cursor);
  context.output.value(field, operator ? operation(operator, value) : value, place);
}

function values(field: Field, operator?: Operator): Directive {
  return (context, cursor) => cursor.list(() => emitValue(context, cursor, field, operator));
}

function byteOrString(context: Context, cursor: Cursor): void {
  if (cursor.peek().kind === 'string') context.output.bytes(context.encodeText(cursor.string()));
  else emitValue(context, cursor, 'byte');
}

function mapCharacter(context: Context, cursor: Cursor): void {
  const code = parseInteger(context, cursor, 'the character code', 0, 0xff);
  cursor.expect(',');
  context.charmap[code] = parseInteger(context, cursor, 'the mapped code', 0, 0xff);
}

function fillByte(context: Context, cursor: Cursor): number {
  return cursor.accept(',') ? parseInteger(context, cursor, 'the fill byte', 0, 0xff) : 0;
}

/** ca65 aligns the offset in the output, whatever `.org` has made of the address. */
function align(context: Context, cursor: Cursor, place: Place): void {
  const { output, report } = context;
  const boundary = parseInteger(context, cursor, 'the alignment', 1, 0x10000);
  output.fill((boundary - (output.length % boundary)) % boundary, fillByte(context, cursor));
  if (output.pc % boundary !== 0) {
    const advice = `to align the address, use .res (${boundary} - * .mod ${boundary}) .mod ${boundary}`;
    report.add('warning', `.align counts from the start of the output; ${advice}`, place);
  }
}

function include({ input, readFile }: Context, cursor: Cursor): void {
  const path = resolvePath(cursor.line.file, cursor.string());
  const { caller } = cursor.line;
  input.pushFile(
    path,
    readLines(readFile, path).map((line) => ({ ...line, caller })),
  );
}

function includeBinary(context: Context, cursor: Cursor): void {
  const bytes = readBytes(context.readFile, resolvePath(cursor.line.file, cursor.string()));
  const start = cursor.accept(',') ? parseInteger(context, cursor, 'the offset', 0, bytes.length) : 0;
  const available = bytes.length - start;
  const length = cursor.accept(',') ? parseInteger(context, cursor, 'the length', 0, available) : available;
  context.output.bytes(bytes.subarray(start, start + length));
}

function assert(context: Context, cursor: Cursor, place: Place): void {
  const condition = parseExpression(context, cursor);
  cursor.expect(',');
  const action = /^(?:ld)?(error|warning)$|^warn$/.exec(cursor.peek().text.toLowerCase());
  if (!action) throw cursor.unexpected('error or warning');
  cursor.next();
  const message = cursor.accept(',') ? cursor.string() : 'the assertion failed';
  context.assertions.push({
    condition,
    severity: action[1] === 'error' ? 'error' : 'warning',
    message,
    place,
  });
}

function setCpu(context: Context, cursor: Cursor): void {
  const name = cursor.string();
  const cpu = CPUS.get(name.toUpperCase());
  if (!cpu) throw new SourceFault(`unknown processor "${name}": choose from ${[...CPUS.keys()].join(', ')}`);
  context.cpu = cpu;
}
