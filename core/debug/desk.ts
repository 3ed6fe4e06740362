import type { Bench, MachineId } from '../bench.ts';
import { UserError } from '../errors.ts';
import { Apple2Inspector } from './apple2-inspector.ts';
import { ChadInspector } from './chad-inspector.ts';
import { Debugger } from './debugger.ts';
import { editMemory, parseAddress, parseHex, type Bank, type Inspector } from './inspector.ts';
import type { Action, DebugReply, DebugView, Focus, MemoryPage, Trigger } from './protocol.ts';
import type { ChadSymbols, Names } from './symbols.ts';

const MEMORY_ROWS = 16;

export interface Surroundings {
  apple2Names: Names;
  chadSymbols(): ChadSymbols | undefined;
  /** Whoever runs the bench. */
  runner: { paused: boolean };
}

/** Carries out what the debugger's panel asks. */
export class DebugDesk {
  readonly debugger: Debugger;
  private readonly inspectors: Record<MachineId, Inspector>;

  constructor(
    private readonly bench: Bench,
    private readonly around: Surroundings,
  ) {
    this.debugger = new Debugger(bench, () => (around.runner.paused = true));
    this.inspectors = {
      apple2: new Apple2Inspector(bench.apple2, around.apple2Names),
      chad: new ChadInspector(bench.chad, () => around.chadSymbols()),
    };
  }

  answer(action: Action): DebugReply {
    if (action.do === 'close') this.debugger.detach();
    else this.debugger.attach();
    if (action.do === 'look') return { view: this.view(action.focus) };
    if (action.do === 'find') return { address: parseAddress(this.inspectors[action.machine], action.text) };
    this.carryOut(action);
    return {};
  }

  private carryOut(action: Action): void {
    switch (action.do) {
      case 'step':
        this.debugger.step(action.machine, action.stride);
        this.around.runner.paused = this.debugger.stop !== undefined;
        return;
      case 'back':
        return this.debugger.stepBack(action.machine);
      case 'set-register':
        return this.setRegister(action.machine, action.name, action.text);
      case 'set-memory':
        editMemory(this.bank(action.machine, action.bank), action.address, action.text);
        return this.debugger.edited(action.machine);
      case 'add-breakpoint':
        return this.addBreakpoint(action.machine, action.trigger, action.text);
      case 'remove-breakpoint':
        return this.debugger.remove(action.id);
    }
  }

  private setRegister(machine: MachineId, name: string, text: string): void {
    const inspector = this.inspectors[machine];
    const register = inspector.registers().find((each) => each.name === name);
    if (!register) throw new UserError(`There is no register ${name}.`);
    const named = name === 'PC' ? inspector.addressOf(text.trim()) : undefined;
    inspector.setRegister(name, named ?? parseHex(text, register.bits));
    this.debugger.edited(machine);
  }

  private addBreakpoint(machine: MachineId, trigger: Trigger, text: string): void {
    const inspector = this.inspectors[machine];
    const [, from, to] = /^(.+?)\.\.(.+)$/.exec(text) ?? [text, text, text];
    const [first, last] = [from, to].map((part) => parseAddress(inspector, part));
    if (last < first) throw new UserError(`"${text}" ends before it starts.`);
    const name = inspector.addressOf(text.trim()) === undefined ? undefined : text.trim();
    this.debugger.add({ machine, trigger, first, last, name });
  }

  private bank(machine: MachineId, name: string): Bank {
    const inspector = this.inspectors[machine];
    if (!inspector.bankNames.includes(name)) throw new UserError(`There is no memory called ${name}.`);
    return inspector.bank(name);
  }

  private view({ machine, codeAt, bank, memoryAt }: Focus): DebugView {
    const inspector = this.inspectors[machine];
    const { stop, breakpoints, log } = this.debugger;
    const banks = inspector.bankNames;
    const shown = banks.includes(bank) ? bank : banks[0];
    return {
      machine,
      on: this.bench.on[machine],
      cycles: inspector.cpu.cycles,
      pc: inspector.cpu.pc,
      stop,
      registers: inspector.registers(),
      switches: inspector.switches(),
      stacks: inspector.stacks(),
      code: inspector.code(codeAt),
      banks,
      memory: { bank: shown, ...pageOf(inspector.bank(shown), memoryAt) },
      breakpoints,
      lcd: log.lcd,
      sd: log.sd,
    };
  }
}

function pageOf(bank: Bank, wanted: number): Omit<MemoryPage, 'bank'> {
  const { first, end, stride, bits } = bank;
  const perRow = bits > 16 ? 4 : 8;
  const length = perRow * MEMORY_ROWS;
  const start = Math.max(first, Math.min(wanted - (wanted % (perRow * stride)), end - length * stride));
  const values = Array.from({ length }, (_, index) => bank.peek(start + index * stride));
  return { start, stride, digits: Math.ceil(bits / 4), perRow, values };
}
