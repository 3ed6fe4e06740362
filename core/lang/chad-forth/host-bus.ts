import type { IoBus } from '../../chad/cpu.ts';
import { IO } from '../../chad/registers.ts';
import { UserError } from '../../errors.ts';
import type { Forth } from './forth.ts';

/** Registers that only the host has. */
export const HOST_IO = { protect: 0x100, throw: 0x4000 } as const;

const BOOT_GOOD = 2;
/** A program that has asked this often whether there is a key, and done nothing else outside, is waiting for one. */
const PATIENCE = 1000;

export const thrown = (code: number): UserError => new UserError(`the program threw ${code}`);

/**
 * The I/O registers as code sees them when the host runs it: a UART that takes no time, the cycle counter and the
 * flash being built. There are no peripherals, so the other registers read 0.
 */
export class HostBus implements IoBus {
  /** Counts the accesses after which a loop might not repeat itself. */
  effects = 0;
  /** Counts the keys read. */
  keysRead = 0;
  writeProtected = false;
  private codeAddress = 0;
  private emptyPolls = 0;
  private bootGood = true;

  constructor(private readonly forth: Forth) {}

  strobe(): void {
    // Nothing here needs warning of a read.
  }

  // prettier-ignore
  read(register: number): number {
    const { flash, target } = this.forth;
    switch (register) {
      case IO.uartData: return this.key();
      case IO.uartFull: return this.hasKey() ? 1 : 0;
      case IO.flashByte: return flash.controller.byte;
      case IO.cycles: this.effects++; return target.cpu.cycles | 0;
      case IO.flashWordHigh: return Math.floor((flash.controller.word >>> 0) / 2 ** target.cellBits);
      case IO.flashWord: return flash.controller.word;
      case IO.bootStatus: return this.bootGood ? BOOT_GOOD : 0;
      default: return 0;
    }
  }

  // prettier-ignore
  write(register: number, value: number): void {
    const { flash, target, terminal } = this.forth;
    this.effects++;
    this.emptyPolls = 0;
    switch (register) {
      case IO.uartData: return terminal.emit(value & 0xff);
      case IO.codeAddress: this.codeAddress = value >>> 0; return;
      case IO.codeData: return this.writeCode(value);
      case IO.flashInterpret: this.bootGood = flash.controller.interpret(value) === 'good'; return;
      case IO.flashCommand: return this.flashCommand(value & 0xff);
      case IO.flashKey: return flash.controller.shiftKey(value);
      case IO.flashFormat: return flash.controller.configure(value);
      case IO.flashRead: flash.controller.startRead(value); return flash.controller.readWord();
      case IO.flashNext: return flash.controller.readWord();
      case HOST_IO.protect: this.writeProtected = value !== 0; return;
      case HOST_IO.throw:
        if (this.writeProtected) throw new UserError("write-protect has closed the host's register");
        if (value !== 0) throw thrown(target.signed(value));
    }
  }

  private writeCode(instruction: number): void {
    const { target } = this.forth;
    if (this.codeAddress >= target.codeWords) throw new UserError('the program wrote outside code memory');
    target.cpu.code[this.codeAddress++] = instruction;
  }

  /** A load that fails now will fail every time, and the usual code would try for ever. */
  private flashCommand(byte: number): void {
    const { controller } = this.forth.flash;
    const boots = (byte & 0xc4) === 0x44 && !controller.save().registers.writing;
    controller.command(byte);
    if (boots && !controller.bootGood)
      throw new UserError('the program loaded a page of flash that holds no applet');
    if (boots) this.bootGood = true;
  }

  private key(): number {
    const key = this.forth.terminal.nextKey();
    if (key === undefined) throw new UserError('the program wants a key, and input has ended');
    this.effects++;
    this.keysRead++;
    return key;
  }

  private hasKey(): boolean {
    const { terminal } = this.forth;
    if (terminal.keys.length > 0) return true;
    if (++this.emptyPolls < PATIENCE) {
      this.effects++;
      return false;
    }
    const hasKey = terminal.peekKey() !== undefined;
    if (hasKey) this.emptyPolls = 0;
    return hasKey;
  }
}
