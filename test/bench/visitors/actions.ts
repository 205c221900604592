import { readCatalogs } from '@claspo/renderer/testing/catalogs';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { request } from 'undici';
import { TOKEN, type App } from '../../support/App';
import { REPO, spawnCli, tempDir, type Env } from '../../support/cli';
import { field, formOf } from '../../support/widgets';

interface Scene {
  app: App;
  env: Env;
  /** The widget that the visitors use, which has all the leads, and one with fewer that is there to be deleted. */
  busy: string;
  doomed: string;
}

/** Prepares, unmeasured, and answers what is measured. */
type Action = (scene: Scene) => Promise<() => Promise<unknown>>;

/** Of each export, whose pages all cost the same. */
const EXPORT_MS = 2500;

/** Keeps no answer, so that this process is free to time the visitors. */
async function call(
  app: App,
  method: string,
  path: string,
  { body = '' as string | Buffer, type = 'application/json', status = 200, forMs = Infinity } = {},
) {
  const headers = { authorization: `Bearer ${TOKEN}`, 'content-type': type };
  const response = await request(app.url + path, { method, headers, body });
  if (response.statusCode !== status) throw new Error(`${path}: ${response.statusCode} ${await response.body.text()}`);
  const end = performance.now() + forMs;
  for await (const piece of response.body) if (!piece || performance.now() > end) break;
}

function largeWidget() {
  const fields = Array.from({ length: 500 }, (_, index) => field(`field-${index}`, { required: true }));
  const textsIn = (language: string) =>
    Object.fromEntries(fields.map(({ id }) => [id, { 'content,label': `Question ${id} in ${language}` }]));
  const languages = Object.keys(readCatalogs()).filter((language) => language !== 'en');
  return formOf(fields, { translations: Object.fromEntries(languages.map((tag) => [tag, textsIn(tag)])) });
}

export const ACTIONS: Record<string, Action> = {
  idle: async () => () => sleep(3000),

  async publish({ app }) {
    const id = await app.create(largeWidget());
    return async () => {
      await call(app, 'GET', `/api/widgets/${id}/warnings`);
      await call(app, 'POST', `/api/widgets/${id}/publish`);
    };
  },

  async save({ app }) {
    const id = await app.create(largeWidget());
    const bodies = [1, 2, 3].map((revision) => Buffer.from(JSON.stringify({ ...largeWidget(), revision })));
    return async () => {
      await call(app, 'GET', `/api/widgets/${id}`);
      for (const body of bodies) await call(app, 'PUT', `/api/widgets/${id}`, { body });
    };
  },

  async sheets({ app }) {
    const widget = largeWidget();
    const [from, to] = [await app.create(widget), await app.create({ ...widget, translations: {} })];
    const sheet = Buffer.from(await (await app.request('GET', `/api/widgets/${from}/translations.csv`)).arrayBuffer());
    const padded = Buffer.concat([sheet, Buffer.from(',,\r\n'.repeat(1_000_000))]);
    const unknown = Buffer.from(`key,de\n${Array.from({ length: 500_000 }, (_, row) => `k${row},x\n`).join('')}`);
    const path = `/api/widgets/${to}/translations`;
    return async () => {
      await call(app, 'GET', `${path}.xlsx`);
      await call(app, 'PUT', `${path}.csv`, { body: padded, type: 'text/csv' });
      await call(app, 'PUT', `${path}.csv`, { body: unknown, type: 'text/csv', status: 422 });
    };
  },

  // As the page does it: the first leads and the total at once. Nothing matches, so both read all.
  search:
    async ({ app, busy }) =>
    () =>
      Promise.all(['', '/summary'].map((part) => call(app, 'GET', `/api/widgets/${busy}/submissions${part}?q=nobody`))),

  export:
    async ({ app, busy }) =>
    async () => {
      for (const format of ['csv', 'xlsx', 'jsonl'])
        await call(app, 'GET', `/api/widgets/${busy}/submissions.${format}`, { forMs: EXPORT_MS });
    },

  async image({ app }) {
    const noise = { type: 'gaussian', mean: 128, sigma: 20 } as const;
    const photo = sharp({ create: { width: 4000, height: 3000, channels: 3, background: 'gray', noise } });
    const body = Buffer.concat([
      Buffer.from('--b\r\ncontent-disposition: form-data; name="file"; filename="photo.jpg"\r\n\r\n'),
      await photo.jpeg().toBuffer(),
      Buffer.from('\r\n--b--\r\n'),
    ]);
    return () => call(app, 'POST', '/api/images', { body, type: 'multipart/form-data; boundary=b', status: 201 });
  },

  /** Erases an address and a whole widget while a backup reads, and goes on until the database has caught up. */
  backup:
    async ({ app, env, doomed }) =>
    async () => {
      const folder = tempDir('backup');
      const backup = spawnCli(['backup', join(folder, 'backup.tgz')], REPO, env);
      const ended = once(backup, 'exit');
      const isReadingLeads = () =>
        readdirSync(folder).some((name) => existsSync(join(folder, name, 'tables/leads.jsonl')));
      while (backup.exitCode === null && !isReadingLeads()) await sleep(20);
      await call(app, 'DELETE', '/api/submissions?email=7@example.com');
      await call(app, 'DELETE', `/api/widgets/${doomed}`, { status: 204 });
      const [code] = await ended;
      if (code !== 0) throw new Error(backup.output());
      await sleep(1000);
    },
};
