// Where in a table the codes are. A table has a header, or a title and a header, or neither.
import type { CodesRead } from '@claspo/common/prizes/types';
import { foldText } from '@claspo/common/utils/foldText';
import { range } from '@claspo/common/utils/range';

const MOST_TITLE_ROWS = 50;
const SAMPLE_ROWS = 500;
const MOST_COLUMNS = 100;
/** A rule holds for a column when it holds for this share of its cells. */
const NEARLY_ALL = 0.9;

const CODE_WORDS =
  'code|coupon|voucher|gutschein|codigo|codice|codici|cupon|cupom|kod|kode|kupon|код|купон|промокод|ваучер';
const OTHER_WORDS =
  'discount|promo|promotion|promotional|gift|card|unique|single|use|prize|redeem|rabatt|aktions|kortings|de|di|reduction|descuento|desconto|promocional|sconto|rabatowy|знижки|скидки';
/** Such as "Discount code", "Gutscheincode" and "promo_codes". Not "CODE1", "PROMO" or "Usage limit per code". */
const CODE_HEADING = new RegExp(`^(${OTHER_WORDS})*((${CODE_WORDS})(e?s|e|y|и|ы)?){1,2}(${OTHER_WORDS})*$`);
/** Shopify and WooCommerce keep the code under these. */
const NAME_HEADING = /^(name|title|posttitle|discountname)$/;

/** A heading without its case, accents, spaces and punctuation. */
export const plainHeading = (text: string): string => foldText(text.slice(0, 100)).replace(/[^\p{L}\p{N}]/gu, '');

export const isCodeHeading = (text: string): boolean => CODE_HEADING.test(plainHeading(text));

const holdsForMost = (texts: string[], test: (text: string) => boolean): boolean =>
  texts.filter(test).length >= NEARLY_ALL * texts.length;

export const hasSpace = (text: string): boolean => /\s/.test(text);
const hasDigit = (text: string): boolean => /\d/.test(text);
const hasLowerCase = (text: string): boolean => /\p{Ll}/u.test(text);

const sampleOf = (rows: string[][], column: number): string[] =>
  rows
    .slice(0, SAMPLE_ROWS)
    .map((cells) => cells[column] ?? '')
    .filter(Boolean);

/** Words above cells that are no words. A code such as WELCOME above AB12 is not taken for one. */
function standsOut(text: string, below: string[]): boolean {
  if (!text || !below.length) return false;
  if (hasSpace(text) && holdsForMost(below, (other) => !hasSpace(other))) return true;
  if (hasDigit(text) || !hasLowerCase(text)) return false;
  return holdsForMost(below, hasDigit) || holdsForMost(below, (other) => !hasLowerCase(other));
}

export interface Header {
  /** Of its row; -1 where the table has none. */
  index: number;
  cells: string[];
  /** No heading is a known one, and the row only looks unlike those below it. */
  isGuessed?: boolean;
}

export function findHeader(rows: string[][]): Header {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const filled = (cells: string[]): number => cells.filter(Boolean).length;
  const namesCodes = (cells: string[]): boolean =>
    cells.some((text) => isCodeHeading(text) || NAME_HEADING.test(plainHeading(text)));
  const first = top.findIndex(namesCodes);
  // A title may say "Coupons" too. The header is then the wider row below it.
  const wider = top.findIndex((cells) => namesCodes(cells) && filled(cells) > filled(top[first] ?? []));
  const known = wider < 0 ? first : wider;
  const isAboveCodes = (cells: string[]): boolean =>
    cells.every((text) => !text || hasSpace(text) || (hasLowerCase(text) && !hasDigit(text))) || filled(cells) > 1;
  // Codes above the heading mean that two lists were pasted together, or that a code reads like a heading.
  if (known >= 0 && top.slice(0, known).every(isAboveCodes)) return { index: known, cells: rows[known] ?? [] };

  let index = -1;
  for (const [at, cells] of top.entries()) {
    if (!filled(cells)) continue;
    const below = rows.slice(at + 1, at + 1 + SAMPLE_ROWS);
    const unlike = cells.filter((text, column) => standsOut(text, sampleOf(below, column)));
    if (!unlike.length) break;
    index = at;
  }
  return { index, cells: rows[index] ?? [], isGuessed: index >= 0 };
}

export function columnsOf(header: Header, body: string[][]): CodesRead['columns'] {
  const width = Math.max(0, ...body.slice(0, SAMPLE_ROWS).map((cells) => cells.length));
  return range(Math.min(width, MOST_COLUMNS)).flatMap((column) => {
    const [example] = sampleOf(body, column);
    return example
      ? { number: column + 1, heading: (header.cells[column] ?? '').slice(0, 60), example: example.slice(0, 60) }
      : [];
  });
}

/** An address, a date, an amount or the number of a row. */
const OTHER_VALUE = /@|^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|^[-$€£]?\d+([.,]\d+)?[%€]$|^-?\d+[.,]\d\d?$|^-?\d{1,3}$/;

function mayHoldCodes(texts: string[], rowCount: number): boolean {
  return (
    texts.length * 2 >= Math.min(rowCount, SAMPLE_ROWS) &&
    new Set(texts).size * 2 > texts.length &&
    holdsForMost(texts, (text) => !hasSpace(text) && !OTHER_VALUE.test(text))
  );
}

/** The index of the column with the codes; nothing where that would be a guess. */
export function findCodeColumn(header: Header, body: string[][]): number | undefined {
  const columns = columnsOf(header, body).map(({ number }) => number - 1);
  const headed = header.cells.flatMap((text, column) => (isCodeHeading(text) ? column : []));
  if (headed.length === 1) return headed[0];
  if (columns.length <= 1) return columns[0] ?? 0;
  const rowCount = body.slice(0, SAMPLE_ROWS).filter((cells) => cells.some(Boolean)).length;
  const likely = (headed.length ? headed : columns).filter((column) => mayHoldCodes(sampleOf(body, column), rowCount));
  if (likely.length === 1) return likely[0];
  // Beside other likely columns, a name is a code only in a shop's export.
  const isShopExport = header.cells.some((text) => /^(valuetype|discounttype|discountclass)$/.test(plainHeading(text)));
  const named = header.cells.findIndex((text) => NAME_HEADING.test(plainHeading(text)));
  return isShopExport && !headed.length && named >= 0 ? named : undefined;
}
