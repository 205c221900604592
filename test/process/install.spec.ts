import { expect, test } from '@playwright/test';
import { exec, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { TOKEN } from '../support/App';
import { REPO, tempDir, writeFiles } from '../support/cli';
import { runDockerfile } from '../support/runDockerfile';

const NOT_IN_A_CLONE = /[\\/](node_modules|\.git|\.popsmith|bundled-components|test-results)$|^[\\/]data$/;

/** A user's shell: none of what `npm test` or the test run has set for this checkout. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(POPSMITH_|DATABASE_URL|PUBLIC_URL|FORCE_COLOR|NODE_ENV|npm_config_local_prefix)/.test(name),
    ),
  ),
  NO_COLOR: '1',
};

async function run(cwd: string, command: string) {
  try {
    const { stdout, stderr } = await promisify(exec)(command, { cwd, env, maxBuffer: 1e8 });
    return stdout + stderr;
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

function freshClone(npmrc: string) {
  const clone = tempDir('clone');
  cpSync(REPO, clone, { recursive: true, filter: (path) => !NOT_IN_A_CLONE.test(path.slice(REPO.length)) });
  return writeFiles(clone, { '.npmrc': npmrc });
}

const SOURCES = {
  async 'npm pack'({ folder = tempDir('pack') } = {}) {
    const [{ filename }] = JSON.parse(await run(REPO, `npm pack --json --silent --pack-destination "${folder}"`));
    return join(folder, filename);
  },
  async 'a git URL'({ npmrc }: { npmrc: string }) {
    const clone = freshClone(npmrc);
    const git = 'git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false';
    await run(clone, `${git} init -q && ${git} add -A && ${git} commit -qm Test`);
    return `git+${pathToFileURL(clone)}`;
  },
};

/** Stands in as the registry of our scopes, also for the unlogged install that npm runs inside a git dependency. */
const scopeRequests: string[] = [];
const scopeRegistry = createServer((request, response) => {
  scopeRequests.push(request.url!);
  response.writeHead(404, { connection: 'close' }).end();
});
test.beforeAll(() => once(scopeRegistry.listen(0, '127.0.0.1'), 'listening'));
test.afterAll(() => void scopeRegistry.close());

function scopesAtStub() {
  const registry = `http://127.0.0.1:${(scopeRegistry.address() as AddressInfo).port}/`;
  return `@claspo:registry=${registry}\n@popsmith:registry=${registry}\n`;
}

// At this level npm names every package that it fetches, from the registry or from its cache.
const INSTALL = 'npm install --prefer-offline --no-audit --no-fund --loglevel=http';

/** A new project with two components from `new`, installed without a request for our scopes. */
async function installFrom(source: keyof typeof SOURCES) {
  const project = join(tempDir('install'), 'my plugin');
  mkdirSync(project);
  const npmrc = scopesAtStub();
  writeFiles(project, { 'package.json': '{ "name": "my-plugin", "private": true }', '.npmrc': npmrc });

  let requests = await run(project, `${INSTALL} "${await SOURCES[source]({ npmrc, folder: project })}"`);
  await run(project, 'node_modules/.bin/popsmith init .');
  requests += await run(project, INSTALL);
  const fetched = requests.split('\n').filter((line) => line.startsWith('npm http'));
  expect(fetched.filter((line) => /webpack/.test(line))).not.toEqual([]);
  expect(fetched.filter((line) => /@(claspo|popsmith)(\/|%2f)/i.test(line))).toEqual([]);
  expect(scopeRequests).toEqual([]);
  await expect(run(project, 'npm view @claspo/common')).rejects.toThrow('404');
  expect(scopeRequests.splice(0)).toContain('/@claspo%2fcommon');

  await run(project, 'npm run popsmith -- new star rating --input');
  await run(project, 'npm run popsmith -- new banner');
  return project;
}

/** A project made by this copy depends on what this copy came from. */
async function sourceOfNextProject(project: string) {
  await run(project, 'npm run popsmith -- init ../second');
  return JSON.parse(readFileSync(join(project, '../second/package.json'), 'utf8')).dependencies.popsmith;
}

const SERVER_ENV = { HOST: '127.0.0.1', PORT: '0', POPSMITH_ADMIN_TOKEN: TOKEN };

/** Publishes the new component, stores a lead, and stops the server. `meanwhile` gets its port. */
async function expectLeadStored(server: ChildProcess, meanwhile?: (port: string) => Promise<void>) {
  let output = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (output += chunk));
  const portOf = () => /is serving on \S+:(\d+)\n/.exec(output)?.[1];
  const call = async (path: string, body?: object) => {
    const headers = { authorization: `Bearer ${TOKEN}`, 'content-type': 'application/json' };
    return fetch(`http://127.0.0.1:${portOf()}${path}`, {
      method: body ? 'POST' : 'GET',
      headers,
      body: JSON.stringify(body),
    });
  };
  try {
    const closed = once(server, 'close');
    while (!portOf() && server.stdout.readable) await Promise.race([once(server.stdout, 'data'), closed]);
    expect(portOf(), output).toBeDefined();
    expect((await call('/editor.js')).ok).toBe(true);
    const children = [
      { id: 'stars', name: 'StarRatingComponent' },
      { id: 'send', name: 'SysButtonComponent' },
    ];
    const document = { shared: {}, views: [{ id: 'view', name: 'SysContainerComponent', children }] };
    const { id } = await (
      await call('/api/widgets', { name: 'Stars', layout: 'BUILT_IN', language: 'en', document })
    ).json();
    expect((await call(`/api/widgets/${id}/publish`, {})).status).toBe(200);
    expect(await (await call(`/embed/${id}.js`)).text()).toContain('my-star-rating');

    const submit = (data: object) =>
      call(`/api/public/widgets/${id}/submissions`, { submissionId: crypto.randomUUID(), data });
    expect((await (await submit({})).json()).errors).toEqual({ star_rating: 'REQUIRED' });
    expect((await submit({ star_rating: 'five' })).status).toBe(201);
    expect((await (await call(`/api/widgets/${id}/submissions`)).json()).items).toMatchObject([
      { data: { star_rating: 'five' } },
    ]);
    await meanwhile?.(portOf()!);
  } finally {
    if (server.kill()) await once(server, 'exit');
  }
  expect(server.exitCode, output).toBe(0);
}

test('installed from npm pack, a new project passes its checks, and its Dockerfile’s steps lead to a stored lead', async () => {
  test.setTimeout(900_000);
  const project = await installFrom('npm pack');
  expect(await run(project, 'npm run check')).toContain('Checked 4 components: no problems');
  expect(await run(project, 'npm test -- --runInBand')).toMatch(/Test Suites: 6 passed, 6 total/);
  await run(project, 'npm run typecheck');
  expect(await sourceOfNextProject(project)).toMatch(/^file:.*\.tgz$/);

  const secrets = { '.env': 'POPSMITH_ADMIN_TOKEN=secret', 'data/popsmith.db': 'leads', 'popsmith-2026-12-20.tgz': '' };
  writeFiles(project, secrets);
  const image = await runDockerfile(project, { ...env, npm_config_prefer_offline: 'true' });
  try {
    const isInImage = (path: string) => existsSync(join(image.folder, path));
    expect(isInImage('bundled-components/StarRatingComponent/assets/icon.svg')).toBe(true);
    expect([...Object.keys(secrets), '.npmrc', 'node_modules/jest'].filter(isInImage)).toEqual([]);
    let health = {};
    await expectLeadStored(image.start(SERVER_ENV), async (PORT) => {
      health = { PORT };
      expect(await image.isHealthy(health)).toBe(true);
    });
    expect(await image.isHealthy(health)).toBe(false);
  } finally {
    image.remove();
  }
});

// npm packs the clone, so the files are those of the test above. It first installs all of the clone, which takes minutes.
test('installed from a git URL, a new project goes from init to a stored lead', { tag: '@slow' }, async () => {
  test.setTimeout(900_000);
  const project = await installFrom('a git URL');
  expect(await sourceOfNextProject(project)).toMatch(/^git\+file:/);
  await run(project, 'npm run build');
  const options = { cwd: project, env: { ...env, ...SERVER_ENV } };
  await expectLeadStored(spawn(process.execPath, ['node_modules/popsmith/bin/popsmith.js', 'serve'], options));
});

const OTHER_MANAGERS = {
  pnpm: { program: 'pnpm/bin/pnpm.cjs', install: 'install --prefer-offline --no-frozen-lockfile' },
  yarn: { program: 'yarn/bin/yarn.js', install: 'install --prefer-offline --non-interactive' },
};

for (const [name, { program, install }] of Object.entries(OTHER_MANAGERS)) {
  test(`with ${name}, a new project installs, passes its tests and builds, asking no registry for our scopes`, async () => {
    test.setTimeout(900_000);
    const project = join(tempDir('install'), 'my plugin');
    const manager = (words: string) => run(project, `node "${join(REPO, 'node_modules', program)}" ${words}`);
    await run(REPO, `node bin/popsmith.js init "${project}" --from "${await SOURCES['npm pack']()}"`);
    // Yarn has a registry of its own unless it is told of npm's.
    const registry = (await run(REPO, 'npm config get registry')).trim();
    appendFileSync(join(project, '.yarnrc'), `registry "${registry}"\n`);
    writeFiles(project, { '.npmrc': scopesAtStub() });

    await manager(install);
    expect(scopeRequests).toEqual([]);

    cpSync(join(REPO, 'examples/components/HeartsComponent'), join(project, 'components/HeartsComponent'), {
      recursive: true,
    });
    await manager('run popsmith new star rating --input');
    expect(await manager('run test --runInBand')).toMatch(/Test Suites: 6 passed, 6 total/);
    await manager('run build');
    expect(existsSync(join(project, 'bundled-components/HeartsComponent/HeartsComponent.js'))).toBe(true);
    rmSync(join(project, 'components/HeartsComponent'), { recursive: true });
    await manager('run typecheck');

    expect(await manager('run popsmith init ../second')).toContain(`${name} install`);
    const { popsmith } = JSON.parse(readFileSync(join(project, '../second/package.json'), 'utf8')).dependencies;
    expect(popsmith).toMatch(/^file:.*\.tgz$/);

    // The stub would have seen a request.
    await expect(manager('add @claspo/common')).rejects.toThrow();
    expect(scopeRequests.splice(0).join()).toMatch(/@claspo%2fcommon/i);
  });
}
