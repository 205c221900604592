import type { Face } from '@claspo/common/fonts/types';
import WIDTHS from './standInWidths.json';
import type { FontSource } from './types';

/** Each list holds fonts of the same widths. Android has only Roboto, which is close. */
const LOCAL_FONTS = {
  'sans-serif': {
    regular: ['Arial', 'Liberation Sans', 'Roboto'],
    bold: ['Arial Bold', 'Liberation Sans Bold', 'Roboto Bold'],
  },
  serif: { regular: ['Times New Roman', 'Liberation Serif'], bold: ['Times New Roman Bold', 'Liberation Serif Bold'] },
};

const BOLD_FROM = 550;
/** A stand-in errs on the wide side: text that shrinks can keep its box, and text that grows cannot. */
const LEAST_ROOM = 1.015;
const MOST_ROOM = 1.06;

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** A font that visitors have, scaled so that `texts` take in it the room that they will take in the web font. */
export function standIn(
  family: string,
  { generic }: FontSource,
  weight: number,
  texts: string[],
  widthOf: (code: number) => number | undefined,
): Face | undefined {
  if (generic === 'monospace') return undefined;
  const style = weight < BOLD_FROM ? 'regular' : 'bold';
  const localWidths = WIDTHS[generic][style].split(' ').map(Number);
  const measured = texts
    .map((text) => {
      const pairs = [...text].flatMap((letter) => {
        const local = localWidths[WIDTHS.letters.indexOf(letter.normalize('NFD').charAt(0))];
        const own = local && widthOf(letter.codePointAt(0) ?? 0);
        return own ? [{ own, local }] : [];
      });
      return { own: sum(pairs.map(({ own }) => own)), local: sum(pairs.map(({ local }) => local)) };
    })
    .filter(({ local }) => local > 0);
  if (!measured.length) return undefined;

  const usual = sum(measured.map(({ own }) => own)) / sum(measured.map(({ local }) => local));
  const widest = Math.max(...measured.map(({ own, local }) => own / local));
  const scale = Math.min(widest * LEAST_ROOM, usual * MOST_ROOM);
  const source = LOCAL_FONTS[generic][style].map((name) => `local("${name}")`).join();
  return [family, source, { weight: String(weight), sizeAdjust: `${(scale * 100).toFixed(1)}%` }];
}
