import { fieldName } from '@claspo/common/document/fieldsOf';
import type { Manifest } from '@claspo/common/manifest/types';
import type { Plugin } from 'esbuild';
import { basename, join } from 'node:path';
import { bundle } from '../compile/esbuild';
import { evaluate } from '../compile/evaluate';
import { checkManifest } from '../project/checkManifest';
import { stemsOf } from '../project/companionFiles';
import type { ComponentSource } from '../project/findComponents';
import { BundledCode } from '../source/BundledCode';
import { readFieldCode, type FieldCode } from '../source/readFieldCode';
import { ProjectError } from '../support/findings';
import { isInside, SDK_FOLDERS } from '../support/paths';
import type { Cache, Made } from './Cache';
import { loadRules, type RulesFile } from './loadRules';

/** What loading a component in Node tells about it. */
export interface Inspection {
  manifest: Manifest;
  manifestFile: string;
  className: string;
  /** `define.model` */
  model?: string;
  isField: boolean;
  /** The scripts that it is made of, without libraries and the SDK. */
  sources: string[];
  validatorNames: string[];
  serverCode?: string;
  rules?: RulesFile;
  /** For a field of an author's own. */
  fieldCode?: FieldCode;
}

interface LoadedClass {
  name: string;
  define?: { model?: string; manifest?: Manifest };
  sdkBase?: string;
}

const SDK = join(SDK_FOLDERS['@claspo/renderer'], 'sdk');
const STUBS = {
  [join(SDK, 'WcElement.ts')]: `export class WcElement { static sdkBase = 'WcElement' }; export default WcElement`,
  [join(SDK, 'WcControlledElement.ts')]:
    `export class WcControlledElement { static sdkBase = 'WcControlledElement' }; export default WcControlledElement`,
};

const stubSdk: Plugin = {
  name: 'stub-sdk',
  setup(build) {
    // The SDK's fallback sanitiser would be most of every bundle.
    build.onResolve({ filter: /^dompurify$/ }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : undefined,
    );
    build.onLoad({ filter: /Wc(Controlled)?Element\.ts$/ }, ({ path }) => {
      const contents = STUBS[path];
      return contents ? { contents } : undefined;
    });
  },
};

/** A built-in counts, since a component may extend one. Libraries, the SDK and the build's own files do not. */
function isSource(file: string): boolean {
  if (!/\.[cm]?[jt]sx?$/.test(file)) return false;
  if (isInside(SDK_FOLDERS['@claspo/components'], file)) return true;
  const isLibrary = /[\\/]node_modules[\\/]/.test(file);
  const isOurs = [__dirname, ...Object.values(SDK_FOLDERS)].some((folder) => isInside(folder, file));
  return !isLibrary && !isOurs;
}

const isBuiltIn = (file: string): boolean => isInside(SDK_FOLDERS['@claspo/components'], file);
const isAuthors = (file: string): boolean => isSource(file) && !isBuiltIn(file);
const isSdk = (file: string): boolean =>
  [SDK_FOLDERS['@claspo/renderer'], SDK_FOLDERS['@claspo/common']].some((folder) => isInside(folder, file));

const defaultExportOf = (code: string): string =>
  `((module)=>{const{exports}=module;\n${code}\nreturn module.exports.default})({exports:{}})`;

/** A subclass runs its parent's rules in the browser, so the server must too. */
function inheritedRulesFile(Component: object, sources: string[]): string | undefined {
  const parent = Object.getPrototypeOf(Component) as LoadedClass;
  if (!parent.sdkBase) return undefined;
  const [found] = stemsOf(parent.name).flatMap((stem) =>
    sources.filter((file) => basename(file).startsWith(`${stem}.rules.`)),
  );
  return found ?? inheritedRulesFile(parent, sources);
}

async function inspect(source: ComponentSource): Promise<Made<Inspection>> {
  const { name, folder, mainFile: file } = source;
  const bundled = await bundle(file, {
    entryPoints: [file],
    format: 'cjs',
    keepNames: true,
    sourcemap: 'external',
    sourcesContent: false,
    inject: [require.resolve('./browserStandIns.js')],
    plugins: [stubSdk],
  });
  const Component = evaluate(bundled, file).default as LoadedClass | undefined;
  if (typeof Component !== 'function' || typeof (Component as LoadedClass).sdkBase !== 'string') {
    throw new ProjectError({
      file,
      cause: 'The default export is not a class that extends WcElement or WcControlledElement.',
      fix: `Write "export default class ${name} extends WcElement { … }".`,
    });
  }
  const { name: className, define, sdkBase } = Component as LoadedClass;
  if (!define?.manifest || typeof define.manifest !== 'object') {
    throw new ProjectError({
      file,
      cause: 'The class has no manifest.',
      fix: `Add "static define = { name: 'my-tag', model: manifest.name, manifest }".`,
    });
  }

  const sources = bundled.inputs.filter(isSource);
  const manifestFile = sources.find((path) => isInside(folder, path) && /manifest[^\\/]*$/i.test(path)) ?? file;
  const faults = checkManifest(define.manifest, name);
  if (faults.length) throw new ProjectError(...faults.map((fault) => ({ file: manifestFile, ...fault })));

  const { defaultProps, migrations, ...rest } = define.manifest;
  const isField = sdkBase === 'WcControlledElement';
  const manifest = {
    ...rest,
    props: rest.props ?? defaultProps,
    valueType: rest.valueType ?? (isField ? 'any' : undefined),
  };
  const rulesFile = source.rulesFile ?? inheritedRulesFile(Component, sources);
  const loaded = rulesFile ? await loadRules(rulesFile, name, isAuthors) : undefined;
  const asksSomething = !!fieldName({ id: name, name }, manifest.props ?? {}, manifest);
  const fieldCode =
    asksSomething && !source.builtIn ? readFieldCode(new BundledCode(bundled), isAuthors, isSdk) : undefined;
  const serverCode = [
    loaded?.code && `exports.rules=${defaultExportOf(loaded.code)};`,
    migrations && `exports.migrations=${defaultExportOf(bundled.code)}.define.manifest.migrations;`,
  ].join('');

  return {
    inputs: [...bundled.inputs, ...(loaded?.inputs ?? [])].filter((path) => !STUBS[path]),
    value: {
      manifest: JSON.parse(JSON.stringify(manifest)) as Manifest,
      manifestFile,
      className,
      model: define.model,
      isField,
      sources,
      validatorNames: [...(loaded?.validatorNames ?? []), ...(fieldCode?.validatorNames ?? [])],
      rules: loaded,
      fieldCode,
      serverCode: serverCode || undefined,
    },
  };
}

export const inspectComponent = (source: ComponentSource, cache: Cache): Promise<Inspection> =>
  cache.remember(['inspection', source], () => inspect(source));
