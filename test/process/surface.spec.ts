import { expect, test } from '@playwright/test';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { filesBelow } from '../../packages/cli/support/files';
import { readPublicImports, toImportingModule } from '../../scripts/publicImports.cjs';
import { REPO, tempDir, writeFiles } from '../support/cli';
import { importsIn } from '../support/importsIn';

type Surface = Record<string, { values: string[]; types: string[] }>;

const read = (path: string) => readFileSync(join(REPO, path), 'utf8');
const below = (folder: string) => filesBelow(join(REPO, folder)).map((file) => `${folder}/${file}`);

const listed: Surface = readPublicImports(read('docs/imports.md'));

/** What TypeScript refuses in a module that imports all of `surface`, each with the line that it refuses. */
function refusalsOf(surface: Surface) {
  const code = toImportingModule(surface);
  const file = join(writeFiles(tempDir('surface'), { 'surface.ts': code }), 'surface.ts');
  const { config } = ts.readConfigFile(join(REPO, 'tsconfig.project.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, REPO);
  const program = ts.createProgram([file, ...fileNames], { ...options, types: [] });
  return ts.getPreEmitDiagnostics(program, program.getSourceFile(file)).map(({ start = 0, messageText }) => {
    const line = code.slice(code.lastIndexOf('\n', start) + 1).split('\n')[0];
    return `${line} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}

test('each listed path exports its names, and each value is a value', () => {
  expect(refusalsOf(listed)).toEqual([]);
});

// TypeScript takes any name that ends in .css for a stylesheet, whether or not it exists.
test('each listed stylesheet and settings file exists, and is in the package', () => {
  const paths = Object.keys(listed);
  const stylesheets = paths.filter((path) => path.endsWith('.css'));
  expect(stylesheets.filter((path) => !existsSync(join(REPO, 'node_modules', path)))).toEqual([]);

  const settings = paths.filter((path) => path.startsWith('popsmith/')).map((path) => path.slice('popsmith/'.length));
  expect(settings.filter((path) => !existsSync(join(REPO, path)))).toEqual([]);
  expect(JSON.parse(read('package.json')).files).toEqual(expect.arrayContaining(settings));
});

for (const version of readdirSync(join(REPO, 'test/released'))) {
  test(`the page lists all that ${version} offered`, () => {
    const released: Surface = JSON.parse(read(`test/released/${version}/surface.json`));
    const lost = Object.entries(released).flatMap(([path, { values, types }]) => {
      const today = listed[path];
      if (!today) return [path];
      const lostValues = values.filter((name) => !today.values.includes(name));
      // A type may have become a class since.
      const lostTypes = types.filter((name) => !today.types.includes(name) && !today.values.includes(name));
      return [...lostValues, ...lostTypes].map((name) => `${name} of ${path}`);
    });
    expect(lost).toEqual([]);
  });
}

/** A package of ours, by its name or by a way into its folder. */
const OURS = /^(@claspo|@popsmith|popsmith)\/|^(\.\.\/)+packages\//;

function unlistedImportsIn(code: string) {
  return importsIn(code)
    .filter(({ path }) => OURS.test(path))
    .flatMap(({ path, names }) => {
      if (!listed[path]) return [path];
      const offered = [...listed[path].values, ...listed[path].types];
      return names.filter((name) => !offered.includes(name)).map((name) => `${name} of ${path}`);
    });
}

/** Prose may also name a package, or a folder that has listed paths in it. */
function unlistedInPage(markdown: string) {
  const samples = [...markdown.matchAll(/^```(?:ts|js|typescript|javascript)\n(.*?)^```$/gms)].map(([, code]) => code);
  const named = markdown.match(/@(claspo|popsmith)(\/[\w.-]*\w)+/g) ?? [];
  const isKnown = (path: string) => Object.keys(listed).some((known) => `${known}/`.startsWith(`${path}/`));
  return [...samples.flatMap(unlistedImportsIn), ...named.filter((path) => !isKnown(path))];
}

const USERS = {
  // The architecture page is about the inside.
  'the manual': ['README.md', ...below('docs').filter((file) => file !== 'docs/architecture.md')],
  'the starter': ['claspo.config.js', ...below('components'), ...below('quickstart')],
  'the examples': below('examples'),
  'the templates': below('packages/cli/templates'),
};

for (const [name, files] of Object.entries(USERS)) {
  test(`no import in ${name} is outside the list`, () => {
    const texts = files.filter((file) => /\.(md|[cm]?[jt]s)$/.test(file));
    expect(texts).not.toEqual([]);
    const unlisted = texts.flatMap((file) => {
      const found = file.endsWith('.md') ? unlistedInPage(read(file)) : unlistedImportsIn(read(file));
      return found.map((what) => `${file}: ${what}`);
    });
    expect(unlisted).toEqual([]);
  });
}
