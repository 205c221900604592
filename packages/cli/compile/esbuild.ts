import * as esbuild from 'esbuild';
import { dirname, resolve } from 'node:path';
import { readText } from '../support/files';
import { ProjectError, type Finding } from '../support/findings';
import { OUR_MODULES, PACKAGE_ROOT, SDK_FOLDERS, shown } from '../support/paths';
import { suggestImport } from './suggestImport';
import { VISITOR_TARGET } from './visitorTarget';

/** Fixed, so that a project's tsconfig.json cannot change what its code means. */
export const TSCONFIG = { compilerOptions: { useDefineForClassFields: true } };

export const INLINED_EXTENSIONS = ['.png', '.jpg', '.jpeg', '.gif', '.webp', '.avif', '.woff', '.woff2'];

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

const NAMES_A_FILE = /@import|url\(\s*['"]?(?![a-z]+:)[\w.]/;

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
      plugins: [rootUrlsStay],
      loader: { ...inlined, '.svg': 'dataurl' },
    });
    return { css: outputFiles[0]?.text.trim() ?? '', inputs: Object.keys(metafile.inputs).map(absolute) };
  } catch (error) {
    return explainFailure(error, file);
  }
}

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
  const stylesheets: string[] = [];
  const cssAsText: esbuild.Plugin = {
    name: 'css-as-text',
    setup: (build) =>
      build.onLoad({ filter: /\.css$/ }, async ({ path }) => {
        const { css, inputs } = await compileCss(path);
        stylesheets.push(...inputs);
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
      plugins: [...(options.plugins ?? []), cssAsText],
      write: false,
      metafile: true,
    });
    const code = outputFiles.find(({ path }) => path.endsWith('.js'))?.text ?? '';
    return { outputFiles, code, metafile, inputs: [...Object.keys(metafile.inputs).map(absolute), ...stylesheets] };
  } catch (error) {
    return explainFailure(error, blame);
  }
}
