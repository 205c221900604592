import { isRecord } from '@claspo/common/utils/objects';
import { kebabCase } from 'change-case';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { isFile, readJson, readText } from '../support/files';
import { ProjectError } from '../support/findings';
import { PACKAGE_ROOT, toPosix } from '../support/paths';

type Table = Record<string, string>;

export interface PackageJson {
  version?: string;
  type?: string;
  jest?: unknown;
  scripts?: Table;
  dependencies?: Table;
  devDependencies?: Table;
}

const SCRIPTS = {
  start: 'popsmith dev',
  // Unlike npx, a script never fetches a package of that name from the registry.
  popsmith: 'popsmith',
  build: 'popsmith build',
  serve: 'popsmith serve',
  check: 'popsmith check',
  test: 'jest',
  typecheck: 'tsc',
};

const TOOLS = ['@types/jest', '@types/node', 'jest', 'jest-environment-jsdom', 'typescript'];

/** What `npm init` writes where there are no tests. */
const NO_TESTS = /^echo "Error: no test specified"/;

const ours = (): PackageJson => readJson(join(PACKAGE_ROOT, 'package.json')) as PackageJson;

/** What the project that installed this copy asked for. pnpm and Yarn keep no record of it that is JSON. */
function declaredSource(): string | undefined {
  const [project = '', below] = PACKAGE_ROOT.split(`${sep}node_modules${sep}`);
  const file = join(project, 'package.json');
  const json = below && isFile(file) ? (readJson(file) as PackageJson) : {};
  const spec = json.dependencies?.popsmith ?? json.devDependencies?.popsmith;
  const path = spec && /^(?:file:|link:|(?=[./]))(.+)/.exec(spec)?.[1];
  return path ? `file:${toPosix(resolve(project, path))}` : spec;
}

/** Where this copy came from, so that a new project gets the same: a checkout, a tarball, a git URL or a registry. */
export function ownSource(): string {
  const modules = dirname(PACKAGE_ROOT);
  const lockFile = join(modules, '.package-lock.json');
  const lock = isFile(lockFile) ? (readJson(lockFile) as { packages?: Record<string, { resolved?: string }> }) : {};
  const resolved = lock.packages?.[`node_modules/${basename(PACKAGE_ROOT)}`]?.resolved;
  if (!resolved) return declaredSource() ?? `file:${toPosix(PACKAGE_ROOT)}`;
  if (resolved.startsWith('file:')) return `file:${toPosix(resolve(modules, '..', resolved.slice('file:'.length)))}`;
  return resolved.includes('/-/popsmith-') ? `^${ours().version}` : resolved;
}

/** The folder's package.json with what a project needs added. No value that it has is changed, nor its layout. */
export function projectPackage(folder: string, source: string): { json: PackageJson; text: string; added: string[] } {
  const file = join(folder, 'package.json');
  const before = isFile(file) ? readText(file) : '';
  const read = isFile(file)
    ? readJson(file)
    : { name: kebabCase(basename(folder)).replace(/[^\w-]/g, '') || 'plugin', private: true };
  if (!isRecord(read)) throw new ProjectError({ file, cause: 'This is not a JSON object.' });
  const json: PackageJson = read;
  const added: string[] = [];

  json.scripts ??= {};
  const { scripts } = json;
  for (const [name, script] of Object.entries(SCRIPTS)) {
    if (scripts[name] !== undefined && !NO_TESTS.test(scripts[name])) continue;
    scripts[name] = script;
    added.push(`scripts.${name}`);
  }
  const versions: Table = { ...ours().devDependencies, popsmith: source };
  for (const name of ['popsmith', ...TOOLS]) {
    if (json.dependencies?.[name] ?? json.devDependencies?.[name]) continue;
    const section = name === 'popsmith' ? 'dependencies' : 'devDependencies';
    json[section] = { ...json[section], [name]: versions[name] ?? '*' };
    added.push(name);
  }
  const indent = /^[ \t]+/m.exec(before)?.[0] ?? 2;
  const text = `${JSON.stringify(json, null, indent)}\n`;
  return { json, added, text: before.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text };
}
