import type { Face } from '@claspo/common/fonts/types';
import type { FontUse } from './findUses';
import { OpenFont } from './OpenFont';
import { standIn } from './standIns';
import type { FontSource, SourceFile } from './types';
import { codesOf, formatRanges, holds, parseRanges, without, type Span } from './unicodeRanges';

const ASCII: Span = [0x20, 0x7e];
const BEFORE_LATIN_1: Span = [0, 0x9f];
const ANY_LETTER: Span[] = [[0x20, 0x10ffff]];
const SPACE = 0x20;

/** Of an uploaded font, visitors get its Latin letters and its other alphabets apart, and no ideographs. */
const UPLOADED_SPARES = ['U+a0-36f,U+1e00-21ff', 'U+370-1dff'].map(parseRanges);

const rangesOf = ({ unicodeRange }: SourceFile): Span[] => (unicodeRange ? parseRanges(unicodeRange) : ANY_LETTER);

const clamp = (weight: number, { weights: [min, max] }: SourceFile): number => Math.min(Math.max(weight, min), max);

/** Lower is better. Like a browser, it takes a bolder file for a bold text and a lighter one for a light text. */
function distance(weight: number, file: SourceFile): number {
  const step = clamp(weight, file) - weight;
  const isWrongWay = weight > 500 ? step < 0 : weight + step > 500;
  return Math.abs(step) + (step && isWrongWay ? 1000 : 0);
}

const lettersOf = (uses: FontUse[]): string =>
  uses.map(({ samples, moreLetters }) => samples.map(({ text }) => text).join('') + moreLetters).join('');

/** Makes the files and the faces that one release needs of one font. */
export class FamilyCutter {
  constructor(
    private source: FontSource,
    private family: string,
    /** In all the widget's languages. */
    private allUses: FontUse[],
    /** Adds a file to the release, and answers its path. */
    private keep: (content: Buffer) => string,
  ) {}

  /** With the letters of one language. */
  async cuts(uses: FontUse[]): Promise<Face[]> {
    const faces: Face[] = [];
    for (const [file, weights] of this.#weightsByFile(this.allUses)) {
      const own = uses.filter((use) => this.#filesOf(use).includes(file));
      const wanted = codesOf(lettersOf(own)).filter((code) => code >= SPACE && holds(rangesOf(file), code));
      if (!wanted.length) continue;
      const font = await OpenFont.of(file);
      const codes = wanted.filter((code) => font.has(code));
      if (codes.length) faces.push(this.#face(file, weights, await font.cut(codes, weights)));
    }
    return faces;
  }

  /** With the letters that visitors may bring. */
  async spares(usesByLanguage: FontUse[][]): Promise<Face[]> {
    const open = this.allUses.filter(({ shows }) => shows);
    const faces: Face[] = [];
    for (const [file, weights] of this.#weightsByFile(this.allUses)) {
      if (!open.some((use) => this.#filesOf(use, true).includes(file))) continue;
      const cutLetters = usesByLanguage.map((uses) =>
        codesOf(lettersOf(uses.filter((use) => this.#filesOf(use).includes(file)))),
      );
      const ranges = rangesOf(file);
      const needsReading =
        this.source.isUploaded || cutLetters.flat().some((code) => holds(ranges, code)) || holds(ranges, SPACE);
      const font = needsReading ? await OpenFont.of(file) : undefined;
      // A letter that the widget has and the font lacks would fetch a file in vain on every page.
      const lacking = cutLetters.flat().flatMap((code): Span[] => (!font || font.has(code) ? [] : [[code, code]]));
      const add = async (spans: Span[], codes: number[]): Promise<void> => {
        if (font && codes.length)
          faces.push(this.#face(file, weights, await font.cut(codes, weights), without(spans, lacking)));
      };
      const codesIn = (spans: Span[]): number[] => font?.codes.filter((code) => holds(spans, code)) ?? [];

      if (this.source.isUploaded) for (const spans of UPLOADED_SPARES) await add(spans, codesIn(spans));
      else faces.push(this.#face(file, weights, file.content, without(ranges, [BEFORE_LATIN_1, ...lacking])));
      // Most answers need only the rest of ASCII, which is a small file.
      if (holds(ranges, SPACE))
        await add(
          [ASCII],
          codesIn([ASCII]).filter((code) => !cutLetters.every((cut) => cut.includes(code))),
        );
    }
    return faces;
  }

  async standIns(family: string, uses: FontUse[]): Promise<Face[]> {
    const samples = uses.flatMap((use) => use.samples);
    const faces: Face[] = [];
    for (const weight of new Set(samples.map((sample) => sample.weight))) {
      const texts = samples.filter((sample) => sample.weight === weight).map(({ text }) => text);
      const fonts = await this.#open(this.#nearest(weight, false), texts.join(''));
      const rulers = fonts.map(([file, font]) => [font, font.ruler(clamp(weight, file))] as const);
      const widthOf = (code: number): number | undefined => rulers.find(([font]) => font.has(code))?.[1](code);
      const face = standIn(family, this.source, weight, texts, widthOf);
      if (face) faces.push(face);
    }
    return faces;
  }

  /** The letters of `text` that the font does not have. */
  async lacks(text: string): Promise<string[]> {
    const fonts = await this.#open(this.#nearest(400, false), text);
    const letters = new Set(text.match(/\p{L}/gu));
    return [...letters].filter((letter) => !fonts.some(([, font]) => font.has(letter.codePointAt(0) ?? 0)));
  }

  #open(files: SourceFile[], text: string): Promise<(readonly [SourceFile, OpenFont])[]> {
    const codes = codesOf(text);
    const needed = files.filter((file) => codes.some((code) => holds(rangesOf(file), code)));
    return Promise.all(needed.map(async (file) => [file, await OpenFont.of(file)] as const));
  }

  /** The files, one for each alphabet, that a browser would take for this style. */
  #nearest(weight: number, isItalic: boolean): SourceFile[] {
    const slanted = this.source.files.filter((file) => file.isItalic === isItalic);
    const files = slanted.length ? slanted : this.source.files;
    const least = Math.min(...files.map((file) => distance(weight, file)));
    return files.filter((file) => distance(weight, file) === least);
  }

  #filesOf({ weights, italic }: FontUse, mainStyleOnly = false): SourceFile[] {
    const slants = italic === 'some' && !mainStyleOnly ? [false, true] : [italic === 'all'];
    return slants.flatMap((isItalic) => weights.flatMap((weight) => this.#nearest(weight, isItalic)));
  }

  /** The files in use, each with the lightest and the boldest weight that is asked of it. */
  #weightsByFile(uses: FontUse[]): Map<SourceFile, [number, number]> {
    const found = new Map<SourceFile, [number, number]>();
    for (const use of uses) {
      for (const weight of use.weights) {
        for (const file of this.#filesOf({ ...use, weights: [weight] })) {
          const all = [clamp(weight, file), ...(found.get(file) ?? [])];
          found.set(file, [Math.min(...all), Math.max(...all)]);
        }
      }
    }
    return found;
  }

  #face({ isItalic }: SourceFile, weights: [number, number], content: Buffer, spans?: Span[]): Face {
    const weight = [...new Set(weights)].join(' ');
    const descriptors = {
      weight,
      ...(isItalic && { style: 'italic' }),
      ...(spans && { unicodeRange: formatRanges(spans) }),
    };
    return [this.family, this.keep(content), descriptors];
  }
}
