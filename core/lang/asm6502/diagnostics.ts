import { UserError } from '../../errors.ts';

/** Lines and columns count from 1. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

export interface MacroCall extends Position {
  macro: string;
}

export interface Diagnostic extends Position {
  severity: 'error' | 'warning';
  message: string;
  /** The macro calls that led here, innermost first. */
  calls: MacroCall[];
}

/** A position, and the macro call that brought its line into the program. */
export interface Place extends Position {
  caller?: Caller;
}

export interface Caller {
  macro: string;
  place: Place;
}

const MAX_ERRORS = 100;
const MAX_CALLS_SHOWN = 8;

export function formatDiagnostic({ file, line, column, severity, message, calls }: Diagnostic): string {
  const notes = calls.map(
    (call) => `${call.file}:${call.line}: note: in macro ${call.macro}, called from here`,
  );
  if (notes.length > MAX_CALLS_SHOWN) notes.splice(MAX_CALLS_SHOWN - 1, notes.length - MAX_CALLS_SHOWN);
  return [`${file}:${line}: ${severity}: ${message} (column ${column})`, ...notes].join('\n');
}

export class AssemblyError extends UserError {
  override name = 'AssemblyError';

  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join('\n'));
  }
}

/** Abandons one statement. Without a place, the fault is laid at the start of that statement. */
export class SourceFault extends UserError {
  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

/** Abandons the whole run, where carrying on would never end or would only bury the cause. */
export class FatalFault extends SourceFault {}

/** Collects the errors and warnings of one run. */
export class Report {
  private readonly entries = new Map<string, Diagnostic>();
  private errors = 0;

  add(severity: Diagnostic['severity'], message: string, { file, line, column, caller }: Place): void {
    const calls: MacroCall[] = [];
    for (let call = caller; call; call = call.place.caller) {
      calls.push({
        macro: call.macro,
        file: call.place.file,
        line: call.place.line,
        column: call.place.column,
      });
    }
    const diagnostic = { severity, message, file, line, column, calls };
    // A line inside .repeat would otherwise say the same thing on every turn.
    const key = formatDiagnostic(diagnostic);
    if (this.entries.has(key)) return;
    this.entries.set(key, diagnostic);
    if (severity === 'error' && ++this.errors === MAX_ERRORS) {
      this.stop(`stopped after ${MAX_ERRORS} errors`, { file, line, column });
    }
  }

  /** Runs `work`, and records its fault if it has one. */
  attempt(place: Place, work: () => void): void {
    try {
      work();
    } catch (fault) {
      if (fault instanceof AssemblyError || !(fault instanceof UserError)) throw fault;
      const where = (fault instanceof SourceFault && fault.place) || place;
      if (fault instanceof FatalFault) this.stop(fault.message, where);
      this.add('error', fault.message, where);
    }
  }

  /** The warnings of a run without errors. */
  finish(): Diagnostic[] {
    if (this.errors > 0) throw new AssemblyError([...this.entries.values()]);
    return [...this.entries.values()];
  }

  private stop(message: string, place: Place): never {
    this.add('error', message, place);
    throw new AssemblyError([...this.entries.values()]);
  }
}
