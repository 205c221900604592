/** `value`, or the nearest limit if it lies outside them. */
export const within = (value: number, min?: number | null, max?: number | null): number =>
  Math.min(Math.max(value, min ?? -Infinity), max ?? Infinity);
