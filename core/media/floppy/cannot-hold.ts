import { UserError } from '../../errors.ts';

/** The disk carries something that a file format has no room for. WOZ 2 holds everything. */
export class CannotHoldError extends UserError {
  override name = 'CannotHoldError';
}
