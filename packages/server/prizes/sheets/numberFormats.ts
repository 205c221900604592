// A cell that shows 000123 may hold the number 123 under the format 000000. The workbook's reader knows no formats.
import { strFromU8 } from 'fflate';

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag)?.[2];

const ENTITIES: Record<string, string> = { quot: '"', apos: "'", amp: '&', lt: '<', gt: '>' };
const unescapeXml = (text: string): string =>
  text.replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole);
const escapeXml = (text: string): string => text.replace(/[&<]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Digits, and text that is shown as it is: 00000, 0000\-0000, "GIFT-"000. */
const FORMAT_PIECE = /[0#]|"[^"]*"|\\.|[-() ]/g;

/** By the index of a cell's style, the pieces of its format, where that writes a whole number as a code. */
function codeFormats(styles: string): (string[] | undefined)[] {
  const tagsIn = (xml: string, name: string): string[] =>
    xml.match(new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])[^<>]*>`, 'g')) ?? [];
  const formats = new Map(
    tagsIn(styles, 'numFmt').map((tag) => [attribute(tag, 'numFmtId'), attribute(tag, 'formatCode')]),
  );
  const [, cellStyles = ''] = styles.split(/<\/?(?:\w+:)?cellXfs\b/);
  return tagsIn(cellStyles, 'xf').map((tag) => {
    const [format = ''] = unescapeXml(formats.get(attribute(tag, 'numFmtId')) ?? '').split(';');
    const bare = format.replace(/^\[\$-\w+\]|_.|\*./g, '');
    const pieces = bare.match(FORMAT_PIECE);
    return pieces?.includes('0') && pieces.join('') === bare ? pieces : undefined;
  });
}

/** Fills the format's places from the right. Its first place takes all the digits that are left. */
function written(digits: string, pieces: string[]): string {
  const rest = [...digits];
  const first = pieces.findIndex((piece) => piece === '0' || piece === '#');
  return pieces.reduceRight((text, piece, index) => {
    if (piece !== '0' && piece !== '#') return piece.replace(/^\\|^"|"$/g, '') + text;
    const shown = rest.splice(index === first ? 0 : -1).join('');
    return (shown || piece.replace('#', '')) + text;
  }, '');
}

const NUMBER_CELL =
  /<((?:\w+:)?)c(\s[^<>]{0,400}(?<!\/))>\s*(?:<\1f[^<>]*(?:\/>|>[^<>]*<\/\1f>)\s*)?<\1v>(\d{1,15})(?:\.0+)?<\/\1v>\s*<\/\1c>/g;

/** Turns each number of a sheet that has such a format into the text that the spreadsheet shows. */
export function spellOutNumbers(sheet: string, files: Record<string, Uint8Array>): string {
  const styles = Object.entries(files).find(([name]) => /(^|\/)styles\.xml$/.test(name))?.[1];
  const formats = styles ? codeFormats(strFromU8(styles)) : [];
  if (!formats.some(Boolean)) return sheet;
  return sheet.replace(NUMBER_CELL, (cell, prefix: string, attributes: string, digits: string) => {
    const pieces = formats[Number(/\ss\s*=\s*["'](\d+)/.exec(attributes)?.[1] ?? 0)];
    const type = /\st\s*=\s*["'](\w+)["']/.exec(attributes);
    if (!pieces || (type && type[1] !== 'n')) return cell;
    const text = escapeXml(written(digits, pieces));
    return `<${prefix}c${attributes.replace(type?.[0] ?? '', '')} t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
  });
}
