import type { CardsStatus } from '../../core/apple2/cards-protocol.ts';
import type { Bench } from '../../core/bench.ts';
import type { Command } from '../../core/protocol.ts';
import { needsRestart, withOptions, type Hardware, type HardwareOptions } from '../../core/view/hardware.ts';
import type { Media } from './media.ts';

export function cardsStatus({ fittings, apple2, on }: Bench): CardsStatus {
  return {
    hardware: fittings.hardware,
    factor: apple2.clock.factor,
    mouseOn: on.apple2 && (fittings.mouse?.on ?? false),
  };
}

/** Obeys the page's commands for the //e's cards. */
export class CardDesk {
  /** `kept` is what the settings hold. Only the page changes it: a command line's or a state's cards are for one run. */
  constructor(
    private readonly bench: Bench,
    private readonly media: Media,
    public kept: Hardware,
    options: HardwareOptions,
  ) {
    bench.fit(withOptions(kept, options));
  }

  /** Returns whether the command was one of these. */
  obey(command: Command): boolean {
    const { mouse } = this.bench.fittings;
    // A page that has gone, or lost the focus, holds no button either.
    if (command.type === 'release-keys') mouse?.setButton(false);
    if (command.type === 'fit') this.fit(command.hardware);
    else if (command.type === 'pointer') mouse?.point(command.x, command.y);
    else if (command.type === 'pointer-button') mouse?.setButton(command.down);
    else return false;
    return true;
  }

  private fit(hardware: Hardware): void {
    const restarts = needsRestart(this.bench.fittings.hardware, hardware);
    if (restarts) this.media.beforeColdStart();
    this.bench.fit(hardware);
    this.kept = restarts ? hardware : { ...this.kept, acceleration: hardware.acceleration };
  }
}
