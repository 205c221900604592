import { CODE_PAGES, codePageOf, plausibility } from './codePages';
import { decode, encodingNamed, isZip, markedEncoding, refuseOtherFormats } from './decode';
import { headingsIn, parseSheet, type Sheet } from './parseSheet';
import { readWorkbook } from './readWorkbook';
import { SheetError, sheetProblem } from './SheetError';

export interface ReadOptions {
  /** For a file that is not in UTF-8 or UTF-16. A byte-order mark wins over it. */
  encoding?: string;
}

/** Every encoding that gets this far agrees with ASCII, and this one takes any bytes. */
const ROUGH = 'windows-1252';
/** How much of a cell a message quotes. */
const QUOTED_LENGTH = 60;
/** A file with more non-ASCII characters than this for each stray byte still counts as UTF-8. */
const CHARACTERS_PER_STRAY_BYTE = 5;

const isAscii = (text: string): boolean => !/\P{ASCII}/u.test(text);

const cellsOf = (sheet: Sheet): { row: number; language: string; text: string }[] =>
  sheet.rows.flatMap(({ row, texts }) => Object.entries(texts).map(([language, text]) => ({ row, language, text })));

/** A heading such as “Русский” names its language only when it is read in that language's code page. */
function codePageOfHeadings(bytes: Uint8Array, roughText: string): string | undefined {
  if (headingsIn(roughText).every(({ heading, language }) => language || isAscii(heading))) return;
  return CODE_PAGES.find((page) => {
    const text = page === ROUGH ? undefined : decode(bytes, page);
    if (text === undefined) return false;
    return headingsIn(text).some(
      ({ heading, language }) => language && !isAscii(heading) && codePageOf(language) === page,
    );
  });
}

/** A file does not name its code page, but its columns name their languages. Only a single sound reading counts. */
function readInCodePage(bytes: Uint8Array): Sheet {
  const roughText = decode(bytes, ROUGH) ?? '';
  const namedPage = codePageOfHeadings(bytes, roughText);
  const rough = parseSheet(namedPage ? (decode(bytes, namedPage) ?? '') : roughText);
  const doubtful = cellsOf(rough).filter(({ text }) => !isAscii(text));
  const [first] = doubtful;
  if (!first) return rough;

  const pages = namedPage ? [namedPage] : [...new Set(doubtful.map(({ language }) => codePageOf(language)))];
  const readings = pages.flatMap((page) => {
    const decoded = decode(bytes, page);
    if (decoded === undefined) return [];
    const sheet = parseSheet(decoded);
    const tests = new Map(sheet.languages.map((language) => [language, plausibility(page, language)]));
    const unsound = cellsOf(sheet).find(({ language, text }) => !isAscii(text) && !tests.get(language)?.(text));
    return [{ page, sheet, unsound }];
  });
  const sound = readings.filter(({ unsound }) => !unsound);
  const [reading] = sound;
  const allAgree = new Set(sound.map(({ sheet }) => JSON.stringify(sheet.rows))).size === 1;
  if (reading && allAgree) {
    const { page, sheet } = reading;
    sheet.warnings.push(
      sheetProblem('The file is not in UTF-8. Going by its languages, it was read as {page}.', { page }),
    );
    return sheet;
  }
  const { row, text } = readings[0]?.unsound ?? first;
  const template =
    'The file is not in UTF-8, and its code page is unclear: this row may read “{text}”. Save it as “CSV UTF-8”, or name its encoding.';
  throw new SheetError([sheetProblem(template, { text: text.slice(0, QUOTED_LENGTH) }, row)], true);
}

/** UTF-8 with a few stray bytes, which become U+FFFD so that their rows can be named. */
function nearlyUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/\P{ASCII}/gu) > CHARACTERS_PER_STRAY_BYTE * count(/\ufffd/g) ? text : undefined;
}

function readAs(bytes: Uint8Array, encoding: string): Sheet {
  const text = decode(bytes, encoding);
  if (text !== undefined) return parseSheet(text);
  throw new SheetError([sheetProblem('The file is not valid {encoding}. Save it as “CSV UTF-8”.', { encoding })], true);
}

/** UTF-8 that was once opened as a Western or Cyrillic code page. */
const DOUBLY_ENCODED = /Ã[\u0080-\u009f¡-ªŸ¬-º¼-¿–œ]|â€|[ÐÑ][\u0080-¿][ÐÑ]|Р[°µѕё]Р|[ÄÅ][™›‚¼¡¾]/;
const NOT_LATIN = /^(ar|be|bg|el|fa|he|hi|ja|ko|mk|ru|sr|th|uk|ur|zh)\b/;

/** Damage that an earlier save did cannot be undone by any reading. */
function checkDamage(sheet: Sheet): Sheet {
  const problems = cellsOf(sheet).flatMap(({ row, language, text }) => {
    const params = { language, text: text.slice(0, QUOTED_LENGTH) };
    const isLost = NOT_LATIN.test(language) && isAscii(text) && text.includes('??');
    if (isLost || /[\0\ufffd]/.test(text) || DOUBLY_ENCODED.test(text)) {
      const template =
        'The {language} text “{text}” was damaged by a save in the wrong encoding. Type it again and save as “CSV UTF-8”.';
      return [sheetProblem(template, params, row)];
    }
    if (text.split(/\s/).some((word) => !/[/=]/.test(word) && /\p{L}\?\p{Ll}/u.test(word)))
      sheet.warnings.push(sheetProblem('The {language} text “{text}” may have lost a letter to “?”.', params, row));
    return [];
  });
  if (problems.length) throw new SheetError(problems);
  return sheet;
}

/** Reads a translators' sheet as people save it, or throws a `SheetError` that names the cause. */
export function readSheet(bytes: Uint8Array, { encoding }: ReadOptions = {}): Sheet {
  refuseOtherFormats(bytes);
  const known = markedEncoding(bytes) ?? (encoding ? encodingNamed(encoding) : undefined);
  if (known) return checkDamage(readAs(bytes, known));
  const text = decode(bytes, 'utf-8') ?? nearlyUtf8(bytes);
  return checkDamage(text === undefined ? readInCodePage(bytes) : parseSheet(text));
}

/** As `readSheet`, for a file that may also be an .xlsx workbook. */
export async function readSheetFile(bytes: Uint8Array, options?: ReadOptions): Promise<Sheet> {
  return isZip(bytes) ? checkDamage(await readWorkbook(bytes)) : readSheet(bytes, options);
}
