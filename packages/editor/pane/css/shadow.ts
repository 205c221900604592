import { splitCss } from '@claspo/common/css/split';

export interface Shadow {
  x: string;
  y: string;
  blur: string;
  spread: string;
  color: string;
  inset: boolean;
  /** The layers after the first, which the control leaves as they are. */
  others: string[];
}

export function parseShadow(css: string): Shadow | undefined {
  const [first = '', ...others] = splitCss(css, ',');
  const parts = splitCss(first, ' ');
  const isLength = (part: string): boolean => /^[+-]?[\d.]/.test(part);
  const [x, y, blur = '0px', spread = '0px'] = parts.filter(isLength).map((part) => (part === '0' ? '0px' : part));
  const color = parts.find((part) => !isLength(part) && part !== 'inset') ?? 'currentcolor';
  return x && y ? { x, y, blur, spread, color, inset: parts.includes('inset'), others } : undefined;
}

export const formatShadow = ({ x, y, blur, spread, color, inset, others }: Shadow): string =>
  [`${inset ? 'inset ' : ''}${x} ${y} ${blur} ${spread} ${color}`, ...others].join(', ');
