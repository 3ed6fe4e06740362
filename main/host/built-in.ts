/** What the bays hold when the user has given nothing else. */
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from '../../core/bench.ts';
import { parseFlashImage } from '../../core/chad/flash-image.ts';
import { MemoryStore } from '../../core/media/byte-store.ts';
import { localTime } from '../../core/media/fs/time.ts';
import { BUILT_IN } from '../../core/roms.ts';
import { formatHome, HOME_BYTES } from '../../core/system-volume.ts';
import { writeAtomically } from '../files/atomic.ts';
import type { ImageFile } from '../files/image-file.ts';
import { sparse } from '../files/new-file.ts';
import { trying } from '../files/system-errors.ts';
import { dataFolder, Library } from './library.ts';
import type { Media } from './media.ts';
import { builtPath } from './roms.ts';
import { now } from './clock.ts';

/** The number is the volume's layout. It is plain ProDOS, so any tool can open it. */
const HOME_FILE = 'home-1.hdv';
const CARD_FILE = 'Windfall card.img';

export function mountChadForth(media: Media): void {
  media.mountBuiltIn(builtPath(BUILT_IN.chadForth), 'flash');
}

const verdicts = new WeakMap<ImageFile, boolean>();

/** Whether chad's flash image is our Forth or a copy of it, whatever has been programmed after its end. */
export function hasOurForth(media: Media): boolean {
  const mount = media.at('flash');
  if (!mount || mount.builtIn) return mount !== undefined;
  const { file } = mount;
  const verdict = verdicts.get(file) ?? (file.image.kind === 'flash' && startsWithOurForth(file.image.bytes));
  verdicts.set(file, verdict);
  return verdict;
}

function startsWithOurForth(flashFile: Uint8Array): boolean {
  const ours = parseFlashImage(readFileSync(builtPath(BUILT_IN.chadForth))).contents;
  return Buffer.compare(parseFlashImage(flashFile).contents.subarray(0, ours.length), ours) === 0;
}

/** Writes to it stay in memory. */
export function mountScratchCard(media: Media): void {
  media.mountBuiltIn(builtPath(BUILT_IN.card), 'sd');
}

/** The user's own copy of the default card, made when the library has none. */
export function mountUsersCard(media: Media, library: Library): void {
  const path = join(library.folder, CARD_FILE);
  if (!existsSync(path)) writeAtomically(library.newPath(CARD_FILE), readFileSync(builtPath(BUILT_IN.card)));
  media.mount(path, 'sd');
}

export function isUsersCard({ name, path }: ImageFile): boolean {
  return name === CARD_FILE && new Library().holds(path);
}

/** An empty /HOME that lives in memory. */
export function insertScratchHome(bench: Bench): void {
  const device = formatHome(new MemoryStore(new Uint8Array(HOME_BYTES)), () => localTime(bench.date));
  bench.insert('home', { kind: 'blocks', device, description: '', locked: false });
}

/** The file is made once, sparse, and never replaced: not even when it cannot be opened. */
export function mountUsersHome(media: Media): void {
  const path = join(dataFolder(), HOME_FILE);
  if (!existsSync(path)) {
    trying('make', dataFolder(), () => mkdirSync(dataFolder(), { recursive: true }));
    writeAtomically(
      path,
      sparse(HOME_BYTES, (store) => formatHome(store, now)),
    );
  }
  media.mount(path, 'home');
}
