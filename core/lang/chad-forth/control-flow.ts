import { CLASS } from '../../chad/instructions.ts';
import { UserError } from '../../errors.ts';
import type { CodeWriter } from './code-writer.ts';
import { INSTRUCTION } from './primitives.ts';
import type { Target } from './target.ts';

/** Either a jump that waits for its destination, or a destination that waits for a jump back. */
interface Mark {
  direction: 'forward' | 'back';
  address: number;
  madeBy: string;
}

/** Compiles conditionals and loops. Their marks have a stack of their own, apart from the data stack. */
export class ControlFlow {
  private marks: Mark[] = [];

  constructor(
    private readonly target: Target,
    private readonly code: CodeWriter,
  ) {}

  if(): void {
    this.marks.push(this.jumpForward(CLASS.jumpIfZero, 'if'));
  }

  else(): void {
    const test = this.take('forward');
    this.marks.push(this.jumpForward(CLASS.jump, 'else'));
    this.land(test);
  }

  then(): void {
    this.land(this.take('forward'));
  }

  begin(madeBy = 'begin'): void {
    this.marks.push({ direction: 'back', address: this.code.here, madeBy });
    this.code.markEntry();
  }

  again(): void {
    this.jumpBack(CLASS.jump);
  }

  until(): void {
    this.jumpBack(CLASS.jumpIfZero);
  }

  while(): void {
    const loop = this.take('back');
    this.marks.push(this.jumpForward(CLASS.jumpIfZero, 'while'), loop);
  }

  repeat(): void {
    this.again();
    this.then();
  }

  for(): void {
    this.code.emit(INSTRUCTION.toR);
    this.begin('for');
  }

  next(): void {
    this.code.emit(INSTRUCTION.countLessOne);
    this.code.emit(INSTRUCTION.storeCountAndTest);
    this.until();
    this.code.emit(INSTRUCTION.dropR);
    this.code.markEntry();
  }

  checkClosed(): void {
    const open = this.marks.at(-1);
    if (open) throw new UserError(`the last ${open.madeBy} is still open`);
  }

  abandon(): void {
    this.marks = [];
  }

  private jumpForward(jump: number, madeBy: string): Mark {
    const address = this.code.here;
    this.code.emit(jump);
    return { direction: 'forward', address, madeBy };
  }

  private land({ address }: Mark): void {
    this.target.cpu.code[address] |= this.code.here;
    this.code.markEntry();
  }

  private jumpBack(jump: number): void {
    this.code.emit(jump | this.take('back').address);
    this.code.markEntry();
  }

  private take(direction: Mark['direction']): Mark {
    const mark = this.marks.pop();
    if (mark?.direction === direction) return mark;
    const wanted = direction === 'forward' ? 'if, else or while' : 'begin or for';
    throw new UserError(mark ? `the last ${mark.madeBy} is still open` : `there is no ${wanted} to match`);
  }
}
