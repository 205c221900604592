import { catalogMessage } from '@claspo/common/i18n/catalogs';
import { errorPath } from '@claspo/common/i18n/textPaths';
import { baseLanguage } from '@claspo/common/languages/tags';
import type { BuildResult } from '../build/buildProject';
import { errorKeysIn } from '../source/errorKeys';
import { readText } from '../support/files';
import { misspeltFrom } from '../support/findings';
import { lineOf, matchesIn, type Remark, type Subject } from './Subject';

function hint(key: string, known: string[], otherwise: string): string {
  const meant = misspeltFrom(key, known);
  return meant ? `Did you mean "${meant}"?` : otherwise;
}

export function* checkErrorKeys(subject: Subject): Generator<Remark> {
  const { manifest, props, built, code, result } = subject;
  const { catalogs, settings } = result.build;
  const texts = Object.entries(manifest.i18n ?? {});
  const isIn = (language: string, key: string): boolean =>
    !!catalogMessage(catalogs, language, key) ||
    texts.some(([tag, table]) => baseLanguage(tag) === baseLanguage(language) && table[errorPath(key)]) ||
    (language === 'en' && !!props.control?.validation?.validationErrors?.[key]);

  const keys = errorKeysIn(`(${built.part.code})`);
  const languages = new Set(['en', ...texts.map(([tag]) => tag), ...(settings.languages ?? [])].map(baseLanguage));
  const known = [...Object.keys(catalogs.en ?? {}), ...matchesIn(JSON.stringify(texts), /validationErrors,(\w+)/g)];
  // A `validationMap` entry's own name stands in for a key that has no translation.
  const standIn = built.validatorNames.find((name) => !keys.includes(name) && isIn('en', name));

  for (const key of keys) {
    const missing = [...languages].filter((language) => !isIn(language, key));
    if (!missing.length) continue;
    const isNowhere = missing.length === languages.size;
    const consequence = standIn ? `the message of ${standIn} stands in` : 'visitors get a general message';
    yield {
      ...subject.placeInCode(key),
      severity: isNowhere && !standIn ? undefined : 'warning',
      cause: isNowhere
        ? `The error key "${key}" has no translation, so ${consequence}.`
        : `The error key "${key}" has no translation for ${missing.join(', ')}.`,
      fix: hint(key, known, `Add "${errorPath(key)}" to the manifest's i18n, or "${key}" to i18n/${missing[0]}.json.`),
    };
  }
  for (const key of matchesIn(code, /\.getMessage\(["'](\w+)["'][,)]/g)) {
    if (catalogMessage(catalogs, 'en', key)) continue;
    const cause = `getMessage asks for "${key}", which no catalog has.`;
    yield { ...subject.placeInCode(key), cause, fix: hint(key, known, `Add "${key}" to i18n/en.json.`) };
  }
}

export function* checkConfigErrorKeys({ build, project }: BuildResult): Generator<Remark> {
  const { catalogs, validators } = build;
  const file = project.configFile;
  for (const [name, { code }] of Object.entries(validators)) {
    // A library's code returns all kinds of upper-case words.
    const onlyValidators = typeof project.config.validators?.[name] === 'function';
    for (const key of errorKeysIn(`(${code})`, { onlyValidators })) {
      const line = lineOf(readText(file), key);
      if ([key, name].some((each) => catalogMessage(catalogs, 'en', each))) continue;
      const cause = `validators.${name} gives the error key "${key}", which has no translation.`;
      yield { file, line, cause, fix: hint(key, Object.keys(catalogs.en ?? {}), `Add "${key}" to i18n/en.json.`) };
    }
  }
}
