import type { Catalog } from '@claspo/common/i18n/types';
import { join } from 'node:path';
import { findScript, isFolder } from '../support/files';
import { collecting, ProjectError, type Finding } from '../support/findings';
import { findComponents, type ComponentSource } from './findComponents';
import { emptyConfig, loadConfig, type LoadedConfig } from './loadConfig';
import { readCatalogs } from './readCatalogs';

export interface Project extends LoadedConfig {
  root: string;
  /** When the config cannot be read, the defaults stand in for it. */
  isConfigBroken: boolean;
  components: ComponentSource[];
  catalogs: Record<string, Catalog>;
  /** What is amiss, and does not fail a build. */
  warnings: Finding[];
}

export function assertProject(root: string): void {
  if (findScript(join(root, 'claspo.config')) || isFolder(join(root, 'components'))) return;
  throw new ProjectError({
    file: join(root, 'claspo.config.js'),
    cause: `${root} is not a project: it has neither this file nor a components/ folder.`,
    fix: 'Change to the folder of your project, or start one with "popsmith init DIR".',
  });
}

/** Reads what can be read, and adds to `findings` what cannot. Compiles nothing. */
export async function loadProject(root: string, findings: Finding[]): Promise<Project> {
  assertProject(root);
  const read = await collecting(findings, () => loadConfig(root));
  const loaded = read ?? emptyConfig(root);
  const warnings: Finding[] = [];
  return {
    ...loaded,
    warnings,
    root,
    isConfigBroken: !read,
    components: findComponents(root, loaded, findings, warnings),
    catalogs: await readCatalogs(root, loaded, findings),
  };
}
