import { catalogMessage } from '@claspo/common/i18n/catalogs';
import { inLanguage, languageName, normalizeLanguage } from '@claspo/common/languages/tags';
import { isMailKey } from '@claspo/common/i18n/mailPaths';
import { join } from 'node:path';
import { Cache } from '../../build/Cache';
import { inspectComponent } from '../../build/inspectComponent';
import { isFile, readJson } from '../../support/files';
import { didYouMean, distinct, misspeltFrom, ProjectError } from '../../support/findings';
import { isInside, PACKAGE_ROOT, SDK_FOLDERS } from '../../support/paths';
import { checkComponent, checkUsedKeys, type Checked } from './checkComponent';
import { keysInCode } from './keysInCode';
import { openProject, type TranslatedProject } from './openProject';
import { Report } from './Report';

/** English names the keys. Without `languages` in the config, those that the project has begun must be complete. */
function checkCatalogs(project: TranslatedProject, languages: string[], used: string[], report: Report): void {
  const { catalogs, config, configFile, declared, files, fileOf } = project;
  const english = catalogs.en ?? {};
  const keys = Object.keys(english);
  const builtIn = Object.keys(readJson(join(PACKAGE_ROOT, 'i18n/en.json')) as object);
  const placeOf = (language: string, key: string): string =>
    inLanguage(config.messages, language)?.[key] ? configFile : fileOf(language);

  for (const [language, catalog] of Object.entries(catalogs)) {
    if (!languageName(language))
      report.findings.push({ file: fileOf(language), cause: `"${language}" is not a language code.` });
    for (const [key, message] of Object.entries(catalog)) {
      const file = placeOf(language, key);
      const source = english[key];
      const meant = language === 'en' && !used.includes(key) && misspeltFrom(key, builtIn);
      if (meant) {
        report.findings.push({ file, cause: `Nothing uses the key "${key}".`, fix: `Did you mean "${meant}"?` });
      } else if (source === undefined) {
        const fix = misspeltFrom(key, keys) ? didYouMean(key, keys) : 'Add it to i18n/en.json, which names the keys.';
        report.findings.push({ file, cause: `Unknown key "${key}" in ${language}.`, fix });
      } else if (message) {
        report.compare(file, language, key, source, message);
      }
    }
  }
  for (const language of languages) {
    const isRequired = declared?.includes(language) ?? !!(files[language] ?? inLanguage(config.messages, language));
    const isPresent = (key: string): boolean => !!catalogMessage(catalogs, language, key);
    // Most projects send no mail, so a language of their own is complete without its texts.
    const needed = keys.filter((key) => !isMailKey(key) || isPresent(key));
    report.count(language, needed, isPresent, isRequired ? fileOf(language) : undefined);
  }
}

async function ownComponents({ components }: TranslatedProject): Promise<Checked[]> {
  const cache = new Cache();
  return Promise.all(
    components
      .filter(({ builtIn }) => !builtIn)
      .map(async (source) => {
        const { manifest, manifestFile, sources } = await inspectComponent(source, cache);
        const scripts = new Set([...sources, ...(source.rulesFile ? [source.rulesFile] : [])]);
        const used = await keysInCode(
          [...scripts].filter((file) => !isInside(SDK_FOLDERS['@claspo/components'], file)),
        );
        return { manifest, manifestFile, used };
      }),
  );
}

export async function checkTranslations(root: string): Promise<void> {
  const project = await openProject(root);
  const components = await ownComponents(project);
  const inConfig = await keysInCode([project.configFile].filter(isFile));
  const inManifests = components.flatMap(({ manifest }) => Object.keys(manifest.i18n ?? {}));
  const begun = [...Object.keys(project.catalogs), ...inManifests.flatMap((tag) => normalizeLanguage(tag) ?? [])];
  const languages = [...new Set(['en', ...(project.declared ?? begun)])];
  const used = [...inConfig, ...components.flatMap((component) => component.used)].map(({ key }) => key);

  const report = new Report();
  checkCatalogs(project, languages, [...used, ...Object.keys(project.config.validators ?? {})], report);
  checkUsedKeys(inConfig, Object.keys(project.catalogs.en ?? {}), report);
  for (const component of components) checkComponent(component, project, languages, report);

  console.log(report.table());
  if (report.findings.length) throw new ProjectError(...distinct(report.findings));
  console.log('\nNo key is missing or misspelt.');
}
