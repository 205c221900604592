import type { Pruned, Retention } from '@claspo/common/api/storage';
import type { ReleaseSummary } from '@claspo/common/api/types';
import { sql } from 'kysely';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { field, formOf } from '../../../test/support/widgets';
import { backup } from '../backup/backup';
import { restore } from '../backup/restore';
import { readSettings } from '../setup/settings';
import { openDatabase, sqliteFile, withDatabase } from '../storage/openDatabase';
import type { Database } from '../storage/tables';
import { describeOnEachDatabase, newSqlite, startServer, tempDir, testBuild, type TestServer } from '../testing';
import { Receiver } from '../testing/Receiver';
import { TestDestination, until } from '../testing/relays';
import { openStorage } from '../uploads/storage/openStorage';
import { Uploads } from '../uploads/Uploads';
import { expireLeads } from './expireLeads';
import { pruneBlobs } from './pruneBlobs';
import { daysAgo } from './slices';

const ana = { email: 'ana@example.com' };
const form = formOf([field('email'), field('cv', {}, { component: 'SysFileUploadComponent' })]);
const build = testBuild({ settings: { webhooks: { allowPrivateAddresses: true } } });

const prune = (server: TestServer) => server.json<Pruned>('POST', '/api/storage/prune');
const keepFor = (server: TestServer, id: string, days: unknown) =>
  server.json<Retention>('PUT', `/api/widgets/${id}/retention`, { days });

async function addOldLeads(db: Database, id: string, count: number, text = 'old') {
  await sql`insert into leads (
      id, widget_id, submission_id, release_id, language, already_subscribed, created_at, search, data, consents)
    with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < ${count})
    select ${id + text.length} || n, ${id}, ${`old${text.length}-`} || n, 'any', 'en', 0, ${daysAgo(40)}, '', ${JSON.stringify({ text })}, '{}'
    from numbers`.execute(db);
  await sql`update widgets set lead_count = lead_count + ${count} where id = ${id}`.execute(db);
}

describeOnEachDatabase('retention', (newDatabase) => {
  let [a, b]: TestServer[] = [];
  let db: Database;
  let receiver: Receiver;
  const age = (leadId: string, days: number) =>
    db
      .updateTable('leads')
      .set({ created_at: daysAgo(days) })
      .where('id', '=', leadId)
      .execute();

  beforeAll(async () => {
    const database = await newDatabase();
    [a, b] = [await startServer(database, { build }), await startServer(database, { build })];
    [db, receiver] = [await openDatabase(a.settings), await new Receiver().start()];
  });
  afterAll(async () => {
    receiver.stop();
    await db.destroy();
  });

  test('it is off until it is set, says first what it would delete, and then takes all that a lead has', async () => {
    const [id, other] = [await a.publish(form), await a.publish(form)];
    const hook = await TestDestination.add(a, id, 'webhook', receiver.url);
    const cv = (await a.upload(id, 'cv', 'cv.txt', 'Hello')) as { id: string }[];
    const [old, young, foreign] = [
      (await a.submit(id, { ...ana, cv })).json().id,
      (await a.submit(id, { email: 'bo@example.com' })).json().id,
      (await a.submit(other, ana)).json().id,
    ];
    await hook.settled();
    await db.insertInto('kept_mails').values({ lead_id: old, mail: '{}' }).execute();
    await db
      .insertInto('confirmations')
      .values({ lead_id: old, token: 't', ...ana, expires_at: '' })
      .execute();
    await Promise.all([age(old, 30.01), age(young, 29.99), age(foreign, 400)]);
    const hasFile = () => readdirSync(a.settings.dataDir, { recursive: true }).join().includes(cv[0].id);

    expect(await a.json('GET', `/api/widgets/${id}/retention?days=30`)).toEqual({ days: 30, due: 1, deleted: 0 });
    expect(await a.json('GET', `/api/widgets/${id}/retention`)).toEqual({ days: null, due: 0, deleted: 0 });
    expect([(await prune(a)).leads, hasFile()]).toEqual([0, true]);

    expect(await keepFor(a, id, 30)).toMatchObject({ days: 30, due: 1 });
    await until(() => !hasFile());
    expect((await b.leads(id)).map((lead) => lead.id)).toEqual([young]);
    expect(await b.leads(other)).toHaveLength(1);
    expect(await b.json('GET', `/api/widgets/${id}/summary`)).toMatchObject({ leadCount: 1 });
    for (const table of ['deliveries', 'kept_mails', 'confirmations'] as const)
      expect(await db.selectFrom(table).select('lead_id').where('lead_id', '=', old).execute()).toEqual([]);
  });

  test.each([0, -1, 1.5, '30', 36_501, undefined])('%p days are refused', async (days) => {
    await expect(keepFor(a, await a.create(form), days)).rejects.toThrow(/400 .*whole number of days/);
  });

  test('no retry brings a lead back: of 0.1.0, with a secret, once it is off again, or after a restore', async () => {
    const id = await a.publish(form);
    const cv = await a.upload(id, 'cv', 'cv.txt', 'Hello');
    const parcels = [{ submissionId: 'plain' }, { submissionId: 'steps', secret: 'a-secret-of-the-browser' }];
    const sendAll = async (server: TestServer) => [
      await server.submit(id, { ...ana, cv }, parcels[0]),
      await server.submit(id, ana, parcels[1]),
    ];
    for (const response of await sendAll(a)) await age(response.json().id, 400);
    await db
      .updateTable('leads')
      .set({ updated_at: daysAgo(400) })
      .where('widget_id', '=', id)
      .execute();
    await keepFor(a, id, 365);
    await prune(a);
    await keepFor(a, id, null);

    const [file, copy] = [join(tempDir(), 'backup.tgz'), await newSqlite()];
    await backup(a.settings, file);
    await restore(readSettings(copy.env, '/'), file);
    for (const server of [b, await startServer(copy)]) {
      // A browser lets go of a lead that is answered with an id.
      for (const response of await sendAll(server))
        expect([response.statusCode, response.json()]).toEqual([200, { id: expect.any(String) }]);
      expect(await server.leads(id)).toEqual([]);
      expect((await server.submit(id, ana)).statusCode).toBe(201);
    }
  });

  test('a server that stops ends after one slice, and two others finish the work and count each lead once', async () => {
    const id = await a.publish(form);
    await addOldLeads(db, id, 1500);
    await db.updateTable('widgets').set({ retention_days: 30 }).where('id', '=', id).execute();
    const retention = () => a.json<Retention>('GET', `/api/widgets/${id}/retention`);
    const stopping = new AbortController();
    const uploads = new Uploads(db, openStorage(a.settings.storage));
    const stopped = expireLeads({ db, uploads }, id, stopping.signal);
    stopping.abort();
    const inOneSlice = await stopped;
    expect(inOneSlice).toBeLessThanOrEqual(500);
    expect(await retention()).toEqual({ days: 30, due: 1500 - inOneSlice, deleted: inOneSlice });

    const [first, second, fresh] = await Promise.all([prune(a), prune(b), a.submit(id, ana)]);
    expect([fresh.statusCode, inOneSlice + first.leads + second.leads]).toEqual([201, 1500]);
    expect(await retention()).toEqual({ days: 30, due: 0, deleted: 1500 });
    expect(await a.json('GET', `/api/widgets/${id}/summary`)).toMatchObject({ leadCount: 1 });
  });

  test('old delivery logs go, but not their outcome, a waiting one, or one that was sent again lately', async () => {
    const id = await a.publish(form);
    const hook = await TestDestination.add(a, id, 'webhook', receiver.url);
    await hook.post('test');
    for (const status of [200, 400, 200, 200]) {
      receiver.answer = () => status;
      await a.submit(id, ana);
      await hook.settled();
    }
    const [waiting, resent, ...old] = await hook.log();
    await db
      .updateTable('deliveries')
      .set({ created_at: daysAgo(100) })
      .execute();
    const change = (deliveryId: string, columns: object) =>
      db.updateTable('deliveries').set(columns).where('id', '=', deliveryId).execute();
    for (const { id, attempts } of [waiting, ...old])
      await change(id, { attempts: JSON.stringify([{ ...attempts[0], at: daysAgo(100) }]) });
    await change(waiting.id, { status: 'pending' });

    expect((await prune(a)).deliveries).toBe(3);
    expect(await hook.log()).toMatchObject([
      { status: 'pending', attempts: [{ status: 200 }] },
      { id: resent.id, attempts: [{ status: 200 }] },
      { status: 'failed', attempts: [], reason: expect.stringContaining('400') },
      { status: 'delivered', attempts: [] },
    ]);
  });

  describe('releases', () => {
    const version = (number: number) => formOf([field(`field${number}`, { required: true })]);
    const history = async (id: string) =>
      (await a.json<{ items: ReleaseSummary[] }>('GET', `/api/widgets/${id}/releases`)).items.reverse();
    const blobsOf = async (id: string) =>
      (await db.selectFrom('blobs').select('hash').where('widget_id', '=', id).execute()).map(({ hash }) => hash);

    test('only long idle ones are archived, and those still take, show and give back what they did', async () => {
      const id = await a.publish(version(0));
      for (let number = 1; number < 26; number++) await a.republish(id, version(number));
      const [unused, withLead, counted, rolledBack, first, second] = (await history(id)).map((release) => release.id);
      await a.submit(id, { field1: 'stored' }, { release: withLead });
      await db.updateTable('daily_counts').set({ day: '2001-01-01' }).where('widget_id', '=', id).execute();
      expect((await prune(a)).releases).toBe(0);

      await db
        .updateTable('idle_releases')
        .set({ idle_since: daysAgo(91) })
        .execute();
      await a.json('POST', `/api/public/widgets/${id}/events`, { type: 'view', release: counted });
      await a.json('POST', `/api/widgets/${id}/rollback`, { release: rolledBack });
      await a.json('PUT', `/api/widgets/${id}/split`, { releases: [first, second] });
      const [before, downloads] = [await blobsOf(id), await downloadsOf([unused, withLead])];
      const passes = await Promise.all([prune(a), prune(b)]);
      expect(passes[0].releases + passes[1].releases).toBe(2);
      expect((await history(id)).flatMap((release) => (release.archived ? release.id : []))).toEqual([
        unused,
        withLead,
      ]);
      expect((await blobsOf(id)).length).toBeLessThanOrEqual(before.length - 2);

      // This server has never read these releases.
      expect((await b.submit(id, { field0: 'waited' }, { release: unused })).statusCode).toBe(201);
      expect((await b.submit(id, {}, { release: unused })).json().errors).toEqual({ field0: 'REQUIRED' });
      expect((await b.leads(id)).map(({ data }) => data)).toEqual([{ field1: 'stored' }, { field0: 'waited' }]);
      expect(JSON.stringify(await b.json('GET', `/api/widgets/${id}/releases/${unused}`))).toContain('field0');
      await expect(b.json('POST', `/api/widgets/${id}/rollback`, { release: unused })).rejects.toThrow(
        /409 .*archived/,
      );
      await expect(b.json('PUT', `/api/widgets/${id}/split`, { releases: [first, unused] })).rejects.toThrow('409');
      expect((await history(id))[0].archived).toBe(true);

      // Servers keep blobs in memory, so only the table can show that none is missing.
      const left = await blobsOf(id);
      expect(before.filter((hash) => !left.includes(hash)).sort()).toEqual(downloads.sort());
    });

    /** The hashes of what visitors download of these releases, and of no other. */
    async function downloadsOf(releaseIds: string[]) {
      const scripts = db.selectFrom('releases').select(['id', 'script_hash as hash']);
      const all = await scripts.unionAll(db.selectFrom('release_files').select(['release_id as id', 'hash'])).execute();
      const shared = all.filter(({ id }) => !releaseIds.includes(id)).map(({ hash }) => hash);
      return [...new Set(all.map(({ hash }) => hash))].filter((hash) => !shared.includes(hash));
    }

    test('a blob that a publish comes to count on while pruning runs is kept', async () => {
      const id = await a.publish(version(0));
      const stray = { widget_id: id, content: Buffer.from('x'), gzip: null, brotli: null };
      await db
        .insertInto('blobs')
        .values([
          { ...stray, hash: 'wanted' },
          { ...stray, hash: 'stray' },
        ])
        .execute();

      const transaction = db.transaction.bind(db);
      const publishFirst = () => ({
        async execute(work) {
          const release = await b.republish(id, version(1));
          await db.insertInto('release_files').values({ release_id: release, path: 'a.js', hash: 'wanted' }).execute();
          return transaction().execute(work);
        },
      });
      jest.spyOn(db, 'transaction').mockImplementationOnce(publishFirst as never);
      await pruneBlobs(db, id, new AbortController().signal);
      expect((await blobsOf(id)).filter((hash) => ['wanted', 'stray'].includes(hash))).toEqual(['wanted']);
    });
  });
});

test('SQLite keeps no trace of expired leads, and puts new ones where they were', async () => {
  const server = await startServer(await newSqlite());
  const id = await server.publish(form);
  const file = sqliteFile(server.settings.dataDir);
  await withDatabase(server.settings, (db) => addOldLeads(db, id, 200, 'expired '.repeat(2000)));
  await keepFor(server, id, 30);
  await prune(server);
  expect(['', '-wal'].some((ending) => readFileSync(file + ending).includes('expired expired'))).toBe(false);
  const { size } = statSync(file);
  await withDatabase(server.settings, (db) => addOldLeads(db, id, 200, 'newer '.repeat(2000)));
  expect(statSync(file).size).toBe(size);
});
