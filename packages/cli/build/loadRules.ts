import type { FieldRules } from '@claspo/common/validation/types';
import { basename } from 'node:path';
import { bundle } from '../compile/esbuild';
import { evaluate } from '../compile/evaluate';
import { BundledCode, type SourcePlace } from '../source/BundledCode';
import { pageGlobalsIn } from '../source/pageGlobals';
import { ProjectError, type Finding } from '../support/findings';

/** What the build has learnt of a component's rules file. */
export interface RulesFile {
  file: string;
  /** The file and all that it imports. */
  inputs: string[];
  /** Of its default export. */
  keys: string[];
  validatorNames: string[];
  /** Its uses of `document`, `window` and their kind. */
  pageGlobals: (SourcePlace & { name: string })[];
  /** Why it could not be loaded. */
  failures: Finding[];
  /** A CommonJS module. Left out if the server is not to run it. */
  code?: string;
}

async function load(file: string, isOwn: (file: string) => boolean): Promise<RulesFile> {
  const bundled = await bundle(file, { entryPoints: [file], format: 'cjs', minify: true, sourcemap: 'external' });
  const rules = evaluate(bundled, file).default as FieldRules | undefined;
  if (!rules || typeof rules !== 'object') {
    throw new ProjectError({
      file,
      cause: 'The file does not default-export its rules.',
      fix: 'Write "export default { validators: [ … ] }".',
    });
  }
  const code = new BundledCode(bundled);
  const uses = pageGlobalsIn(code.program, (node) => isOwn(code.placeOf(node)?.file ?? ''));
  return {
    file,
    inputs: bundled.inputs,
    keys: Object.keys(rules),
    validatorNames: Object.keys(rules.validationMap ?? {}),
    pageGlobals: uses.map(({ name, node }) => ({ name, ...(code.placeOf(node) as SourcePlace) })),
    failures: [],
    code: bundled.code,
  };
}

/**
 * A file under the short name, `Iban.rules.ts`, may have been written for the browser alone. If the server cannot run
 * it, it is passed over with a warning, where one under the component's full name fails the build.
 */
export async function loadRules(file: string, name: string, isOwn: (file: string) => boolean): Promise<RulesFile> {
  const stem = basename(file).split('.')[0] ?? '';
  if (stem === name || stem.endsWith('Component')) return load(file, isOwn);
  try {
    const loaded = await load(file, isOwn);
    return loaded.pageGlobals.length ? { ...loaded, code: undefined } : loaded;
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    const inputs = [file, ...error.findings.map((finding) => finding.file)];
    return { file, inputs, keys: [], validatorNames: [], pageGlobals: [], failures: error.findings };
  }
}
