/** The latest commands to the LCD and the SD card, in the words of their data sheets. */
import type { Bench, MachineId } from '../bench.ts';
import { COMMAND, MADCTL } from '../devices/ili9341/commands.ts';
import { APPLICATION, CMD, R1 } from '../devices/sd/protocol.ts';
import { hex } from '../hex.ts';
import type { LoggedCommand } from './protocol.ts';

const MOST_COMMANDS = 64;
const MOST_PARAMETERS = 16;

interface LcdEntry {
  from: MachineId;
  code: number;
  parameters: number[];
  length: number;
}

interface SdEntry {
  from: MachineId;
  code: number;
  argument: number;
  response?: number;
}

export interface LogState {
  lcd: LcdEntry[];
  sd: SdEntry[];
}

export class CommandLog {
  private state: LogState = { lcd: [], sd: [] };

  constructor(private readonly bench: Bench) {}

  listen(on: boolean): void {
    const { lcd, sd } = this.bench;
    if (on === (lcd.listener !== undefined)) return;
    this.state = { lcd: [], sd: [] };
    lcd.listener = on ? this.lcdListener() : undefined;
    sd.listener = on ? this.sdListener() : undefined;
  }

  get lcd(): LoggedCommand[] {
    return this.state.lcd.map(describeLcd).reverse();
  }

  get sd(): LoggedCommand[] {
    return this.state.sd.map(describeSd).reverse();
  }

  save(): LogState {
    return copyOf(this.state);
  }

  restore(state: LogState): void {
    this.state = copyOf(state);
  }

  /** Between turns, only the debugger's own writes to the //e's I/O addresses can send anything. */
  private get sender(): MachineId {
    return this.bench.turn === 'chad' ? 'chad' : 'apple2';
  }

  private lcdListener(): Bench['lcd']['listener'] {
    return {
      command: (code) => append(this.state.lcd, { from: this.sender, code, parameters: [], length: 0 }),
      data: (byte) => {
        const last = this.state.lcd.at(-1);
        if (last && last.length++ < MOST_PARAMETERS) last.parameters.push(byte);
      },
    };
  }

  private sdListener(): Bench['sd']['listener'] {
    return {
      command: (code, argument) => append(this.state.sd, { from: this.sender, code, argument }),
      response: (r1) => {
        const last = this.state.sd.at(-1);
        if (last) last.response = r1;
      },
    };
  }
}

function append<Entry>(entries: Entry[], entry: Entry): void {
  if (entries.push(entry) > MOST_COMMANDS) entries.shift();
}

function copyOf({ lcd, sd }: LogState): LogState {
  return {
    lcd: lcd.map((entry) => ({ ...entry, parameters: [...entry.parameters] })),
    sd: sd.map((entry) => ({ ...entry })),
  };
}

const nameIn = (table: Record<string, number>, code: number): string =>
  Object.keys(table).find((name) => table[name] === code) ?? 'unknown';

const bitsIn = (table: Record<string, number>, value: number): string[] =>
  Object.keys(table).filter((name) => table[name] & value);

function describeLcd(entry: LcdEntry): LoggedCommand {
  const { from, code } = entry;
  return { from, code: `$${hex(code, 2)}`, name: nameIn(COMMAND, code), detail: lcdDetail(entry) };
}

function lcdDetail({ code, parameters, length }: LcdEntry): string {
  const word = (index: number): number => (parameters[2 * index] << 8) | parameters[2 * index + 1];
  const bytes = parameters.map((byte) => hex(byte, 2)).join(' ') + (length > MOST_PARAMETERS ? ' …' : '');
  if (code === COMMAND.RAMWR || code === COMMAND.RAMWRC) return `${length} bytes`;
  if (code === COMMAND.CASET && length === 4) return `columns ${word(0)} to ${word(1)}`;
  if (code === COMMAND.PASET && length === 4) return `rows ${word(0)} to ${word(1)}`;
  if (code === COMMAND.VSCRSADD && length === 2) return `from row ${word(0)}`;
  if (code === COMMAND.MADCTL && length === 1) return [bytes, ...bitsIn(MADCTL, parameters[0])].join(' ');
  return bytes;
}

function describeSd({ from, code, argument, response }: SdEntry): LoggedCommand {
  const flags = bitsIn(R1, response ?? 0).map((name) => name.replace(/[A-Z]/g, ' $&').toLowerCase());
  const answer = response === undefined ? 'no answer' : flags.join(', ') || 'ok';
  return {
    from,
    code: `${code & APPLICATION ? 'A' : ''}CMD${code & ~APPLICATION}`,
    name: nameIn(CMD, code),
    detail: `$${hex(argument, 8)} → ${answer}`,
  };
}
