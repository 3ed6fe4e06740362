import { Cpu6502, type CpuState } from '../cpu6502/cpu.ts';
import type { Paddles } from '../devices/paddles.ts';
import type { Roms } from '../roms.ts';
import { checkVersion, type Stateful } from '../state.ts';
import { Apple2Bus } from './bus.ts';
import type { Card, SlotPins } from './cards/card.ts';
import { GamePort, type GamePortState } from './game-port.ts';
import { Keyboard, type KeyboardState } from './keyboard.ts';
import { Memory, type MemoryState } from './memory.ts';
import { NoSlotClock, type Calendar, type NoSlotClockState } from './no-slot-clock.ts';
import { Scheduler, type SchedulerState } from './scheduler.ts';
import { Slots, type SlotsState } from './slots.ts';
import { Speaker, type SpeakerState } from './speaker.ts';
import { afterReset, TEXT } from './switches.ts';
import { Video, type VideoState } from './video/video.ts';

export interface Apple2State {
  version: number;
  cpu: CpuState;
  clock: SchedulerState;
  memory: MemoryState;
  video: VideoState;
  keyboard: KeyboardState;
  gamePort: GamePortState;
  speaker: SpeakerState;
  slots: SlotsState;
  noSlotClock: NoSlotClockState | null;
}

/** The Enhanced //e's main board with the extended 80-column card, and its empty slots. */
export class Apple2 implements Stateful<Apple2State> {
  readonly memory: Memory;
  readonly bus: Apple2Bus;
  readonly cpu: Cpu6502;
  readonly clock: Scheduler;
  readonly video: Video;
  readonly keyboard: Keyboard;
  readonly gamePort: GamePort;
  readonly speaker = new Speaker();
  readonly slots = new Slots();
  noSlotClock: NoSlotClock | undefined = undefined;
  /** Rises when the past that a listener has followed no longer holds: on a restore, or a change of cards. */
  era = 0;

  /** `firmware` is the 16K from $C000. */
  constructor({ firmware, font, fastPath }: Roms, paddles: Paddles) {
    this.memory = new Memory(firmware, fastPath);
    this.bus = new Apple2Bus(this);
    this.cpu = new Cpu6502(this.bus, '65c02');
    this.clock = new Scheduler(this.cpu);
    this.video = new Video(this.memory, font);
    this.keyboard = new Keyboard(this.clock, this.video);
    this.gamePort = new GamePort(paddles);
  }

  plug<Plugged extends Card>(slot: number, makeCard: (pins: SlotPins) => Plugged): Plugged {
    const { cpu, clock } = this;
    const card = makeCard({
      slot,
      clock,
      setIrq: (asserted, since) =>
        cpu.setIrq(1 << slot, asserted, since === undefined ? cpu.cycles : clock.processorCycle(since)),
      dmaRead: (address) => cpu.read(address & 0xffff),
      dmaWrite: (address, value) => cpu.write(address & 0xffff, value),
    });
    this.slots.cards[slot] = card;
    this.memory.setCardRom(slot, card.expansionRom ? undefined : card.rom);
    return card;
  }

  unplug(slot: number): void {
    const card = this.slots.cards[slot];
    card?.reset();
    card?.discard?.();
    this.slots.cards[slot] = undefined;
    this.memory.setCardRom(slot, undefined);
    this.era++;
  }

  /** With no calendar, takes the No-Slot Clock out. */
  fitClock(calendar: Calendar | undefined): void {
    this.noSlotClock = calendar && (this.noSlotClock ?? new NoSlotClock(calendar));
    this.memory.setHasClock(calendar !== undefined);
  }

  /** RAM comes up as zeros, so that every run starts alike. */
  powerOn(): void {
    this.video.willChange(this.clock.now);
    this.memory.clear();
    this.bus.setSwitches(TEXT);
    this.slots.powerOn();
    Object.assign(this.cpu, { a: 0, x: 0, y: 0, s: 0, p: 0 });
    this.reset();
  }

  reset(): void {
    this.bus.setSwitches(afterReset(this.memory.switches));
    this.memory.selectAuxBank(0);
    this.noSlotClock?.reset();
    this.keyboard.reset();
    this.slots.reset();
    this.cpu.reset();
  }

  runUntil(cycle: number): void {
    this.clock.runUntil(cycle);
    this.video.drawUntil(this.clock.now);
  }

  save(): Apple2State {
    return {
      version: 1,
      cpu: this.cpu.save(),
      clock: this.clock.save(),
      memory: this.memory.save(),
      video: this.video.save(),
      keyboard: this.keyboard.save(),
      gamePort: this.gamePort.save(),
      speaker: this.speaker.save(),
      slots: this.slots.save(),
      noSlotClock: this.noSlotClock?.save() ?? null,
    };
  }

  restore(state: Apple2State): void {
    checkVersion('//e', state, 1);
    this.era++;
    this.cpu.restore(state.cpu);
    this.clock.restore(state.clock);
    this.memory.restore(state.memory);
    this.video.restore(state.video);
    this.keyboard.restore(state.keyboard);
    this.gamePort.restore(state.gamePort);
    this.speaker.restore(state.speaker);
    this.slots.restore(state.slots);
    if (state.noSlotClock) this.noSlotClock?.restore(state.noSlotClock);
  }
}
