/** Between the settings and the bench, in the bench's thread. */
import { BAY_NAMES, BAYS, isDrive, type BayId } from '../../../core/bays.ts';
import type { Bench } from '../../../core/bench.ts';
import { messageOf } from '../../../core/errors.ts';
import type { Hardware } from '../../../core/view/hardware.ts';
import type { Runner } from '../runner.ts';
import type { Shelf } from '../shelf.ts';
import type { BenchSettings } from './schema.ts';

export function settingsOf(
  bench: Bench,
  { media, flash }: Shelf,
  runner: Runner,
  hardware: Hardware,
): BenchSettings {
  const mounted = BAYS.flatMap((bay) => {
    const mount = media.at(bay);
    if (!mount || mount.builtIn || bay === 'home') return [];
    return { bay, path: mount.file.path, locked: mount.lockedBySwitch, order: mount.file.options.order };
  });
  const { speed, fastDisk } = runner;
  return {
    speed,
    fastDisk,
    flashKey: String(flash.chosenKey ?? ''),
    mounted,
    hardware,
    boots: bench.storage.firstChoice,
  };
}

/**
 * Mounts the images of a command line, and then those of the last run. A disk on the command line stands for all
 * the drives, so that it starts as it would have alone. Returns why any of the last run's could not be mounted.
 */
export function resume(
  bench: Bench,
  { media }: Shelf,
  runner: Runner,
  images: string[],
  settings: BenchSettings,
): string[] {
  runner.speed = settings.speed;
  runner.fastDisk = settings.fastDisk;
  const given = media.mountAll(images);
  const taken = (bay: BayId): boolean => (isDrive(bay) ? given.some(isDrive) : given.includes(bay));
  const failures: string[] = [];
  for (const { bay, path, order, locked } of settings.mounted.filter((image) => !taken(image.bay))) {
    try {
      media.remount(path, bay, order);
      if (locked) media.lock(bay, true);
    } catch (error) {
      failures.push(`The image that was in ${BAY_NAMES[bay]} is left out: ${messageOf(error)}.`);
    }
  }
  if (!given.some(isDrive)) bench.storage.firstChoice = settings.boots;
  return failures;
}
