/** chad with our firmware, worked from its terminal and its paddles. */
import { Bench } from '../../../core/bench.ts';
import type { BlockDevice } from '../../../core/media/block-device.ts';
import { MemoryStore } from '../../../core/media/byte-store.ts';
import { formatVolume, openVolume } from '../../../core/media/fs/open.ts';
import type { FormatOptions } from '../../../core/media/fs/volume.ts';
import { StoredBlocks } from '../../../core/media/images/stored-blocks.ts';
import { operatorOf } from '../../../core/operator.ts';
import { ROM_NAMES, type Roms } from '../../../core/roms.ts';
import { buildChadFirmware } from '../../../scripts/chad-firmware.ts';
import { buildFastPath } from '../../../scripts/fast-path/build.ts';

export const WIDTH = 240;
export const HEIGHT = 320;

/** The //e stays off, so its ROMs need not be built. */
const NO_ROMS = {
  ...Object.fromEntries(ROM_NAMES.map((name) => [name, new Uint8Array(0x4000)])),
  fastPath: buildFastPath(),
} as Roms;

const clock = () => ({ year: 2026, month: 1, day: 1, hour: 0, minute: 0, second: 0 });
export const blocksOf = (card: Uint8Array) => new StoredBlocks(new MemoryStore(card), 'prodos');
export const volumeOf = (card: Uint8Array) => openVolume(blocksOf(card), clock);

/** A card with these files. A name that ends in a slash is a folder. */
export function cardWith(files: Record<string, string | Uint8Array>, options: Partial<FormatOptions> = {}) {
  const card = new Uint8Array(4 << 20);
  const volume = formatVolume(blocksOf(card), { kind: 'fat16', ...options }, clock);
  for (const [path, content] of Object.entries(files)) {
    if (path.endsWith('/')) volume.makeDirectory(path.slice(0, -1));
    else volume.write(path, Buffer.from(content));
  }
  return card;
}

/** The six bits of each part that the LCD keeps. */
export const onGlass = (colour: number) => colour & 0xfcfcfc;

export class ChadRig {
  readonly bench = new Bench(NO_ROMS);
  readonly chad = this.bench.chad;
  operator = operatorOf(this.bench, 'chad');

  constructor() {
    this.chad.loadFlash(buildChadFirmware());
    this.restart();
  }

  /** From cold, with this card or none, the paddles centred and an empty terminal. */
  restart(card?: Uint8Array | BlockDevice) {
    const { bench } = this;
    if (card) this.insert(card);
    else bench.sd.eject();
    bench.paddles.positions.fill(127);
    this.chad.takeOutput();
    bench.power('chad', true);
    this.operator = operatorOf(bench, 'chad');
    this.operator.timeout = 20;
    this.operator.waitFor('ok>');
    this.operator.until(() => this.idleShare(0.002) > 0.9, 'the menu', 1);
    return this;
  }

  insert(card: Uint8Array | BlockDevice) {
    this.bench.sd.insert(card instanceof Uint8Array ? blocksOf(card) : card);
  }

  /** Sends bytes as they are, and gives all that comes back up to the next prompt. */
  send(text: string) {
    const { operator } = this;
    const start = operator.text().length;
    const reply = () => operator.text().slice(start);
    this.chad.send(Buffer.from(text));
    operator.until(() => this.chad.inputPending === 0 && /(ok|\.\.)>$/.test(reply()), 'the prompt', 1);
    return reply().replaceAll('\r\n', '\n');
  }

  /** Types a line, and gives what it printed. */
  ask(line: string) {
    return this.send(`${line}\r`).replace(/^.*\n/, '').slice(0, -3).trimEnd();
  }

  turn(paddle: number, position: number, seconds = 0.1) {
    this.bench.paddles.positions[paddle] = position;
    this.operator.runFor(seconds);
  }

  press(button: number, seconds = 0.1) {
    this.bench.paddles.setButton(button, true);
    this.operator.runFor(0.05);
    this.bench.paddles.setButton(button, false);
    this.operator.runFor(seconds);
  }

  /** The LCD's colours, row by row. */
  screen() {
    const rgba = Buffer.alloc(WIDTH * HEIGHT * 4);
    this.bench.lcd.render(rgba);
    return new Uint32Array(rgba.swap32().buffer).map((dot) => onGlass(dot >>> 8));
  }

  pixel(x: number, y: number) {
    return this.screen()[y * WIDTH + x];
  }

  /** Where the dots of a colour are. */
  dots(colour: number) {
    const found: { x: number; y: number }[] = [];
    const screen = this.screen();
    for (let i = screen.indexOf(onGlass(colour)); i >= 0; i = screen.indexOf(onGlass(colour), i + 1)) {
      found.push({ x: i % WIDTH, y: Math.floor(i / WIDTH) });
    }
    return found;
  }

  /** The share of the next seconds' cycles that the emulator skips. */
  idleShare(seconds: number) {
    const { cycles, idleCycles } = this.chad;
    this.operator.runFor(seconds);
    return (this.chad.idleCycles - idleCycles) / (this.chad.cycles - cycles);
  }
}
