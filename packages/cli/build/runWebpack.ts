import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { dirname } from 'node:path';
import webpack, {
  type Compilation,
  type Compiler,
  type Configuration,
  type LoaderContext,
  type NormalModule,
} from 'webpack';
import { INLINED_EXTENSIONS } from '../compile/esbuild';
import { suggestImport } from '../compile/suggestImport';
import { readJson, readText } from '../support/files';
import { ProjectError, type Finding } from '../support/findings';
import { OUR_MODULES, PACKAGE_ROOT, SCRIPT_EXTENSIONS, SDK_FOLDERS } from '../support/paths';
import { PAGE_HELPERS, withCodeHash } from './adaptToPage';
import { CORE_REQUEST, type CoreStandIns } from './core';
import type { Job, JobNotes } from './jobs';
import { loadModule, translateScript } from './loadModule';

export interface Bundled extends JobNotes {
  /** An ES module that imports nothing but the core. */
  code: string;
  map?: string;
  findings: Finding[];
}

const isInlined = (file: string): boolean => INLINED_EXTENSIONS.some((extension) => file.endsWith(extension));

function configure(results: Bundled[], standIns: CoreStandIns): Configuration {
  const load = (context: LoaderContext<unknown>): unknown =>
    loadModule(context, results[Number(context._module?.layer)] as Bundled, standIns);
  return {
    mode: 'production',
    context: PACKAGE_ROOT,
    target: ['web', 'es2022'],
    // A layer gives each entry its own copy of a shared module, without which it could not be concatenated.
    entry: Object.fromEntries(results.map(({ job }, index) => [index, { import: job.file, layer: String(index) }])),
    experiments: { css: false },
    output: {
      module: true,
      library: { type: 'module' },
      filename: '[name].js',
      publicPath: '',
      devtoolModuleFilenameTemplate: '[absolute-resource-path]',
    },
    devtool: results.some(({ job }) => job.sourceMap) ? 'hidden-source-map' : false,
    externalsType: 'module',
    externals: [CORE_REQUEST],
    resolve: {
      alias: SDK_FOLDERS,
      extensions: [...SCRIPT_EXTENSIONS, '.json'],
      extensionAlias: { '.js': ['.js', '.ts', '.tsx'] },
      tsconfig: false,
      modules: ['node_modules', OUR_MODULES],
    },
    module: {
      parser: { javascript: { exportsPresence: 'error', importMeta: false, url: false, worker: false } },
      rules: [
        { test: /\.([cm]?[jt]sx?|css|svg)$/, type: 'javascript/auto', resolve: { fullySpecified: false } },
        { test: /\.([cm]?[jt]sx?|css|svg|json)$/, loader: require.resolve('./loader.js'), options: { load } },
        { test: isInlined, type: 'asset/inline' },
      ],
    },
    plugins: [new webpack.ProvidePlugin(PAGE_HELPERS)],
    optimization: { minimize: false, splitChunks: false, emitOnErrors: true, realContentHash: false },
    performance: false,
    node: false,
  };
}

type WebpackFailure = Error & {
  module?: NormalModule | null;
  error?: unknown;
  loc?: { start?: { line: number; column?: number } };
};

async function explain({ module, error, loc, message }: WebpackFailure, job: Job): Promise<Finding[]> {
  if (error instanceof ProjectError) return error.findings;
  const file = module?.resource ?? job.file;
  const request = /Can't resolve '(.+?)'|Reading from "(node:.+?)"/.exec(message)?.findLast(Boolean);
  const fault = request ? suggestImport(request, dirname(file)) : { cause: message.split('\n')[0] ?? '' };
  if (file.startsWith('node:')) return [{ file: job.file, ...fault }];
  if (!loc?.start || job.source || !/\.[cm]?[jt]sx?$/.test(file)) return [{ file, ...fault }];
  const { map } = await translateScript(file, readText(file));
  const { line } = originalPositionFor(new TraceMap(map), { line: loc.start.line, column: loc.start.column ?? 0 });
  return [{ file, line: line ?? undefined, ...fault }];
}

/** npm reads a package.json that starts with a byte-order mark, and webpack's resolver does not. */
function tolerateByteOrderMarks({ inputFileSystem: files }: Compiler): void {
  const readStrictly = files?.readJson?.bind(files);
  if (!files || !readStrictly) return;
  files.readJson = (path, done) =>
    readStrictly(path, (error, json) => {
      if (!(error instanceof SyntaxError)) return done(error, json);
      Promise.resolve(String(path))
        .then(readJson)
        .then((read) => done(null, read as typeof json), done);
    });
}

function runOnce(compiler: Compiler): Promise<Compilation> {
  return new Promise((resolve, reject) => {
    compiler.run((error, stats) => {
      compiler.close(() => {
        if (stats) resolve(stats.compilation);
        else reject(error ?? new Error('webpack gave neither a result nor an error'));
      });
    });
  });
}

/** Bundles each job on its own, in one compilation, writing nothing. */
export async function runWebpack(jobs: Job[], standIns: CoreStandIns): Promise<Bundled[]> {
  const results = jobs.map((job): Bundled => ({
    job,
    inputs: new Set(),
    lazy: {},
    validatorNames: new Set(),
    code: '',
    findings: [],
  }));
  const compiler = webpack(configure(results, standIns));
  tolerateByteOrderMarks(compiler);
  compiler.hooks.shouldEmit.tap('popsmith', () => false);
  compiler.hooks.compilation.tap('popsmith', ({ hooks }) =>
    hooks.succeedModule.tap('popsmith', (module) => {
      const { resource = '', layer } = module as NormalModule;
      if (isInlined(resource)) results[Number(layer)]?.inputs.add(resource);
    }),
  );
  const compilation = await runOnce(compiler);

  for (const failure of compilation.errors as WebpackFailure[]) {
    const blamed = results[Number(failure.module?.layer)];
    for (const result of blamed ? [blamed] : results) result.findings.push(...(await explain(failure, result.job)));
  }
  const textOf = (name: string): string | undefined => compilation.getAsset(name)?.source.source().toString();
  return results.map((result, index) => ({
    ...result,
    code: withCodeHash(textOf(`${index}.js`) ?? ''),
    map: result.job.sourceMap ? textOf(`${index}.js.map`) : undefined,
  }));
}
