import { expect, test } from '@playwright/test';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { NO_POSTGRES, POSTGRES_URL, TestPostgres } from '../../packages/server/testing/databases';
import { Receiver } from '../../packages/server/testing/Receiver';
import { App, TOKEN } from '../support/App';
import { buildProject, tempDir, type Env } from '../support/cli';
import { field, formOf, text } from '../support/widgets';

const form = (words = 'Hello') => formOf([text(words), field('email', { required: true, validator: 'EMAIL' })]);
const PATIENT = { timeout: 90_000 };

let project: string;
let receiver: Receiver;
let cleanUps: (() => unknown)[];

test.beforeAll(async () => {
  const useComponents = ['SysContainerComponent', 'SysTextComponent', 'SysInputComponent', 'SysButtonComponent'];
  const config = { useComponents, webhooks: { allowPrivateAddresses: true } };
  project = await buildProject({ 'claspo.config.js': `module.exports = ${JSON.stringify(config)};` });
});
test.beforeEach(async () => {
  receiver = await new Receiver().start();
  cleanUps = [() => receiver.stop()];
});
test.afterEach(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

function start(env: Env) {
  const app = new App({ project, env });
  cleanUps.push(() => app.stop('SIGKILL'));
  return app.start();
}

const DATABASES = {
  SQLite: async (): Promise<Env> => ({ POPSMITH_DATA_DIR: tempDir('data') }),
  async PostgreSQL(): Promise<Env> {
    test.skip(!POSTGRES_URL && !process.env.CI, NO_POSTGRES);
    const postgres = await new TestPostgres().create();
    cleanUps.push(() => postgres.drop());
    return { DATABASE_URL: postgres.url };
  },
};

async function submit(app: App, id: string, submissionId: string = randomUUID(), email = 'ana@example.com') {
  const body = JSON.stringify({ submissionId, data: { email } });
  const response = await fetch(`${app.url}/api/public/widgets/${id}/submissions`, { method: 'POST', body });
  return { status: response.status, id: (await response.json()).id as string };
}

async function storedIds(app: App, id: string) {
  const lines = await (await app.request('GET', `/api/widgets/${id}/submissions.jsonl`)).text();
  return lines.split('\n').flatMap((line) => (line ? [JSON.parse(line).id as string] : []));
}

const leadOf = ({ body }: { body: string }) => JSON.parse(body).data.id as string;

for (const [name, newDatabase] of Object.entries(DATABASES)) {
  test(`${name}: a server killed under load has every acknowledged lead, and delivers each`, async () => {
    const app = await start(await newDatabase());
    const id = await app.publish(form());
    await app.json('POST', `/api/widgets/${id}/webhooks`, { url: receiver.url });
    // No call is answered before the kill, so some deliveries die claimed and the rest waiting.
    receiver.answer = () => new Promise(() => {});

    const acknowledged: string[] = [];
    const visitors = Array.from({ length: 20 }, async () => {
      for (let answer; (answer = await submit(app, id).catch(() => undefined));) {
        expect(answer.status).toBe(201);
        if (acknowledged.push(answer.id) >= 200 && receiver.calls.length) app.process!.kill('SIGKILL');
      }
    });
    await Promise.all(visitors);
    await app.stop('SIGKILL');
    expect(acknowledged.length).toBeGreaterThanOrEqual(200);

    const delivered = new Set<string>();
    receiver.answer = (call) => delivered.add(leadOf(call)) && 200;
    await app.start();
    const stored = await storedIds(app, id);
    expect(stored).toEqual(expect.arrayContaining(acknowledged));
    await expect.poll(() => [...delivered].sort(), PATIENT).toEqual(stored.sort());
  });

  test(`${name}: two servers that start together behave as one`, async () => {
    const env = await newDatabase();
    const [a, b] = await Promise.all([start(env), start(env)]);
    const id = await a.publish(form('Autumn'));
    const script = async (app: App) => (await fetch(`${app.url}/embed/${id}.js`)).text();
    expect(await script(b)).toContain('Autumn');
    await a.json('PUT', `/api/widgets/${id}`, { ...form('Winter'), revision: 1 });
    await a.json('POST', `/api/widgets/${id}/publish`);
    expect(await script(a)).toContain('Winter');
    // The other server may go by its memory for less than this.
    await sleep(1000);
    expect(await script(b)).toContain('Winter');

    const hook = await b.json('POST', `/api/widgets/${id}/webhooks`, { url: receiver.url });
    const pairs = await Promise.all(
      Array.from({ length: 60 }, (_, index) => Promise.all([a, b].map((app) => submit(app, id, `lead-${index}`)))),
    );
    for (const [first, second] of pairs)
      expect([first.id, first.status + second.status]).toEqual([second.id, 200 + 201]);
    const stored = await storedIds(a, id);
    expect(stored).toHaveLength(60);
    expect((await b.json('GET', `/api/widgets/${id}/stats`)).total.leads).toBe(60);

    const log = async () => (await a.json('GET', `/api/widgets/${id}/webhooks/${hook.id}/deliveries`)).items;
    await expect.poll(async () => (await log()).every(({ status }) => status === 'delivered'), PATIENT).toBe(true);
    await Promise.all([a.stop(), b.stop()]);
    expect(receiver.calls.map(leadOf).sort()).toEqual(stored.sort());
  });
}

test('PostgreSQL: two servers keep one rate limit', async () => {
  const env = { ...(await DATABASES.PostgreSQL()), POPSMITH_RATE_LIMIT: '5' };
  const [a, b] = await Promise.all([start(env), start(env)]);
  const id = await a.publish(form());
  const answers = await Promise.all([a, b, a, b, a, b, a, b].map((app) => submit(app, id)));
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 201, 201, 201, 429, 429, 429]);
});

test('SIGTERM lets an open submission finish, and the log holds no lead and no address', async () => {
  const app = await start({ ...(await DATABASES.SQLite()), POPSMITH_LOG_LEVEL: 'info' });
  const id = await app.publish(form());
  await submit(app, id, 'bad', 'private@broken');
  await app.json('GET', `/api/widgets/${id}/submissions?q=private`);
  await app.request('GET', '/nowhere?email=private@example.com');

  const open = request(`${app.url}/api/public/widgets/${id}/submissions`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', expect: '100-continue' },
  });
  await once(open, 'continue');
  const stopped = app.stop('SIGTERM');
  await expect.poll(() => fetch(`${app.url}/healthz`).then(Boolean, () => false)).toBe(false);
  open.end(JSON.stringify({ submissionId: 'late', data: { email: 'private@example.com' } }));
  const [response] = await once(open, 'response');
  expect(response.resume().statusCode).toBe(201);
  await stopped;
  expect(app.process!.exitCode).toBe(0);

  const log = app.process!.output();
  expect(log).toContain('"route":"/api/public/widgets/:id/submissions"');
  for (const secret of ['private', '"remoteAddress"', TOKEN]) expect(log).not.toContain(secret);
  await app.start();
  expect(await app.leads(id)).toEqual([{ email: 'private@example.com' }]);
});
