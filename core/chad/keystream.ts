import { Gecko } from './gecko.ts';

const KEYS_KEPT = 4096;
const BYTES_KEPT = 64;

/**
 * The cipher, with the start of each key's stream remembered. Upstream's Forth has a key for each name in its
 * dictionary, and loads them one after another whenever it looks a word up.
 */
export class Keystream {
  private readonly cipher = new Gecko();
  private readonly openings = new Map<bigint, number[]>();
  private key = 0n;
  private opening: number[] = [];
  /** Bytes given since the key was loaded; infinite if that is not known. */
  private position = Infinity;
  /** Whether bytes have come from `opening` alone, so that the cipher has yet to take the key. */
  private behind = false;

  get state(): Uint8Array {
    this.catchUp();
    return this.cipher.state.slice();
  }

  set state(state: Uint8Array) {
    this.cipher.state.set(state);
    this.position = Infinity;
    this.behind = false;
  }

  load(key: bigint): void {
    let opening = this.openings.get(key);
    if (!opening) {
      if (this.openings.size === KEYS_KEPT) this.openings.clear();
      this.openings.set(key, (opening = []));
    }
    this.key = key;
    this.opening = opening;
    this.position = 0;
    this.behind = true;
  }

  nextByte(): number {
    if (this.behind && this.position < this.opening.length) return this.opening[this.position++];
    this.catchUp();
    const byte = this.cipher.nextByte();
    if (this.position < BYTES_KEPT) this.opening[this.position++] = byte;
    return byte;
  }

  private catchUp(): void {
    if (!this.behind) return;
    this.cipher.load(this.key);
    for (let i = 0; i < this.position; i++) this.cipher.nextByte();
    this.behind = false;
  }
}
