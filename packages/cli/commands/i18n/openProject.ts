import { normalizeLanguage } from '@claspo/common/languages/tags';
import { basename, join } from 'node:path';
import { loadProject, type Project } from '../../project/loadProject';
import { entriesOf } from '../../support/files';
import { ProjectError, type Finding } from '../../support/findings';

export interface TranslatedProject extends Project {
  /** `languages` of the config. */
  declared?: string[];
  /** Language → its file in the project's i18n/. */
  files: Record<string, string>;
  /** The file that holds, or would hold, the project's catalog of a language. */
  fileOf(language: string): string;
}

const tidy = (tag: string): string => normalizeLanguage(tag) ?? tag;

export async function openProject(root: string): Promise<TranslatedProject> {
  const findings: Finding[] = [];
  const project = await loadProject(root, findings);
  if (findings.length) throw new ProjectError(...findings);
  const folder = join(root, 'i18n');
  const names = entriesOf(folder).filter((name) => name.endsWith('.json'));
  const files = Object.fromEntries(names.map((name) => [tidy(basename(name, '.json')), join(folder, name)]));
  return {
    ...project,
    declared: project.config.languages?.map(tidy),
    files,
    fileOf: (language) => files[language] ?? join(folder, `${language}.json`),
  };
}
