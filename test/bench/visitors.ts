// How long visitors wait while an admin does the heaviest things, and fails if any waits over 100 ms. Measures PostgreSQL
// too when POPSMITH_TEST_DATABASE_URL is set. ACTIONS=search,export runs only those, and LEADS sets the size.
import { setTimeout as sleep } from 'node:timers/promises';
import { POSTGRES_URL, TestPostgres } from '../../packages/server/testing/databases';
import { App } from '../support/App';
import { tempDir } from '../support/cli';
import globalSetup from '../support/globalSetup';
import { fillWithLeads } from './fillWithLeads';
import { median } from './median';
import { answers, SIGN_UP } from './signUp';
import { ACTIONS } from './visitors/actions';
import { Crowd } from './visitors/Crowd';

const MOST_MS = 100;
const CHOSEN = process.env.ACTIONS ? ['idle', ...process.env.ACTIONS.split(',')] : Object.keys(ACTIONS);
const NEEDS_LEADS = CHOSEN.some((name) => ['search', 'export', 'backup'].includes(name));
const LEADS = Number(process.env.LEADS ?? (NEEDS_LEADS ? 1_000_000 : 0));

async function measure(name: string, databaseUrl?: string) {
  const env = {
    POPSMITH_DATA_DIR: tempDir('data'),
    DATABASE_URL: databaseUrl,
    POPSMITH_RATE_LIMIT: '1000000000',
    POPSMITH_THREADS: undefined,
  };
  const app = await new App({ env }).start();
  try {
    const [busy, doomed] = [await app.publish(SIGN_UP), await app.publish(SIGN_UP)];
    const { release } = await app.json('GET', `/api/widgets/${busy}/publication`);
    await app.stop();
    await fillWithLeads(env, busy, LEADS, answers('#'));
    await fillWithLeads(env, doomed, Math.round(LEADS / 20), answers('#'));
    await app.start();
    const crowd = new Crowd(app.url, busy, release);
    // Unmeasured, until the connections are open and the code is compiled.
    await crowd.during(() => sleep(1500));
    const rows: Record<string, object> = {};
    for (const action of new Set(CHOSEN)) {
      const run = await ACTIONS[action]({ app, env, busy, doomed });
      const start = performance.now();
      const { scripts, leads } = await crowd.during(run);
      const [script, lead] = [scripts, leads].map((waits) => Math.round(Math.max(...waits)));
      rows[action] = {
        seconds: +((performance.now() - start) / 1000).toFixed(1),
        visitors: scripts.length,
        'median lead ms': Math.round(median(leads)),
        'longest script ms': script,
        'longest lead ms': lead,
      };
      if (Math.max(script, lead) > MOST_MS) process.exitCode = 1;
    }
    await crowd.leave();
    console.log(`${name}, ${LEADS.toLocaleString('en')} leads`);
    console.table(rows);
  } finally {
    await app.stop();
  }
}

async function main() {
  const unknown = CHOSEN.find((name) => !Object.hasOwn(ACTIONS, name));
  if (unknown) throw new Error(`There is no action "${unknown}". Choose from: ${Object.keys(ACTIONS).join(', ')}.`);
  const cleanUp = await globalSetup();
  const postgres = POSTGRES_URL ? await new TestPostgres().create() : undefined;
  try {
    await measure('SQLite');
    if (postgres) await measure('PostgreSQL', postgres.url);
    console.log(process.exitCode ? `A visitor waited OVER ${MOST_MS} ms` : `No visitor waited over ${MOST_MS} ms`);
  } finally {
    await postgres?.drop();
    cleanUp();
  }
}

void main();
