import type { Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { filesBelow, findScript, isFile, type Content } from '../support/files';
import { isInside, PACKAGE_ROOT, toPosix } from '../support/paths';
import type { Cache } from './Cache';
import { absolute, bundle } from './esbuild';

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

/** The quickstart pages, by their path on the server. */
export async function buildPages(root: string, mode: Mode, cache: Cache): Promise<Record<string, Content>> {
  const own = join(root, FRONTEND);
  const folders = own != DEFAULTS && filesBelow(own).length ? [own, DEFAULTS] : [DEFAULTS];
  const listings = folders.map(filesBelow);
  const pages: Record<string, Content> = {};
  const entryPoints: Record<string, string> = {};
  for (const file of new Set(listings.flat().filter((path) => !path.startsWith('src/')))) {
    pages[file] = readFileSync(folders.map((folder) => join(folder, file)).find(isFile) ?? file);
    const name = basename(file, '.html');
    const script = file == `${name}.html` && firstIn(folders, (folder) => findScript(join(folder, 'src', name)));
    if (script) entryPoints[name] = script;
  }

  const scripts = await cache.remember(['pages', mode, folders, listings], async () => {
    const { outputFiles, inputs } = await bundle(own, {
      entryPoints,
      format: 'esm',
      splitting: true,
      minify: true,
      chunkNames: 'chunks/[name]-[hash]',
      legalComments: 'eof',
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      plugins: folders.length > 1 ? [overlay(folders)] : [],
    });
    const files = outputFiles.map(({ path, text }) => [toPosix(relative(absolute('out'), path)), text] as const);
    return { value: Object.fromEntries(files), inputs };
  });
  return { ...pages, ...scripts };
}
