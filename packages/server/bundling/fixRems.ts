import { isRecord } from '@claspo/common/utils/objects';

const STYLE_ATTRIBUTE = /\sstyle=("[^"]*"|'[^']*')/gi;
const REM = /url\([^()]*\)|(?<![\d.])(\d{0,9}\.?\d{1,9})rem\b/gi;

export const remsToPixels = (style: string): string =>
  style.replace(REM, (match, size?: string) => (size ? `${+size * 16}px` : match));

/** Writes `rem` as pixels in the styles of rich text, where it would follow the host page's root font size. */
export function fixRems<T>(value: T): T {
  if (Array.isArray(value)) return value.map(fixRems) as T;
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fixRems(item)])) as T;
  if (typeof value !== 'string' || !/\drem\b/i.test(value)) return value;
  return value.replace(STYLE_ATTRIBUTE, remsToPixels) as T;
}
