/** Code that leaves a number in A and X, or a string in the runtime's view. */
import { countedBytes } from '../../ascii.ts';
import { Fault } from './diagnostics.ts';
import { Label, type Mnemonic, type Operand } from './emitter.ts';
import {
  walk,
  type Arithmetic,
  type Call,
  type NumberExpression,
  type Relation,
  type StringExpression,
} from './syntax.ts';
import type { Target } from './target.ts';

const LONGEST_STRING = 255;

/** The runtime's routine, and the instruction that does the same inline. */
const OPERATORS: Record<Arithmetic, [string, Mnemonic?]> = {
  '+': ['add', 'adc'],
  '-': ['subtract', 'sbc'],
  '*': ['multiply'],
  '/': ['divide'],
  MOD: ['modulo'],
  AND: ['bitAnd', 'and'],
  OR: ['bitOr', 'ora'],
  EOR: ['bitEor', 'eor'],
};

/** Each relation is one of three tests, or its opposite. `equal` answers in Z, and the others in N. */
type Test = 'equal' | 'less' | 'atMost';
const TESTS: Record<Relation, [Test, boolean]> = {
  '=': ['equal', true],
  '<>': ['equal', false],
  '<': ['less', true],
  '>=': ['less', false],
  '<=': ['atMost', true],
  '>': ['atMost', false],
};

/** These read only A. */
const TAKE_BYTES = new Set(
  `getByteAt getNibble getInfo getClock getEditValue keyState width paddle character edit modem startInput
   addStandardKeys readBytes writeBytes bindString poke fill tone twoTones moveCursor moveColumn setNibble
   clearChannel`.split(/\s+/),
);
/** Skipping a call of one of these would be noticed. */
const HAVE_EFFECTS = new Set(['keyState', 'random', 'randomLetter', 'peek']);
const GIVE_TRUTH = new Set(['getFlag', 'atEnd']);

function operandOf(target: Target, expression: NumberExpression): Operand | undefined {
  if (expression.kind === 'number') return { value: expression.value };
  return expression.kind === 'numberVariable' ? { address: target.placeOf(expression.name) } : undefined;
}

export function generateNumber(target: Target, expression: NumberExpression): void {
  const operand = operandOf(target, expression);
  if (operand) return target.load(operand);
  if (expression.kind === 'numberFunction') return generateFunction(target, expression);
  if (expression.kind === 'arithmetic') {
    return operate(target, expression.operator, generatePair(target, expression.left, expression.right));
  }
  const [isFalse, done] = [new Label(), new Label()];
  generateBranch(target, expression, false, isFalse);
  target.op('lda', { value: 1 });
  target.branch('bra', done);
  target.mark(isFalse);
  target.op('lda', { value: 0 });
  target.mark(done);
  target.op('ldx', { value: 0 });
}

/** Leaves `left` in A and X, and returns where `right` is. */
function generatePair(target: Target, left: NumberExpression, right: NumberExpression): Operand {
  const simple = operandOf(target, right);
  if (simple) return (generateNumber(target, left), simple);
  const operand = target.cell('operand');
  const finish = (held: Operand): void => {
    generateNumber(target, right);
    target.store(operand);
    target.load(held);
  };
  const simpleLeft = operandOf(target, left);
  if (simpleLeft) finish(simpleLeft);
  else {
    generateNumber(target, left);
    target.holding(finish);
  }
  return operand;
}

function operate(target: Target, operator: Arithmetic, right: Operand): void {
  const [routine, mnemonic] = OPERATORS[operator];
  if (!mnemonic || target.threaded) return callOperator(target, routine, right);
  prepareCarry(target, mnemonic);
  target.op(mnemonic, right);
  target.implied('tay', 'txa');
  target.op(mnemonic, right, 1);
  target.implied('tax', 'tya');
}

function prepareCarry(target: Target, mnemonic: Mnemonic): void {
  if (mnemonic === 'adc') target.implied('clc');
  if (mnemonic === 'sbc') target.implied('sec');
}

function callOperator(target: Target, routine: string, right: Operand): void {
  const operand = target.cell('operand');
  if ('address' in right && right.address === target.symbol('operand')) return target.call(routine);
  if ('address' in right && right.address < 0x100)
    return target.callWithY(`${routine}Variable`, right.address);
  if ('value' in right && right.value >>> 8 === 0) return target.callWithY(`${routine}Byte`, right.value);
  for (const half of [0, 1] as const) {
    target.op('ldy', right, half);
    target.op('sty', operand, half);
  }
  target.call(routine);
}

/** Stores a number, without going through A and X where that is quicker. */
export function generateStore(target: Target, expression: NumberExpression, to: Operand): void {
  if (expression.kind === 'number') {
    for (const half of [0, 1] as const) {
      const value = (expression.value >> (8 * half)) & 0xff;
      if (value !== 0) target.op('lda', { value });
      target.op(value === 0 ? 'stz' : 'sta', to, half);
    }
  } else if (expression.kind !== 'arithmetic' || !storeDirectly(target, expression, to)) {
    generateNumber(target, expression);
    target.store(to);
  }
}

function storeDirectly(target: Target, sum: NumberExpression & { kind: 'arithmetic' }, to: Operand): boolean {
  const [left, right] = [operandOf(target, sum.left), operandOf(target, sum.right)];
  const [, mnemonic] = OPERATORS[sum.operator];
  if (!left || !right || !mnemonic) return false;
  const inPlace = 'address' in left && 'address' in to && left.address === to.address;
  if (inPlace && mnemonic === 'adc' && 'value' in right && right.value === 1) {
    const done = new Label();
    target.op('inc', to);
    target.branch('bne', done);
    target.op('inc', to, 1);
    target.mark(done);
    return true;
  }
  prepareCarry(target, mnemonic);
  for (const half of [0, 1] as const) {
    target.op('lda', left, half);
    target.op(mnemonic, right, half);
    target.op('sta', to, half);
  }
  return true;
}

/** Whether the value can only be 0 or 1. */
export function isTruth(expression: NumberExpression): boolean {
  if (expression.kind === 'numberFunction') return GIVE_TRUTH.has(expression.routine);
  if (expression.kind !== 'arithmetic')
    return expression.kind !== 'number' && expression.kind !== 'numberVariable';
  return ['AND', 'OR'].includes(expression.operator) && isTruth(expression.left) && isTruth(expression.right);
}

const hasEffects = (expression: NumberExpression): boolean =>
  [...walk(expression)].some((node) => 'routine' in node && HAVE_EFFECTS.has(node.routine));

/** Goes to `label` if the value is not 0, or with `when` false if it is. */
export function generateBranch(
  target: Target,
  expression: NumberExpression,
  when: boolean,
  label: Label,
): void {
  if (expression.kind === 'not') return generateBranch(target, expression.operand, !when, label);
  if (expression.kind === 'compareNumbers' || expression.kind === 'compareStrings') {
    const [test, sense] = TESTS[expression.relation];
    if (expression.kind === 'compareStrings') testStrings(target, test, expression.left, expression.right);
    else testNumbers(target, test, generatePair(target, expression.left, expression.right));
    const [ifSo, ifNot] = test === 'equal' ? (['beq', 'bne'] as const) : (['bmi', 'bpl'] as const);
    return target.branch(sense === when ? ifSo : ifNot, label);
  }
  if (expression.kind === 'arithmetic' && isTruth(expression) && !hasEffects(expression.right)) {
    const settledBy = expression.operator === 'OR';
    const done = new Label();
    generateBranch(target, expression.left, settledBy, settledBy === when ? label : done);
    generateBranch(target, expression.right, when, label);
    return void target.mark(done);
  }
  testForZero(target, expression);
  target.branch(when ? 'bne' : 'beq', label);
}

function testForZero(target: Target, expression: NumberExpression): void {
  const operand = operandOf(target, expression);
  if (operand) {
    target.op('lda', operand);
    return target.op('ora', operand, 1);
  }
  generateNumber(target, expression);
  if (isTruth(expression)) return target.implied('tay');
  target.op('stx', target.cell('operand'));
  target.op('ora', target.cell('operand'));
}

function testNumbers(target: Target, test: Test, right: Operand): void {
  if (target.threaded) return callOperator(target, test, right);
  const done = new Label();
  if (test === 'equal') {
    target.op('cmp', right);
    target.branch('bne', done);
    target.op('cpx', right, 1);
  } else {
    if (test === 'atMost') target.implied('clc');
    target.op(test === 'less' ? 'cmp' : 'sbc', right);
    target.implied('txa');
    target.op('sbc', right, 1);
    target.branch('bvc', done);
    target.op('eor', { value: 0x80 });
  }
  target.mark(done);
}

function testStrings(target: Target, test: Test, left: StringExpression, right: StringExpression): void {
  if (left.kind === 'stringVariable' && right.kind === 'text') {
    const index = target.placeOf(left.name);
    if (test === 'equal' && right.text === '') {
      return target.op('lda', { address: target.symbol('stringLength') + index });
    }
    target.op('ldy', { value: index });
    callWithText(target, 'compareWithText', right.text);
  } else {
    generateStrings(target, [left, right]);
    target.call('compareStrings');
  }
  if (test === 'atMost') target.implied('dea');
}

export function callWithText(target: Target, routine: string, text: string): void {
  if (text.length > LONGEST_STRING) {
    throw new Fault(target.place, `only PRINT can take a string of more than ${LONGEST_STRING} characters`);
  }
  target.call(routine);
  target.bytes(countedBytes(text));
}

export function generateString(target: Target, expression: StringExpression): void {
  if (expression.kind === 'text') return callWithText(target, 'loadText', expression.text);
  if (expression.kind === 'stringVariable')
    return target.callWithY('loadString', target.placeOf(expression.name));
  if (expression.kind !== 'join') return generateFunction(target, expression);
  const [first, ...others] = expression.parts;
  generateString(target, first);
  if (first.kind !== 'made') target.callWithY('keepInPage', target.takePage());
  for (const other of others) {
    generateSecondString(target, other);
    target.call('join');
  }
}

function generateSecondString(target: Target, expression: StringExpression): void {
  if (expression.kind === 'text') callWithText(target, 'loadOtherText', expression.text);
  else if (expression.kind === 'stringVariable')
    target.callWithY('loadOther', target.placeOf(expression.name));
  else target.asSecondString(() => generateString(target, expression));
}

export function generateStrings(target: Target, [first, second]: StringExpression[]): void {
  if (first) generateString(target, first);
  if (second) generateSecondString(target, second);
}

/** The last number of a call. */
export function generateArgument(target: Target, routine: string, expression: NumberExpression): void {
  const operand = operandOf(target, expression);
  if (operand && TAKE_BYTES.has(routine)) target.op('lda', operand);
  else generateNumber(target, expression);
}

/** The number comes before the string, since working it out may use the view and the string's page. */
function generateFunction(
  target: Target,
  { kind, routine, numbers: [number], strings }: Call & { kind: string },
): void {
  if (number && strings.length > 0 && !operandOf(target, number)) {
    generateNumber(target, number);
    target.holding((held) => {
      generateStrings(target, strings);
      target.load(held);
    });
  } else {
    generateStrings(target, strings);
    if (number) generateArgument(target, routine, number);
  }
  if (kind === 'made') target.callWithY(routine, target.takePage());
  else target.call(routine);
}
