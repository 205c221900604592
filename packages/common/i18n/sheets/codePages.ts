import { withParents } from '../../languages/tags';
import { decode } from './decode';

const WESTERN = 'windows-1252';

/** What Excel's plain “CSV” is saved in, by the language of Windows. */
const SINGLE_BYTE = {
  'windows-1250': 'bs cs hr hu pl ro sk sl sq sr-Latn',
  'windows-1251': 'be bg mk ru sr uk',
  'windows-1253': 'el',
  'windows-1254': 'az tr',
  'windows-1255': 'he',
  'windows-1256': 'ar fa ur',
  'windows-1257': 'et lt lv',
  'windows-1258': 'vi',
  'windows-874': 'th',
};
const MULTI_BYTE = { shift_jis: 'ja', gbk: 'zh', big5: 'zh-TW zh-HK zh-Hant', 'euc-kr': 'ko' };
const PAGES = Object.entries({ ...SINGLE_BYTE, ...MULTI_BYTE });

/** The choices to offer when a file's encoding has to be named. */
export const CODE_PAGES = [WESTERN, ...PAGES.map(([page]) => page), 'macintosh', 'iso-8859-2', 'iso-8859-15', 'koi8-r'];

export function codePageOf(language: string): string {
  const pages = withParents(language).map((tag) => PAGES.find(([, tags]) => tags.split(' ').includes(tag))?.[0]);
  return pages.find(Boolean) ?? WESTERN;
}

/** What text in one code page looks like when it is read in another. */
const MISREAD = [
  /[\u0080-\u009f¤¦¨¯´¸ƒˆ˜†‡ˇ˘˛˝\ue000-\uf8ff]/,
  /[§¶±¬¢‰¼½¾¹]\p{L}|\p{L}[§¶±¬¢‰¼½¾]/u,
  /\p{L}[‚„…•–—™‹›«»³²£¥©®°¿¡÷×]\p{Ll}/u,
  /\p{Ll}(?![A-Z])\p{Lu}/u,
];
/** Western languages have no words made of accented letters alone; Cyrillic or Greek read as Western has. */
const MISREAD_AS_WESTERN = /[À-ÿ]{4}|(?<!\p{L})[À-ÿ]{3}(?!\p{L})|[ŠšŽžŸ]/u;
const MIXED_SCRIPTS = /[a-z][\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}]/iu;
const HIGH_BYTES = Array.from({ length: 128 }, (_, index) => Uint8Array.of(128 + index));

/** Makes a test of whether a cell, as read in `page`, is likely to be what was written in `language`. */
export function plausibility(page: string, language: string): (cell: string) => boolean {
  const ownPage = codePageOf(language);
  const alphabet = ownPage in MULTI_BYTE ? '' : HIGH_BYTES.map((byte) => decode(byte, ownPage)).join('');
  const signs = [...MISREAD, MIXED_SCRIPTS, ...(ownPage === WESTERN ? [MISREAD_AS_WESTERN] : [])];
  return (cell) => {
    const letters = cell.match(/(?![a-zA-Z])\p{L}/gu) ?? [];
    if (page in MULTI_BYTE) return page === ownPage ? !/[\uff61-\uff9f]/.test(cell) : !letters.length;
    return letters.every((letter) => alphabet.includes(letter)) && !signs.some((sign) => sign.test(cell));
  };
}
