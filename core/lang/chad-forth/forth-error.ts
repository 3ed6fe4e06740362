import { UserError } from '../../errors.ts';

export interface Place {
  file: string;
  /** Counted from 1. */
  line: number;
}

/** A fault in Forth source, with the token that met it. */
export class ForthError extends UserError {
  override name = 'ForthError';

  constructor(
    readonly reason: string,
    readonly token: string,
    readonly place: Place,
    /** The `include` lines that led to the place, nearest first. */
    includedFrom: Place[] = [],
  ) {
    const trail = includedFrom.length > 0 ? ` (included from ${includedFrom.map(where).join(', ')})` : '';
    super(`${where(place)}: ${token}: ${reason}${trail}`);
  }
}

export function where({ file, line }: Place): string {
  return `${file}:${line}`;
}
