import type { Font } from 'fontkit';
import { LRUCache } from 'lru-cache';
import type { SourceFile } from './types';
import { withNames } from './withNames';

/** The numbers of the names that a licence asks to keep. */
const NOTICES = { copyright: 0, trademark: 7, license: 13, licenseURL: 14 };
const LONGEST_NOTICE = 2000;
const FAMILY_NAME = 16;

/** The OFL reserves some families' names for the unchanged font, and a cut is a changed one. */
const CUT_NAMES = { 1: 'Widget Cut', 2: 'Regular', 4: 'Widget Cut', 6: 'WidgetCut' };

/** What browsers apply unasked, for any script, and the even digits of a countdown. */
const FEATURES = [
  'kern liga clig calt rlig rclt ccmp locl mark mkmk rvrn tnum curs dist rtlm isol init medi med2 fina fin2 fin3',
  'abvm blwm abvf abvs akhn blwf blws cfar cjct half haln nukt pref pres pstf psts rkrf rphf vatu ljmo vjmo tjmo',
].flatMap((tags) => tags.split(' '));

const opened = new LRUCache<string, OpenFont>({ maxSize: 64 * 2 ** 20, sizeCalculation: (font) => font.size });
const cuts = new LRUCache<string, Buffer>({ maxSize: 8 * 2 ** 20, sizeCalculation: (cut) => cut.length });

// The two libraries are loaded with the first font, since many servers never need them.
const subset = async (content: Buffer, letters: string, options: object): Promise<Buffer> =>
  (await import('subset-font')).default(content, letters, options);

export interface UnpackedFont {
  /** An uncompressed TrueType or OpenType file, with every glyph. */
  bytes: Buffer;
  font: Font;
}

export async function unpackFont(content: Buffer): Promise<UnpackedFont> {
  const preserveNameIds = [...Object.values(NOTICES), FAMILY_NAME];
  const bytes = await subset(content, '', { targetFormat: 'sfnt', keepAllGlyphs: true, preserveNameIds });
  const { create } = await import('fontkit');
  return { bytes, font: create(bytes) as Font };
}

/** A font file, ready to be measured and cut. */
export class OpenFont {
  #font: Font;
  #bytes: Buffer;
  #key: string;

  static async of({ key, content }: Pick<SourceFile, 'key' | 'content'>): Promise<OpenFont> {
    const font = opened.get(key) ?? new OpenFont(key, await unpackFont(content));
    opened.set(key, font);
    return font;
  }

  constructor(key: string, { bytes, font }: UnpackedFont) {
    this.#key = key;
    this.#font = font;
    const notices = Object.entries(NOTICES).flatMap(([name, id]) => {
      const text = this.#font.getName(name, 'en');
      return typeof text === 'string' ? [[id, text.slice(0, LONGEST_NOTICE)] as const] : [];
    });
    this.#bytes = withNames(bytes, { ...Object.fromEntries(notices), ...CUT_NAMES });
  }

  get size(): number {
    return this.#bytes.length * 2;
  }

  get codes(): number[] {
    return this.#font.characterSet.filter((code) => this.has(code));
  }

  has(code: number): boolean {
    return this.#font.hasGlyphForCodePoint(code);
  }

  /** Answers the width of a letter at this weight, in thousandths of the font size. */
  ruler(weight: number): (code: number) => number {
    const font = this.#font.variationAxes.wght ? this.#font.getVariation({ wght: weight }) : this.#font;
    return (code) => (font.glyphForCodePoint(code).advanceWidth * 1000) / font.unitsPerEm;
  }

  /** A WOFF2 file with these letters alone. Of a variable font's axes only the weight is left, from `min` to `max`. */
  async cut(codes: number[], [min, max]: [number, number]): Promise<Buffer> {
    const letters = codes
      .toSorted((a, b) => a - b)
      .map((code) => String.fromCodePoint(code))
      .join('');
    const key = `${this.#key} ${min} ${max} ${letters}`;
    const axes = Object.entries(this.#font.variationAxes).map(([tag, axis]) => {
      if (tag !== 'wght') return [tag, axis?.default] as const;
      return [tag, min === max ? min : { min, max }] as const;
    });
    const cut =
      cuts.get(key) ??
      (await subset(this.#bytes, letters, {
        targetFormat: 'woff2',
        variationAxes: Object.fromEntries(axes),
        preserveNameIds: Object.values(NOTICES),
        keepFeatures: FEATURES,
        noHinting: true,
        // It refers to names that are gone.
        dropTables: ['STAT'],
      }));
    cuts.set(key, cut);
    return cut;
  }
}
