import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { componentFolders, GLOBAL_ASSETS } from '../project/findComponents';
import type { Project } from '../project/loadProject';
import { filesBelow } from '../support/files';

/** The files of `components/global-assets/`, by their path below bundled-components/. */
export const readGlobalAssets = (project: Project): Record<string, Uint8Array> =>
  Object.fromEntries(
    componentFolders(project.root, project).flatMap((components) => {
      const folder = join(components, GLOBAL_ASSETS);
      return filesBelow(folder).map((file) => [`${GLOBAL_ASSETS}/${file}`, readFileSync(join(folder, file))]);
    }),
  );

/** A release carries the folder only for a component whose code names it. */
export const globalAssetsOf = (code: string, globalAssets: Record<string, Uint8Array>): string[] =>
  code.includes(GLOBAL_ASSETS) ? Object.keys(globalAssets) : [];
