import type { Build } from '@claspo/common/build/types';
import {
  backup,
  exportRelease,
  exportSite,
  importWidget,
  readSettings,
  restore,
  type Settings,
} from '@popsmith/server';
import { constants, setPriority } from 'node:os';
import { readBuild } from '../build/output';
import { toWidget } from '../project/readTemplates';
import { isFile, isFolder, readJson } from '../support/files';
import { ProjectError } from '../support/findings';
import { lazily } from '../support/lazily';
import { outputFolders, resolveTyped, shown } from '../support/paths';
import { clearProgress, plural, showProgress } from '../support/terminal';

const settings = (): Settings => readSettings(process.env, process.cwd());
const pathOf = (typed: string): string => resolveTyped(process.cwd(), typed);

function existingFile(typed: string): string {
  const file = pathOf(typed);
  if (isFile(file)) return file;
  throw new ProjectError({ file, cause: isFolder(file) ? 'This is a folder, not a file.' : 'There is no such file.' });
}

/** The build that is served, or one made in memory where there is none yet. */
async function currentBuild(): Promise<Build> {
  const folders = outputFolders(process.cwd());
  if (isFile(folders.buildFile)) return readBuild(folders);
  const { buildProject } = lazily<typeof import('../build/buildProject')>(__filename, '../build/buildProject');
  const { build, findings } = await buildProject(process.cwd(), { skipPages: true, onProgress: showProgress });
  clearProgress();
  if (findings.length) throw new ProjectError(...findings);
  return build;
}

export async function importFile(typed: string): Promise<void> {
  const file = existingFile(typed);
  const json = readJson(file);
  const build = await currentBuild();
  const { id, name } = await importWidget(settings(), build, toWidget(json, file, build.settings.limits));
  console.log(`Imported "${name}" as ${id}\nOpen it at /editor.html?widget=${id}`);
}

export async function exportFiles(id: string, typed: string): Promise<void> {
  const site = await exportSite(settings(), id, pathOf(typed), currentBuild);
  const written = site ?? (await exportRelease(settings(), id, pathOf(typed)));
  const ofSite = site ? ` for a site with ${plural(site.widgets, 'widget')}` : '';
  console.log(`Wrote ${plural(written.files.length, 'file')} to ${shown(pathOf(typed))}${ofSite}`);
  if ('isTesting' in written)
    console.warn('An A/B test is running. These files hold only its first variant, and their leads would skew it.');
}

/** A backup is taken beside a running server, whose visitors should get the processor first. */
function giveWay(): void {
  try {
    setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // It is lower already.
  }
}

export async function backUp(typed: string): Promise<void> {
  giveWay();
  const { widgets, leads } = await backup(settings(), pathOf(typed));
  console.log(`Saved ${plural(widgets, 'widget')} and ${plural(leads, 'lead')} to ${shown(pathOf(typed))}`);
}

export async function restoreBackup(typed: string): Promise<void> {
  const { widgets, leads } = await restore(settings(), existingFile(typed));
  console.log(`Restored ${plural(widgets, 'widget')} and ${plural(leads, 'lead')}`);
}
