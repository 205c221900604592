import type { Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isInside, PACKAGE_ROOT } from '../support/paths';

const NAME = 'named-icons';
const ICON_IMPORT = /^import \{([^}]+)\} from 'lucide';/m;

let fileByIcon: Map<string, string> | undefined;

/** Reads the lines of Lucide's index, each of which gives one file its names. */
function readIndex(): Map<string, string> {
  const index = join(dirname(require.resolve('lucide')), '../esm/lucide.mjs');
  const lines = readFileSync(index, 'utf8').matchAll(/^export \{(.+)\} from '(.+)';/gm);
  return new Map(
    [...lines].flatMap(([, names = '', file = '']) =>
      [...names.matchAll(/default as (\w+)/g)].map(([, name = '']) => [name, join(dirname(index), file)] as const),
    ),
  );
}

/** A module with the icons that this file imports. There is none if the file asks for anything but icons by name. */
function iconsOf(importer: string): string | undefined {
  fileByIcon ??= readIndex();
  const files = fileByIcon;
  const listed = ICON_IMPORT.exec(readFileSync(importer, 'utf8'))?.[1]?.split(',') ?? [];
  const names = listed.flatMap((entry) => /^\s*(?!type )(\w+)/.exec(entry)?.[1] ?? []);
  if (!names.length || !names.every((name) => files.has(name))) return undefined;
  return names.map((name) => `export { default as ${name} } from ${JSON.stringify(files.get(name))};`).join('\n');
}

/** Lucide's index imports 2,000 files, and reading them for each page would take most of a build's time. */
export const namedIcons: Plugin = {
  name: NAME,
  setup(build) {
    build.onResolve({ filter: /^lucide$/ }, ({ importer }) => {
      const contents = isInside(join(PACKAGE_ROOT, 'packages'), importer) && iconsOf(importer);
      return contents ? { path: importer, namespace: NAME, sideEffects: false, pluginData: contents } : undefined;
    });
    build.onLoad({ filter: /./, namespace: NAME }, ({ pluginData }) => ({
      contents: pluginData as string,
      resolveDir: PACKAGE_ROOT,
    }));
  },
};
