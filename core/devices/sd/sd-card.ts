import { UserError } from '../../errors.ts';
import { BLOCK_SIZE, type BlockDevice } from '../../media/block-device.ts';
import { checkVersion, type Stateful } from '../../state.ts';
import { cid, csd, isHighCapacity, MAX_BLOCKS, MIN_BLOCKS, ocr, sdStatus } from './card-registers.ts';
import { crc7Byte } from './crc.ts';
import { APPLICATION, BUSY, CMD, QUIET, R1 } from './protocol.ts';
import { Transfers, type TransfersState } from './transfers.ts';

const FRAME_SIZE = 6;
const HOST_SUPPORTS_HIGH_CAPACITY = 1 << 30;
const STANDARD_VOLTAGE = 1;

const LEGAL_WHILE_IDLE = new Set<number>([
  CMD.GO_IDLE_STATE,
  CMD.SEND_IF_COND,
  CMD.APP_CMD,
  CMD.READ_OCR,
  CMD.CRC_ON_OFF,
  CMD.SD_SEND_OP_COND,
]);
const KEEPS_ERASE_RANGE = new Set<number>([
  CMD.SEND_STATUS,
  CMD.ERASE_WR_BLK_START,
  CMD.ERASE_WR_BLK_END,
  CMD.ERASE,
]);

interface Session {
  /** A card wakes in its native SD mode, and is silent on this bus until CMD0. */
  phase: 'native' | 'idle' | 'starting' | 'ready';
  voltageAgreed: boolean;
  checkCrc: boolean;
  applicationNext: boolean;
  blockLength: number;
  /** The first and last blocks to erase, as far as they have been given. */
  eraseRange: number[];
  /** Whether the coming response must report an abandoned erase sequence. */
  eraseReset: boolean;
  frame: number[];
}

export interface SdCardState {
  version: number;
  selected: boolean;
  session: Session;
  transfers: TransfersState;
}

function newSession(phase: Session['phase']): Session {
  return {
    phase,
    voltageAgreed: false,
    checkCrc: false,
    applicationNext: false,
    blockLength: BLOCK_SIZE,
    eraseRange: [],
    eraseReset: false,
    frame: [],
  };
}

function copyOf(session: Session): Session {
  return { ...session, eraseRange: [...session.eraseRange], frame: [...session.frame] };
}

/** An SD socket on an SPI bus, with or without a card. A saved state holds the conversation, not the card's blocks. */
export class SdCard implements Stateful<SdCardState> {
  listener: { command(code: number, argument: number): void; response(r1: number): void } | undefined =
    undefined;
  private card: BlockDevice | undefined;
  private selected = false;
  private session = newSession('native');
  private readonly transfers = new Transfers();

  get present(): boolean {
    return this.card !== undefined;
  }

  insert(device: BlockDevice): void {
    if (device.blockCount < MIN_BLOCKS || device.blockCount > MAX_BLOCKS) {
      const size = device.blockCount * BLOCK_SIZE;
      throw new UserError(`an SD card holds from 2 KB to 2 TB, and this image holds ${size} bytes`);
    }
    this.eject();
    this.card = device;
  }

  eject(): void {
    this.card = undefined;
    this.session = newSession('native');
    this.transfers.reset();
  }

  select(selected: boolean): void {
    if (this.selected && !selected) {
      this.session.frame = [];
      this.transfers.deselect();
    }
    this.selected = selected;
  }

  /** Clocks one byte each way. */
  exchange(byte: number): number {
    const { card, transfers } = this;
    if (!card || !this.selected) return QUIET;
    const deaf = transfers.busy;
    const reply = transfers.nextOutput(card);
    if (!deaf) this.receive(card, byte & 0xff);
    return reply;
  }

  save(): SdCardState {
    const { selected, session, transfers } = this;
    return { version: 1, selected, session: copyOf(session), transfers: transfers.save() };
  }

  restore(state: SdCardState): void {
    checkVersion('SD card', state, 1);
    this.selected = state.selected;
    this.session = copyOf(state.session);
    this.transfers.restore(state.transfers);
  }

  private receive(card: BlockDevice, byte: number): void {
    const { frame, checkCrc } = this.session;
    if (frame.length === 0 && (this.transfers.receive(card, byte, checkCrc) || byte >> 6 !== 1)) return;
    if (frame.push(byte) < FRAME_SIZE) return;
    this.session.frame = [];
    this.decode(card, frame);
  }

  private decode(card: BlockDevice, frame: number[]): void {
    const { session } = this;
    const index = frame[0] & 0x3f;
    const argument = frame.slice(1, 5).reduce((value, byte) => value * 256 + byte);
    const crcGood = crc7Byte(frame.slice(0, 5)) === frame[5];

    // After APP_CMD, an index that names no application command has its usual meaning.
    const special = session.applicationNext ? index | APPLICATION : index;
    const command = special === CMD.SD_STATUS || special === CMD.SD_SEND_OP_COND ? special : index;
    this.listener?.command(command, argument);
    if (session.phase === 'native' && !(index === CMD.GO_IDLE_STATE && crcGood)) return;
    session.applicationNext = false;
    this.transfers.output.clear();
    if (!crcGood && (session.checkCrc || command === CMD.SEND_IF_COND)) return this.respond(R1.crcError);
    if (session.phase !== 'ready' && !LEGAL_WHILE_IDLE.has(command)) return this.respond(R1.illegalCommand);

    const wasOpen = this.transfers.open;
    this.transfers.stop();
    if (session.eraseRange.length > 0 && !KEEPS_ERASE_RANGE.has(command)) {
      session.eraseRange = [];
      session.eraseReset = true;
    }
    if (command === CMD.STOP_TRANSMISSION && wasOpen) this.respond(0, [BUSY]);
    else if (LEGAL_WHILE_IDLE.has(command)) this.setUp(card, command, argument);
    else this.execute(card, command, argument);
  }

  private setUp(card: BlockDevice, command: number, argument: number): void {
    const { session } = this;
    switch (command) {
      case CMD.GO_IDLE_STATE:
        this.session = newSession('idle');
        this.transfers.reset();
        break;
      case CMD.SEND_IF_COND:
        if (session.phase === 'ready') return this.respond(R1.illegalCommand);
        session.voltageAgreed = ((argument >> 8) & 15) === STANDARD_VOLTAGE;
        return this.respond(0, [0, 0, session.voltageAgreed ? STANDARD_VOLTAGE : 0, argument & 0xff]);
      case CMD.READ_OCR:
        return this.respond(0, ocr(card, session.phase === 'ready'));
      case CMD.APP_CMD:
        session.applicationNext = true;
        break;
      case CMD.CRC_ON_OFF:
        session.checkCrc = (argument & 1) !== 0;
        break;
      case CMD.SD_SEND_OP_COND:
        // A high-capacity card never becomes ready for a host that would address it in bytes.
        if (isHighCapacity(card) && !(session.voltageAgreed && argument & HOST_SUPPORTS_HIGH_CAPACITY)) break;
        session.phase = session.phase === 'idle' ? 'starting' : 'ready';
    }
    this.respond(0);
  }

  private execute(card: BlockDevice, command: number, argument: number): void {
    const address = isHighCapacity(card) ? argument * BLOCK_SIZE : argument;
    switch (command) {
      case CMD.SEND_CSD:
      case CMD.SEND_CID:
        this.respond(0);
        return this.transfers.sendData(command === CMD.SEND_CSD ? csd(card) : cid(card));
      case CMD.SEND_STATUS:
        return this.respond(0, [this.transfers.takeErrors()]);
      case CMD.SD_STATUS:
        this.respond(0, [this.transfers.takeErrors()]);
        return this.transfers.sendData(sdStatus());
      case CMD.SET_BLOCKLEN:
        if (argument < 1 || argument > BLOCK_SIZE) return this.respond(R1.parameterError);
        if (!isHighCapacity(card)) this.session.blockLength = argument;
        return this.respond(0);
      case CMD.READ_SINGLE_BLOCK:
      case CMD.READ_MULTIPLE_BLOCK:
        return this.read(card, address, command === CMD.READ_MULTIPLE_BLOCK);
      case CMD.WRITE_BLOCK:
      case CMD.WRITE_MULTIPLE_BLOCK:
        return this.write(card, address, command === CMD.WRITE_MULTIPLE_BLOCK);
      case CMD.ERASE_WR_BLK_START:
      case CMD.ERASE_WR_BLK_END:
        return this.markErase(card, address, command === CMD.ERASE_WR_BLK_END);
      case CMD.ERASE:
        return this.erase(card);
      default:
        return this.respond(R1.illegalCommand);
    }
  }

  private read(card: BlockDevice, address: number, many: boolean): void {
    const error = this.checkAddress(card, address);
    this.respond(error);
    if (!error) this.transfers.startRead(card, address, this.session.blockLength, many);
  }

  private write(card: BlockDevice, address: number, many: boolean): void {
    const error =
      this.session.blockLength === BLOCK_SIZE ? this.checkAddress(card, address) : R1.parameterError;
    this.respond(error);
    if (!error) this.transfers.startWrite(address, many);
  }

  private checkAddress(card: BlockDevice, address: number): number {
    if (address >= card.blockCount * BLOCK_SIZE) return R1.parameterError;
    return (address % BLOCK_SIZE) + this.session.blockLength > BLOCK_SIZE ? R1.addressError : 0;
  }

  private markErase(card: BlockDevice, address: number, isEnd: boolean): void {
    const marked = isEnd ? this.session.eraseRange : [];
    const block = Math.floor(address / BLOCK_SIZE);
    this.session.eraseRange = [];
    if (isEnd && marked.length !== 1) return this.respond(R1.eraseSequenceError);
    if (block >= card.blockCount) return this.respond(R1.parameterError);
    this.session.eraseRange = [...marked, block];
    this.respond(0);
  }

  private erase(card: BlockDevice): void {
    const range = this.session.eraseRange;
    this.session.eraseRange = [];
    if (range.length !== 2) return this.respond(R1.eraseSequenceError);
    this.respond(0);
    this.transfers.startErase(card, range[0], range[1]);
  }

  /** One quiet byte comes before each response. */
  private respond(errors: number, rest: number[] = []): void {
    const { session } = this;
    const r1 = errors | (session.phase === 'ready' ? 0 : R1.idle) | (session.eraseReset ? R1.eraseReset : 0);
    session.eraseReset = false;
    this.listener?.response(r1);
    this.transfers.output.pushAll([QUIET, r1, ...rest]);
  }
}
