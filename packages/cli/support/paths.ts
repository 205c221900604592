import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** The `popsmith` package: a checkout, or its folder in node_modules. */
export const PACKAGE_ROOT = resolve(__dirname, '../../..');

/** Where our own dependencies are, for a project that has installed nothing. Under pnpm they are links in one folder. */
export const OUR_MODULES =
  require.resolve.paths('webpack')?.find((folder) => existsSync(join(folder, 'webpack'))) ??
  join(PACKAGE_ROOT, 'node_modules');

const folderOf = (name: string): string => join(PACKAGE_ROOT, 'packages', basename(name));

export const SDK_FOLDERS = {
  '@claspo/common': folderOf('@claspo/common'),
  '@claspo/renderer': folderOf('@claspo/renderer'),
  '@claspo/components': folderOf('@claspo/components'),
  '@claspo/editor': folderOf('@claspo/editor'),
  // Only a name: no package has it, so no install can ask for it.
  '@claspo/document-connector': join(folderOf('@claspo/renderer'), 'connector'),
  '@popsmith/ui': folderOf('@popsmith/ui'),
  '@popsmith/admin': folderOf('@popsmith/admin'),
};

export const PARTS_FOLDER = join(SDK_FOLDERS['@claspo/renderer'], 'parts');

export const SCRIPT_EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cjs', '.tsx', '.jsx'];

export const toPosix = (path: string): string => path.replaceAll('\\', '/');

/** A path that someone typed or configured, with either kind of separator. */
export const resolveTyped = (from: string, path: string): string => resolve(from, toPosix(path));

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** As messages show a path: relative where it is in the project. */
export const shown = (path: string, root = process.cwd()): string =>
  isAbsolute(path) && isInside(root, path) ? toPosix(relative(root, path)) || '.' : path;

export interface OutputFolders {
  bundledComponents: string;
  pages: string;
  buildFile: string;
}

export function outputFolders(root: string): OutputFolders {
  const base = resolveTyped(root, process.env.POPSMITH_BUILD_DIR || '.');
  return {
    bundledComponents: join(base, 'bundled-components'),
    pages: join(base, '.popsmith/public'),
    buildFile: join(base, '.popsmith/build.json'),
  };
}

/** Apart from the production build, which a server may be serving. */
export function devOutputFolders(root: string): OutputFolders {
  const base = join(dirname(outputFolders(root).buildFile), 'dev');
  return {
    bundledComponents: join(base, 'bundled-components'),
    pages: join(base, 'public'),
    buildFile: join(base, 'build.json'),
  };
}
