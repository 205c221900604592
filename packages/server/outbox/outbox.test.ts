import { sql } from 'kysely';
import { field, formOf } from '../../../test/support/widgets';
import { openDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, newSqlite, startServer, type TestServer } from '../testing';
import { Receiver } from '../testing/Receiver';
import { relayBuild, TestDestination, until } from '../testing/relays';
import { enqueueConfirmed } from './enqueue';
import { Turns } from './Turns';

const ana = { email: 'ana@example.com' };
const LONG_AGO = '2000-01-01T00:00:00.000Z';
const never = () => new Promise<number>(() => {});
const secondsUntil = (time) => (Date.parse(time) - Date.now()) / 1000;

/** Begun first and looked at last, so that its 12 seconds pass while the other tests run. */
let slowDelivery;
beforeAll(async () => {
  const server = await startServer(await newSqlite(), { build: relayBuild() });
  const receiver = await new Receiver().start();
  const db = await openDatabase(server.settings);
  const claimEnd = async () => (await db.selectFrom('deliveries').selectAll().executeTakeFirst()).claimed_until;
  const claimEnds = [];
  receiver.answer = async () => {
    claimEnds.push(await claimEnd());
    await new Promise((resolve) => setTimeout(resolve, 12_000));
    claimEnds.push(await claimEnd());
    return 200;
  };
  const id = await server.publish(formOf([field('email')]));
  const hook = await TestDestination.add(server, id, 'webhook', receiver.url);
  await server.submit(id, ana);
  slowDelivery = async () => {
    const delivery = await hook.settled();
    receiver.stop();
    await db.destroy();
    return { delivery, claimEnds, calls: receiver.calls };
  };
});

describeOnEachDatabase('the outbox', (newDatabase) => {
  let server: TestServer;
  let receiver: Receiver;
  let db;
  let id: string;
  beforeAll(async () => {
    server = await startServer(await newDatabase(), { build: relayBuild() });
    db = await openDatabase(server.settings);
  });
  afterAll(() => db.destroy());
  beforeEach(async () => {
    receiver = await new Receiver().start();
    id = await server.publish(formOf([field('email'), field('phone')]));
  });
  afterEach(async () => {
    await db.deleteFrom('destinations').execute();
    receiver.stop();
  });

  const add = (type, widgetId = id) => TestDestination.add(server, widgetId, type, receiver.url);
  const step = (step, data, isOpen = false) =>
    server.submit(id, data, { submissionId: 'ana', secret: 'a-secret-of-the-browser', step, isOpen });
  const heard = (path = '') =>
    receiver.calls.filter((call) => call.path.endsWith(path)).map(({ body }) => JSON.parse(body));
  const alerts = async () => (await server.json('GET', '/api/destination-alerts')).items;
  const tried = (destination, times = 1) =>
    until(async () => (await destination.log()).every(({ attempts }) => attempts.length >= times));
  const makeDue = () =>
    db.updateTable('deliveries').set({ next_attempt_at: LONG_AGO }).where('status', '=', 'pending').execute();
  /** Anything that was due before has had its turn once a later lead has been through. */
  async function letOutboxRun() {
    const other = await server.publish(formOf([field('email')]));
    const witness = await new Receiver().start();
    const hook = await TestDestination.add(server, other, 'webhook', witness.url);
    await server.submit(other, ana);
    await hook.settled();
    witness.stop();
  }

  test('a webhook hears of a lead, and then of its change, even if that came during the call', async () => {
    const hook = await add('webhook');
    let answerFirst;
    receiver.answer = () => (answerFirst ? 200 : new Promise((resolve) => (answerFirst = resolve)));
    await step(1, ana, true);
    await until(() => answerFirst);
    await step(2, { ...ana, phone: '1' }, true);
    await step(3, { ...ana, phone: '2' }, true);
    await letOutboxRun();
    expect(receiver.calls).toHaveLength(1);
    answerFirst(200);
    await hook.settled();
    // Closing the lead changes nothing in it.
    await step(3, { ...ana, phone: '2' });
    await hook.settled();
    expect(heard().map(({ type, data }) => [type, data.data.phone])).toEqual([
      ['lead.created', undefined],
      ['lead.updated', '2'],
    ]);
    expect(new Set(receiver.calls.map(({ headers }) => headers['webhook-id'])).size).toBe(2);
  });

  test('a creation that is repeated under its id is followed by the update, which a receiver does not drop', async () => {
    const hook = await add('webhook');
    receiver.answer = () => (receiver.calls.length === 1 ? 500 : 200);
    await step(1, ana, true);
    await tried(hook);
    await step(2, { ...ana, phone: '1' });
    const { id: deliveryId } = await hook.settled();
    expect(heard().map(({ type }) => type)).toEqual(['lead.created', 'lead.created', 'lead.updated']);
    expect(receiver.calls.map(({ headers }) => headers['webhook-id'])).toEqual([
      deliveryId,
      deliveryId,
      `${deliveryId}_2`,
    ]);
  });

  test('a message waits for the last step and comes once; a later change is an update', async () => {
    const message = await add('message');
    await step(1, ana, true);
    await letOutboxRun();
    const [held] = await message.log();
    expect(held).toMatchObject({ status: 'pending', attempts: [], reason: expect.stringContaining('may still add') });
    expect(Date.parse(held.nextAttemptAt) - Date.parse(held.createdAt)).toBeCloseTo(120_000, -3);
    await step(2, { ...ana, phone: '1' });
    await message.settled();
    await step(3, { ...ana, phone: '2' });
    await message.settled();
    expect(heard().map(({ isUpdate, lead }) => [isUpdate, lead.data.phone])).toEqual([
      [false, '1'],
      [true, '2'],
    ]);
  });

  test('a message goes without the next step when the visitor has gone quiet', async () => {
    const message = await add('message');
    await step(1, ana, true);
    await makeDue();
    await message.settled();
    await step(1, ana);
    await message.settled();
    expect(heard().map(({ answers }) => answers)).toEqual([
      [expect.objectContaining({ label: 'email', text: ana.email })],
    ]);
  });

  test('no retry, update or "send again" repeats a step that was noted', async () => {
    const list = await add('list');
    receiver.answer = () => (receiver.calls.length === 2 ? 503 : 200);
    await step(1, ana, true);
    await tried(list);
    await list.post('resume');
    await list.settled();
    await step(2, { ...ana, phone: '1' });
    const delivery = await list.settled();
    expect(await list.post(`deliveries/${delivery.id}/redeliver`)).toMatchObject({ status: 'delivered' });
    expect([heard('/subscribe').length, heard('/deliver').length]).toEqual([1, 4]);
  });

  test('a pending lead reaches no list until it is confirmed, and only webhooks hear of that', async () => {
    const all = [await add('list'), await add('webhook'), await add('message')];
    const [list, hook] = all;
    await list.post('pause');
    const leadId = (await server.submit(id, ana)).json().id;
    await db.updateTable('leads').set({ status: 'pending' }).where('id', '=', leadId).execute();
    await list.post('resume');
    await until(async () => (await list.log())[0].reason?.includes('not confirmed'));
    const [held] = await list.log();
    expect(await list.post(`deliveries/${held.id}/redeliver`)).toMatchObject({ status: 'pending', attempts: [] });
    await hook.settled();
    expect(heard('/subscribe')).toEqual([]);

    await db.transaction().execute(async (trx) => {
      await enqueueConfirmed(trx, id, leadId);
      await trx.updateTable('leads').set({ status: 'confirmed' }).where('id', '=', leadId).execute();
    });
    for (const destination of all) await destination.settled();
    const { items } = await server.json('GET', `/api/widgets/${id}/submissions/${leadId}/deliveries`);
    expect(Object.fromEntries(items.map(({ destination, attempts }) => [destination.type, attempts.length]))).toEqual({
      list: 1,
      webhook: 2,
      message: 1,
    });
  });

  test('410 switches a webhook off where the owner sees it, and resuming sends what waited', async () => {
    const hook = await add('webhook');
    receiver.answer = () => 410;
    await server.submit(id, ana);
    await tried(hook);
    await server.submit(id, ana);
    await letOutboxRun();
    expect(receiver.calls).toHaveLength(1);
    expect(await alerts()).toMatchObject([
      {
        id: hook.id,
        widgetName: 'Test',
        pause: { cause: 'broken' },
        problem: expect.stringContaining('410'),
        waiting: 2,
      },
    ]);
    receiver.answer = () => 200;
    expect(await hook.post('resume')).toMatchObject({ state: 'active', problem: null });
    await hook.settled();
    expect([receiver.calls.length, await alerts()]).toEqual([3, []]);
  });

  test.each([
    ['seconds', () => '120'],
    ['a date', () => new Date(Date.now() + 120_000).toUTCString()],
  ])('Retry-After in %s holds back every destination of the connection', async (_, retryAfter) => {
    const otherId = await server.publish(formOf([field('email')]));
    const [first, second] = [await add('data'), await add('data', otherId)];
    receiver.answer = () => ({ status: 429, headers: { 'retry-after': retryAfter() } });
    await server.submit(id, ana);
    await tried(first);
    await server.submit(otherId, ana);
    await letOutboxRun();
    expect(receiver.calls).toHaveLength(1);
    const [waiting] = await second.log();
    expect(waiting.nextAttemptAt).toBe((await first.read()).waitsUntil);
    expect(secondsUntil(waiting.nextAttemptAt)).toBeGreaterThan(60);
    expect(secondsUntil(waiting.nextAttemptAt)).toBeLessThan(122);

    receiver.answer = () => 200;
    await db.updateTable('connections').set({ not_before: LONG_AGO }).execute();
    await first.post('resume');
    expect([await first.settled(), await second.settled()]).toMatchObject([
      { status: 'delivered' },
      { status: 'delivered' },
    ]);
  });

  test('a webhook’s 429 holds back its later leads too', async () => {
    const hook = await add('webhook');
    receiver.answer = () => ({ status: 429, headers: { 'retry-after': '120' } });
    await server.submit(id, ana);
    await tried(hook);
    await server.submit(id, ana);
    await letOutboxRun();
    expect(receiver.calls).toHaveLength(1);
    expect((await hook.log()).map(({ nextAttemptAt }) => secondsUntil(nextAttemptAt) > 60)).toEqual([true, true]);
  });

  test.each([
    [302, '/moved', 'failed'],
    [303, '/moved', 'failed'],
    [307, '/moved', 'failed'],
    [302, 'https://script.googleusercontent.com/macros/echo', 'delivered'],
    [400, '', 'failed'],
  ])('%i to "%s" is final', async (status, location, outcome) => {
    const hook = await add('webhook');
    receiver.answer = () => ({ status, headers: { location } });
    await server.submit(id, ana);
    expect(await hook.settled()).toMatchObject({ status: outcome, nextAttemptAt: null, attempts: [{ status }] });
  });

  test('a 200 whose body breaks off is one delivery', async () => {
    const hook = await add('webhook');
    receiver.answer = () => ({ status: 200, headers: { 'content-length': '1000', connection: 'close' }, body: 'Sav' });
    await server.submit(id, ana);
    expect(await hook.settled()).toMatchObject({ status: 'delivered', attempts: [{ status: 200 }] });
  });

  test('refusals are shown to the owner, and pause nothing', async () => {
    const hook = await add('webhook');
    receiver.answer = () => 422;
    await db.updateTable('destinations').set({ failing_since: LONG_AGO }).execute();
    await Promise.all(Array.from({ length: 12 }, () => server.submit(id, ana)));
    await hook.settled();
    expect(await alerts()).toMatchObject([{ state: 'failing', pause: null }]);
    receiver.answer = () => 200;
    await server.submit(id, ana);
    await hook.settled();
    expect(await alerts()).toEqual([]);
  });

  test('a destination that keeps failing is paused, gives no lead up, and recovers by itself', async () => {
    const hook = await add('webhook');
    receiver.answer = () => 503;
    await Promise.all(Array.from({ length: 10 }, () => server.submit(id, ana)));
    await tried(hook);
    // A burst of failures within a moment is not yet a reason.
    expect((await hook.read()).state).toBe('failing');
    await db.updateTable('destinations').set({ failing_since: LONG_AGO }).execute();
    await db.updateTable('deliveries').set({ tries: 9 }).execute();
    await makeDue();
    await until(async () => (await hook.read()).pause);
    await until(
      async () => !(await db.selectFrom('deliveries').selectAll().execute()).some((row) => row.claimed_until),
    );
    expect(await alerts()).toMatchObject([{ state: 'paused', pause: { cause: 'failing' }, waiting: 10 }]);

    const before = receiver.calls.length;
    await makeDue();
    await db.updateTable('destinations').set({ not_before: LONG_AGO }).execute();
    await letOutboxRun();
    await until(() => receiver.calls.length > before);
    await letOutboxRun();
    expect(receiver.calls).toHaveLength(before + 1);

    receiver.answer = () => 200;
    await db.updateTable('destinations').set({ not_before: LONG_AGO }).execute();
    await hook.settled();
    expect((await hook.log()).map(({ status }) => status)).toEqual(Array(10).fill('delivered'));
    expect(await alerts()).toEqual([]);
  });

  test('eight hanging receivers, one with 100,000 deliveries, hold up no other', async () => {
    const silent = await new Receiver().start();
    silent.answer = never;
    const slowId = await server.publish(formOf([field('email')]));
    const hanging = [];
    while (hanging.length < 8) hanging.push(await TestDestination.add(server, slowId, 'webhook', silent.url));
    const leads = await Promise.all(Array.from({ length: 10 }, () => server.submit(slowId, ana)));
    await until(() => silent.calls.length === 64);
    await sql`insert into deliveries (id, destination_id, lead_id, status, next_attempt_at, created_at)
      with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < 100000)
      select 'old' || n, ${hanging[0].id}, ${leads[0].json().id}, 'pending', ${LONG_AGO}, ${LONG_AGO} from numbers`.execute(
      db,
    );

    const hook = await add('webhook');
    await Promise.all(Array.from({ length: 20 }, () => server.submit(id, ana)));
    await hook.settled();
    // Not one of the hanging calls has had to time out for this.
    expect([receiver.calls.length, silent.calls.length]).toEqual([20, 64]);
    for (const destination of hanging) await destination.post('pause');
    silent.stop();
  });

  test('erasing a lead leaves nothing of it, not even in the reason of an alert', async () => {
    const list = await add('list');
    receiver.answer = () => ({ status: 401, body: 'No access for erased@example.com' });
    await server.submit(id, { email: 'erased@example.com' });
    await tried(list);
    expect((await alerts())[0].problem).toContain('erased@example.com');
    await server.json('DELETE', '/api/submissions?email=erased@example.com');
    for (const table of ['destinations', 'connections', 'deliveries'])
      expect(JSON.stringify(await db.selectFrom(table).selectAll().execute())).not.toContain('erased@');
    expect(await alerts()).toMatchObject([{ problem: 'The last try failed.', waiting: 0 }]);
  });
});

describe('turns', () => {
  const ready = (id, lane = id) => ({ id, lane, type: 'any', probingSince: null });

  test('destinations of one connection alternate, within its limit', () => {
    const turns = new Turns(() => 1);
    const both = [ready('a', 'shared'), ready('b', 'shared')];
    const order = Array.from({ length: 4 }, () => {
      const [[destination, limit], ...others] = turns.share(both);
      turns.begin(destination);
      expect([limit, others, turns.share(both).size]).toEqual([1, [], 0]);
      turns.end(destination);
      return destination.id;
    });
    expect(order).toEqual(['a', 'b', 'a', 'b']);
  });

  test('a newcomer gets a call while a hundred receivers hang', () => {
    const turns = new Turns(() => undefined);
    const hanging = Array.from({ length: 100 }, (_, index) => ready(`hangs${index}`));
    for (const [destination, limit] of turns.share(hanging)) for (let n = 0; n < limit; n++) turns.begin(destination);
    expect([...turns.share([...hanging, ready('healthy')])]).toEqual([[ready('healthy'), 1]]);
  });
});

test('200 after 12 seconds is one delivery, and its claim is kept alive meanwhile', async () => {
  const { delivery, claimEnds, calls } = await slowDelivery();
  expect([delivery.status, delivery.attempts.length, calls.length]).toEqual(['delivered', 1, 1]);
  expect(claimEnds[1] > claimEnds[0]).toBe(true);
});
