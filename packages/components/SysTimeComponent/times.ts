// A time is `HH:MM` on a clock of 24 hours. It has no day and no zone, so it is the same wherever it is read.
import type { ControlProps } from '@claspo/common/document/types';
import { range } from '@claspo/common/utils/range';

const DAY_MINUTES = 24 * 60;

const toMinutes = (time: string): number => +time.slice(0, 2) * 60 + +time.slice(3);
const toDate = (minutes: number): Date => new Date(minutes * 60_000);

/** Counted forwards, through midnight if need be. */
export const minutesBetween = (from: string, to: string): number =>
  (toMinutes(to) - toMinutes(from) + DAY_MINUTES) % DAY_MINUTES;

export const formatTime = (time: string, language: string): string =>
  toDate(toMinutes(time)).toLocaleTimeString(language, { timeStyle: 'short', timeZone: 'UTC' });

export const limitsOf = ({ validation }: ControlProps): { min: string; max: string } => ({
  min: String(validation?.min || '00:00'),
  max: String(validation?.max || '23:59'),
});

/** The times that may be chosen, from the earliest. Limits such as 22:00 and 06:00 span midnight. */
export function allowedTimes(control: ControlProps, step: number): string[] {
  const { min, max } = limitsOf(control);
  return range(Math.floor(minutesBetween(min, max) / step) + 1).map((index) =>
    toDate(toMinutes(min) + index * step)
      .toISOString()
      .slice(11, 16),
  );
}
