/**
 * The words whose syntax is a fixed pattern. In a pattern `n` is a number, `s` a string and `c` a channel with its `#`;
 * anything else stands for itself. A word's forms are tried in order.
 */
import { call, made, number, numberFunction, part, text, type Expression, type Statement } from './syntax.ts';

/** A routine that takes the pattern's values, or a function that builds something else from them. */
type Meaning<Result> = string | ((...values: Expression[]) => Result);
export type Forms<Result> = Record<string, Meaning<Result>>;

const RAM = 0x300;
const NO_MODE = 5;

const memoryWord = (base: string, item: string): Forms<Statement[]> => ({ '= n': base, '( n ) = n': item });

export const STATEMENTS: Record<string, Forms<Statement[]>> = {
  APPEND: { c: 'appendToFile' },
  BYTE: memoryWord('setByteBase', 'setByteAt'),
  CALL: { n: 'call' },
  CLEAR: { c: 'clearChannel', GOSUB: 'clearReturns', KEY: 'clearKeys', '': 'clearVariables' },
  CLOCK: { '( n ) = n': (_, limit) => [call('setClock', limit)], '( n )': () => [call('resetClock')] },
  CLOSE: { c: 'closeChannel', '': 'closeFiles' },
  CREATE: { s: 'createFile' },
  CRUNCH: { '': 'crunchBase' },
  DATE$: { '= s': 'setDate' },
  ECHO: { '= s': 'setEcho' },
  EDIT: { '( n ) = n': 'setEditValue', '( n )': 'edit' },
  END: { '': 'endProgram' },
  FILL: { 'n , n , n': 'fill' },
  FLAG: memoryWord('setFlagBase', 'setFlag'),
  FREE: { '': 'compact' },
  HOME: { '': 'clearScreen' },
  INFO: { '( n ) = n': 'setInfo' },
  KILL: { '# MSG ( n )': 'killMessage', s: 'killFile' },
  LINK: { 's , s': 'linkToLabel', s: 'link' },
  LOG: { s: 'logDrive' },
  MARK: { '( n ) = n': 'setMark' },
  MODEM: { '( n )': 'modem' },
  MOVE: { 'n , n TO n': 'move' },
  MSG: { '( n ) = n': 'setTag' },
  NIBBLE: memoryWord('setNibbleBase', 'setNibble'),
  OPEN: { 'c s': 'openFile' },
  POKE: { 'n , n': 'poke' },
  POP: { '': 'dropReturn' },
  POSITION: {
    'c n , n , n': 'positionFile',
    'c n , n': (...values) => [call('positionFile', ...values, number(0))],
  },
  READY: { '# MSG ( n )': 'readyMessage', s: 'readyBase' },
  RECALL: { s: 'recallVariables' },
  RESUME: { '': 'resume' },
  RETURN: { '': 'return' },
  REWIND: { '': 'rewind' },
  STORE: { s: 'storeVariables' },
  TEXT: { '': 'removeStatus' },
  THEN: { '': () => [] },
  TONE: { '( n , n , n )': 'twoTones', '( n , n )': 'tone' },
  UPDATE: { '': 'updateBase' },
  USE: {
    's , n , s': 'useExternal',
    's , s': (name, argument) => [call('useExternal', number(0), name, argument)],
    's , n': (name, mode) => [call('useExternal', mode, name, text(''))],
    s: (name) => [call('useExternal', number(0), name, text(''))],
  },
  WHEN$: { '= s': () => [call('stampWhen')], '= n': 'setWhenBase' },
};

/** A routine's name here makes a number. */
export const FUNCTIONS: Record<string, Forms<Expression>> = {
  ABS: { '( n )': 'absolute' },
  ASC: { '( s )': 'firstCode' },
  BYTE: { '( n )': 'getByteAt', '': 'getByteBase' },
  CHR$: {
    '( n , n )': (code, count) => part('repeatCharacter', made('character', code), count),
    '( n )': (code) => made('character', code),
  },
  CLOCK: { '( n )': 'getClock' },
  DATE$: { '': () => made('dateText') },
  EDIT: { '( n )': 'getEditValue' },
  EOF: { '( n )': 'atEnd' },
  ERR: { '': 'lastError' },
  FLAG: { '( n )': 'getFlag', '': 'getFlagBase' },
  FMTDATE$: { '': () => made('longDateText') },
  FREE: { '': 'freeSpace' },
  INFO: { '( n )': 'getInfo' },
  INSTR: {
    '( s , s , n )': (sought, within, start) =>
      numberFunction('search', sought, part('partFrom', within, start)),
    '( s , s )': 'search',
  },
  KEY: { '( n )': 'keyState' },
  LEFT$: { '( s , n )': (...values) => part('leftPart', ...values) },
  LEN: { '( s )': 'length' },
  MARK: { '( n )': 'getMark' },
  MID$: {
    '( s , n , n )': (whole, start, count) => part('leftPart', part('partFrom', whole, start), count),
    '( s , n )': (...values) => part('partFrom', ...values),
  },
  MSG: { '( n )': 'getTag' },
  NIBBLE: { '( n )': 'getNibble', '': 'getNibbleBase' },
  PDL: { '( n )': 'paddle' },
  PEEK: { '( n )': 'peek' },
  RAM: { '': () => number(RAM) },
  RAM2: { '': () => number(RAM + 64) },
  RANDOM: { '( n )': 'random' },
  RIGHT$: { '( s , n )': (...values) => part('rightPart', ...values) },
  RND$: { '': () => made('randomLetter') },
  SIZE: { '( n )': 'fileSize' },
  STR$: { '( n )': (value) => made('numberText', value) },
  TIME$: { '': () => made('timeText') },
  VAL: { '( s )': 'value' },
  WHEN$: { '': () => made('whenText') },
  WIDTH: { '( n )': 'width' },
};

export const DEFAULT_INPUT_MODE = number(NO_MODE);

/** A name of one of these is followed by a label, which may be spelt like a word. */
export const TAKE_LABELS = ['GOSUB', 'GOTO', 'PUBLIC', 'PUSH'];

export const WORDS: readonly string[] = [
  ...new Set([
    ...Object.keys(STATEMENTS),
    ...Object.keys(FUNCTIONS),
    ...TAKE_LABELS,
    ...['ADDINT', 'COPY', 'ELSE', 'FOR', 'GET', 'IF', 'INPUT', 'NEXT', 'ON ERROR', 'ON NOCAR', 'PRINT'],
    ...['READ', 'SET', 'SETINT', 'STEP', 'TO', 'WRITE', 'AND', 'EOR', 'MOD', 'NOT', 'OR'],
  ]),
].sort();
