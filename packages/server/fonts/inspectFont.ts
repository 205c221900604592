import type { WebFont } from '@claspo/common/api/brand';
import { own } from '@claspo/common/utils/objects';
import type { Font } from 'fontkit';
import { randomUUID } from 'node:crypto';
import { HttpError } from '../http/HttpError';
import { defineJob } from '../threads/defineJob';
import { OpenFont, unpackFont } from './OpenFont';
import { codesOf } from './unicodeRanges';
import { tablesOf } from './withNames';

export interface FontFacts extends Pick<WebFont, 'name' | 'generic' | 'scripts'> {
  mediaType: string;
  weights: [number, number];
  isItalic: boolean;
}

/** By a file's first four bytes. */
const MEDIA_TYPES = {
  wOF2: 'font/woff2',
  wOFF: 'font/woff',
  OTTO: 'font/otf',
  true: 'font/ttf',
  '\0\x01\0\0': 'font/ttf',
};
const MOST_UNPACKED_MB = 40;
const SCRIPT_SAMPLES = { latin: 'aZ', vietnamese: 'ếữ', cyrillic: 'жЯ', greek: 'λΩ', hebrew: 'אש', arabic: 'عب' };

const refusal = (cause: string): HttpError => new HttpError(422, `This font cannot be used: ${cause}.`);

/** HarfBuzz passes over a table that is cut off, and a browser would then refuse the font. */
function checkLength(content: Buffer, mediaType: string): void {
  const isPacked = mediaType.includes('woff');
  let promised = 48;
  if (content.length >= promised && isPacked) promised = content.readUInt32BE(8);
  else if (content.length >= promised) {
    promised = 12 + content.readUInt16BE(4) * 16;
    if (content.length >= promised)
      promised = Math.max(0, ...tablesOf(content).map(({ offset, length }) => offset + length));
  }
  if (content.length < promised) throw refusal('the file is cut off, so download or export it again');
  if (isPacked && content.readUInt32BE(16) > MOST_UNPACKED_MB * 2 ** 20)
    throw refusal(`unpacked it is larger than ${MOST_UNPACKED_MB} MB`);
}

function genericOf(font: Font, name: string): WebFont['generic'] {
  const [narrow, wide] = codesOf('iW').map((code) => font.glyphForCodePoint(code));
  if (narrow?.id && narrow.advanceWidth === wide?.advanceWidth) return 'monospace';
  const serifStyle = font['OS/2']?.panose[1] ?? 0;
  const hasSerifs = /serif|slab/i.test(name) || (serifStyle >= 2 && serifStyle <= 10);
  return hasSerifs && !/sans/i.test(name) ? 'serif' : 'sans-serif';
}

async function readFacts(content: Buffer, mediaType: string): Promise<FontFacts> {
  const { bytes, font } = await unpackFont(content);
  const tags = tablesOf(bytes).map(({ tag }) => tag);
  if (!['glyf', 'CFF ', 'CFF2'].some((tag) => tags.includes(tag))) throw refusal('it holds no outlines of letters');
  const open = new OpenFont(randomUUID(), { bytes, font });
  if (open.codes.length < 2) throw refusal('it holds no letters');
  const name = String(font.getName('preferredFamily', 'en') ?? font.familyName ?? '')
    .replace(/\p{Cc}/gu, '')
    .trim()
    .slice(0, 80);
  if (!name) throw refusal('it does not say which family it belongs to');

  const { wght } = font.variationAxes;
  const stated = font['OS/2']?.usWeightClass ?? 0;
  const weight = stated >= 50 && stated <= 1000 ? stated : 400;
  const weights: [number, number] = wght
    ? [Math.max(1, Math.ceil(wght.min)), Math.min(1000, Math.floor(wght.max))]
    : [weight, weight];
  // What would fail at publish fails now.
  await open.cut(open.codes.slice(0, 100), weights);
  open.codes.slice(0, 100).forEach(open.ruler(weights[0]));
  return {
    name,
    mediaType,
    weights,
    generic: genericOf(font, name),
    isItalic: !!font['OS/2']?.fsSelection.italic || !!font.italicAngle,
    scripts: Object.entries(SCRIPT_SAMPLES).flatMap(([script, sample]) =>
      codesOf(sample).every((code) => open.has(code)) ? script : [],
    ),
  };
}

/** Reads what an uploaded file is, or refuses it with the cause. */
export const inspectingFont = defineJob(__filename, 'Reading the font', async (content: Buffer): Promise<FontFacts> => {
  const signature = content.toString('latin1', 0, 4);
  const mediaType = own(MEDIA_TYPES, signature);
  if (signature === 'ttcf')
    throw new HttpError(415, 'This is a collection of fonts. Upload one of its fonts as a file of its own.');
  if (!mediaType) throw new HttpError(415, 'This is not a WOFF2, WOFF, TTF or OTF font.');
  checkLength(content, mediaType);
  return readFacts(content, mediaType).catch((error: unknown) => {
    throw error instanceof HttpError ? error : refusal('the file is damaged, and its tables cannot be read');
  });
});
