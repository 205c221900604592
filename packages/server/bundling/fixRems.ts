import { isRecord } from '@claspo/common/utils/objects';

const STYLE_ATTRIBUTE = /\sstyle=("[^"]*"|'[^']*')/gi;
const REM = /url\([^()]*\)|(?<![\d.])(\d{0,9}\.?\d{1,9})rem\b/gi;

/** Writes `rem` as pixels in the styles of rich text, where it would follow the host page's root font size. */
export function fixRems<T>(value: T): T {
  if (Array.isArray(value)) return value.map(fixRems) as T;
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fixRems(item)])) as T;
  if (typeof value !== 'string' || !/\drem\b/i.test(value)) return value;
  const toPixels = (match: string, size?: string): string => (size ? `${+size * 16}px` : match);
  return value.replace(STYLE_ATTRIBUTE, (style) => style.replace(REM, toPixels)) as T;
}
