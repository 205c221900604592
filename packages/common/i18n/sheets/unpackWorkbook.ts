import { strFromU8, strToU8, Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import { holdToLimit as holdToSheetLimit } from './sheetLimits';

type HoldToLimit = typeof holdToSheetLimit;

interface UnpackOptions {
  /** In place of the limits of a translators' sheet. */
  holdToLimit?: HoldToLimit;
  /** Changes the XML of each sheet. `files` are all of the workbook's. */
  rewrite?: (sheet: string, files: Record<string, Uint8Array>) => string;
}

/** Deflate unpacks at most a thousandfold, so one such piece cannot overshoot the limit by much. */
const PIECE_BYTES = 4096;

/** Excel writes these for each row and cell that was ever formatted. Those that are left name their own places. */
const EMPTY_CELL = /<(?:\w+:)?c\s(?=[^<>]{0,200}\br\s*=)[^<>]{0,400}\/>/g;
const EMPTY_ROW = /<(?:\w+:)?row\s(?=[^<>]{0,200}\br\s*=\s*["']\d{1,7}["'])[^<>]{0,400}(?:\/>|><\/(?:\w+:)?row>)/g;
const ROW_OR_CELL = /<(?:\w+:)?(c|row)(?=[\s/>])(?:[^<>]*?\sr\s*=\s*["']([A-Z]*)(\d+))?/g;

const isXml = (name: string): boolean => /\.(xml|rels)$/.test(name);

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

/** A ZIP file may understate its sizes, and `unzipSync` would work through all of it to keep only that much. */
function checkTrueSize(bytes: Uint8Array, holdToLimit: HoldToLimit): void {
  let size = 0;
  const zip = new Unzip((file) => {
    file.ondata = (_, piece) => (size += piece?.length ?? 0);
    if (isXml(file.name)) file.start();
  });
  zip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    zip.push(bytes.subarray(at, at + PIECE_BYTES));
    holdToLimit('sheetBytes', size);
  }
}

/** The reader fills the whole rectangle up to a sheet's furthest value. */
function cellsSpanned(xml: string, holdToLimit: HoldToLimit): number {
  let [row, column, rows, columns] = [0, 0, 0, 0];
  for (const [, tag, letters, digits] of xml.matchAll(ROW_OR_CELL)) {
    if (tag === 'row') [row, column] = [row + 1, 0];
    else column = letters ? columnNumber(letters) : column + 1;
    if (digits) row = Number(digits);
    rows = Math.max(rows, row);
    columns = Math.max(columns, column);
    holdToLimit('sheetRows', rows);
    holdToLimit('sheetCells', rows * columns);
  }
  return rows * columns;
}

/** The workbook's XML, checked for size and stored without compression, which the reader would undo in a worker. */
export function unpackWorkbook(bytes: Uint8Array, options: UnpackOptions = {}): ArrayBuffer {
  const { holdToLimit = holdToSheetLimit, rewrite } = options;
  let statedBytes = 0;
  const isWanted = ({ name, size, originalSize }: { name: string; size: number; originalSize: number }): boolean => {
    if (isXml(name)) holdToLimit('sheetBytes', (statedBytes += Math.max(size, originalSize)));
    return isXml(name);
  };
  checkTrueSize(bytes, holdToLimit);
  const files = unzipSync(bytes, { filter: isWanted });
  let cells = 0;
  for (const [name, file] of Object.entries(files)) {
    const xml = strFromU8(file);
    if (!xml.includes('sheetData')) continue;
    const filled = xml.replace(EMPTY_CELL, '').replace(EMPTY_ROW, '');
    holdToLimit('sheetCells', (cells += cellsSpanned(filled, holdToLimit)));
    files[name] = strToU8(rewrite?.(filled, files) ?? filled);
  }
  return zipSync(files, { level: 0 }).buffer;
}
