import type { Build, BuiltComponent, Part } from '@claspo/common/build/types';
import { basename, join } from 'node:path';
import { loadProject, type Project } from '../project/loadProject';
import { entriesOf, type Content } from '../support/files';
import { collecting, distinct, ProjectError, type Finding } from '../support/findings';
import { PARTS_FOLDER } from '../support/paths';
import { buildDestinations } from './buildDestinations';
import { buildPages, type Mode } from './buildPages';
import { Cache } from './Cache';
import { readCoreStandIns } from './core';
import { editorFiles } from './editorFiles';
import { globalAssetsOf, readGlobalAssets } from './globalAssets';
import type { Job } from './jobs';
import { LazyModules } from './LazyModules';
import { bundleRulesForServer, findNamedRules, type NamedRule } from './namedRules';
import { PartCompiler } from './PartCompiler';
import { componentJob, prepareComponent, type CompiledComponent, type PreparedComponent } from './prepareComponent';
import { releaseCore } from './releaseCore';
import { tryFields } from './tryFields';

export interface BuildOptions {
  mode?: Mode;
  /** For commands that need components alone. */
  skipPages?: boolean;
  onProgress?(done: number, total: number): void;
}

/** What failed is left out, and is among the `findings`. */
export interface BuildResult {
  project: Project;
  build: Build;
  components: PreparedComponent[];
  bundledComponents: Record<string, Content>;
  pages: Record<string, Content>;
  findings: Finding[];
  /** Every file that was compiled. */
  inputs: string[];
  /** Adds to `build` what running the author's fields tells. A production build has done it; `dev` does it after it has reported. */
  tryFields(): Promise<void>;
}

/** esbuild holds each bundle in memory until it is collected. */
const PREPARED_AT_ONCE = 16;

function runtimeJobs(): Map<string, Job> {
  const files = entriesOf(PARTS_FOLDER).filter((file) => /(?<!\.test|\.d)\.ts$/.test(file));
  return new Map(
    files.map((file) => [
      basename(file, '.ts'),
      {
        file: join(PARTS_FOLDER, file),
        kind: file === 'core.ts' ? 'core' : 'part',
        standsAlone: file.startsWith('teaser'),
      },
    ]),
  );
}

async function prepareComponents(project: Project, cache: Cache, findings: Finding[]): Promise<PreparedComponent[]> {
  const prepared: (PreparedComponent | undefined)[] = [];
  for (let start = 0; start < project.components.length; start += PREPARED_AT_ONCE) {
    const sources = project.components.slice(start, start + PREPARED_AT_ONCE);
    const batch = sources.map((source) => collecting(findings, () => prepareComponent(source, cache)));
    prepared.push(...(await Promise.all(batch)));
  }
  return prepared.filter((component) => !!component);
}

function toBuiltComponent(
  component: CompiledComponent,
  lazy: LazyModules,
  globalAssets: Build['files'],
): BuiltComponent {
  const { source, manifest, assets, serverCode, validatorNames, fieldCode, compiled } = component;
  return {
    manifest,
    part: lazy.link(compiled),
    assets: [...Object.keys(assets), ...globalAssetsOf(compiled.code, globalAssets)],
    serverCode,
    validatorNames: [...new Set([...validatorNames, ...compiled.validatorNames])],
    computesValidators: !!fieldCode?.computesValidators,
    fault: fieldCode && !fieldCode.makesControl ? { kind: 'no-control' } : undefined,
    builtIn: source.builtIn,
  };
}

/** Compiles a project in memory, taking from the cache whatever has not changed. */
export async function buildProject(root: string, options: BuildOptions = {}): Promise<BuildResult> {
  const { mode = 'production', skipPages, onProgress } = options;
  const cache = new Cache();
  const findings: Finding[] = [];
  const project = await loadProject(root, findings);
  // Without a config it is not known what to build. Only `dev` goes on, for an editor to show the error in.
  if (project.isConfigBroken && mode === 'production') throw new ProjectError(...findings);
  const [standIns, prepared, rules, destinations, pages] = await Promise.all([
    readCoreStandIns(cache),
    prepareComponents(project, cache, findings),
    findNamedRules(project, findings),
    buildDestinations(root, cache, findings),
    skipPages ? {} : buildPages(project, mode, cache, findings),
  ]);

  const runtime = runtimeJobs();
  const jobs = new Map(prepared.map((component) => [component, componentJob(component)]));
  const compiler = new PartCompiler(cache, standIns, findings, onProgress);
  const results = await compiler.compile([...runtime.values(), ...jobs.values(), ...rules.map(({ job }) => job)]);
  const lazy = new LazyModules();
  await lazy.compile([...results.values()], compiler);

  const partsOf = (named: (readonly [string, Job])[]): Record<string, Part> =>
    Object.fromEntries(
      named.flatMap(([name, job]) => {
        const compiled = results.get(job);
        return compiled ? [[name, lazy.link(compiled)]] : [];
      }),
    );
  const rulesOf = (wanted: NamedRule['kind']): Record<string, Part> =>
    partsOf(rules.filter(({ kind }) => kind === wanted).map(({ name, job }) => [name, job]));
  const components = [...jobs].flatMap(([component, job]) => {
    const compiled = results.get(job);
    return compiled ? [{ ...component, compiled }] : [];
  });

  const { validateOn, languages, limits, webhooks, trustProxy } = project.config;
  const compiledRules = rules.filter(({ job }) => results.has(job));
  const globalAssets = readGlobalAssets(project);
  const build: Build = {
    runtime: partsOf([...runtime]),
    components: Object.fromEntries(
      components.map((component) => [component.source.name, toBuiltComponent(component, lazy, globalAssets)]),
    ),
    validators: rulesOf('validators'),
    conditions: rulesOf('conditions'),
    rulesServerCode: compiledRules.length
      ? await collecting(findings, () => bundleRulesForServer(compiledRules, project.configFile, cache))
      : undefined,
    destinations,
    catalogs: project.catalogs,
    settings: { validateOn, languages, limits, webhooks, trustProxy },
    files: Object.assign(lazy.files(), globalAssets, ...components.map(({ assets }) => assets)) as Build['files'],
  };
  const exportsOf = (name: string): string[] => results.get(runtime.get(name) as Job)?.exports ?? [];

  const fieldNames = components.filter(({ fieldCode }) => fieldCode?.makesControl).map(({ source }) => source.name);
  const trial = { root, names: fieldNames, components: build.components, runtime: { ...build.runtime }, cache };
  if (mode === 'production') await tryFields(trial);

  const bundledComponents = editorFiles({ build, components, exportsOf, sourceMaps: mode === 'development' });
  // The core is trimmed only after the editor's files are made, since their sdk.js offers all of it.
  const published = [...results].flatMap(([job, compiled]) => (job === runtime.get('canvas') ? [] : compiled));
  if (build.runtime.core) build.runtime.core = releaseCore(build.runtime.core, published);

  return {
    project,
    build,
    components,
    bundledComponents,
    pages,
    findings: distinct(findings),
    inputs: [...cache.inputs.keys(), ...project.configInputs],
    tryFields: () => tryFields(trial),
  };
}
