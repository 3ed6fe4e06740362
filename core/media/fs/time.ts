import type { Timestamp } from './volume.ts';

/** What the host's wall clock shows at this instant. */
export function localTime(date: Date): Timestamp {
  return {
    year: date.getFullYear(),
    month: date.getMonth() + 1,
    day: date.getDate(),
    hour: date.getHours(),
    minute: date.getMinutes(),
    second: date.getSeconds(),
  };
}

/** Disks hold zeros or rubbish where no time was recorded. */
export function ifValid(time: Timestamp): Timestamp | undefined {
  const { month, day, hour, minute, second } = time;
  const valid = month >= 1 && month <= 12 && day >= 1 && hour < 24 && minute < 60 && second < 60;
  return valid ? time : undefined;
}

/** Such as "2026-03-01 14:05". */
export function formatTime({ year, month, day, hour, minute }: Timestamp): string {
  const two = (value: number): string => String(value).padStart(2, '0');
  return `${year}-${two(month)}-${two(day)} ${two(hour)}:${two(minute)}`;
}
