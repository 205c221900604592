export type Span = [first: number, last: number];

export const parseRanges = (css: string): Span[] =>
  css.split(',').map((range) => {
    const [first = 0, last = first] = range
      .trim()
      .slice(2)
      .split('-')
      .map((hex) => parseInt(hex, 16));
    return [first, last];
  });

export const formatRanges = (spans: Span[]): string =>
  spans.map(([first, last]) => `U+${first.toString(16)}${last > first ? `-${last.toString(16)}` : ''}`).join();

export const holds = (spans: Span[], code: number): boolean =>
  spans.some(([first, last]) => code >= first && code <= last);

export function without(spans: Span[], gaps: Span[]): Span[] {
  let left = spans;
  for (const [gapFirst, gapLast] of gaps) {
    left = left
      .flatMap(([first, last]): Span[] => [
        [first, Math.min(last, gapFirst - 1)],
        [Math.max(first, gapLast + 1), last],
      ])
      .filter(([first, last]) => first <= last);
  }
  return left;
}

export const codesOf = (text: string): number[] => [...new Set(text)].map((letter) => letter.codePointAt(0) ?? 0);
