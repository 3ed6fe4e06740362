/** A dry run of the boot loader, to learn an image's key and cell size before the board is touched. */
import { UserError } from '../errors.ts';
import { BOOT_COMMAND, readBootStream, SPACE, type BootOutcome, type BootSink } from './boot-stream.ts';
import { multiplySteps, UNIT } from './coprocessor.ts';
import { MIN_CELL_BITS } from './cpu.ts';
import { Gecko, KEY_BITS } from './gecko.ts';
import { COPROCESSOR } from './instructions.ts';

/** No cipher, then the key of upstream's demonstrations. */
const USUAL_KEYS = [0n, 1n];
export const USUAL_CELL_BITS = 24;
const LOAD_CODE_WORDS = (SPACE.code << 2) | 1;

class Survey implements BootSink {
  readonly outcome: BootOutcome;
  /** Whether the stream began as a compiler writes one: an address and a length, then 16-bit code. */
  convincing = false;
  private readonly seen = new Set<number>();
  private dataBytes = 0;
  private dataBitsUsed = 0;
  private readonly multiplyWidths = new Set<number>();

  constructor(contents: Uint8Array, key: bigint) {
    const cipher = new Gecko(key);
    let at = 0;
    this.outcome = readBootStream(
      () => (at < contents.length ? contents[at++] ^ cipher.nextByte() : undefined),
      this,
    );
  }

  command(byte: number): void {
    if (byte < BOOT_COMMAND.setClock && byte >> 2 === SPACE.data) this.dataBytes = (byte & 3) + 1;
    if (byte === LOAD_CODE_WORDS && !this.seen.has(byte)) {
      const commands = [...this.seen];
      const has = (command: number): boolean => commands.some((seen) => (seen & ~1) === command);
      this.convincing = commands.every(isTidy) && has(BOOT_COMMAND.setAddress) && has(BOOT_COMMAND.setLength);
    }
    this.seen.add(byte);
  }

  store(space: number, _address: number, value: number): void {
    if (space === SPACE.data) this.dataBitsUsed |= value;
    const multiplies = (value & 0xf81e) === (COPROCESSOR | (UNIT.multiply << 1));
    if (space === SPACE.code && multiplies) this.multiplyWidths.add(multiplySteps(value));
  }

  /** The bytes in a data word give the size to within eight bits; a full multiply takes a step for each bit. */
  get cellBits(): number {
    const sized = this.dataBytes > 1;
    const most = sized ? 8 * this.dataBytes : 32;
    const least = Math.max(MIN_CELL_BITS, sized ? most - 7 : 0, 32 - Math.clz32(this.dataBitsUsed));
    const widths = [...this.multiplyWidths].filter((width) => width >= least && width <= most);
    if (widths.length > 0) return Math.max(...widths);
    return sized ? most : USUAL_CELL_BITS;
  }
}

/** Whether a command has none of its spare bits set. */
function isTidy(command: number): boolean {
  return (
    command < 8 ||
    command >> 4 === BOOT_COMMAND.setClock >> 4 ||
    command >> 2 === BOOT_COMMAND.setAddress >> 2
  );
}

export function startsLikeBootStream(head: Uint8Array): boolean {
  return USUAL_KEYS.some((key) => new Survey(head, key).convincing);
}

/** Finds the key that boots `contents`, trying the usual ones if none is given. Throws if there is none. */
export function surveyBoot(contents: Uint8Array, given?: bigint): { key: bigint; cellBits: number } {
  if (given !== undefined && BigInt.asUintN(KEY_BITS, given) !== given) {
    throw new UserError(`a flash key is a number from 0 to 2^${KEY_BITS} - 1, and ${given} is not`);
  }
  const failures: Survey[] = [];
  for (const key of given === undefined ? USUAL_KEYS : [given]) {
    const survey = new Survey(contents, key);
    if (survey.outcome === 'good') return { key, cellBits: survey.cellBits };
    failures.push(survey);
  }
  const damaged = failures.find((survey) => survey.convincing);
  if (damaged?.outcome === 'badCrc')
    throw new UserError('the boot code in the flash image is damaged: its CRC is bad');
  if (damaged)
    throw new UserError('the boot code in the flash image is cut short or damaged: it ends before its CRC');
  const tried = given === undefined ? `key ${USUAL_KEYS.join(' or ')}` : `key ${given}`;
  throw new UserError(`wrong key: the flash image holds no boot code that decrypts with ${tried}`);
}
