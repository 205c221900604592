import type { Build, FieldFault } from '@claspo/common/build/types';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { bundle } from '../compile/esbuild';
import { hashOf } from '../support/files';
import { PACKAGE_ROOT, SDK_FOLDERS } from '../support/paths';
import type { Cache } from './Cache';

const LONGEST_TRIAL_MS = 30_000;

/** Code that may fare differently from page to page: it reads the page's state, or writes markup that a CSP can refuse. */
const DEPENDS_ON_PAGE =
  /\b(window|self|globalThis|document(?!\.create)|ownerDocument|navigator|location|\w+Storage|indexedDB|crypto|customElements|\w+HTML|DOMParser|eval)\b/;

interface Trial {
  /** The keys of the `validationMap` that its control was made with. */
  validatorNames: string[];
  fault?: FieldFault;
  /** It made its control with no error, timer or request. */
  joinsAtOnce?: boolean;
}

interface TrialInput {
  root: string;
  /** The names of the components to try. */
  names: string[];
  components: Build['components'];
  /** With the whole core, before it is trimmed for releases. */
  runtime: Build['runtime'];
  cache: Cache;
}

/** jsdom comes with the testing kit. A project that has not installed that gets no trial. */
function findJsdom(root: string): string | undefined {
  for (const folder of [root, PACKAGE_ROOT]) {
    try {
      const environment = createRequire(join(folder, 'package.json')).resolve('jest-environment-jsdom');
      return createRequire(environment).resolve('jsdom');
    } catch {
      continue;
    }
  }
}

/** A field that is not done in time, or brings the thread down, has no result. */
function runWorker(workerData: { fields: unknown[] } & Record<string, unknown>): Promise<Map<string, Trial>> {
  const trials = new Map<string, Trial>();
  const worker = new Worker(require.resolve('./fieldTrialWorker.js'), { workerData, execArgv: [] });
  const stop = (): void => void worker.terminate();
  const timer = setTimeout(stop, LONGEST_TRIAL_MS);
  worker.on('message', ([name, trial]: [string, Trial]) => {
    if (trials.set(name, trial).size === workerData.fields.length) stop();
  });
  worker.on('error', stop);
  return new Promise((resolve) => {
    worker.once('exit', () => {
      clearTimeout(timer);
      resolve(trials);
    });
  });
}

/** Connects each field once with its default props, and notes on its entry of `components` what came of it. */
export async function tryFields({ root, names, components, runtime, cache }: TrialInput): Promise<void> {
  const jsdomPath = names.length ? findJsdom(root) : undefined;
  const [core, canvas] = [runtime.core?.code, runtime.canvas?.code];
  if (!jsdomPath || !core || !canvas) return;
  const keyOf = (name: string): unknown => [
    'trial',
    hashOf(jsdomPath, core, canvas, components[name]?.part.code ?? ''),
  ];

  const untried = names.filter((name) => !cache.get(keyOf(name)));
  if (untried.length) {
    const file = join(SDK_FOLDERS['@claspo/renderer'], 'testing/platform.ts');
    const { code: platform } = await bundle(file, { entryPoints: [file], format: 'iife' });
    const fields = untried.map((name) => ({ name, code: components[name]?.part.code }));
    for (const [name, value] of await runWorker({ jsdomPath, platform, core, canvas, fields }))
      cache.set(keyOf(name), { value, inputs: [] });
  }
  for (const name of names) {
    const [component, trial] = [components[name], cache.get<Trial>(keyOf(name))];
    if (!component || !trial) continue;
    component.validatorNames = [...new Set([...component.validatorNames, ...trial.validatorNames])];
    component.fault = trial.fault;
    component.isDependable = !!trial.joinsAtOnce && !DEPENDS_ON_PAGE.test(component.part.code);
  }
}
