// Small projects for tests of the build and the commands.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir, writeFiles } from './cli';

/** Builds no built-ins, unless `files` has a config of its own. */
export const projectOf = (files: Record<string, string | Uint8Array>, name = 'project') =>
  writeFiles(tempDir(name), { 'claspo.config.js': 'module.exports = { useComponents: [] };', ...files });

/** One file, with the manifest in it. `manifest` and `body` are source text. */
export const component = (
  name: string,
  { manifest = '', body = '', top = '', base = 'WcElement', className = name, extension = 'js' } = {},
) => ({
  [`components/${name}/${name}.${extension}`]: `import ${base} from '@claspo/renderer/sdk/${base}';
${top}
const manifest = { name: '${name}', ${manifest} };
export default class ${className} extends ${base} {
  static define = { name: 'my-test', model: manifest.name, manifest };
  ${body}
}
`,
});

export const readOutput = (project: string, path: string) => readFileSync(join(project, path), 'utf8');
export const savedBuild = (project: string) => JSON.parse(readOutput(project, '.popsmith/build.json'));
export const catalogOf = (project: string) => JSON.parse(readOutput(project, 'bundled-components/catalog.json'));

/** Runs a part as a release does, with `core` standing in for the real one. */
export const runPart = (part: { code: string }, core = {}, load?: (file: string) => unknown) =>
  new Function(`return ${part.code}`)()(core, load);

export function runServerCode(code: string) {
  const module = { exports: {} as Record<string, never> };
  new Function('module', 'exports', code)(module, module.exports);
  return module.exports;
}
