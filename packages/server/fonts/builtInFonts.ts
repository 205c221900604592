import type { WebFont } from '@claspo/common/api/brand';
import { own } from '@claspo/common/utils/objects';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { FontSource } from './types';

/** In the order of the picker: plain, then with more character. */
const LICENCES: Record<string, string> = {
  inter: require.resolve('@fontsource-variable/inter/LICENSE'),
  'dm-sans': require.resolve('@fontsource-variable/dm-sans/LICENSE'),
  'work-sans': require.resolve('@fontsource-variable/work-sans/LICENSE'),
  rubik: require.resolve('@fontsource-variable/rubik/LICENSE'),
  nunito: require.resolve('@fontsource-variable/nunito/LICENSE'),
  montserrat: require.resolve('@fontsource-variable/montserrat/LICENSE'),
  oswald: require.resolve('@fontsource-variable/oswald/LICENSE'),
  lora: require.resolve('@fontsource-variable/lora/LICENSE'),
  fraunces: require.resolve('@fontsource-variable/fraunces/LICENSE'),
  'playfair-display': require.resolve('@fontsource-variable/playfair-display/LICENSE'),
  'roboto-slab': require.resolve('@fontsource-variable/roboto-slab/LICENSE'),
  caveat: require.resolve('@fontsource-variable/caveat/LICENSE'),
};

/** Lora has these two sets of signs, which nobody types into a form. */
const LEFT_OUT = ['math', 'symbols'];

interface Metadata {
  family: string;
  category: string;
  styles: string[];
  variable: { wght: { min: string; max: string } };
}

export interface BuiltInFont extends Omit<WebFont, 'files'> {
  /** `key` holds the package's version. */
  files: (Omit<WebFont['files'][number], 'url'> & { key: string; path: string })[];
}

function describe(id: string, licence: string): BuiltInFont {
  const folder = dirname(licence);
  const read = <Json>(file: string): Json => JSON.parse(readFileSync(join(folder, file), 'utf8')) as Json;
  const { family, category, styles, variable } = read<Metadata>('metadata.json');
  const { version } = read<{ version: string }>('package.json');
  const ranges = Object.entries(read<Record<string, string>>('unicode.json')).filter(
    ([set]) => !LEFT_OUT.includes(set),
  );
  return {
    id,
    name: family,
    generic: category === 'serif' ? 'serif' : 'sans-serif',
    isUploaded: false,
    scripts: ranges
      .map(([set]) => set)
      .filter((set) => !set.endsWith('-ext'))
      .reverse(),
    files: styles.flatMap((style) =>
      ranges.map(([set, unicodeRange]) => ({
        key: `${id}-${version}-${set}-${style}`,
        path: join(folder, 'files', `${id}-${set}-wght-${style}.woff2`),
        weights: [Number(variable.wght.min), Number(variable.wght.max)],
        isItalic: style === 'italic',
        unicodeRange,
      })),
    ),
  };
}

let described: BuiltInFont[] | undefined;

export const builtInFonts = (): BuiltInFont[] =>
  (described ??= Object.entries(LICENCES).map(([id, licence]) => describe(id, licence)));

export function builtInSource(id: string): FontSource | undefined {
  const licence = own(LICENCES, id);
  if (!licence) return undefined;
  const font = describe(id, licence);
  const files = font.files.map((file) => ({ ...file, content: readFileSync(file.path) }));
  return { ...font, files, licence: readFileSync(licence, 'utf8') };
}
