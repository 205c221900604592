import type { Build } from '@claspo/common/build/types';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { entriesOf, filesBelow, isFile, writeAtomically, type Content } from '../support/files';
import { messageOf, ProjectError } from '../support/findings';
import type { OutputFolders } from '../support/paths';
import type { BuildResult } from './buildProject';

/** Raised when a server could misread the build of another version. */
const FORMAT = 1;

type SavedBuild = Omit<Build, 'files'> & { format: number; files: string[] };

/** Writes what differs, in the order given, and only then removes what is gone: an open page never meets a gap. */
function sync(folder: string, files: Record<string, Content>): void {
  const existing = new Set(filesBelow(folder));
  for (const [path, content] of Object.entries(files)) {
    const file = join(folder, path);
    if (!existing.has(path) || !readFileSync(file).equals(Buffer.from(content))) writeAtomically(file, content);
  }
  for (const path of existing) if (!Object.hasOwn(files, path)) rmSync(join(folder, path), { force: true });
  const kept = new Set(Object.keys(files).map((path) => path.split('/')[0]));
  for (const name of entriesOf(folder))
    if (!kept.has(name)) rmSync(join(folder, name), { recursive: true, force: true });
}

export function writeOutput({ build, bundledComponents, pages }: BuildResult, folders: OutputFolders): void {
  sync(folders.bundledComponents, bundledComponents);
  sync(folders.pages, pages);
  const saved: SavedBuild = { ...build, format: FORMAT, files: Object.keys(build.files) };
  writeAtomically(folders.buildFile, JSON.stringify(saved));
}

export function readBuild({ buildFile, bundledComponents }: OutputFolders): Build {
  const fail = (cause: string): never => {
    throw new ProjectError({ file: buildFile, cause, fix: 'Run "popsmith build" first.' });
  };
  if (!isFile(buildFile)) fail('There is no build.');
  try {
    const { format, files, ...build } = JSON.parse(readFileSync(buildFile, 'utf8')) as SavedBuild;
    if (format !== FORMAT) throw new Error('it was made by another version of Popsmith');
    return {
      ...build,
      files: Object.fromEntries(files.map((path) => [path, readFileSync(join(bundledComponents, path))])),
    };
  } catch (error) {
    return fail(`The build cannot be used: ${messageOf(error)}.`);
  }
}
