import {
  ADDRESS_MASK,
  CLASS,
  CLASS_MASK,
  MOVE,
  NEGATIVE,
  PREFIX,
  RETURN_MASK,
  VECTOR,
} from '../../chad/instructions.ts';
import { UserError } from '../../errors.ts';
import { SHARED, type Target } from './target.ts';
import type { Definition } from './word.ts';

const LITERAL_BITS = 12;
const LITERAL_MASK = 0xfff;
const PAGE_SHIFT = 13;
/** The second trap vector leads to the code that loads an applet and runs a word in it. */
const APPLET_VECTOR = VECTOR.trap + 1;

export const isReturn = (instruction: number): boolean =>
  (instruction & (CLASS_MASK | RETURN_MASK)) === MOVE.return;

const isBranch = (instruction: number): boolean =>
  (instruction & CLASS_MASK) === CLASS.jump || (instruction & CLASS_MASK) === CLASS.jumpIfZero;

/** An applet word's page and address, in one cell. */
export const farAddress = ({ page, address }: Definition): number => page * 2 ** PAGE_SHIFT + address;

/** Appends instructions to code memory, and makes the two savings that a return allows. */
export class CodeWriter {
  /** The flash page of the applet being compiled, or 0. */
  page = 0;
  /** Once there is an applet, other code must stay out of the cache. */
  cacheInUse = false;
  /** Control can reach this address by a jump, so a return here cannot join the instruction before it. */
  private entry = 0;
  /** Whether the last word called by name forbids tail calls. */
  private keepCall = false;

  constructor(private readonly target: Target) {}

  get here(): number {
    return this.target.get(SHARED.codePointer);
  }

  set here(address: number) {
    this.target.set(SHARED.codePointer, address);
  }

  markEntry(): void {
    this.entry = this.here;
  }

  emit(instruction: number): void {
    const { here, target } = this;
    const limit = this.cacheInUse && !this.page ? target.codeCache : target.codeWords;
    if (here >= limit) {
      throw new UserError(
        this.page ? 'this applet does not fit the code cache' : `code memory is full: it has ${limit} words`,
      );
    }
    target.cpu.code[here] = instruction;
    this.here = here + 1;
  }

  literal(value: number): void {
    const cell = (value & this.target.cellMask) >>> 0;
    const signed = this.target.signed(cell);
    if (signed < 0 && signed >= -LITERAL_MASK)
      return this.emit(CLASS.literal | NEGATIVE | (cell & LITERAL_MASK));
    for (const shift of [2 * LITERAL_BITS, LITERAL_BITS]) {
      if (cell >>> shift) this.emit(PREFIX | ((cell >>> shift) & LITERAL_MASK));
    }
    this.emit(CLASS.literal | (cell & LITERAL_MASK));
  }

  /** What naming a definition compiles. */
  use(word: Definition): void {
    if (word.macro) return this.inline(word, word.macro);
    this.keepCall = false;
    this.call(word);
  }

  call(word: Definition): void {
    const far = word.page !== 0 && word.page !== this.page;
    if (far) this.literal(farAddress(word));
    this.emit(CLASS.call | (far ? APPLET_VECTOR : word.address));
    if (far || word.noTailCall) this.keepCall = true;
  }

  /** Compiles a return, and says whether that made a call into a jump. */
  exit(): boolean {
    const { code } = this.target.cpu;
    const at = this.here - 1;
    const last = this.entry === this.here ? undefined : code[at];
    if (last !== undefined && (last & (CLASS_MASK | RETURN_MASK)) === CLASS.alu) {
      code[at] = last | MOVE.return;
    } else if (last !== undefined && (last & CLASS_MASK) === CLASS.call && !this.keepCall) {
      code[at] = CLASS.jump | (last & ADDRESS_MASK);
      return true;
    } else {
      this.emit(CLASS.alu | MOVE.return);
    }
    return false;
  }

  /** A definition's code without the return that ends it. */
  bodyOf({ address, length, endsInTailCall }: Definition): number[] {
    return [...this.target.cpu.code.subarray(address, address + length)].map((instruction, i) => {
      if (i < length - 1) return instruction;
      if (endsInTailCall) return CLASS.call | (instruction & ADDRESS_MASK);
      return isReturn(instruction) ? instruction & ~RETURN_MASK : instruction;
    });
  }

  private inline({ address }: Definition, body: number[]): void {
    const start = this.here;
    for (const instruction of body) {
      const offset = (instruction & ADDRESS_MASK) - address;
      const moves = isBranch(instruction) && offset >= 0 && offset <= body.length;
      this.emit(moves ? (instruction & CLASS_MASK) | (start + offset) : instruction);
      if (moves && offset === body.length) this.entry = start + offset;
    }
  }
}
