// Durable submissions a second beside a bare insert, and the memory of a large export. Measures PostgreSQL too when
// POPSMITH_TEST_DATABASE_URL is set. DURATION (in seconds), ROUNDS, CLIENTS and LEADS set the size.
import { sql } from 'kysely';
import { execFileSync, fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Pool } from 'undici';
import { withDatabase } from '../../packages/server/storage/openDatabase';
import { POSTGRES_URL, TestPostgres } from '../../packages/server/testing/databases';
import { App } from '../support/App';
import { tempDir, type Env } from '../support/cli';
import globalSetup from '../support/globalSetup';
import { field, formOf, options } from '../support/widgets';
import { median } from './median';

const SECONDS = Number(process.env.DURATION ?? 3);
const ROUNDS = Number(process.env.ROUNDS ?? 3);
const LEADS = Number(process.env.LEADS ?? 1_000_000);
const CLIENTS = process.env.CLIENTS?.split(',').map(Number) ?? [1, 16, 64];

const SIGN_UP = formOf([
  field('first_name', { required: true }),
  field('email', { required: true, validator: 'EMAIL' }),
  field('country', {}, { component: 'SysDropdownInputComponent', control: { options: options('canada', 'japan') } }),
  field('consent', { required: true }, { component: 'SysConsentComponent' }),
]);

const answers = (name: string) => ({
  first_name: 'Ana',
  email: `${name}@example.com`,
  country: 'japan',
  consent: true,
});

/** Each client sends its next lead when the last is acknowledged. */
async function leadsASecond(url: string, clients: number) {
  const { origin, pathname: path } = new URL(url);
  const pool = new Pool(origin, { connections: clients });
  const start = performance.now();
  let count = 0;
  const client = async () => {
    while (performance.now() - start < SECONDS * 1000) {
      const submissionId = randomUUID();
      const body = JSON.stringify({ submissionId, data: answers(submissionId) });
      const response = await pool.request({
        path,
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body,
      });
      const text = await response.body.text();
      if (response.statusCode !== 201) throw new Error(`${response.statusCode} ${text}`);
      count++;
    }
  };
  await Promise.all(Array.from({ length: clients }, client));
  const seconds = (performance.now() - start) / 1000;
  await pool.close();
  return count / seconds;
}

async function compareSubmissions(app: App, env: Env) {
  const bare = fork(join(__dirname, 'bareServer.ts'), { env: { ...process.env, DATABASE_URL: '', ...env } });
  try {
    const [bareUrl] = await once(bare, 'message');
    const urls = [`${app.url}/api/public/widgets/${await app.publish(SIGN_UP)}/submissions`, bareUrl];
    // Unmeasured, until the JIT has settled.
    for (const url of [...urls, ...urls]) await leadsASecond(url, 16);
    const rows = [];
    for (const clients of CLIENTS) {
      const rates: number[][] = [[], []];
      for (let round = 0; round < ROUNDS; round++)
        for (const [index, url] of urls.entries()) rates[index].push(await leadsASecond(url, clients));
      const [ours, theirs] = rates.map(median);
      rows.push({
        clients,
        'Popsmith/s': Math.round(ours),
        'bare/s': Math.round(theirs),
        ratio: +(ours / theirs).toFixed(2),
      });
    }
    console.table(rows);
  } finally {
    bare.kill();
  }
}

/** Linux keeps the true peak. Elsewhere this is the size now, which the caller samples. */
function residentMegabytes(pid: number) {
  const status = `/proc/${pid}/status`;
  const kilobytes = existsSync(status)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))![1]
    : execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' });
  return Math.round(Number(kilobytes) / 1024);
}

async function fillWithLeads(env: Env, widgetId: string) {
  const [before, after] = JSON.stringify(answers('#')).split('#');
  await withDatabase({ dataDir: env.POPSMITH_DATA_DIR!, databaseUrl: env.DATABASE_URL }, async (db) => {
    for (let from = 0; from < LEADS; from += 50_000) {
      await sql`insert into leads (id, widget_id, submission_id, release_id, language, email, already_subscribed, created_at, search, data, consents)
        with recursive numbers (n) as (select ${sql.lit(from + 1)} union all select n + 1 from numbers where n < ${sql.lit(Math.min(from + 50_000, LEADS))})
        select '00000000-0000-7000-8000-' || (100000000000 + n), ${widgetId}, 'lead-' || n, 'release', 'en', n || '@example.com', 0,
          ${new Date().toISOString()}, '', cast(${before} as text) || n || cast(${after} as text), '{"consent":"I agree to receive emails"}'
        from numbers`.execute(db);
    }
  });
}

async function measureExports(app: App, env: Env) {
  const id = await app.publish(SIGN_UP);
  await app.stop();
  await fillWithLeads(env, id);
  const rows = [];
  for (const format of ['csv', 'jsonl']) {
    const pid = (await app.start()).process!.pid!;
    const idle = residentMegabytes(pid);
    let [peak, lines, bytes] = [idle, 0, 0];
    const sampler = setInterval(() => (peak = Math.max(peak, residentMegabytes(pid))), 200);
    const start = performance.now();
    for await (const chunk of (await app.request('GET', `/api/widgets/${id}/submissions.${format}`)).body!) {
      bytes += chunk.length;
      for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
    }
    clearInterval(sampler);
    const leads = format === 'csv' ? lines - 1 : lines;
    if (leads !== LEADS) throw new Error(`The ${format} export has ${leads} of ${LEADS} leads`);
    const seconds = +((performance.now() - start) / 1000).toFixed(1);
    peak = Math.max(peak, residentMegabytes(pid));
    rows.push({ format, leads, 'file MB': Math.round(bytes / 2 ** 20), seconds, 'idle MB': idle, 'peak MB': peak });
    await app.stop();
  }
  console.table(rows);
}

async function measure(name: string, databaseUrl?: string) {
  console.log(name);
  const env = { POPSMITH_DATA_DIR: tempDir('data'), DATABASE_URL: databaseUrl, POPSMITH_RATE_LIMIT: '1000000000' };
  const app = await new App({ env }).start();
  try {
    if (ROUNDS) await compareSubmissions(app, env);
    if (LEADS) await measureExports(app, env);
  } finally {
    await app.stop();
  }
}

async function main() {
  const cleanUp = await globalSetup();
  const postgres = POSTGRES_URL ? await new TestPostgres().create() : undefined;
  try {
    await measure('SQLite');
    if (postgres) await measure('PostgreSQL', postgres.url);
  } finally {
    await postgres?.drop();
    cleanUp();
  }
}

void main();
