/**
 * The serial card's connector, which is `bench.serial`. To be the caller:
 *
 *     const call = bench.serial.call();   // plugs the modem in, and raises carrier
 *     call.send('hello\r');               // text or bytes; they arrive as the guest reads them
 *     bench.run(100);
 *     call.takeText();                    // or takeOutput(); CTS falls if 16K is left untaken
 *     call.hangUp();                      // carrier falls when the guest has read the last byte
 *     call.ended;                         // also true once the guest has dropped DTR for 1 ms
 *
 * Carrier stays down for a second between calls. `bench.serial.plugInto('terminal')` gives a line that always has
 * carrier, worked in the same way through `bench.serial.terminal`; `plugInto('cable')` joins the card to chad.
 *
 * The guest receives and sends only with DTR and RTS on: $0B in the command register, at $C0AA.
 */
import { UserError } from '../../../errors.ts';
import type { Acia } from './acia.ts';
import { Cable, type ChadEnd } from './cable.ts';
import { Modem, type Call } from './modem.ts';
import { NO_PLUG, Terminal } from './plug.ts';

export type PlugName = 'nothing' | 'terminal' | 'cable' | 'modem';

export class SerialPort {
  readonly terminal = new Terminal();
  readonly modem = new Modem();
  readonly cable: Cable;
  private chosen: PlugName = 'nothing';

  constructor(
    private readonly acia: Acia,
    chad: ChadEnd,
    chadIsOn: () => boolean,
  ) {
    this.cable = new Cable(chad, chadIsOn);
  }

  get plugged(): PlugName {
    return this.chosen;
  }

  /** The guest has raised DTR. */
  get open(): boolean {
    return this.acia.dtr;
  }

  /** Whatever was on its way to the guest from the old plug is lost. */
  plugInto(name: PlugName): void {
    if (name === this.chosen) return;
    this.modem.disconnect();
    this.cable.clear();
    this.terminal.dropInput();
    this.chosen = name;
    this.acia.plug = name === 'nothing' ? NO_PLUG : this[name];
  }

  /** Throws if another caller has the line. */
  call(): Call {
    this.plugInto('modem');
    const call = this.modem.dial();
    if (!call) throw new UserError('the serial line is busy');
    return call;
  }

  tick(): void {
    this.acia.plug.tick?.(this.acia);
    this.acia.catchUp();
  }
}
