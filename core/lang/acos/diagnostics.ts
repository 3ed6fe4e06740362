import { UserError } from '../../errors.ts';

/** Both count from 1. */
export interface Place {
  line: number;
  column: number;
}

export interface Diagnostic extends Place {
  severity: 'error' | 'warning';
  file: string;
  message: string;
  sourceLine: string;
}

/** The message, then the source line with a caret under the place. */
export function formatDiagnostic({ file, line, column, severity, message, sourceLine }: Diagnostic): string {
  const shown = sourceLine.replace(/[^\t\P{Cc}]/gu, '?');
  const indent = shown.slice(0, column - 1).replace(/[^\t]/g, ' ');
  return `${file}:${line}:${column}: ${severity}: ${message}\n  ${shown}\n  ${indent}^`;
}

/** Every fault in a program, its warnings included. */
export class CompileError extends UserError {
  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join('\n'));
  }
}

/** Ends the statement that is being parsed or generated. */
export class Fault extends Error {
  constructor(
    readonly place: Place,
    message: string,
  ) {
    super(message);
  }
}

/** Gathers the faults of one file. */
export class Report {
  private readonly found: Diagnostic[] = [];

  constructor(
    private readonly file: string,
    private readonly lines: string[],
  ) {}

  add(severity: Diagnostic['severity'], { line, column }: Place, message: string): void {
    this.found.push({
      severity,
      file: this.file,
      line,
      column,
      message,
      sourceLine: this.lines[line - 1] ?? '',
    });
  }

  get diagnostics(): Diagnostic[] {
    return this.found.toSorted((one, other) => one.line - other.line || one.column - other.column);
  }
}

/** For what an earlier step has made sure of. */
export function known<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('The ACOS compiler has lost track of something');
  return value;
}
