import { USUAL_CELL_BITS } from '../../chad/boot-survey.ts';
import { UserError } from '../../errors.ts';
import { sourceLines } from '../source-text.ts';
import { Applets } from './applets.ts';
import { Compiler } from './compiler.ts';
import { Dictionary } from './dictionary.ts';
import { Disassembler } from './disassembler.ts';
import { Files, type FoundFile } from './files.ts';
import { FlashSpace } from './flash-space.ts';
import { FloatFormat } from './floats.ts';
import { HostBus } from './host-bus.ts';
import type { ForthHost } from './host.ts';
import { Input } from './input.ts';
import { Interpreter } from './interpreter.ts';
import { Listings } from './listings.ts';
import type { LiveProgram } from './live-program.ts';
import { Runner } from './runner.ts';
import { Stats } from './stats.ts';
import { Target } from './target.ts';
import { Terminal } from './terminal.ts';
import { Tracer } from './tracer.ts';
import type { Definition, Word } from './word.ts';

/** Thrown by `bye`, and by `cold` and `boot` with the program that takes over. */
export class Departure {
  constructor(readonly program?: LiveProgram) {}
}

/** The parts of the Forth, as its words see them. */
export class Forth {
  readonly bus = new HostBus(this);
  readonly applets = new Applets(this);
  readonly disassembler = new Disassembler(this);
  readonly interpreter = new Interpreter(this);
  readonly listings = new Listings(this);
  readonly files: Files;
  readonly terminal: Terminal;
  readonly target: Target;
  readonly input: Input;
  readonly dictionary: Dictionary;
  readonly compiler: Compiler;
  readonly flash: FlashSpace;
  readonly floats: FloatFormat;
  readonly stats: Stats;
  readonly tracer: Tracer;
  readonly runner: Runner;

  constructor(host: ForthHost, cellBits = USUAL_CELL_BITS) {
    this.files = new Files(host);
    this.terminal = new Terminal(host);
    this.target = new Target(this.bus, cellBits);
    this.input = new Input(this.target);
    this.dictionary = new Dictionary(this.target);
    this.compiler = new Compiler(this.target, this.dictionary, this.input);
    this.flash = new FlashSpace(this.target);
    this.floats = new FloatFormat(2 * cellBits);
    this.stats = new Stats(this.target.cpu, host);
    this.tracer = new Tracer(this);
    this.runner = new Runner(this);
  }

  /** Pushes a number now, or compiles it. */
  literal(value: number): void {
    if (this.target.compiling) this.compiler.code.literal(value);
    else this.target.push(value);
  }

  readFile(name = this.input.fileName()): FoundFile {
    const source = this.input.sources.at(-1);
    return this.files.read(name, source?.isFile ? source.name : '');
  }

  readSource(name?: string): { path: string; lines: string[] } {
    const { path, bytes } = this.readFile(name);
    this.files.protect(path);
    return { path, lines: sourceLines(path, bytes) };
  }

  parseNewName(): string {
    const name = this.input.name();
    this.listings.mark('name');
    return name;
  }

  parseWord(): Word {
    const name = this.input.name();
    const word = this.dictionary.find(name);
    if (!word) throw new UserError(`there is no word ${name}`);
    this.listings.mark(word);
    return word;
  }

  parseDefinition(): Definition {
    const word = this.parseWord();
    if (word.kind !== 'definition') throw new UserError(`${word.name} has no address in code memory`);
    return word;
  }
}
