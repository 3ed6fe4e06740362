import { UserError } from '../../errors.ts';
import { ForthError, where, type Place } from './forth-error.ts';
import type { Forth } from './forth.ts';
import { sourceOf, type Source } from './input.ts';
import { parseNumber } from './numbers.ts';
import { perform } from './semantics.ts';
import { dataStackOf } from './target.ts';
import { SHOW } from './tracer.ts';

const DEEPEST_INCLUDE = 16;
/** Code that winds `>in` back can make a line go on for ever. */
const MOST_TOKENS_IN_LINE = 100_000;

/** Reads source a token at a time, and runs or compiles each. */
export class Interpreter {
  constructor(private readonly forth: Forth) {}

  include(name: string): void {
    const { input, listings, compiler, target } = this.forth;
    const { path, lines } = this.forth.readSource(name);
    const open = input.sources.filter((source) => source.isFile);
    if (open.length >= DEEPEST_INCLUDE) {
      const loops = open.some((source) => source.name === path);
      throw new UserError(
        loops ? `${path} includes itself` : `files are nested more than ${DEEPEST_INCLUDE} deep`,
      );
    }
    const outer = compiler.open;
    listings.add(path, lines);
    this.read(sourceOf(path, true, lines));
    if (target.compiling && compiler.open !== outer) this.checkFinished();
  }

  read(source: Source): void {
    this.forth.input.within(source, () => {
      while (this.refill()) this.readLine();
    });
  }

  refill(): boolean {
    const { input, tracer, terminal, stats } = this.forth;
    if (!input.refill()) return false;
    stats.newLine();
    if (tracer.shows(SHOW.lines)) terminal.printLine(`${where(input.place)}: ${input.text}`);
    return true;
  }

  /** Passes over the source up to the `[else]` or `[then]` that matches. */
  skipBranch(): void {
    const { input } = this.forth;
    for (let depth = 0; ;) {
      const token = input.word();
      if (token === '' && !this.refill()) throw new UserError('there is no [then] to match');
      if (depth === 0 && (token === '[then]' || token === '[else]')) return;
      if (token === '[if]') depth++;
      if (token === '[then]') depth--;
    }
  }

  /** Source must not end in the middle of a definition. */
  checkFinished(): void {
    const { open } = this.forth.compiler;
    if (open?.place)
      throw new ForthError('this definition has no end', open.name, open.place, this.includers(0));
  }

  private readLine(): void {
    const { input } = this.forth;
    for (let count = 1, token = input.word(); token !== ''; count++, token = input.word()) {
      const { place } = input;
      try {
        if (count > MOST_TOKENS_IN_LINE) throw new UserError('this line is being read without end');
        this.evaluate(token);
        this.trace(token);
      } catch (error) {
        if (!(error instanceof UserError) || error instanceof ForthError) throw error;
        throw new ForthError(error.message, token, place, this.includers(1));
      }
    }
  }

  private evaluate(token: string): void {
    const { forth } = this;
    const word = forth.dictionary.find(token);
    forth.listings.mark(word ?? 'number');
    if (word) return perform(forth, word);
    for (const cell of this.cellsOf(token)) forth.literal(cell);
  }

  private cellsOf(token: string): number[] {
    const { target, floats } = this.forth;
    const number = parseNumber(token, () => target.base);
    if (number) return target.split(number.value).slice(0, number.isDouble ? 2 : 1);
    const float = floats.inUse && target.base === 10 ? floats.parse(token) : undefined;
    if (float === undefined) throw new UserError('no such word');
    return target.split(float);
  }

  private trace(token: string): void {
    const { tracer, terminal, target, input } = this.forth;
    if (tracer.shows(SHOW.tokens)) {
      const cells = dataStackOf(target.cpu).map((cell) => `${target.format(cell)} `);
      terminal.printLine(`${token} ( ${cells.join('')})`);
    }
    if (tracer.shows(SHOW.unread)) terminal.printLine(`unread: ${input.unread}`);
  }

  /** The lines of the open files, from the innermost but `skipped` outwards, with no line twice. */
  private includers(skipped: number): Place[] {
    const sources = this.forth.input.sources.toReversed().slice(skipped);
    const places = sources.filter(({ isFile }) => isFile).map(({ name, line }) => ({ file: name, line }));
    return [...new Map(places.map((place) => [where(place), place])).values()];
  }
}
