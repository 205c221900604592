import * as esbuild from 'esbuild';
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readText } from '../support/files';
import { ProjectError, type Finding } from '../support/findings';
import { OUR_MODULES, PACKAGE_ROOT, SDK_FOLDERS, shown } from '../support/paths';
import { dialectOf, hasOwnDialect, TSCONFIG } from './dialect';
import INLINED_TYPES from './inlinedTypes.json';
import { namedIcons } from './namedIcons';
import { suggestImport } from './suggestImport';
import { VISITOR_TARGET } from './visitorTarget';

export const INLINED_EXTENSIONS = Object.keys(INLINED_TYPES);

const inlined = Object.fromEntries(INLINED_EXTENSIONS.map((extension) => [extension, 'dataurl' as const]));

export const absolute = (path: string): string => resolve(PACKAGE_ROOT, path);

function reword(text: string): Pick<Finding, 'cause' | 'fix'> {
  if (/^Unexpected "\\xf[ef]"/.test(text)) return { cause: 'This file is UTF-16.', fix: 'Save it as UTF-8.' };
  return { cause: text.replace(/(?<=^No matching export in ")[^"]+/, (path) => shown(absolute(path))) };
}

/** Rethrows esbuild's failure as findings in the author's files. */
export function explainFailure(error: unknown, fallbackFile: string): never {
  const { errors } = error as Partial<esbuild.BuildFailure>;
  if (!errors?.length) throw error;
  throw new ProjectError(
    ...errors.flatMap(({ text, location, detail }): Finding[] => {
      if (detail instanceof ProjectError) return detail.findings;
      const file = location ? absolute(location.file) : fallbackFile;
      const request = /^Could not resolve "(.+?)"(?: \(originally "(.+)"\))?/.exec(text)?.findLast(Boolean);
      return [
        {
          file,
          line: location?.line,
          column: location ? location.column + 1 : undefined,
          ...(request ? suggestImport(request, dirname(file)) : reword(text)),
        },
      ];
    }),
  );
}

const rootUrlsStay: esbuild.Plugin = {
  name: 'root-urls-stay',
  setup: (build) =>
    build.onResolve({ filter: /^\// }, ({ kind }) => (kind === 'url-token' ? { external: true } : undefined)),
};

/** Stylesheets written for webpack put a `~` before a package's name. */
const tildeNamesPackage: esbuild.Plugin = {
  name: 'tilde-names-package',
  setup: (build) =>
    build.onResolve({ filter: /^~[^~]/ }, ({ path, kind, resolveDir }) =>
      build.resolve(path.slice(1), { kind, resolveDir }),
    ),
};

const NAMES_A_FILE = /@import|url\(\s*['"]?(?![a-z]+:)[^\s'")/#]/i;

/** Minified, with the local files that it names in place: a constructed stylesheet would look for them on the host page. */
export async function compileCss(file: string): Promise<{ css: string; inputs: string[] }> {
  const source = readText(file);
  const options = {
    target: VISITOR_TARGET,
    minify: true,
    legalComments: 'none',
    charset: 'utf8',
    logLevel: 'silent',
  } as const;
  try {
    if (!NAMES_A_FILE.test(source)) {
      const { code } = await esbuild.transform(source, { ...options, loader: 'css', sourcefile: file });
      return { css: code.trim(), inputs: [file] };
    }
    const { outputFiles, metafile } = await esbuild.build({
      ...options,
      absWorkingDir: PACKAGE_ROOT,
      entryPoints: [file],
      bundle: true,
      write: false,
      metafile: true,
      nodePaths: [OUR_MODULES],
      plugins: [rootUrlsStay, tildeNamesPackage],
      // Older font kits name an .eot file too, which only Internet Explorer read.
      loader: { ...inlined, '.svg': 'dataurl', '.eot': 'empty' },
    });
    return { css: outputFiles[0]?.text.trim() ?? '', inputs: Object.keys(metafile.inputs).map(absolute) };
  } catch (error) {
    return explainFailure(error, file);
  }
}

/** One bundle has one set of compiler options, so a script that needs others is translated first. */
const dialects = (inputs: string[]): esbuild.Plugin => ({
  name: 'dialects',
  setup: (build) =>
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async ({ path }) => {
      const source = readFileSync(path, 'utf8');
      if (!hasOwnDialect(path, source)) return undefined;
      const { inputs: settingsFiles, ...dialect } = dialectOf(path, source);
      inputs.push(...settingsFiles);
      const options = { target: 'es2022', sourcefile: path, sourcemap: 'inline', logLevel: 'silent' } as const;
      const { code } = await esbuild
        .transform(source, { ...dialect, ...options })
        .catch((error) => explainFailure(error, path));
      return { contents: code, loader: 'js' };
    }),
});

export interface Bundle {
  outputFiles: esbuild.OutputFile[];
  /** The first script among them. */
  code: string;
  metafile: esbuild.Metafile;
  /** Every file that was read. */
  inputs: string[];
}

/** For all that visitors never load. `blame` is named where a failure has no place of its own. */
export async function bundle(blame: string, options: esbuild.BuildOptions): Promise<Bundle> {
  const otherInputs: string[] = [];
  const cssAsText: esbuild.Plugin = {
    name: 'css-as-text',
    setup: (build) =>
      build.onLoad({ filter: /\.css$/ }, async ({ path }) => {
        const { css, inputs } = await compileCss(path);
        otherInputs.push(...inputs);
        return { contents: css, loader: 'text' };
      }),
  };
  try {
    const { outputFiles, metafile } = await esbuild.build({
      absWorkingDir: PACKAGE_ROOT,
      outdir: 'out',
      bundle: true,
      target: 'es2022',
      charset: 'utf8',
      logLevel: 'silent',
      tsconfigRaw: TSCONFIG,
      alias: SDK_FOLDERS,
      nodePaths: [OUR_MODULES],
      loader: { ...inlined, '.svg': 'text' },
      ...options,
      plugins: [...(options.plugins ?? []), namedIcons, cssAsText, dialects(otherInputs)],
      write: false,
      metafile: true,
    });
    const code = outputFiles.find(({ path }) => path.endsWith('.js'))?.text ?? '';
    const files = Object.keys(metafile.inputs).filter((path) => !path.startsWith(`${namedIcons.name}:`));
    return { outputFiles, code, metafile, inputs: [...files.map(absolute), ...otherInputs] };
  } catch (error) {
    return explainFailure(error, blame);
  }
}
