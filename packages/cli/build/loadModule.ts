import type { ImportExpression, Program } from 'acorn';
import { simple } from 'acorn-walk';
import { transform } from 'esbuild';
import { LRUCache } from 'lru-cache';
import MagicString from 'magic-string';
import { dirname, extname, sep } from 'node:path';
import type { LoaderContext } from 'webpack';
import { dialectOf } from '../compile/dialect';
import { compileCss, explainFailure } from '../compile/esbuild';
import { suggestImport } from '../compile/suggestImport';
import { VISITOR_TARGET } from '../compile/visitorTarget';
import { redirectDefine } from '../source/elementTags';
import { stripManifests } from '../source/stripManifests';
import { parseModule } from '../source/syntax';
import { LOAD } from '../source/toPartExpression';
import { validatorNamesIn } from '../source/validatorNames';
import { hashOf, readJson, readText, shortHash } from '../support/files';
import { ProjectError } from '../support/findings';
import { isInside, SDK_FOLDERS } from '../support/paths';
import { adaptToPage } from './adaptToPage';
import type { CoreStandIns } from './core';
import type { JobNotes } from './jobs';

type Context = LoaderContext<unknown>;

interface Script {
  code: string;
  map: string;
  program: Program;
  /** What else decided how it was read. */
  inputs: string[];
}

/** Each part has its own copy of a shared module, but one translation serves them all. */
const scripts = new LRUCache<string, Promise<Script>>({ max: 500 });

export function translateScript(file: string, source: string): Promise<Script> {
  const { inputs, ...dialect } = dialectOf(file, source);
  const key = hashOf(file, source, JSON.stringify(dialect));
  const script =
    scripts.get(key) ??
    transform(source, {
      ...dialect,
      target: VISITOR_TARGET,
      charset: 'utf8',
      sourcefile: file,
      sourcemap: 'external',
      logLevel: 'silent',
    }).then(
      ({ code, map }) => ({ code, map, program: parseModule(code), inputs }),
      (error) => explainFailure(error, file),
    );
  scripts.set(key, script);
  return script;
}

/** A library is left as it is, unless it loads files, holds a component or has syntax that Safari 15.4 cannot read. */
const NEEDS_WORK = /\bimport\(|@claspo\/|componentType/;
const NEWER_SYNTAX = /\bstatic\s*\{|\(\?<[=!]|\/[dgimsy]*v[dgimsy]*\s*[.,;)]/;

const isOurs = (file: string): boolean => Object.values(SDK_FOLDERS).some((folder) => isInside(folder, file));

/** What `import()` names becomes a job of its own; a placeholder waits for the name of its file. */
async function deferImport(
  node: ImportExpression,
  text: MagicString,
  context: Context,
  notes: JobNotes,
): Promise<void> {
  const file = context.resourcePath;
  const written = text.original.slice(node.source.start, node.source.end);
  const request = /^(["'`])([^"'`$]+)\1$/.exec(written)?.[2];
  if (!request && /^["'`]\.\.?\//.test(written)) {
    const cause = `The build cannot tell which files import(${written}) may load.`;
    throw new ProjectError({ file, cause, fix: 'Write each path out in an import() of its own.' });
  }
  if (!request || /^(https?:)?\//.test(request)) {
    text.appendLeft(node.source.start, '/*webpackIgnore:true*/');
    return;
  }
  const target = await context
    .getResolve({ dependencyType: 'esm' })(dirname(file), request)
    .catch(() => undefined);
  if (!target) throw new ProjectError({ file, ...suggestImport(request, dirname(file)) });
  const placeholder = `lazy-${shortHash(target)}`;
  notes.lazy[placeholder] = target;
  const call =
    notes.job.kind === 'lazy' ? `import(/*webpackIgnore:true*/"${placeholder}")` : `${LOAD}("${placeholder}")`;
  text.update(node.start, node.end, call);
}

/** A file as visitors get it. */
export async function loadModule(
  context: Context,
  notes: JobNotes,
  standIns: CoreStandIns,
): Promise<{ code: string; map?: string }> {
  const { job } = notes;
  const file = context.resourcePath;
  const standIn = job.kind === 'part' && !job.standsAlone && standIns[file];
  if (standIn) return { code: standIn };

  notes.inputs.add(file);
  const extension = extname(file);
  if (extension === '.json') return { code: JSON.stringify(readJson(file)) };
  if (extension === '.svg') return { code: `export default ${JSON.stringify(readText(file).trim())}` };
  if (extension === '.css') {
    const { css, inputs } = await compileCss(file);
    for (const input of inputs) notes.inputs.add(input);
    const code = `export default ${JSON.stringify(css)}`;
    return { code: isOurs(file) ? code : adaptToPage(code, file, notes) };
  }

  const source = file === job.file && job.source ? job.source : readText(file);
  const isLibrary = file.includes(`${sep}node_modules${sep}`) && !isOurs(file) && !/^\.(tsx?|jsx)$/.test(extension);
  if (isLibrary && !NEEDS_WORK.test(source) && !NEWER_SYNTAX.test(source)) return { code: redirectDefine(source) };

  const script = await translateScript(file, source);
  for (const input of script.inputs) notes.inputs.add(input);
  const code = isOurs(file) ? script.code : adaptToPage(script.code, file, notes);
  const program = code === script.code ? script.program : parseModule(code);
  const text = new MagicString(code);
  const imports: ImportExpression[] = [];
  if (code.includes('import(')) simple(program, { ImportExpression: (node) => imports.push(node) });
  for (const node of imports) await deferImport(node, text, context, notes);

  if (job.kind === 'part') {
    const declarative = isInside(SDK_FOLDERS['@claspo/components'], file) || code.includes('/sdk/ManifestUtils');
    stripManifests(program, text, { file, keep: job.keep ?? [], declarative });
  }
  if (code.includes('validationMap')) {
    for (const name of validatorNamesIn(program)) notes.validatorNames.add(name);
  }
  return { code: text.toString(), map: job.sourceMap ? script.map : undefined };
}
