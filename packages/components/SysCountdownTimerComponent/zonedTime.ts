const DAY_MS = 86_400_000;

/**
 * The instant at which clocks in `timeZone` (the visitor's by default) show `wallTime`. Of a time that a clock change
 * repeats it is the first, and one that it skips moves forward. NaN for no date; throws for an unknown zone.
 */
export function zonedTime(wallTime: string, timeZone?: string): number {
  if (/T.*(Z|[+-]\d\d:\d\d)$/.test(wallTime)) return Date.parse(wallTime);
  const wall = Date.parse(`${wallTime.includes('T') ? wallTime : `${wallTime}T00:00`}Z`);
  if (!/^\d{4}-/.test(wallTime) || isNaN(wall)) return NaN;
  // Swedish writes dates and times as ISO does.
  const offsetAt = (time: number): number =>
    Date.parse(`${new Date(time).toLocaleString('sv', { timeZone }).replace(' ', 'T')}Z`) - time;
  // The instant by the offsets of the day before and of the day after, which differ around a clock change.
  const before = wall - offsetAt(wall - DAY_MS);
  const after = wall - offsetAt(wall + DAY_MS);
  return [before, after].find((time) => time + offsetAt(time) === wall) ?? before;
}
