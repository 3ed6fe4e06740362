/** The server's side of the telnet protocol (RFC 854 to 858), negotiating as RFC 1143 does. It touches no socket. */

const [SE, IP, EC, SB, WILL, WONT, DO, DONT, IAC] = [240, 244, 247, 250, 251, 252, 253, 254, 255];
const [BINARY, ECHO, SUPPRESS_GO_AHEAD] = [0, 1, 3];
const [NUL, CONTROL_C, BACKSPACE, LF, CR] = [0, 3, 8, 10, 13];

/** We agree to no option that has one, so a subnegotiation is skipped. One that runs longer than this was never one. */
export const LONGEST_SUBNEGOTIATION = 512;
/** A client that argues on without sending any data gets no more answers than this. */
export const MOST_ANSWERS = 100;

/** The options that one end performs. */
class Options {
  private readonly states: Map<number, 'asked' | 'on' | 'off'>;

  /** `yes` and `no` are the verbs with which we speak of them. */
  constructor(
    wanted: number[],
    private readonly yes: number,
    private readonly no: number,
  ) {
    this.states = new Map(wanted.map((option) => [option, 'asked']));
  }

  get requests(): number[] {
    return [...this.states.keys()].flatMap((option) => [IAC, this.yes, option]);
  }

  isOn(option: number): boolean {
    return this.states.get(option) === 'on';
  }

  /** Returns our answer. An answer to our own request, or word of what is so already, gets none. */
  hear(option: number, on: boolean): number[] {
    const before = this.states.get(option);
    if (!before) return on ? [IAC, this.no, option] : [];
    const after = on ? 'on' : 'off';
    this.states.set(option, after);
    return before === 'asked' || before === after ? [] : [IAC, on ? this.yes : this.no, option];
  }
}

export interface Decoded {
  /** For the guest. */
  data: number[];
  /** For the client. */
  reply: number[];
}

export class TelnetCodec {
  private readonly ours = new Options([ECHO, SUPPRESS_GO_AHEAD, BINARY], WILL, WONT);
  private readonly theirs = new Options([SUPPRESS_GO_AHEAD, BINARY], DO, DONT);
  private expecting: 'data' | 'command' | 'option' | 'parameter' | 'parameter-command' = 'data';
  private verb = 0;
  private skipped = 0;
  private answers = 0;
  private negotiated = false;
  private receivedCr = false;
  private sentCr = false;
  /** While the guest has sent nothing but negotiation, the part of a request that it is in. */
  private opening: number[] | undefined = [];

  /** Asks for a character at a time, echoed by the guest, in eight bits. */
  greeting(): Uint8Array {
    return Uint8Array.from([...this.ours.requests, ...this.theirs.requests]);
  }

  /** The bytes may be cut anywhere. */
  decode(bytes: Iterable<number>): Decoded {
    const decoded: Decoded = { data: [], reply: [] };
    for (const byte of bytes) {
      if (this.expecting === 'command') this.command(byte, decoded);
      else if (this.expecting === 'option') this.negotiate(byte, decoded);
      else if (this.expecting !== 'data') this.skip(byte, decoded);
      else if (byte === IAC) this.expecting = 'command';
      else this.accept(byte, decoded);
    }
    return decoded;
  }

  /** Outside binary mode, a CR must have LF or NUL after it. */
  encode(data: Iterable<number>): Uint8Array {
    const bytes: number[] = [];
    const binary = this.ours.isOn(BINARY);
    for (const byte of this.pastOpening(data)) {
      if (this.sentCr && byte !== LF && !binary) bytes.push(NUL);
      if (byte === IAC) bytes.push(IAC);
      bytes.push(byte);
      this.sentCr = byte === CR && !binary;
    }
    return Uint8Array.from(bytes);
  }

  /** Some guests begin a call by negotiating for themselves. As escaped data, that would be junk on the screen. */
  private *pastOpening(data: Iterable<number>): Generator<number> {
    for (const byte of data) {
      const { opening } = this;
      if (!opening) yield byte;
      else if (opening.length === 2) this.opening = [];
      else if (opening.length === 0 ? byte === IAC : byte >= WILL && byte <= DONT) opening.push(byte);
      else {
        this.opening = undefined;
        yield* [...opening, byte];
      }
    }
  }

  /** Outside binary mode, each way of ending a line becomes CR. That includes the bare LF of a plain socket. */
  private accept(byte: number, { data }: Decoded): void {
    const text = !this.theirs.isOn(BINARY);
    const afterCr = this.receivedCr;
    this.receivedCr = text && byte === CR;
    this.answers = 0;
    if (text && afterCr && (byte === LF || byte === NUL)) return;
    data.push(byte === LF && !this.negotiated ? CR : byte);
  }

  private command(byte: number, decoded: Decoded): void {
    this.expecting = 'data';
    if (byte === IAC) this.accept(IAC, decoded);
    else if (byte === IP) decoded.data.push(CONTROL_C);
    else if (byte === EC) decoded.data.push(BACKSPACE);
    else if (byte === SB) [this.expecting, this.skipped] = ['parameter', 0];
    else if (byte >= WILL) [this.expecting, this.verb] = ['option', byte];
  }

  private negotiate(option: number, { reply }: Decoded): void {
    const { verb } = this;
    this.expecting = 'data';
    this.negotiated = true;
    if (this.answers >= MOST_ANSWERS) return;
    const answer = (verb >= DO ? this.ours : this.theirs).hear(option, verb === WILL || verb === DO);
    if (answer.length > 0) this.answers++;
    reply.push(...answer);
  }

  /** Any command ends a subnegotiation, as SE should. */
  private skip(byte: number, decoded: Decoded): void {
    if (this.expecting === 'parameter' && byte === IAC) this.expecting = 'parameter-command';
    else if (this.expecting === 'parameter' || byte === IAC)
      this.expecting = ++this.skipped < LONGEST_SUBNEGOTIATION ? 'parameter' : 'data';
    else if (byte === SE) this.expecting = 'data';
    else this.command(byte, decoded);
  }
}
