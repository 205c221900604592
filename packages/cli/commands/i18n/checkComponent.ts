import { getAtPath } from '@claspo/common/document/propPath';
import { catalogMessage } from '@claspo/common/i18n/catalogs';
import { contentPaths, errorKeyOf, errorPath, manifestTextPaths } from '@claspo/common/i18n/textPaths';
import { inLanguage, languageName, normalizeLanguage, withParents } from '@claspo/common/languages/tags';
import type { Manifest } from '@claspo/common/manifest/types';
import { didYouMean, misspeltFrom } from '../../support/findings';
import type { UsedKey } from './keysInCode';
import type { TranslatedProject } from './openProject';
import type { Report } from './Report';

export interface Checked {
  manifest: Manifest;
  manifestFile: string;
  used: UsedKey[];
}

/** Reports each key that code names and no message answers. */
export function checkUsedKeys(used: UsedKey[], known: string[], report: Report): void {
  for (const { key, file, validators } of used) {
    const meant = misspeltFrom(key, known);
    if (known.includes(key) || (!meant && validators.some((name) => known.includes(name)))) continue;
    const fix = meant
      ? `Did you mean "${meant}"?`
      : `Add it to i18n/en.json, or to a manifest's i18n as "${errorPath(key)}".`;
    report.findings.push({ file, cause: `The key "${key}" has no message.`, fix });
  }
}

/** The paths of the manifest's `i18n` that lead somewhere; the others are reported. */
function soundPaths({ manifest, manifestFile: file, used }: Checked, catalogKeys: string[], report: Report): string[] {
  const declared = contentPaths({ ...manifest, i18n: undefined }, manifest.props ?? {});
  const named = [...catalogKeys, ...used.flatMap(({ key, validators }) => [key, ...validators])];
  const all = manifestTextPaths(manifest);
  const english = Object.keys(inLanguage(manifest.i18n, 'en') ?? {});

  return all.filter((path) => {
    const key = errorKeyOf(path);
    if (key === undefined) {
      if (declared.includes(path) || typeof getAtPath(manifest.props, path) === 'string') return true;
      const fix = didYouMean(path, [...declared, ...named.map(errorPath)]);
      report.findings.push({ file, cause: `i18n names "${path}", which is no text of this component.`, fix });
      return false;
    }
    const others = english.flatMap((other) => errorKeyOf(other) ?? []);
    const meant = misspeltFrom(key, named) ?? (named.includes(key) ? undefined : misspeltFrom(key, others));
    if (meant)
      report.findings.push({ file, cause: `i18n names the error key "${key}".`, fix: `Did you mean "${meant}"?` });
    return !meant;
  });
}

/** A manifest must be complete in the project's `languages`, or else in those that it has begun. */
export function checkComponent(
  component: Checked,
  project: TranslatedProject,
  languages: string[],
  report: Report,
): void {
  const { manifest, manifestFile: file, used } = component;
  const catalogKeys = Object.keys(project.catalogs.en ?? {});
  const tags = Object.keys(manifest.i18n ?? {});
  for (const tag of tags.filter((each) => !languageName(each)))
    report.findings.push({ file, cause: `i18n names "${tag}", which is not a language code.` });

  const byDefault = Object.keys(manifest.props?.control?.validation?.validationErrors ?? {}).map(errorPath);
  const paths = [...new Set([...soundPaths(component, catalogKeys, report), ...byDefault])];
  checkUsedKeys(used, [...catalogKeys, ...paths.flatMap((path) => errorKeyOf(path) ?? [])], report);

  const textIn = (language: string, path: string): string | undefined =>
    withParents(language)
      .map((tag) => inLanguage(manifest.i18n, tag)?.[path] ?? (tag === 'en' && getAtPath(manifest.props, path)))
      .find((text): text is string => !!text && typeof text === 'string');
  const required = project.declared ?? ['en', ...tags.map(normalizeLanguage)];

  for (const language of languages) {
    const isPresent = (path: string): boolean =>
      !!(textIn(language, path) ?? catalogMessage(project.catalogs, language, errorKeyOf(path) ?? ''));
    report.count(language, paths, isPresent, required.includes(language) ? file : undefined);
    for (const path of paths) {
      const english = textIn('en', path);
      const text = textIn(language, path);
      if (english && text) report.compare(file, language, path, english, text);
    }
  }
}
