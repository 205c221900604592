import { setTimeout as sleep } from 'node:timers/promises';
import { Webhook } from 'standardwebhooks';
import { button, field, formOf } from '../../../test/support/widgets';
import { claimDue, findReady } from '../outbox/claims';
import { recordResult } from '../outbox/recordResult';
import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, startServer, testBuild, type TestServer } from '../testing';
import { Receiver } from '../testing/Receiver';
import { isPublicAddress } from './addresses';
import { retry } from './defineDestination';

const allowing = () => testBuild({ settings: { webhooks: { allowPrivateAddresses: true } } });
const ana = { email: 'ana@example.com' };

async function until(check) {
  while (!(await check())) await sleep(25);
}

describeOnEachDatabase('webhooks', (newDatabase) => {
  let database;
  let server: TestServer;
  let receiver: Receiver;
  beforeAll(async () => (database = await newDatabase()));
  beforeEach(async () => {
    server = await startServer(database, { build: allowing() });
    receiver = await new Receiver().start();
  });
  afterEach(async () => {
    receiver.stop();
    await server.app.close();
    await withDatabase(server.settings, (db) => db.deleteFrom('destinations').execute());
  });

  async function hooked(url = receiver.url) {
    const id = await server.publish(formOf([field('email')]));
    const hook = await server.json('POST', `/api/widgets/${id}/webhooks`, { url });
    const path = `/api/widgets/${id}/webhooks/${hook.id}`;
    const log = async () => (await server.json('GET', `${path}/deliveries`)).items;
    return { id, path, log, secret: hook.secret };
  }

  test('a new lead is delivered once, signed', async () => {
    const { id, log, secret } = await hooked();
    for (let tries = 0; tries < 2; tries++) await server.submit(id, ana, { submissionId: 'one' });
    await until(async () => (await log())[0].status === 'delivered');
    const [{ body, headers }] = receiver.calls;
    const [lead] = await server.leads(id);
    expect(new Webhook(secret).verify(body, headers)).toEqual({
      type: 'lead.created',
      timestamp: expect.any(String),
      data: { ...lead, widget: { id, name: 'Test' } },
    });
    expect(await log()).toMatchObject([{ id: headers['webhook-id'], leadId: lead.id, attempts: [{ status: 204 }] }]);
  });

  test('a widget with an "already subscribed" view delivers its leads too', async () => {
    const { id, log } = await hooked();
    await server.republish(
      id,
      formOf([field('email'), button('Go', 'SUBSCRIBE_CONTACT', { viewIndexOnSubscribed: 1 })]),
    );
    await Promise.all([server.submit(id, ana), server.submit(id, ana)]);
    expect(await log()).toHaveLength(2);
    expect((await server.json('GET', `/api/widgets/${id}/stats`)).total.leads).toBe(2);
  });

  test('a failed delivery is tried again after a restart, under the same id', async () => {
    const { id, log } = await hooked();
    receiver.answer = () => 500;
    await server.submit(id, ana);
    await until(() => receiver.calls.length);
    await server.app.close();
    receiver.answer = () => 200;
    await server.start();
    await until(async () => (await log())[0].status === 'delivered');
    const [{ attempts }] = await log();
    expect([attempts[0].status, attempts.at(-1).status]).toEqual([500, 200]);
    expect(new Set(receiver.calls.map(({ headers }) => headers['webhook-id'])).size).toBe(1);
  });

  test('the waits grow until a delivery is given up; it can then be sent by hand', async () => {
    const { id, path, log } = await hooked();
    receiver.answer = () => 503;
    await server.submit(id, ana);
    await until(() => receiver.calls.length);
    let [delivery] = await log();
    await server.app.close();
    const waits = [];
    await withDatabase(server.settings, async (db) => {
      while (delivery.status === 'pending') {
        const attempt = { at: '', status: 503, error: 'Down', durationMs: 1 };
        const report = { outcome: retry('Down'), attempt, revision: 1, settles: 1, isPaused: false };
        delivery = await recordResult(db, { ...report, deliveryId: delivery.id });
        if (delivery.next_attempt_at) waits.push(Date.parse(delivery.next_attempt_at) - Date.now());
      }
    });
    expect(waits).toEqual(waits.toSorted((a, b) => a - b));
    expect(waits.at(-1)).toBeGreaterThan(23 * 3_600_000);
    expect([delivery.status, JSON.parse(delivery.attempts).length]).toEqual(['failed', 10]);

    receiver.answer = () => 200;
    await server.start();
    expect(await server.json('POST', `${path}/deliveries/${delivery.id}/redeliver`)).toMatchObject({
      status: 'delivered',
    });
  });

  test('claims made at the same time never share a delivery', async () => {
    const { id } = await hooked();
    await Promise.all(Array.from({ length: 20 }, () => server.submit(id, ana)));
    await server.app.close();
    const claims = await withDatabase(server.settings, async (db) => {
      await db.updateTable('deliveries').set({ next_attempt_at: '2000-01-01' }).execute();
      const [ready] = await findReady(db);
      return Promise.all(Array.from({ length: 6 }, () => claimDue(db, new Map([[ready, 5]]))));
    });
    const ids = claims.flat().map((claim) => claim.id);
    expect([ids.length, new Set(ids).size]).toEqual([20, 20]);
  });

  test('a receiver that does not answer holds up no other', async () => {
    const silent = await new Receiver().start();
    silent.answer = () => new Promise(() => {});
    const [slow, quick] = [await hooked(silent.url), await hooked()];
    await Promise.all(Array.from({ length: 80 }, () => server.submit(slow.id, ana)));
    await server.submit(quick.id, ana);
    await until(() => receiver.calls.length);
    expect(silent.calls.length).toBeLessThan(64);
    silent.stop();
  });

  test('the test button sends the widget’s fields once, and tells what came of it', async () => {
    const { path } = await hooked(receiver.url.replace('//', '//me:p%40ss%@'));
    receiver.answer = () => 302;
    expect(await server.json('POST', `${path}/test`)).toMatchObject({
      type: 'webhook.test',
      status: 'failed',
      nextAttemptAt: null,
      attempts: [{ status: 302, error: expect.stringContaining('Redirects are not followed') }],
    });
    expect(receiver.calls.map(({ body }) => JSON.parse(body).data.data)).toEqual([{ email: 'visitor@example.com' }]);
    expect(receiver.calls[0].headers.authorization).toBe(`Basic ${btoa('me:p@ss%')}`);
  });

  test('erasing a lead takes its deliveries with it', async () => {
    const { id, path, log } = await hooked();
    receiver.answer = () => 500;
    await server.submit(id, ana);
    expect(await log()).toHaveLength(1);
    await server.json('DELETE', `/api/widgets/${id}/submissions?email=${ana.email}`);
    expect(await log()).toEqual([]);
    await server.json('DELETE', path);
    expect(await server.json('GET', `/api/widgets/${id}/webhooks`)).toEqual({ items: [] });
  });

  // The test server's resolver leads every name to loopback, where only our own receiver is called.
  test('private addresses are refused, named or resolved, unless the config allows them', async () => {
    const [literal, named] = [await hooked(), await hooked(`http://hooks.example:${receiver.port}/`)];
    server.build = testBuild();
    for (const host of ['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]']) {
      const added = await server.request('POST', `/api/widgets/${named.id}/webhooks`, {
        url: `http://${host}:${receiver.port}/`,
      });
      expect(added.json()).toMatchObject({ status: 422, detail: expect.stringContaining('allowPrivateAddresses') });
    }
    for (const { path } of [literal, named])
      expect((await server.json('POST', `${path}/test`)).attempts[0].error).toMatch(/private address/);
    expect(receiver.calls).toEqual([]);
    server.build = allowing();
    expect((await server.json('POST', `${named.path}/test`)).status).toBe('delivered');
  });
});

test('only ordinary unicast addresses are public', () => {
  const reserved = [
    '10.1.2.3',
    '172.16.0.1',
    '192.168.1.1',
    '100.64.0.1',
    '0.0.0.0',
    '::1',
    'fc00::1',
    'fe80::1',
    '::ffff:10.1.2.3',
  ];
  expect(reserved.filter(isPublicAddress)).toEqual([]);
  expect(['11.0.0.1', '2600::1'].every(isPublicAddress)).toBe(true);
});
