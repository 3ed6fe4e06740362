/** BASIC as the built-in system's shell starts it. */
import type { BayId } from '../../core/bays.ts';
import { MemoryStore } from '../../core/media/byte-store.ts';
import { formatVolume } from '../../core/media/fs/open.ts';
import { localTime } from '../../core/media/fs/time.ts';
import { StoredBlocks } from '../../core/media/images/stored-blocks.ts';
import type { Roms } from '../../core/roms.ts';
import { putFiles, type SystemFile } from '../../core/system-volume.ts';
import { tokenise } from '../../scripts/system/basic.ts';
import type { Rig } from './bench.ts';
import { shellRig } from './system.ts';

const RNDL = 0x4e;

export const programFile = (path: string, listing: string): SystemFile => ({
  path,
  type: 'BAS',
  auxType: 0x0801,
  bytes: tokenise(listing),
});

/** Puts a 140K ProDOS volume in a bay of slot 7. */
export function smallDisk(rig: Rig, label: string, bay: BayId, files: SystemFile[] = []) {
  const device = new StoredBlocks(new MemoryStore(new Uint8Array(280 * 512)), 'prodos');
  const volume = formatVolume(device, { kind: 'prodos', label }, () => localTime(rig.bench.date));
  putFiles(volume, files);
  rig.bench.insert(bay, { kind: 'blocks', device, description: '', locked: false });
  return volume;
}

/** The firmware counts in RNDL while it waits for a key. */
function awaitKey(rig: Rig) {
  const count = () => rig.runFor(0.002).peek(RNDL, 2).join();
  const deadline = rig.bench.ticks + 60_000;
  while (new Set([count(), count(), count()]).size < 3) {
    if (rig.bench.ticks > deadline) throw new Error(`it never came back for a key:\n${rig.text()}`);
  }
}

/** At BASIC's prompt, with these files in /HOME. */
export function basicRig(files: SystemFile[] = [], roms: Partial<Roms> = {}) {
  const shell = shellRig({}, roms);
  shell.put(...files);
  const rig = Object.assign(shell, {
    basic(line = 'basic') {
      shell.settle();
      awaitKey(shell.type(`${line}\n`));
      return rig;
    },
    bye() {
      shell.type('bye\n').waitFor('/$ ', 2);
      return rig;
    },
    /** Types a line on a clear screen, and gives what is printed before the next prompt. */
    command(line: string) {
      awaitKey(shell.type(`\x1b@${line}\n`));
      const echoRows = Math.floor(line.length / shell.apple2.video.textLines()[0].length) + 1;
      return shell
        .lines()
        .slice(echoRows)
        .join('\n')
        .replace(/\n\].?\s*$|^\].?\s*$/, '')
        .replace(/^\n+|\n+$/g, '');
    },
  });
  return rig.basic();
}
