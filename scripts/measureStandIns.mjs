// Writes packages/server/fonts/standInWidths.json: the widths of letters, in thousandths of the font size, in the fonts
// that show until a web font has come. Liberation Sans and Serif have the widths of Arial and Times New Roman.
// Usage: node scripts/measureStandIns.mjs FOLDER_OF_LIBERATION_FONTS
import { openSync } from 'fontkit';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const BLOCKS = [
  [0x20, 0x7e],
  [0x391, 0x3c9],
  [0x400, 0x45f],
  [0x5d0, 0x5ea],
];
const letters = BLOCKS.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, at) => first + at));

function widthsOf(file) {
  const font = openSync(join(process.argv[2], `Liberation${file}.ttf`));
  return letters
    .map((code) => Math.round((font.glyphForCodePoint(code).advanceWidth * 1000) / font.unitsPerEm))
    .join(' ');
}

const table = {
  letters: String.fromCodePoint(...letters),
  'sans-serif': { regular: widthsOf('Sans-Regular'), bold: widthsOf('Sans-Bold') },
  serif: { regular: widthsOf('Serif-Regular'), bold: widthsOf('Serif-Bold') },
};
writeFileSync(
  new URL('../packages/server/fonts/standInWidths.json', import.meta.url),
  `${JSON.stringify(table, null, 2)}\n`,
);
