import type { Bench } from '../../../core/bench.ts';
import { localTime } from '../../../core/media/fs/time.ts';
import { formatHome, HOME_BYTES } from '../../../core/system-volume.ts';
import { ImageFile } from '../../files/image-file.ts';
import { SparseStore } from '../../files/sparse-store.ts';
import type { Media } from '../media.ts';

const NAME = 'home.hdv';

/** An empty /HOME that lives in memory, and goes into saved states like any other image. */
export function mountScratchHome(media: Media, bench: Bench): void {
  const store = new SparseStore(HOME_BYTES);
  formatHome(store, () => localTime(bench.date));
  media.mountBuiltIn(ImageFile.inMemory(NAME, { name: NAME, store }, { readOnly: true }), 'home');
}
