import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { field, formOf, text } from '../../../test/support/widgets';
import { withDatabase } from '../storage/openDatabase';
import {
  describeOnEachDatabase,
  describeOnPostgres,
  newPostgres,
  newSqlite,
  startServer,
  type TestServer,
} from '../testing';
import { LiveWidgets } from './LiveWidgets';
import { ServedFiles } from './ServedFiles';

const saying = (words: string, rest = {}) => formOf([text(words), field('email')], rest);
/** Its words are in a file of the release, and not in the script. */
const waiting = (words: string) => saying(words, { display: { triggers: [{ type: 'manual' }] } });
const script = (server: TestServer, id: string) => server.app.inject(`/embed/${id}.js`);
const liveRelease = async (server: TestServer, id: string) =>
  (await server.json<{ release: string }>('GET', `/api/widgets/${id}/publication`)).release;

describeOnEachDatabase('widgets in memory', (newDatabase) => {
  let one: TestServer;
  let other: TestServer;
  beforeAll(async () => {
    const database = await newDatabase();
    [one, other] = [await startServer(database), await startServer(database)];
  });

  test('a publish, pause, split or delete holds here at once, and on another server after a second', async () => {
    const ids = await Promise.all([1, 2, 3, 4].map(() => one.publish(waiting('Autumn'))));
    const [published, paused, split, deleted] = ids;
    const [first, gone] = [await liveRelease(one, split), await liveRelease(one, deleted)];
    const second = await one.republish(split, saying('Winter'));
    const seenOn = async (server: TestServer) => [
      (await script(server, published)).body.includes('Winter'),
      (await script(server, paused)).body.includes('is paused'),
      (await script(server, split)).body.includes(first),
      (await script(server, deleted)).statusCode === 404,
      (await server.app.inject(`/embed/${deleted}/${gone}/widget.js`)).statusCode === 404,
    ];
    for (const server of [one, other]) expect(await seenOn(server)).toEqual([false, false, false, false, false]);

    await one.republish(published, saying('Winter'));
    await one.json('POST', `/api/widgets/${paused}/pause`);
    await one.json('PUT', `/api/widgets/${split}/split`, { releases: [first, second] });
    await one.json('DELETE', `/api/widgets/${deleted}`);
    expect(await seenOn(one)).toEqual([true, true, true, true, true]);
    await sleep(1000);
    expect(await seenOn(other)).toEqual([true, true, true, true, true]);
  });

  test('no lead is refused or cut short by what a server remembers', async () => {
    const id = await one.publish(saying('Autumn'));
    const release = await liveRelease(one, id);
    await one.json('PUT', `/api/widgets/${id}/origins`, { origins: ['old.example'] });
    const from = (origin: string) => ({ headers: { origin: `https://${origin}` } });
    expect((await other.submit(id, {}, { release }, from('new.example'))).statusCode).toBe(403);
    await one.json('PUT', `/api/widgets/${id}/origins`, { origins: ['new.example'] });
    expect((await other.submit(id, {}, { release }, from('new.example'))).statusCode).toBe(201);
    expect((await one.submit(id, {}, { release }, from('old.example'))).statusCode).toBe(403);

    await one.republish(id, formOf([field('added')]));
    await other.submit(id, { added: 'kept' }, {}, from('new.example'));
    expect((await one.leads(id)).at(-1)?.data).toEqual({ added: 'kept' });
  });

  test('an unchanged widget gets a second release to split with, and no more however often it is published', async () => {
    const id = await one.publish(waiting('Autumn'));
    const stored = () =>
      withDatabase(one.settings, async (db) => [
        await db.selectFrom('releases').select('id').where('widget_id', '=', id).execute(),
        await db.selectFrom('blobs').select('hash').where('widget_id', '=', id).orderBy('hash').execute(),
      ]);
    const original = await liveRelease(one, id);
    const { release: first } = await one.json<{ release: string }>('POST', `/api/widgets/${id}/publish`);
    expect(first).not.toBe(original);
    const before = await stored();
    await Promise.all(Array.from({ length: 20 }, () => one.json('POST', `/api/widgets/${id}/publish`)));
    await one.json('POST', `/api/widgets/${id}/pause`);
    const draft = await one.json<object>('GET', `/api/widgets/${id}`);
    expect(await one.republish(id, draft)).toBe(first);
    expect(await stored()).toEqual(before);
    const summary = await one.json('GET', `/api/widgets/${id}/summary`);
    expect(summary).toMatchObject({ state: 'live', hasUnpublishedChanges: false });

    // Each of these shows in only one place: a file of the release, and the server's own rules.
    const reworded = await one.republish(id, JSON.parse(JSON.stringify(draft).replace('Autumn', 'Winter')));
    one.build = { ...one.build, rulesServerCode: 'exports.validators = {}' };
    const rebuilt = await one.json<{ release: string }>('POST', `/api/widgets/${id}/publish`);
    expect(new Set([first, reworded, rebuilt.release]).size).toBe(3);
  });
});

test('the standby keeps to its bound, with the last edited widgets', async () => {
  const server = await startServer(await newSqlite());
  const ids = [];
  for (const letter of 'abc') ids.push(await server.publish(saying(letter.repeat(10_000))));
  const { files, widgets } = await withDatabase(server.settings, async (db) => {
    const live = new LiveWidgets(db);
    const files = new ServedFiles(db, live, { askedBytes: 1, standbyBytes: 30_000 });
    await files.standBy();
    return { files, widgets: await Promise.all(ids.map((id) => live.current(id))) };
  });
  const reads = await Promise.allSettled(widgets.map(({ id, script_hash }) => files.blob(id, script_hash)));
  expect(reads.map(({ status }) => status)).toEqual(['rejected', 'fulfilled', 'fulfilled']);
});

test('behind a CDN a script may be kept, and is the same for everybody', async () => {
  const env = { POPSMITH_CDN_SECONDS: '60', PUBLIC_URL: 'https://popups.example' };
  const server = await startServer(await newSqlite(), { env });
  const id = await server.publish(saying('Autumn'));
  const forBrowser = await server.app.inject({ url: `/embed/${id}.js`, headers: { 'sec-fetch-dest': 'script' } });
  const caching = { 'cache-control': 'public, max-age=0, s-maxage=60, stale-if-error=86400', vary: 'accept-encoding' };
  expect(forBrowser.headers).toMatchObject(caching);
  expect(forBrowser.body).toBe((await script(server, id)).body);
  await server.json('POST', `/api/widgets/${id}/pause`);
  expect((await script(server, id)).headers).toMatchObject(caching);
});

/** Stands between a server and the test's PostgreSQL, and can fall silent. */
async function relayTo(url: string) {
  const { hostname, port } = new URL(url);
  const sockets = new Set<Socket>();
  let isSilent = false;
  const relay = createServer((client) => {
    const database = connect(Number(port || 5432), hostname);
    for (const [from, to] of [
      [client, database],
      [database, client],
    ]) {
      sockets.add(from);
      from.on('data', (bytes) => isSilent || to.write(bytes));
      from.on('error', () => {}).on('close', () => to.destroy());
    }
  }).listen(0, '127.0.0.1');
  await once(relay.unref(), 'listening');
  return {
    url: Object.assign(new URL(url), { host: `127.0.0.1:${(relay.address() as AddressInfo).port}` }).href,
    fallSilent: () => void (isSilent = true),
    /** Cuts what has hung. */
    recover() {
      isSilent = false;
      for (const socket of sockets) socket.destroy();
    },
  };
}

describeOnPostgres('an outage', () => {
  /** A server that has started after the widgets were published, and that nobody has asked for them. */
  async function freshServer() {
    const { env, postgres } = await newPostgres();
    const first = await startServer({ env });
    const id = await first.publish(waiting('Autumn'));
    const [a, b] = [await liveRelease(first, id), await first.republish(id, waiting('Winter'))];
    await first.json('PUT', `/api/widgets/${id}/split`, { releases: [a, b] });
    const relay = await relayTo(postgres.url);
    const hold = jest.spyOn(ServedFiles.prototype, 'standBy');
    const server = await startServer({ env: { ...env, DATABASE_URL: relay.url } });
    await first.app.close();
    hold.mockClear();
    await server.app.ready();
    await hold.mock.results[0].value;
    hold.mockRestore();

    const expectServed = async () => {
      expect((await script(server, id)).body).toContain(b);
      expect((await server.app.inject(`/embed/${id}/${a}/start.js`)).statusCode).toBe(200);
      expect((await server.app.inject(`/embed/${id}/${b}/widget.js`)).body).toContain('Winter');
    };
    return {
      server,
      postgres,
      relay,
      expectServed,
      send: () => server.submit(id, {}, { release: b, submissionId: 'one' }),
    };
  }

  test('while the database is down widgets load, and a lead is told to come again', async () => {
    const { postgres, expectServed, send } = await freshServer();
    await postgres.alter('allow_connections false');
    await sleep(1000);
    await expectServed();
    const refusal = await send();
    expect([refusal.statusCode, refusal.headers['access-control-allow-origin']]).toEqual([503, '*']);
    await postgres.alter('allow_connections true');
    expect((await send()).statusCode).toBe(201);
  });

  test('while the database hangs widgets load', async () => {
    const { relay, expectServed, send } = await freshServer();
    relay.fallSilent();
    await sleep(1000);
    const sent = send();
    let isAnswered = false;
    void sent.then(() => (isAnswered = true));
    await expectServed();
    expect(isAnswered).toBe(false);
    await sleep(100);
    relay.recover();
    expect((await sent).statusCode).toBe(503);
    expect((await send()).statusCode).toBe(201);
  });
});
