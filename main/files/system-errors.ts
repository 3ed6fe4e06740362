import { getSystemErrorMap } from 'node:util';
import { messageOf, UserError } from '../../core/errors.ts';

/** "no space left on device", without the code, call and path that Node adds. */
export function reasonOf(error: unknown): string {
  const { errno = 0 } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? messageOf(error);
}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Turns any failure of `step` into "cannot `verb` `path`: the reason". */
export function trying<Result>(verb: string, path: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw new UserError(`cannot ${verb} ${path}: ${reasonOf(error)}`);
  }
}
