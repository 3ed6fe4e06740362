import { Rig } from '../../../../support/bench.ts';

export const [DATA, STATUS, COMMAND, CONTROL] = [0xc0a8, 0xc0a9, 0xc0aa, 0xc0ab];
export const [OVERRUN, RDRF, TDRE, NO_DCD, NO_DSR, IRQ] = [0x04, 0x08, 0x10, 0x20, 0x40, 0x80];

/** A //e that does nothing, so that the test can be its program. The line is open at 19,200 baud. */
export function idleGuest(command = 0x0b, control = 0x1f) {
  const rig = new Rig().powerOn();
  const { bench, apple2 } = rig;
  rig.poke(0x300, [0x78, 0x4c, 0x01, 0x03]);
  apple2.cpu.pc = 0x300;
  const read = (address: number) => apple2.bus.read(address);
  const write = (address: number, value: number) => apple2.bus.write(address, value);
  write(CONTROL, control);
  write(COMMAND, command);
  /** Cycles until the condition holds. */
  const time = (done: () => boolean, limit = 1e6) => {
    const start = apple2.clock.now;
    while (!done() && apple2.clock.now - start < limit) apple2.clock.runUntil(apple2.clock.now + 1);
    return apple2.clock.now - start;
  };
  /** Runs for some ticks, sending `text` as the card takes it and reading all that comes. */
  const converse = (text: string, ticks: number) => {
    const left = Array.from(text, (each) => each.charCodeAt(0));
    let heard = '';
    for (let tick = 0; tick < ticks; tick++) {
      if (left.length > 0 && read(STATUS) & TDRE) write(DATA, left.shift()!);
      bench.run(1);
      if (read(STATUS) & RDRF) heard += String.fromCharCode(read(DATA));
    }
    return heard;
  };
  const status = () => apple2.bus.peek(STATUS);
  return { rig, bench, serial: bench.serial, read, write, time, converse, status };
}
