import { ADDRESS_MASK, CLASS } from '../../chad/instructions.ts';
import { UserError } from '../../errors.ts';
import { CodeWriter } from './code-writer.ts';
import { ControlFlow } from './control-flow.ts';
import { LIST, type Dictionary } from './dictionary.ts';
import type { Input } from './input.ts';
import type { Target } from './target.ts';
import type { Definition, Word } from './word.ts';

/** What `later` compiles, until `resolves` gives it somewhere to go. */
export const UNRESOLVED = CLASS.jump;

/** Begins and ends definitions. */
export class Compiler {
  readonly code: CodeWriter;
  readonly flow: ControlFlow;
  /** The definition that has begun and not ended. */
  open: Definition | undefined;
  /** What `immediate`, `macro` and a glossary comment apply to. */
  latest: Word | undefined;
  /** The word lists of the modules that have begun and not ended. */
  modules: number[] = [];
  private assembling = false;

  constructor(
    private readonly target: Target,
    private readonly dictionary: Dictionary,
    private readonly input: Input,
  ) {
    this.code = new CodeWriter(target);
    this.flow = new ControlFlow(target, this.code);
  }

  define(word: Word, list?: number): void {
    word.place = this.input.place;
    this.dictionary.add(word, list);
    this.latest = word;
  }

  /** Without a name, the definition is in no word list. */
  begin(name?: string): Definition {
    const { code } = this;
    this.flow.checkClosed();
    const word: Definition = {
      kind: 'definition',
      name: name ?? ':noname',
      address: code.here,
      length: 0,
      page: code.page,
      hidden: true,
      place: this.input.place,
    };
    if (name === undefined) this.dictionary.definitions.push(word);
    else this.dictionary.add(word);
    code.markEntry();
    this.open = this.latest = word;
    this.target.compiling = true;
    return word;
  }

  /** Compiles a return, unless `[` has asked for the code to run on into whatever follows. */
  end(): void {
    const { open, target } = this;
    this.flow.checkClosed();
    const endsInTailCall = target.compiling && this.code.exit();
    if (open) Object.assign(open, { length: this.code.here - open.address, hidden: false, endsInTailCall });
    this.open = undefined;
    target.compiling = false;
  }

  declareForward(name: string): void {
    this.begin(name).forward = 'unresolved';
    this.code.emit(UNRESOLVED);
    this.target.compiling = false;
    this.end();
  }

  resolve(word: Definition, address: number): void {
    if (!word.forward) throw new UserError(`${word.name} was not made by later`);
    if (address > ADDRESS_MASK) throw new UserError(`${address} is not an address in code memory`);
    this.target.cpu.code[word.address] = CLASS.jump | address;
    word.forward = 'resolved';
  }

  /** The assembler gathers an instruction's bits on the stack, starting from 0. */
  enterAssembler(): void {
    this.dictionary.pushOrder(LIST.asm);
    this.target.compiling = false;
    this.assembling = true;
    this.target.push(0);
  }

  leaveAssembler(): void {
    if (!this.assembling) throw new UserError('there is no CODE or a{ to match');
    if (this.target.pop() !== 0) throw new UserError('the last instruction has no opcode, such as alu');
    this.dictionary.popOrder();
    this.assembling = false;
  }

  /** After an error, takes away the definition that was being made. */
  abandon(): void {
    const { open, dictionary } = this;
    if (open) {
      dictionary.remove(open);
      this.code.here = open.address;
      this.latest = this.open = undefined;
    }
    if (this.assembling && dictionary.order.at(-1) === LIST.asm) dictionary.popOrder();
    this.assembling = false;
    this.flow.abandon();
    this.target.compiling = false;
  }
}
