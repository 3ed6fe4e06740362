/** What a program is told about its surroundings when it is compiled. */
import { UserError } from '../../errors.ts';
import type { Dialect } from './dialect.ts';

const DRIVE_LETTERS = [...'ABCDEFGHIJKL'];

/** The 6551's code for each speed. */
export const BAUD_CODES = new Map([
  [300, 6],
  [1200, 8],
  [2400, 10],
  [4800, 12],
  [9600, 14],
  [19200, 15],
]);

export interface Settings {
  dialect?: Dialect;
  /** The SYS file's name. It is the first segment's unless this is given. */
  name?: string;
  /**
   * A ProDOS directory for each letter: absolute, or from the prefix, which is itself ''. With none given, every drive
   * is the prefix; otherwise A: is, unless it is given too.
   */
  drives?: Record<string, string>;
  baud?: number;
  printerSlot?: number;
  /** The console is a PipeCard, and not the screen and keyboard. */
  piped?: boolean;
}

const NAME = '[A-Z][A-Z\\d.]{0,14}';
/** Leaves room in ProDOS's 64 characters for two digits, a slash and a name. */
const LONGEST_DRIVE_PATH = 46;

export const isProdosName = (name: string): boolean => new RegExp(`^${NAME}$`).test(name);

/** By letter, with `undefined` for a drive that is not set. */
export function drivePaths({ drives = {} }: Settings): (string | undefined)[] {
  const isAnyGiven = Object.keys(drives).length > 0;
  return DRIVE_LETTERS.map((letter) => {
    const path = drives[letter]?.toUpperCase().replace(/(?<=.)\/$/, '');
    if (path === undefined) return isAnyGiven && letter !== 'A' ? undefined : '';
    if (!new RegExp(`^(/?${NAME}(/${NAME})*)?$`).test(path) || path.length > LONGEST_DRIVE_PATH) {
      throw new UserError(
        `drive ${letter}: ${drives[letter]} is not a ProDOS path of at most ${LONGEST_DRIVE_PATH} characters`,
      );
    }
    return path;
  });
}
