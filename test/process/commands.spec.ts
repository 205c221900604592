import { expect, test } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { App, TOKEN } from '../support/App';
import { REPO, runCli, tempDir, writeFiles } from '../support/cli';
import { projectOf, readOutput } from '../support/projects';
import { field, formOf } from '../support/widgets';

const failure = (words: string | RegExp) => ({ code: 1, output: expect.stringMatching(words) });
const built = () => ({ POPSMITH_BUILD_DIR: process.env.POPSMITH_TEST_BUILD, POPSMITH_DATA_DIR: tempDir('data') });

test('--help has examples, --version is the package’s, and a wrong command fails with the nearest', async () => {
  const help = await runCli(['--help'], tempDir());
  expect(help).toEqual({ code: 0, output: expect.stringMatching(/init[^]*i18n[^]*Examples:/) });
  expect((await runCli(['new', '--help'], tempDir())).output).toContain('popsmith new "star rating" --input');
  expect((await runCli(['--version'], tempDir())).output.trim()).toBe(
    JSON.parse(readOutput(REPO, 'package.json')).version,
  );
  expect(await runCli(['biuld'], tempDir())).toEqual(failure(/Did you mean build/));
});

test('serve and dev say why they cannot start', async () => {
  expect(await runCli(['serve'], projectOf({}), { POPSMITH_ADMIN_TOKEN: TOKEN })).toEqual(failure('popsmith build'));
  expect(await runCli(['serve'], REPO, built())).toEqual(failure('POPSMITH_ADMIN_TOKEN'));

  const holder = createServer().listen(0, '127.0.0.1');
  await once(holder, 'listening');
  const { port } = holder.address() as AddressInfo;
  const env = { ...built(), HOST: '127.0.0.1', PORT: String(port), POPSMITH_ADMIN_TOKEN: TOKEN };
  for (const command of ['serve', 'dev']) {
    expect(await runCli([command], REPO, env)).toEqual(
      failure(new RegExp(`^error Port ${port} is already in use.*\n$`)),
    );
  }
  holder.close();
});

test('import reads JSON as Windows saves it; export, backup and restore carry the widget on', async () => {
  const json = JSON.stringify(formOf([field('email')], { name: 'Café 緑茶' }), null, 2).replaceAll('\n', '\r\n');
  const utf16 = Buffer.from(`\ufeff${json}`, 'utf16le');
  const folder = writeFiles(tempDir('my files'), {
    'in/bom.json': `\ufeff${json}`,
    'in/little.json': utf16,
    'in/big.json': Buffer.from(utf16).swap16(),
    'in/latin.json': Buffer.from(json, 'latin1'),
    'in/cut.json': json.slice(0, 40),
    'in/other.json': '{ "hello": 1 }',
  });
  const app = await new App().start();
  const env = { ...built(), POPSMITH_DATA_DIR: app.dataDir };
  try {
    for (const name of ['bom', 'little', 'big']) {
      expect(await runCli(['import', `in\\${name}.json`], folder, env)).toMatchObject({ code: 0 });
    }
    expect(await runCli(['import', 'in/latin.json'], folder, env)).toEqual(failure(/latin\.json:2\n.*UTF-8/));
    expect(await runCli(['import', 'in/cut.json'], folder, env)).toEqual(failure(/cut\.json.*\n.*not valid JSON/));
    expect(await runCli(['import', 'in/other.json'], folder, env)).toEqual(failure(/^error in\/other\.json\n/));
    expect(await runCli(['import', 'gone.json'], folder, env)).toEqual(failure('no such file'));
    const { items } = await app.json('GET', '/api/widgets');
    expect(items.map(({ name }) => name)).toEqual(Array(3).fill('Café 緑茶'));

    const { id } = items[0];
    await app.json('POST', `/api/widgets/${id}/publish`);
    expect(await runCli(['export', id, 'static site'], folder, env)).toMatchObject({ code: 0 });
    expect(readOutput(folder, `static site/${id}.js`)).toContain('Thank you');
    expect(await runCli(['export', 'nothing', 'out'], folder, env)).toEqual(failure(/^error .*nothing/));
    expect(await runCli(['export', id, 'out'], folder, built())).toEqual(failure(/There is no data in/));
  } finally {
    await app.stop();
  }
  expect(await runCli(['backup', 'all.tgz'], folder, env)).toMatchObject({ code: 0 });
  expect(await runCli(['restore', 'all.tgz'], folder, built())).toEqual({
    code: 0,
    output: 'Restored 3 widgets and 0 leads\n',
  });
});

test('init in an existing npm project changes nothing that is there', async () => {
  const own = { name: 'shop', type: 'module', scripts: { start: 'node shop.js' }, devDependencies: { jest: '30.0.0' } };
  const kept = {
    'tsconfig.json': '{}',
    'README.md': 'Ours',
    '.gitignore': 'node_modules\n',
    'jest.config.mjs': 'export default {};',
    'docker-compose.yml': 'services: {}',
  };
  const packageJson = `\ufeff${JSON.stringify(own, null, '\t').replaceAll('\n', '\r\n')}`;
  const folder = writeFiles(tempDir('shop'), { ...kept, 'package.json': packageJson });

  const { code, output } = await runCli(['init', '.'], folder);
  expect(code).toBe(0);
  for (const [path, text] of Object.entries(kept)) expect(readOutput(folder, path)).toBe(text);
  const extended = readOutput(folder, 'package.json');
  expect(JSON.parse(extended)).toMatchObject({ ...own, dependencies: { popsmith: expect.stringMatching(/^file:/) } });
  expect(extended).toContain('\r\n\t"name"');
  for (const path of ['jest.config.cjs', 'compose.yaml', '.dockerignore'])
    expect(existsSync(join(folder, path))).toBe(false);
  expect(readOutput(folder, 'claspo.config.js')).toContain('export default');
  expect(output).toMatch(/tsconfig\.project\.json[^]*preset: 'popsmith'[^]*\.popsmith\/[^]*npm run popsmith dev/);

  expect((await runCli(['init', '.'], folder)).output).toContain('has every file already');
  expect(readOutput(folder, 'package.json')).toBe(extended);
});

test('init makes a folder with every part of a project', async () => {
  const parent = tempDir();
  expect(await runCli(['init', 'sites\\my plugin', '--from', '^1.2.3'], parent)).toMatchObject({ code: 0 });
  const project = join(parent, 'sites/my plugin');
  expect(readOutput(project, 'deploy/popsmith.service')).toContain('node node_modules/popsmith/bin/popsmith.js serve');
  expect(readdirSync(project)).toEqual(expect.arrayContaining(['Dockerfile', '.dockerignore', 'compose.yaml']));
  expect(readdirSync(project)).toEqual(
    expect.arrayContaining([
      'claspo.config.js',
      'tsconfig.json',
      'components',
      'quickstart',
      'examples',
      'i18n',
      'test',
    ]),
  );
  expect(JSON.parse(readOutput(project, 'package.json'))).toMatchObject({
    name: 'my-plugin',
    dependencies: { popsmith: '^1.2.3' },
  });
});

test('new writes into componentsDir, and never over a component', async () => {
  const project = projectOf({ 'claspo.config.js': `module.exports = { componentsDir: 'src/blocks' };` });
  expect(await runCli(['new', 'star-rating'], project)).toMatchObject({ code: 0 });
  const file = 'src/blocks/StarRatingComponent/StarRatingComponent.ts';
  writeFiles(project, { [file]: 'mine' });
  expect(await runCli(['new', 'Starrating', '--input'], project)).toEqual(failure('exists already'));
  expect(readOutput(project, file)).toBe('mine');
  expect(await runCli(['new', '5 stars'], project)).toEqual(failure('Start with a letter'));
});

test('a server that npm started stops when npm is told to', async () => {
  test.skip(process.platform === 'win32', 'Windows has no SIGTERM');
  const scripts = { serve: 'node popsmith.js serve' };
  const cwd = writeFiles(projectOf({}), {
    'package.json': JSON.stringify({ scripts }),
    'popsmith.js': `console.log(process.pid); require(${JSON.stringify(join(REPO, 'bin/popsmith.js'))});`,
  });
  const env = { ...process.env, ...built(), DATABASE_URL: '', HOST: '', PORT: '0', POPSMITH_ADMIN_TOKEN: TOKEN };
  const npm = spawn('npm', ['run', '--silent', 'serve'], { cwd, env });
  let output = '';
  for (const stream of [npm.stdout, npm.stderr]) stream.on('data', (chunk) => (output += chunk));
  try {
    await expect.poll(() => output, { timeout: 60_000 }).toContain('is serving');
    npm.kill();
    // The pipe ends once the server, too, has let go of it.
    await expect.poll(() => npm.stdout.readable, { timeout: 30_000 }).toBe(false);
  } finally {
    if (npm.stdout.readable && parseInt(output)) process.kill(parseInt(output));
  }
});
