import { BLOCK_SIZE, type BlockDevice } from '../../media/block-device.ts';
import { ByteQueue } from '../byte-queue.ts';
import { crc16 } from './crc.ts';
import { BUSY, QUIET, R2, TOKEN } from './protocol.ts';

const PACKET_SIZE = BLOCK_SIZE + 2;
const AWAITING_TOKEN = -1;
/** An erase proceeds as the guest polls, so that erasing a whole card never stalls the bench. */
const ERASE_BLOCKS_PER_BYTE = 128;

type Activity = 'none' | 'readMany' | 'readFailed' | 'writeOne' | 'writeMany' | 'writeFailed' | 'erase';

interface Progress {
  activity: Activity;
  /** In bytes, on either kind of card. */
  address: number;
  readLength: number;
  lastToErase: number;
  received: number;
  busyBytes: number;
  /** R2 bits that the guest has yet to read. */
  errors: number;
}

export interface TransfersState extends Progress {
  output: Uint8Array;
  packet: Uint8Array;
}

function atRest(): Progress {
  return {
    activity: 'none',
    address: 0,
    readLength: BLOCK_SIZE,
    lastToErase: 0,
    received: AWAITING_TOKEN,
    busyBytes: 0,
    errors: 0,
  };
}

/** The data side of a card: the blocks that it sends, receives and erases once a command has been accepted. */
export class Transfers {
  readonly output = new ByteQueue();
  private readonly packet = new Uint8Array(PACKET_SIZE);
  private readonly block = new Uint8Array(BLOCK_SIZE);
  private now = atRest();

  /** Whether a multiple-block transfer is open, which STOP_TRANSMISSION can end. */
  get open(): boolean {
    return this.now.activity !== 'none' && this.now.activity !== 'writeOne';
  }

  get busy(): boolean {
    return this.now.busyBytes > 0 || this.now.activity === 'erase';
  }

  reset(): void {
    this.now = atRest();
    this.output.clear();
  }

  stop(): void {
    this.now.activity = 'none';
    this.output.clear();
  }

  /** Programming and multiple-block transfers outlast chip select; a reply or a half-received block does not. */
  deselect(): void {
    this.now.received = AWAITING_TOKEN;
    if (this.now.activity !== 'readMany') this.output.clear();
  }

  takeErrors(): number {
    const { errors } = this.now;
    this.now.errors = 0;
    return errors;
  }

  sendData(data: Uint8Array): void {
    const crc = crc16(data);
    this.output.pushAll([QUIET, TOKEN.startBlock]);
    this.output.pushAll(data);
    this.output.pushAll([crc >> 8, crc & 0xff]);
  }

  startRead(card: BlockDevice, address: number, length: number, many: boolean): void {
    this.now.address = address;
    this.now.readLength = length;
    this.now.activity = 'readMany';
    this.sendNextBlock(card);
    if (!many) this.now.activity = 'none';
  }

  startWrite(address: number, many: boolean): void {
    this.now.address = address;
    this.now.activity = many ? 'writeMany' : 'writeOne';
  }

  startErase(card: BlockDevice, first: number, last: number): void {
    this.now.busyBytes = 1;
    if (last < first) this.now.errors |= R2.eraseParameter;
    else if (card.writeProtected) this.now.errors |= R2.eraseSkipped;
    else {
      this.now.address = first * BLOCK_SIZE;
      this.now.lastToErase = last;
      this.now.activity = 'erase';
      this.eraseSome(card);
    }
  }

  nextOutput(card: BlockDevice): number {
    if (this.output.length === 0 && this.now.activity === 'readMany') this.sendNextBlock(card);
    const queued = this.output.shift();
    if (queued !== undefined) return queued;
    if (!this.busy) return QUIET;
    if (this.now.activity === 'erase') this.eraseSome(card);
    else this.now.busyBytes--;
    return BUSY;
  }

  /** Returns whether the byte belonged to a write. */
  receive(card: BlockDevice, byte: number, checkCrc: boolean): boolean {
    const { now } = this;
    if (now.received !== AWAITING_TOKEN) {
      this.packet[now.received++] = byte;
      if (now.received === PACKET_SIZE) this.finishPacket(card, checkCrc);
      return true;
    }
    const many = now.activity === 'writeMany' || now.activity === 'writeFailed';
    if (many ? byte === TOKEN.startMultipleWrite : now.activity === 'writeOne' && byte === TOKEN.startBlock) {
      now.received = 0;
      return true;
    }
    if (!many || byte !== TOKEN.stopMultipleWrite) return false;
    this.stop();
    this.output.push(QUIET);
    now.busyBytes = 1;
    return true;
  }

  save(): TransfersState {
    return { ...this.now, output: this.output.contents(), packet: this.packet.slice() };
  }

  restore({ output, packet, ...progress }: TransfersState): void {
    this.now = progress;
    this.output.replace(output);
    this.packet.set(packet);
  }

  private sendNextBlock(card: BlockDevice): void {
    const { address, readLength } = this.now;
    const block = Math.floor(address / BLOCK_SIZE);
    const offset = address % BLOCK_SIZE;
    if (block >= card.blockCount) return this.failRead(TOKEN.readOutOfRange, R2.outOfRange);
    if (offset + readLength > BLOCK_SIZE) return this.failRead(TOKEN.readFailed, R2.error);
    try {
      card.readBlock(block, this.block);
    } catch {
      return this.failRead(TOKEN.readFailed, R2.error);
    }
    this.sendData(this.block.subarray(offset, offset + readLength));
    this.now.address += readLength;
  }

  private failRead(token: number, error: number): void {
    this.output.pushAll([QUIET, token]);
    this.now.errors |= error;
    this.now.activity = 'readFailed';
  }

  /** After one block of several is refused the rest are too, or they would land in the wrong place. */
  private finishPacket(card: BlockDevice, checkCrc: boolean): void {
    const { now } = this;
    let token: number = TOKEN.writeFailed;
    if (checkCrc && crc16(this.packet) !== 0) token = TOKEN.crcRejected;
    else if (now.activity !== 'writeFailed') {
      const error = this.program(card);
      now.errors |= error;
      if (!error) token = TOKEN.accepted;
    }
    this.output.push(token);
    now.received = AWAITING_TOKEN;
    now.busyBytes = token === TOKEN.accepted ? 1 : 0;
    if (now.activity === 'writeOne') now.activity = 'none';
    else if (token !== TOKEN.accepted) now.activity = 'writeFailed';
  }

  /** Returns the R2 bit for what went wrong, or zero. */
  private program(card: BlockDevice): number {
    const block = this.now.address / BLOCK_SIZE;
    if (block >= card.blockCount) return R2.outOfRange;
    if (card.writeProtected) return R2.writeProtectViolation;
    try {
      card.writeBlock(block, this.packet.slice(0, BLOCK_SIZE));
    } catch {
      return R2.error;
    }
    this.now.address += BLOCK_SIZE;
    return 0;
  }

  /** Blocks that are blank already are left alone, which keeps a sparse image sparse. */
  private eraseSome(card: BlockDevice): void {
    const { now } = this;
    const first = now.address / BLOCK_SIZE;
    const last = Math.min(now.lastToErase, first + ERASE_BLOCKS_PER_BYTE - 1);
    now.address = (last + 1) * BLOCK_SIZE;
    if (last === now.lastToErase) now.activity = 'none';
    try {
      for (let block = first; block <= last; block++) {
        card.readBlock(block, this.block);
        if (this.block.some((byte) => byte !== 0)) card.writeBlock(block, new Uint8Array(BLOCK_SIZE));
      }
    } catch {
      now.errors |= R2.error;
      now.activity = 'none';
    }
  }
}
