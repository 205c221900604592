import { isRecord } from '@claspo/common/utils/objects';
import { THEME_COLORS, THEME_FONTS, THEME_SIZES, type ThemeKey } from './themeKeys';

export type ThemeValues = Partial<Record<ThemeKey, string>>;

/** Whether a value is valid for a CSS property, as `CSS.supports` tells. */
export type Supports = (property: string, value: string) => boolean;

/** Words that group keys or prefix them, and tell none from another. */
const FILLER =
  /^(cl|claspo|ui|editor|theme|css|var|variable|token|colou?r|palette|typography|shape|layout|spacing|dimension|main|default|base|body|normal|regular|500)$/;
const SHORT_FORMS: Record<string, string> = {
  bg: 'background',
  fg: 'foreground',
  btn: 'button',
  radii: 'radius',
  sizing: 'size',
};
const DEEPEST_KEY = 5;

/** `colors.textPrimary`, `primary_text_color` and `--cl-text-primary` all give `primary text`. */
function wordsOf(path: string[]): string[] {
  const words = path
    .flatMap(
      (key) =>
        key
          .replace(/([a-z\d])([A-Z])/g, '$1 $2')
          .toLowerCase()
          .match(/[a-z\d]+/g) ?? [],
    )
    .map((word) => (/(ss|us|canvas)$/.test(word) ? word : word.replace(/s$/, '')))
    .map((word) => (Object.hasOwn(SHORT_FORMS, word) ? (SHORT_FORMS[word] as string) : word));
  return [...new Set(words.filter((word) => !FILLER.test(word)))].sort();
}

function* leavesOf(value: unknown, path: string[] = []): Generator<[string[], unknown]> {
  if (isRecord(value) && path.length < DEEPEST_KEY)
    for (const [key, child] of Object.entries(value)) yield* leavesOf(child, [...path, key]);
  else if (value != null && value !== '') yield [path, value];
}

function asCss(value: unknown): string {
  if (Array.isArray(value)) return value.join(', ');
  const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  return /^\d*\.?\d+$/.test(text) ? `${text}px` : text;
}

/** The value tells the kind: `font` is the text's colour if it holds a colour, and else its family. */
function namesFor(css: string, supports: Supports): Partial<Record<ThemeKey, string[]>> {
  if (supports('color', css)) return THEME_COLORS;
  if (supports('padding-top', css)) return THEME_SIZES;
  return supports('font-family', css) ? THEME_FONTS : {};
}

/** Takes our own keys, and flat or nested ones under the names that other design systems use. */
export function readTheme(theme: unknown, supports: Supports): { values: ThemeValues; unused: string[] } {
  const chosen = new Map<ThemeKey, { css: string; rank: number; written: string }>();
  const all: string[] = [];
  for (const [path, value] of leavesOf(theme)) {
    const written = ['theme', ...path].join('.');
    all.push(written);
    const css = asCss(value);
    const words = wordsOf(path);
    // In `sizes.radius` the first word only groups, where in `font.size` it is part of the name.
    const spellings = [words, words.filter((word) => word !== 'size' || words.length === 1)].map((list) =>
      list.join(' '),
    );
    for (const [key, names] of Object.entries(namesFor(css, supports)) as [ThemeKey, string[]][]) {
      const rank = names.findIndex((name) => spellings.includes(name));
      if (rank >= 0 && rank < (chosen.get(key)?.rank ?? Infinity)) chosen.set(key, { css, rank, written });
    }
  }
  const used = [...chosen.values()].map(({ written }) => written);
  return {
    values: Object.fromEntries([...chosen].map(([key, { css }]) => [key, css])),
    unused: all.filter((written) => !used.includes(written)),
  };
}
