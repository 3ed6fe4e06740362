/** Generates the code of a segment, statement by statement. */
import { asciiBytes } from '../../ascii.ts';
import { Fault, known } from './diagnostics.ts';
import { Label } from './emitter.ts';
import {
  callWithText,
  generateArgument,
  generateBranch,
  generateNumber,
  generateStore,
  generateString,
  generateStrings,
  isTruth,
} from './generate-values.ts';
import { wordBytes } from './runtime.ts';
import {
  callOf,
  isString,
  number,
  text,
  type Call,
  type Expression,
  type LabelUse,
  type Line,
  type NumberExpression,
  type PlacedStatement,
  type Statement,
  type StringExpression,
} from './syntax.ts';
import type { Target } from './target.ts';

/** A line's size in the table is a run of these, then a smaller byte. */
const MORE_FOLLOWS = 255;
const LAST_LETTER = 0x80;
const HEADER_SIZE = 2;

export class SegmentCode {
  readonly faults: Fault[] = [];
  /** With its header and its table of lines. */
  readonly size: number;
  private readonly labels = new Map<string, Label>();
  private readonly lineEnds = new Map<number, Label>();
  private readonly codeSize: number;

  constructor(
    readonly target: Target,
    lines: Line[],
  ) {
    for (const { label } of lines) if (label) this.labels.set(label.name, new Label());
    const marked = new Set<string>();
    for (const { number, label, statements } of lines) {
      if (label && !marked.has(label.name)) target.mark(this.labels.get(label.name));
      if (label) marked.add(label.name);
      this.line(joinTexts(statements));
      this.lineEnds.set(number, target.mark());
    }
    this.ending((lines.at(-1)?.number ?? 0) + 1);
    this.codeSize = target.layOut();
    this.size = HEADER_SIZE + this.codeSize + this.lineTable().length;
  }

  addressOf(label: string, origin: number): number {
    return origin + HEADER_SIZE + known(this.labels.get(label)).offset;
  }

  bytes(origin: number): number[] {
    const code = this.target.code(origin + HEADER_SIZE);
    return [...wordBytes(origin + HEADER_SIZE + this.codeSize), ...code, ...this.lineTable()];
  }

  /** END follows the last line, and RESUME after a trapped one meets it again. */
  private ending(line: number): void {
    const { target } = this;
    const end = target.mark();
    target.call('endProgram');
    this.lineEnds.set(line, target.mark());
    target.branch('bra', end);
  }

  private lineTable(): number[] {
    const table = [];
    const lastLine = known([...this.lineEnds.keys()].at(-1));
    for (let line = 1, start = 0; line <= lastLine; line++) {
      const end = this.lineEnds.get(line)?.offset ?? start;
      for (; end - start >= MORE_FOLLOWS; start += MORE_FOLLOWS) table.push(MORE_FOLLOWS);
      table.push(end - start);
      start = end;
    }
    return table;
  }

  /** A false IF goes on after the line's next ELSE, and an ELSE that is run into ends the line. */
  private line(statements: PlacedStatement[]): void {
    const { target } = this;
    const end = new Label();
    let otherwise = new Label();
    for (let index = 0; index < statements.length; index++) {
      const [statement, next, following] = statements.slice(index, index + 3);
      target.place = statement.place;
      try {
        if (statement.kind === 'else') {
          target.branch('bra', end);
          target.mark(otherwise);
          otherwise = new Label();
        } else if (statement.kind !== 'if') this.statement(statement);
        else if (next?.kind === 'goto' && !following && this.labels.has(next.label.name)) {
          generateBranch(
            target,
            this.condition(statement.condition),
            true,
            known(this.labels.get(next.label.name)),
          );
          index++;
        } else generateBranch(target, this.condition(statement.condition), false, otherwise);
      } catch (fault) {
        if (!(fault instanceof Fault)) throw fault;
        this.faults.push(fault);
      }
    }
    target.mark(otherwise);
    target.mark(end);
  }

  /** A2osX's IF wants more than 0. */
  private condition(value: NumberExpression): NumberExpression {
    if (this.target.dialect === 'gbbs' || isTruth(value)) return value;
    return { kind: 'compareNumbers', relation: '>', left: value, right: number(0) };
  }

  private statement(statement: Statement): void {
    const { target } = this;
    switch (statement.kind) {
      case 'call':
        return generateCall(target, statement);
      case 'callOnString':
        return generateCall(target, statement, target.placeOf(statement.name));
      case 'print':
        return generatePrint(target, statement.value);
      case 'setNumber':
        return generateStore(target, statement.value, { address: target.placeOf(statement.name) });
      case 'setString':
        return generateSetString(target, statement.name, statement.value);
      case 'goto':
        return this.withLabel(statement.label, (label) => target.branch('bra', label));
      case 'callOnLabel':
        return this.withLabel(statement.label, (label) => {
          target.call(statement.routine);
          target.addressOf(label);
        });
      case 'for':
        generateCall(target, callOf('startLoop', statement.limit, statement.step));
        return target.bytes(wordBytes(target.placeOf(statement.name)));
      case 'nextNamed':
        target.call('nextNamed');
        return target.bytes(wordBytes(target.placeOf(statement.name)));
      case 'malformed':
        return raise(target, 'SYNTAX_ERROR');
    }
  }

  private withLabel({ name }: LabelUse, generate: (label: Label) => void): void {
    const label = this.labels.get(name);
    if (label) generate(label);
    else raise(this.target, 'UNDEFINED_LABEL');
  }
}

function raise(target: Target, error: string): void {
  target.op('lda', { value: target.symbol(error) });
  target.call('raise');
}

/** Runs of literal text are printed by one call. */
function joinTexts(statements: PlacedStatement[]): PlacedStatement[] {
  const literal = (statement?: Statement): string | undefined =>
    statement?.kind === 'print' && statement.value.kind === 'text' ? statement.value.text : undefined;
  const joined: PlacedStatement[] = [];
  for (const statement of statements) {
    const [before, added] = [literal(joined.at(-1)), literal(statement)];
    if (before === undefined || added === undefined) joined.push(statement);
    else joined.push({ kind: 'print', value: text(before + added), place: known(joined.pop()).place });
  }
  return joined;
}

/** The numbers go in arg1, arg2 and arg3, except that the last travels in A and X if no string comes after it. */
function generateCall(target: Target, { routine, numbers, strings }: Call, y?: number): void {
  const [first] = numbers;
  if (routine.startsWith('select') && first.kind === 'number' && first.value >>> 8 === 0) {
    target.op('lda', first);
    return target.call(`${routine}Byte`);
  }
  numbers.forEach((value, index) => {
    if (index === numbers.length - 1 && strings.length === 0) generateArgument(target, routine, value);
    else generateStore(target, value, target.cell(`arg${index + 1}`));
  });
  generateStrings(target, strings);
  if (y === undefined) target.call(routine);
  else target.callWithY(routine, y);
}

function generatePrint(target: Target, value: Expression): void {
  if (value.kind === 'text') return printText(target, value.text);
  if (value.kind === 'stringVariable') return target.callWithY('printVariable', target.placeOf(value.name));
  if (isString(value)) generateString(target, value);
  else generateNumber(target, value);
  target.call(isString(value) ? 'printString' : 'printNumber');
}

function printText(target: Target, literal: string): void {
  if (literal === '') return;
  if (literal === '\r') return target.call('printReturn');
  const bytes = [...asciiBytes(literal)];
  bytes[bytes.length - 1] |= LAST_LETTER;
  target.call('printText');
  target.bytes(bytes);
}

function generateSetString(target: Target, name: string, value: StringExpression): void {
  const index = target.placeOf(name);
  if (value.kind === 'text') {
    target.op('ldy', { value: index });
    return callWithText(target, 'storeText', value.text);
  }
  const [first, ...added] = value.kind === 'join' ? value.parts : [];
  const appends = first?.kind === 'stringVariable' && first.name === name;
  if (!appends) generateString(target, value);
  else generateString(target, added.length === 1 ? added[0] : { kind: 'join', parts: added });
  target.callWithY(appends ? 'appendString' : 'storeString', index);
}
