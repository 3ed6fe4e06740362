import { Rig } from './bench.ts';

/** A //e whose ROM only spins, and has its own page number in every other byte. Tests of the hardware use it. */
export function bareRig() {
  const firmware = Uint8Array.from({ length: 0x4000 }, (_, index) => 0xc0 + (index >> 8));
  firmware.set([0x4c, 0xf0, 0xff], 0x3ff0);
  firmware.set([0xf0, 0xff], 0x3ffc);
  const rig = new Rig({ firmware }).powerOn();
  const { cpu, bus } = rig.apple2;
  return Object.assign(rig, {
    /** Each takes one cycle, as the CPU's own accesses do. */
    read: (address: number) => cpu.read(address),
    write: (address: number, value = 0) => cpu.write(address, value),
    flag: (address: number) => bus.peek(address) >= 0x80,
    /** Lets time pass, so that the next access falls in this cycle of a line. The first 25 are blanked. */
    beamTo(line: number, cycle: number) {
      cpu.stall((line * 65 + cycle - (cpu.cycles % 17030) + 17030) % 17030);
      rig.apple2.video.drawUntil(cpu.cycles);
    },
    pass(cycles: number) {
      cpu.stall(cycles);
      rig.apple2.video.drawUntil(cpu.cycles);
    },
  });
}
