const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+))\s*([a-z%]*)$/i;

/** What was typed, as CSS: a bare number gets `unit`, and a decimal comma becomes a point. */
export function toLength(text: string, unit = 'px'): string {
  const tidy = text.trim().replace(/^([+-]?\d*),(\d*\s*[a-z%]*)$/i, '$1.$2');
  const [, number, typedUnit] = NUMBER.exec(tidy) ?? [];
  return number === undefined ? tidy : `${Number(number)}${typedUnit?.toLowerCase() || unit}`;
}

/** For showing: without `unit`, and without the long fractions of computed styles. */
export function fromLength(css: string, unit = 'px'): string {
  const [, number, ownUnit] = NUMBER.exec(css) ?? [];
  return number === undefined ? css : `${Number(Number(number).toFixed(2))}${ownUnit === unit ? '' : ownUnit}`;
}

/** `css` moved by `amount` in its own unit. What is no number counts as zero. */
export function stepLength(css: string, amount: number, unit = 'px'): string {
  const [, number = '0', ownUnit] = NUMBER.exec(css) ?? [];
  return `${Number((Number(number) + amount).toFixed(2))}${ownUnit ?? unit}`;
}
