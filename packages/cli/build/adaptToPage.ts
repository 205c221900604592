// Custom elements and fonts belong to the whole page, which an author's code shares with other widgets and their host.
import { mapValues } from '@claspo/common/utils/mapValues';
import { join } from 'node:path';
import { ELEMENT_HELPERS, followTags, redirectDefine, tagsDefinedIn } from '../source/elementTags';
import { CODE_HASH, FONT_HELPERS, liftFontFaces } from '../source/fontFaces';
import { isFile, readText, shortHash } from '../support/files';
import { SDK_FOLDERS } from '../support/paths';
import type { JobNotes } from './jobs';

const exportsOf = (file: string, names: Record<string, string>): Record<string, string[]> =>
  mapValues(names, (name) => [join(SDK_FOLDERS['@claspo/common'], file), name]);

/** The names that adapted code calls. webpack brings a helper only to the code that names it. */
export const PAGE_HELPERS = {
  ...exportsOf('dom/libraryElements.ts', ELEMENT_HELPERS),
  ...exportsOf('dom/fontFaces.ts', FONT_HELPERS),
};

interface OwnCode {
  texts: Map<string, string>;
  tags: string[];
}

const ownCodes = new WeakMap<JobNotes, OwnCode>();

function ownCodeOf(notes: JobNotes): OwnCode {
  let own = ownCodes.get(notes);
  if (!own) {
    const texts = new Map(notes.job.ownFiles?.filter(isFile).map((file) => [file, readText(file)]));
    own = { texts, tags: tagsDefinedIn([...texts.values()]) };
    ownCodes.set(notes, own);
  }
  return own;
}

/** Takes and returns an ES module. */
export function adaptToPage(code: string, file: string, notes: JobNotes): string {
  const { texts, tags } = ownCodeOf(notes);
  const isNamedInOtherFiles = (family: string): boolean =>
    !texts.has(file) ||
    [...texts].some(([other, text]) => other !== file && !text.includes('@font-face') && text.includes(family));
  return redirectDefine(liftFontFaces(followTags(code, tags), isNamedInOtherFiles));
}

export const withCodeHash = (code: string): string =>
  code.includes(CODE_HASH) ? code.replaceAll(CODE_HASH, shortHash(code)) : code;
