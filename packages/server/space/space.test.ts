import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { field, formOf } from '../../../test/support/widgets';
import { dropExpired } from '../lifecycle';
import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, newSqlite, startServer, testBuild, type TestServer } from '../testing';
import { until } from '../testing/relays';
import { REAL_SMALL_DISK, SmallDisk } from '../testing/SmallDisk';

const [KB, MB] = [2 ** 10, 2 ** 20];
const form = formOf([field('email'), field('note'), field('cv', {}, { component: 'SysFileUploadComponent' })]);
const env = { POPSMITH_RATE_LIMIT: '1000000' };
const FILE_HEAD = '--b\r\ncontent-disposition: form-data; name="file"; filename="a.txt"\r\n\r\n';
const MULTIPART = { 'content-type': 'multipart/form-data; boundary=b' };

/** Injected requests only say that they come from these addresses. */
const from = (visitor: number) => ({ remoteAddress: `10.0.${visitor >> 8}.${visitor & 255}` });

const upload = (server: TestServer, id: string, bytes: number, visitor = 0) =>
  server.app.inject({
    method: 'POST',
    url: `/api/public/widgets/${id}/uploads?field=cv`,
    headers: MULTIPART,
    payload: `${FILE_HEAD}${'x'.repeat(bytes)}\r\n--b--\r\n`,
    ...from(visitor),
  });

const send = (server: TestServer, id: string, bytes: number, visitor = 0, rest = {}) =>
  server.submit(id, { email: 'ana@example.com', note: randomBytes(bytes / 2).toString('hex') }, rest, from(visitor));

/** Repeats a request until it is refused, and answers the refusal with the number of those before it. */
async function flood(request: (index: number) => ReturnType<typeof upload>) {
  for (let taken = 0; taken < 5000; taken++) {
    const response = await request(taken);
    if (response.statusCode !== 201) return { ...response.json(), taken };
  }
}

describeOnEachDatabase('caps that two servers share', (newDatabase) => {
  async function twoServers(limits: object) {
    const [database, build] = [await newDatabase(), testBuild({ settings: { limits } })];
    const servers = [await startServer(database, { env, build }), await startServer(database, { env, build })];
    return { servers, id: await servers[0].publish(form), other: await servers[0].publish(form) };
  }

  test('a widget’s unclaimed files are capped, also when they come at once, until a lead claims one', async () => {
    const { servers, id, other } = await twoServers({ unclaimedBytes: 4 * MB });
    const [a, b] = servers;
    const burst = await Promise.all([1, 2, 3, 4, 5, 6, 7, 8].map((n) => upload(servers[n % 2], id, MB - KB, n)));
    const stored = burst.filter(({ statusCode }) => statusCode === 201);
    expect(stored).toHaveLength(4);
    expect((await upload(a, id, MB - KB)).json()).toMatchObject({
      status: 429,
      limit: 'unclaimedBytes',
      detail: expect.stringContaining('4 MB (unclaimedBytes)'),
    });
    expect((await upload(b, other, MB - KB)).statusCode).toBe(201);
    expect((await b.submit(id, { cv: [stored[0].json()] })).statusCode).toBe(201);
    expect((await upload(a, id, MB - KB)).statusCode).toBe(201);
  });

  test('an address has a day’s bytes of files for all widgets, and tiny files count too', async () => {
    const { servers, id, other } = await twoServers({ uploadBytesPerAddress: MB });
    expect(await flood((n) => upload(servers[n % 2], n % 2 ? id : other, 10))).toMatchObject({
      status: 429,
      limit: 'uploadBytesPerAddress',
      taken: 4,
    });
    expect((await upload(servers[0], id, 10, 1)).statusCode).toBe(201);
    await withDatabase(servers[0].settings, (db) =>
      db.updateTable('rate_limits').set({ expires_at: '2000-01-01' }).execute(),
    );
    expect((await upload(servers[1], id, 10)).statusCode).toBe(201);
  });

  test('large leads are capped for an address and for a widget, and ordinary ones go on', async () => {
    const { servers, id, other } = await twoServers({ largeLeadBytesPerAddress: MB, largeLeadBytesPerWidget: 2 * MB });
    expect(await flood((n) => send(servers[n % 2], id, 250 * KB))).toMatchObject({
      status: 429,
      limit: 'largeLeadBytesPerAddress',
      taken: 3,
    });
    const refusal = await flood((n) => send(servers[n % 2], id, 250 * KB, n + 1));
    expect(refusal).toMatchObject({ status: 429, limit: 'largeLeadBytesPerWidget', taken: 3 });
    // A browser would take `errors` for the visitor's own mistake, and drop the lead.
    expect(refusal).not.toHaveProperty('errors');
    expect((await send(servers[0], id, 2 * KB)).statusCode).toBe(201);
    expect((await send(servers[1], other, 250 * KB, 99)).statusCode).toBe(201);
  });

  test('counts stay one row whatever release is named, and proofs and sums go when their time is up', async () => {
    const server = await startServer(await newDatabase());
    const id = await server.publish(form);
    for (const release of ['made', 'up', 'names'])
      await server.json('POST', `/api/public/widgets/${id}/events`, { type: 'view', release });
    await withDatabase(server.settings, async (db) => {
      for (const expires_at of ['2000', '3000']) {
        await db.insertInto('rate_limits').values({ key: expires_at, hits: 1, expires_at }).execute();
        await db
          .insertInto('used_proofs')
          .values({ widget_id: id, challenge: expires_at, purpose: '', expires_at })
          .execute();
      }
      await dropExpired(db);
      expect(await db.selectFrom('daily_counts').select('views').execute()).toEqual([{ views: 3 }]);
      for (const table of ['rate_limits', 'used_proofs'] as const)
        expect(await db.selectFrom(table).select('expires_at').execute()).toEqual([{ expires_at: '3000' }]);
    });
  });

  test('search text is capped; the answer stays whole, and the short answers can be found', async () => {
    const server = await startServer(await newDatabase());
    const id = await server.publish(formOf([field('note'), field('email')]));
    const note = '\ufdfa'.repeat(85 * KB);
    await server.submit(id, { note, email: 'ana@example.com' });
    const [{ search }] = await withDatabase(server.settings, (db) => db.selectFrom('leads').select('search').execute());
    expect(Buffer.byteLength(search)).toBeLessThanOrEqual(64 * KB);
    expect(search).not.toContain('\ufffd');
    expect((await server.leads(id, 'q=ana@example.com')).map(({ data }) => data.note === note)).toEqual([true]);
  });
});

test('files that are still arriving count, are refused before their bytes come, and give their room back', async () => {
  const database = await newSqlite();
  const build = testBuild({ settings: { limits: { unclaimedBytes: 4 * MB } } });
  const server = await startServer(database, { build });
  const id = await server.publish(form);
  const url = `${await server.app.listen({ port: 0, host: '127.0.0.1' })}/api/public/widgets/${id}/uploads?field=cv`;
  const begin = () => {
    const request = httpRequest(url, { method: 'POST', headers: { ...MULTIPART, 'content-length': 3 * MB } });
    request.on('error', () => {}).write(`${FILE_HEAD}a few bytes, and no more`);
    return request;
  };
  const spooled = () =>
    readdirSync(database.env.POPSMITH_DATA_DIR, { recursive: true }).join().includes(join('incoming', 'popsmith'));

  const slow = begin();
  await until(spooled);
  const second = begin();
  expect(await new Promise((resolve) => second.on('response', ({ statusCode }) => resolve(statusCode)))).toBe(429);
  for (const request of [slow, second]) request.destroy();
  await until(async () => (await upload(server, id, 3 * MB)).statusCode === 201);
});

describe('a disk of 64 MB', () => {
  let disk: SmallDisk;
  let server: TestServer;
  let [id, other] = ['', ''];
  const health = async () => {
    const response = await server.app.inject('/healthz/full');
    return [response.statusCode, response.json().status, response.json().checks.space];
  };

  beforeEach(async () => {
    disk = new SmallDisk();
    server = await startServer({ env: { POPSMITH_DATA_DIR: disk.dir } }, { env });
    [id, other] = [await server.publish(form), await server.publish(form)];
  });
  afterEach(async () => {
    await server.app.close();
    disk.remove();
  });

  test('a flood of files stops at its address, then at its widget, and never reaches the leads', async () => {
    expect(await health()).toEqual([200, 'ok', 'ok']);
    const past = (who: string) => ({ limit: 'fairShare', detail: expect.stringContaining(`This ${who}`) });
    expect(await flood(() => upload(server, id, MB))).toMatchObject(past('address'));
    expect((await upload(server, id, MB, 1)).statusCode).toBe(201);
    expect(await flood((n) => upload(server, id, MB, n + 2))).toMatchObject(past('widget'));
    expect((await upload(server, other, MB, 100)).statusCode).toBe(201);

    let refusal;
    for (let visitor = 200; refusal?.status !== 503; visitor += 100) {
      const next = await server.publish(form);
      refusal = await flood((n) => upload(server, next, MB, visitor + n));
    }
    expect(refusal.limit).toBe('reservedBytes');
    expect(await disk.free()).toBeGreaterThan(24 * MB);
    expect(await health()).toEqual([200, 'degraded', 'low']);
    expect((await send(server, id, 250 * KB)).statusCode).toBe(201);

    await server.json('DELETE', `/api/widgets/${id}`);
    expect((await upload(server, other, MB, 101)).statusCode).toBe(201);
  });

  test('as space runs out, files go first, then large leads, then leads; all come back with it', async () => {
    const statuses = async () => [
      (await upload(server, id, KB)).statusCode,
      (await send(server, id, 100 * KB)).statusCode,
      (await send(server, id, KB)).statusCode,
    ];
    await disk.leave(23 * MB);
    expect(await statuses()).toEqual([503, 201, 201]);
    await disk.leave(15 * MB);
    expect(await statuses()).toEqual([503, 503, 201]);
    await disk.leave(5 * MB);
    expect(await statuses()).toEqual([503, 503, 503]);
    expect(await health()).toEqual([503, 'failing', 'full']);
    expect((await server.app.inject('/healthz')).statusCode).toBe(200);
    const waiting = () => send(server, id, KB, 0, { submissionId: 'waiting' });
    expect((await waiting()).headers).toMatchObject({ 'retry-after': '5', 'access-control-allow-origin': '*' });

    disk.giveBack();
    expect((await waiting()).statusCode).toBe(201);
    expect([await statuses(), await health()]).toEqual([
      [201, 201, 201],
      [200, 'ok', 'ok'],
    ]);
  });

  test('on a nearly full disk a flood of ordinary leads leaves room for other addresses and widgets', async () => {
    await disk.leave(16 * MB);
    await health();
    const past = (who: string) => ({ status: 429, detail: expect.stringContaining(`This ${who}`) });
    expect(await flood(() => send(server, id, 14 * KB))).toMatchObject(past('address'));
    expect((await send(server, other, KB, 1)).statusCode).toBe(201);
    expect(await flood((n) => send(server, id, 14 * KB, n + 2))).toMatchObject(past('widget'));
    expect((await send(server, other, KB, 1)).statusCode).toBe(201);
  });

  test('deleting leads makes room for new ones, though the file does not shrink', async () => {
    await disk.leave(34 * MB);
    const refusal = await flood((n) => send(server, id, 250 * KB, n));
    expect(refusal).toMatchObject({ limit: 'fairShare' });
    await disk.leave(9 * MB);
    expect((await health())[0]).toBe(503);
    await server.json('DELETE', `/api/widgets/${id}/submissions?email=ana@example.com`);
    expect((await send(server, other, KB)).statusCode).toBe(201);
  });

  if (REAL_SMALL_DISK)
    test('a disk that another program fills to its last byte loses no lead', async () => {
      await send(server, id, KB);
      await disk.leave(0);
      const waiting = () => send(server, id, KB, 0, { submissionId: 'waiting' });
      expect([(await waiting()).statusCode, (await health())[0]]).toEqual([503, 503]);
      disk.giveBack();
      expect([(await waiting()).statusCode, (await health())[0]]).toEqual([201, 200]);
      expect(await server.leads(id)).toHaveLength(2);
    });
});
