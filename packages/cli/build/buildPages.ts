import type { Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { absolute, bundle } from '../compile/esbuild';
import { claspoConfigWarning, claspoPageFiles, findClaspoConfig } from '../project/claspoFrontend';
import type { Project } from '../project/loadProject';
import { filesBelow, findScript, isFile, type Content } from '../support/files';
import { collecting, type Finding } from '../support/findings';
import { isInside, PACKAGE_ROOT, toPosix } from '../support/paths';
import type { Cache } from './Cache';

export type Mode = 'development' | 'production';

const FRONTEND = 'quickstart/frontend';
const DEFAULTS = join(PACKAGE_ROOT, FRONTEND);

/** The project's own file where it has one, else ours. */
const firstIn = (folders: string[], find: (folder: string) => string | undefined): string | undefined =>
  folders.map(find).find(Boolean);

function overlay(folders: string[]): Plugin {
  return {
    name: 'overlay',
    setup: (build) =>
      build.onResolve({ filter: /^\.\.?\// }, ({ path, resolveDir }) => {
        const target = resolve(resolveDir, path);
        const home = folders.find((folder) => isInside(folder, target));
        if (!home) return undefined;
        const found = firstIn(folders, (folder) => {
          const candidate = join(folder, relative(home, target));
          return isFile(candidate) ? candidate : findScript(candidate.replace(/\.js$/, ''));
        });
        return found ? { path: found } : undefined;
      }),
  };
}

/** Each page is bundled alone: together they would be cut into a chunk for every set of pages that shares a module. */
async function bundleScript(
  name: string,
  folders: string[],
  mode: Mode,
  cache: Cache,
  passedOver: string[] = [],
): Promise<Record<string, string>> {
  const script = folders
    .map((folder) => findScript(join(folder, 'src', name)))
    .find((file) => file && !passedOver.includes(file));
  if (!script) return {};
  return cache.remember(['page', mode, script, folders, folders.map(filesBelow)], async () => {
    const { outputFiles, inputs } = await bundle(folders[0] ?? DEFAULTS, {
      entryPoints: [{ in: script, out: name }],
      format: 'esm',
      splitting: true,
      minify: true,
      chunkNames: 'chunks/[name]-[hash]',
      legalComments: 'eof',
      // A config that was written for another bundler may ask for its settings, and finds none.
      define: {
        'process.env.NODE_ENV': JSON.stringify(mode),
        'process.env': '{}',
        PAGE_SCRIPT_URL: 'import.meta.url',
        'import.meta.env': JSON.stringify({ MODE: mode, DEV: mode === 'development', PROD: mode === 'production' }),
      },
      plugins: folders.length > 1 ? [overlay(folders)] : [],
    });
    const files = outputFiles.map(({ path, text }) => [toPosix(relative(absolute('out'), path)), text] as const);
    return { value: Object.fromEntries(files), inputs };
  });
}

/** The quickstart pages, by their path on the server. */
export async function buildPages(
  { root, warnings }: Project,
  mode: Mode,
  cache: Cache,
  findings: Finding[],
): Promise<Record<string, Content>> {
  const own = join(root, FRONTEND);
  const folders = own !== DEFAULTS && filesBelow(own).length ? [own, DEFAULTS] : [DEFAULTS];
  const claspoConfig = findClaspoConfig(own);
  const passedOver = claspoConfig ? claspoPageFiles(own, DEFAULTS) : [];
  if (claspoConfig) warnings.push(claspoConfigWarning(claspoConfig));
  for (const file of passedOver) {
    const cause = "This page was written for Claspo's backend, so Popsmith's own is served in its place.";
    warnings.push({ file, cause, fix: 'Remove the file.' });
  }

  const pages: Record<string, Content> = {};
  for (const folder of folders.toReversed()) {
    for (const file of filesBelow(folder)) {
      const path = join(folder, file);
      if (!file.startsWith('src/') && !passedOver.includes(path)) pages[file] = readFileSync(path);
    }
  }

  const names = Object.keys(pages).flatMap((file) => /^([^/]+)\.html$/.exec(file)?.[1] ?? []);
  const scripts = names.map(
    async (name) =>
      (await collecting(findings, () => bundleScript(name, folders, mode, cache, passedOver))) ??
      // The editor is where `dev` shows an error, so each of our own pages that can be built still is.
      collecting([], () => bundleScript(name, [DEFAULTS], mode, cache)),
  );
  for (const files of await Promise.all(scripts)) Object.assign(pages, files);
  return pages;
}
