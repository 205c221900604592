// Durable submissions a second beside a bare insert, and the memory of a large export. Measures PostgreSQL too when
// POPSMITH_TEST_DATABASE_URL is set. DURATION (in seconds), ROUNDS, CLIENTS and LEADS set the size.
import { execFileSync, fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Pool } from 'undici';
import { POSTGRES_URL, TestPostgres } from '../../packages/server/testing/databases';
import { App } from '../support/App';
import { tempDir, type Env } from '../support/cli';
import globalSetup from '../support/globalSetup';
import { fillWithLeads } from './fillWithLeads';
import { median } from './median';
import { answers, SIGN_UP } from './signUp';

const SECONDS = Number(process.env.DURATION ?? 3);
const ROUNDS = Number(process.env.ROUNDS ?? 3);
const LEADS = Number(process.env.LEADS ?? 1_000_000);
const CLIENTS = process.env.CLIENTS?.split(',').map(Number) ?? [1, 16, 64];

/** Each client sends its next lead when the last is acknowledged. It names the release, as a browser does. */
async function leadsASecond(url: string, clients: number, release: string) {
  const { origin, pathname: path } = new URL(url);
  const pool = new Pool(origin, { connections: clients });
  const start = performance.now();
  let count = 0;
  const client = async () => {
    while (performance.now() - start < SECONDS * 1000) {
      const submissionId = randomUUID();
      const body = JSON.stringify({ submissionId, release, data: answers(submissionId) });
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
    const id = await app.publish(SIGN_UP);
    const { release } = await app.json('GET', `/api/widgets/${id}/publication`);
    const urls = [`${app.url}/api/public/widgets/${id}/submissions`, bareUrl];
    // Unmeasured, until the JIT has settled.
    for (const url of [...urls, ...urls]) await leadsASecond(url, 16, release);
    const rows = [];
    for (const clients of CLIENTS) {
      const rates: number[][] = [[], []];
      for (let round = 0; round < ROUNDS; round++)
        for (const [index, url] of urls.entries()) rates[index].push(await leadsASecond(url, clients, release));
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

async function measureExports(app: App, env: Env) {
  const id = await app.publish(SIGN_UP);
  await app.stop();
  await fillWithLeads(env, id, LEADS, answers('#'));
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
