import { UserError } from './errors.ts';

/** A saved state is plain data (numbers, strings, booleans, arrays, typed arrays) that shares nothing with its device. */
export interface Versioned {
  version: number;
}

export interface Stateful<State extends Versioned> {
  save(): State;
  restore(state: State): void;
}

export function checkVersion(device: string, state: Versioned, supported: number): void {
  if (state.version !== supported) {
    throw new UserError(
      `the saved state of the ${device} has version ${state.version}, and this Windfall reads version ${supported}`,
    );
  }
}
