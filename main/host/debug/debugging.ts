import { readFileSync } from 'node:fs';
import type { Bench } from '../../../core/bench.ts';
import { DebugDesk } from '../../../core/debug/desk.ts';
import { SYMBOLS_FILE, type Symbols } from '../../../core/debug/symbols.ts';
import type { Command, HostEvent } from '../../../core/protocol.ts';
import { trying } from '../../files/system-errors.ts';
import { builtPath } from '../roms.ts';

type Kinds = ReadonlySet<Command['type']>;

/** These leave the machines as they are. */
// prettier-ignore
const HARMLESS: Kinds = new Set([
  'frame-shown', 'speed', 'fast-disk', 'preference', 'list-states', 'save-state',
] as const);
/** A step back can pass these. Anything else may have changed a disk or restarted a machine. */
// prettier-ignore
const INPUTS: Kinds = new Set([
  'key', 'key-held', 'apple-key', 'release-keys', 'type', 'paddle', 'button', 'serial', 'switches',
  'stop-typing', 'pointer', 'pointer-button',
] as const);

export interface DebuggingOptions {
  runner: { paused: boolean };
  /** Whether each machine runs our firmware, so that its names are true. */
  ourRom: boolean;
  ourFlash(): boolean;
  emit(event: HostEvent): void;
}

/** The debugger's place in a session. Until a page opens it, there is none. */
export class Debugging {
  private desk: DebugDesk | undefined;

  constructor(
    private readonly bench: Bench,
    private readonly options: DebuggingOptions,
  ) {}

  /** Must see every command, and says whether it has dealt with this one. */
  obey(command: Command): boolean {
    if (command.type === 'request' && command.request.ask === 'debug') {
      const result = (this.desk ??= this.open()).answer(command.request.action);
      this.options.emit({ type: 'reply', id: command.id, result });
      return true;
    }
    const active = this.desk?.debugger;
    if (command.type === 'hello') active?.detach();
    else if (command.type === 'pause' && command.paused) active?.cancelStep();
    else if (command.type === 'pause') active?.resume();
    else if (INPUTS.has(command.type)) active?.past.disturb();
    else if (!HARMLESS.has(command.type)) active?.startAfresh();
    return false;
  }

  private open(): DebugDesk {
    const { options } = this;
    const path = builtPath(SYMBOLS_FILE);
    const symbols = JSON.parse(trying('read', path, () => readFileSync(path, 'utf8'))) as Symbols;
    return new DebugDesk(this.bench, {
      runner: options.runner,
      apple2Names: [...symbols.documented, ...(options.ourRom ? symbols.firmware : [])],
      chadSymbols: () => (options.ourFlash() ? symbols.chad : undefined),
    });
  }
}
