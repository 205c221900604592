import { languageName, normalizeLanguage } from '@claspo/common/languages/tags';
import { basename, join } from 'node:path';
import type { BuildResult } from '../build/buildProject';
import { entriesOf, readText } from '../support/files';
import { misspeltFrom } from '../support/findings';
import { lineOf, lineOfKey, type Remark, type Subject } from './Subject';

/** Tags that the standard keeps for private use. */
const PRIVATE_USE = /^q[a-t][a-z]\b/i;

const isKnown = (tag: string): boolean => !!languageName(tag) || PRIVATE_USE.test(tag);

/** People write a country's code, as `jp` for `ja`, or the language's name. */
function tagMeantBy(tag: string, offered: string[]): string | undefined {
  const [first = ''] = tag.split(/[-_]/);
  if (first !== tag && isKnown(first)) return first;
  const isNamed = (known: string): boolean =>
    [languageName(known), languageName(known, known)].some((name) => name?.toLowerCase().startsWith(tag.toLowerCase()));
  const country = /^[a-z]{2}$/i.test(first) ? new Intl.Locale(`und-${first}`).maximize().language : undefined;
  const ofCountry = country && country !== 'en' && normalizeLanguage(country);
  return ofCountry || offered.find(isNamed) || misspeltFrom(tag, offered);
}

function unknownTag(tag: string, where: string, { build }: BuildResult): Pick<Remark, 'cause' | 'fix'> {
  const meant = tagMeantBy(tag, Object.keys(build.catalogs).filter(isKnown));
  return {
    cause: `${where} names the language "${tag}", and there is none, so no one sees it.`,
    fix: meant ? `Did you mean "${meant}"?` : 'Use a tag such as "de" or "pt-BR".',
  };
}

export function* checkLanguages(subject: Subject): Generator<Remark> {
  const { i18n, metaDescription } = subject.manifest;
  const tables = { i18n, 'metaDescription.label': metaDescription?.label };
  for (const [where, table] of Object.entries(tables)) {
    for (const tag of Object.keys(table ?? {}).filter((each) => !isKnown(each)))
      yield { ...subject.placeOfKey(tag), ...unknownTag(tag, where, subject.result) };
  }
}

export function* checkProjectLanguages(result: BuildResult): Generator<Remark> {
  const { root, config, configFile } = result.project;
  const lists = { languages: config.languages ?? [], messages: Object.keys(config.messages ?? {}) };
  for (const [where, tags] of Object.entries(lists)) {
    for (const tag of tags.filter((each) => !isKnown(each))) {
      const text = readText(configFile);
      yield { file: configFile, line: lineOf(text, tag) ?? lineOfKey(text, tag), ...unknownTag(tag, where, result) };
    }
  }
  for (const name of entriesOf(join(root, 'i18n')).filter((entry) => entry.endsWith('.json'))) {
    const tag = basename(name, '.json');
    // One that is not even shaped like a tag has failed the build.
    if (normalizeLanguage(tag) && !isKnown(tag))
      yield { file: join(root, 'i18n', name), ...unknownTag(tag, 'The file', result) };
  }
}
