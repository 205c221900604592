import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, REPO, tempDir, writeFiles } from '../support/cli';

const pages = [
  'README.md',
  ...readdirSync(join(REPO, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** A fenced block; `<!-- sample: path -->` above it says which file of a project it is. */
const blocksOf = (markdown) =>
  [...markdown.matchAll(/(?:<!-- sample: (\S+) -->\s*)?^```(\w*)\n(.*?)^```$/gms)].map(([, path, language, code]) => ({
    path,
    language,
    code,
  }));

function run(tool, args, cwd) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [require.resolve(tool), ...args], {
    cwd,
    encoding: 'utf8',
  });
  expect(status, stdout + stderr).toBe(0);
}

const samplesOf = (page) =>
  Object.fromEntries(
    blocksOf(readFileSync(join(REPO, page), 'utf8'))
      .filter(({ path }) => path)
      .map(({ path, code }) => [path, code]),
  );

function withModules(folder) {
  symlinkSync(join(REPO, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

// One run for all the pages, since most of a run goes into reading the SDK's types.
test('the samples of every page type-check', () => {
  const tsconfig = {
    extends: join(REPO, 'tsconfig.json'),
    include: ['**/*.ts', join(REPO, 'packages/**/*.d.ts')],
    exclude: ['node_modules', '**/*.test.ts'],
  };
  const folder = writeFiles(tempDir('docs'), { 'tsconfig.json': JSON.stringify(tsconfig) });
  for (const page of pages) writeFiles(join(folder, page.replace('.md', '')), samplesOf(page));
  run('typescript/bin/tsc', [], withModules(folder));
});

for (const page of pages) {
  const markdown = readFileSync(join(REPO, page), 'utf8');
  const blocks = blocksOf(markdown);
  const samples = samplesOf(page);

  test(`${page}: links lead somewhere, JSON parses, and no code goes unchecked`, () => {
    const targets = [...markdown.matchAll(/\]\(([^)#:]+)(?:#[^)]*)?\)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(REPO, dirname(page), target)))).toEqual([]);
    for (const { language, code } of blocks)
      if (language === 'json') expect(() => JSON.parse(code), code).not.toThrow();
    expect(blocks.filter(({ path, language }) => !path && /^(ts|js|typescript|javascript)$/.test(language))).toEqual(
      [],
    );
  });

  if (!Object.keys(samples).length) continue;
  test(`${page}: its samples build and pass their tests`, async () => {
    const project = withModules(
      writeFiles(tempDir('docs'), { 'claspo.config.js': 'module.exports = {};', ...samples }),
    );
    await build(project);
    if (Object.keys(samples).some((path) => path.includes('.test.')))
      run('jest/bin/jest', ['-i', '--config', JSON.stringify({ preset: join(REPO, 'jest-preset.js') })], project);
  });
}
