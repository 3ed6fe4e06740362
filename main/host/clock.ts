import { localTime } from '../../core/media/fs/time.ts';
import type { Clock } from '../../core/media/fs/volume.ts';

/** Dates what the host itself writes to a volume. Guests go by the bench's calendar. */
export const now: Clock = () => localTime(new Date());
