import { expect, test } from '@playwright/test';
import { setTimeout as sleep } from 'node:timers/promises';
import { NO_POSTGRES, POSTGRES_URL, TestPostgres } from '../../packages/server/testing/databases';
import { App } from '../support/App';
import { field, formOf } from '../support/widgets';

const PLAYERS = 800;
const AT_ONCE = 40;
/** A fair draw strays this far in fewer than one run in a million. */
const MOST_DEVIATIONS = 5;

const codes = (prefix: string, count: number) => Array.from({ length: count }, (_, index) => `${prefix}-${index}`);

const PRIZES = [
  { id: 'stock', label: 'Bicycle', weight: 10, stock: 15 },
  { id: 'short', label: 'Half price', weight: 10, codes: codes('HALF', 25) },
  { id: 'long', label: '10% off', weight: 48, codes: codes('TEN', PLAYERS) },
  { id: 'fixed', label: 'Free shipping', weight: 24, code: 'SHIP' },
  { id: 'blank', label: 'Try again', weight: 8, noPrize: true },
];

test('two servers on PostgreSQL keep the odds, the stock and the codes, through retries and a kill', async () => {
  test.skip(!POSTGRES_URL && !process.env.CI, NO_POSTGRES);
  const postgres = await new TestPostgres().create();
  const [a, b] = [0, 1].map(() => new App({ env: { DATABASE_URL: postgres.url } })) as [App, App];
  try {
    await Promise.all([a.start(), b.start()]);
    const id = await a.publish(formOf([field('email', { required: true, validator: 'EMAIL' })]));
    const putPool = () => b.json('PUT', `/api/widgets/${id}/prizes`, { prizes: PRIZES });
    await putPool();

    let failures = 0;
    /** As a browser does behind a load balancer: it sends until one of the servers has answered. */
    async function submit(first: App, submissionId: string, email: string) {
      const body = JSON.stringify({ submissionId, data: { email } });
      for (let app = first; ; app = app === a ? b : a) {
        const answer = await fetch(`${app.url}/api/public/widgets/${id}/submissions`, { method: 'POST', body })
          .then((response) => response.json())
          .catch(() => undefined);
        if (answer) return answer;
        failures++;
        await sleep(5);
      }
    }

    const answers = [];
    const disturbances = [];
    let next = 0;
    async function playOn() {
      while (next < PLAYERS) {
        const player = next++;
        const [one, other] = player % 2 ? [a, b] : [b, a];
        const email = `player${player}@example.com`;
        if (player === 200) disturbances.push(a.stop('SIGKILL').then(() => a.start()));
        if (player % 300 === 100) disturbances.push(putPool());
        // At the same moment, the other server gets a retry of some leads, and a second lead of some addresses.
        const [answer, retry, rival] = await Promise.all([
          submit(one, `lead-${player}`, email),
          player % 5 === 0 && submit(other, `lead-${player}`, email),
          player % 5 === 1 && submit(other, `rival-${player}`, email.toUpperCase()),
        ]);
        if (retry) expect(retry).toEqual(answer);
        if (rival) expect([answer, rival].filter(({ prize }) => prize)).toHaveLength(1);
        answers.push(answer, ...(rival ? [rival] : []));
      }
    }
    await Promise.all(Array.from({ length: AT_ONCE }, playOn));
    await Promise.all(disturbances);
    expect(failures).toBeGreaterThan(0);

    const lines = await (await a.request('GET', `/api/widgets/${id}/submissions.jsonl`)).text();
    const leads = lines
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const outcomes = (list) => list.map((lead) => JSON.stringify([lead.id, lead.draw, lead.prize])).sort();
    expect(outcomes(leads)).toEqual(outcomes(answers));

    const drawn = (prizeId: string) => leads.flatMap(({ prize }) => (prize?.id === prizeId ? prize : []));
    const counts = PRIZES.map((prize) => drawn(prize.id).length);
    expect(counts.reduce((sum, count) => sum + count)).toBe(PLAYERS);
    expect(counts.slice(0, 2)).toEqual([15, 25]);
    // Each list was used from its start, with no code twice and none lost to the kill.
    for (const prize of PRIZES.filter((each) => each.codes)) {
      const given = drawn(prize.id).map(({ code }) => code);
      expect(given.sort()).toEqual(prize.codes.slice(0, given.length).sort());
    }
    const { prizes } = await a.json('GET', `/api/widgets/${id}/prizes`);
    expect(prizes.map(({ given }) => given)).toEqual(counts);
    expect(prizes.map(({ left }) => left)).toEqual([0, 0, PLAYERS - counts[2], undefined, undefined]);

    // The three that never run out keep their proportions, whenever the others leave the draw.
    const draws = PLAYERS - 15 - 25;
    for (const prize of PRIZES.slice(2)) {
      const chance = prize.weight / 80;
      const deviation = Math.sqrt(draws * chance * (1 - chance));
      expect(Math.abs(drawn(prize.id).length - draws * chance)).toBeLessThan(MOST_DEVIATIONS * deviation);
    }
  } finally {
    await Promise.all([a.stop('SIGKILL'), b.stop('SIGKILL')]);
    await postgres.drop();
  }
});
