import { FatalFault, SourceFault } from './diagnostics.ts';
import { resolvePath } from './files.ts';
import type { Line } from './lexer.ts';

const MAX_NESTING = 256;
const MAX_LINES = 1_000_000;
/** The parser recurses on a line's tokens, and a recursive macro can double them at each call. */
const MAX_TOKENS = 2000;

/** A file, a macro call or a `.repeat` that is being read. */
export interface Source {
  lines: Iterator<Line>;
  file?: string;
  call?: MacroFrame;
}

export interface MacroFrame {
  /** The unique name that stands for each `.local` one. */
  locals: Map<string, string>;
  /** How many `.if`s were open at the call. */
  conditionDepth: number;
}

/** The stack of sources that lines come from. */
export class Input {
  private readonly sources: Source[] = [];
  private linesRead = 0;

  /** The innermost macro call. */
  get call(): MacroFrame | undefined {
    return this.sources.findLast((source) => source.call)?.call;
  }

  push(source: Source): void {
    if (this.sources.length === MAX_NESTING) {
      throw new FatalFault(
        `macros and includes are nested ${MAX_NESTING} deep: does one use itself without end?`,
      );
    }
    this.sources.push(source);
  }

  /** A file may include itself once, since an `.ifndef` guard would end it there. */
  pushFile(file: string, lines: Line[]): void {
    const path = resolvePath('', file);
    const open = this.sources.flatMap((source) => source.file ?? []);
    if (open.indexOf(path) !== open.lastIndexOf(path)) {
      const cycle = [...open.slice(open.lastIndexOf(path)), path];
      throw new FatalFault(`the includes form a cycle: ${cycle.join(' -> ')}`);
    }
    this.push({ lines: lines.values(), file: path });
  }

  next(): Line | undefined {
    for (; this.sources.length > 0; this.sources.pop()) {
      const line = this.nextInSource();
      if (line) return line;
    }
    return undefined;
  }

  /** The next line of the innermost source. A block must end in the source where it began. */
  nextInSource(): Line | undefined {
    const result = this.sources.at(-1)?.lines.next();
    if (!result || result.done) return undefined;
    this.linesRead++;
    return result.value;
  }

  /** Stops a runaway before `line` is assembled. */
  checkLimits(line: Line): void {
    if (this.linesRead > MAX_LINES)
      throw new FatalFault(`macros and repeats expand to over ${MAX_LINES} lines`);
    if (line.tokens.length > MAX_TOKENS) throw new FatalFault(`the line has over ${MAX_TOKENS} tokens`);
  }

  exitMacro(): MacroFrame {
    const { call } = this;
    if (!call) throw new SourceFault('.exitmacro is outside any macro');
    this.sources.length = this.sources.findLastIndex((source) => source.call);
    return call;
  }
}
