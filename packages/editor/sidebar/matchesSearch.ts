import type { Manifest } from '@claspo/common/manifest/types';
import type { PanelEntry } from '../config';

/** A keyword of this length also matches with an ending, as "photos" or "купони". */
const SHORTEST_STEM = 4;
const LONGEST_ENDING = 2;

const searchable = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\p{M}'’ʼ]/gu, '')
    .toLowerCase();

const textsOf = (given: unknown): string[] =>
  (given && typeof given === 'object' ? Object.values(given).flat() : [given]).filter(
    (text) => typeof text === 'string',
  );

/** Whether each word of the query is in the item's label, name or keywords, in any of their languages. */
export function matchesSearch(
  item: PanelEntry & { label: string },
  manifest: Manifest | undefined,
  query: string,
): boolean {
  const { label, keywords } = manifest?.metaDescription ?? {};
  const name = item.componentName.replace(/^Sys|Component$/g, '');
  const names = searchable([item.label, name, ...textsOf(item.customLabel ?? label)].join(' '));
  const known = searchable(textsOf(item.keywords ?? keywords).join(' ')).split(/\s+/);
  const isFormOf = (word: string, stem: string): boolean =>
    stem.length >= SHORTEST_STEM && word.startsWith(stem) && word.length - stem.length <= LONGEST_ENDING;
  return searchable(query)
    .split(/\s+/)
    .every(
      (word) => names.includes(word) || known.some((keyword) => keyword.startsWith(word) || isFormOf(word, keyword)),
    );
}
