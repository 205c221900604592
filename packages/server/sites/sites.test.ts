import type { Site } from '@claspo/common/api/sites';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { field, formOf, text } from '../../../test/support/widgets';
import { backup } from '../backup/backup';
import { restore } from '../backup/restore';
import { readSettings } from '../setup/settings';
import { withDatabase } from '../storage/openDatabase';
import {
  describeOnEachDatabase,
  describeOnPostgres,
  newPostgres,
  startServer,
  tempDir,
  type TestServer,
} from '../testing';

const saying = (words: string) => formOf([text(words), field('email')], { name: words });
const script = (server: TestServer, id: string, headers = {}) =>
  server.app.inject({ url: `/embed/sites/${id}.js`, headers });
const liveRelease = async (server: TestServer, id: string) =>
  (await server.json<{ release: string }>('GET', `/api/widgets/${id}/publication`)).release;

async function siteWith(server: TestServer, widgetIds: string[]) {
  const { id } = await server.json<Site>('POST', '/api/sites', { name: 'Shop' });
  for (const widgetId of widgetIds) await server.json('PUT', `/api/sites/${id}/widgets/${widgetId}`);
  return id;
}

describeOnEachDatabase('sites', (newDatabase) => {
  let one: TestServer;
  let other: TestServer;
  beforeAll(async () => {
    const database = await newDatabase();
    [one, other] = [await startServer(database), await startServer(database)];
  });
  afterEach(() => jest.restoreAllMocks());

  test('every change reaches the script here at once, and on another server after a second', async () => {
    const created = await one.request('POST', '/api/sites', { name: ' Shop ' });
    const { id, snippet, name } = created.json();
    expect([created.statusCode, name]).toEqual([201, 'Shop']);
    expect(snippet).toBe(`<script async src="http://localhost:80/embed/sites/${id}.js"></script>`);
    const widgetId = await one.create(saying('Autumn'));
    const [widget, member] = [`/api/widgets/${widgetId}`, `/api/sites/${id}/widgets/${widgetId}`];
    const empty = await script(other, id);
    expect(empty.headers).toMatchObject({ 'cache-control': 'public, no-cache', 'access-control-allow-origin': '*' });
    const ifChanged = { 'if-none-match': empty.headers.etag };
    await one.json('PUT', member);
    expect((await script(one, id, ifChanged)).statusCode).toBe(304);

    const { release: first } = await one.json('POST', `${widget}/publish`);
    expect((await script(one, id, ifChanged)).body).toContain(first);
    const second = await one.republish(widgetId, saying('Winter'));
    const listed = async (server = one) => {
      const { body } = await script(server, id);
      return [first, second].filter((release) => body.includes(release));
    };
    expect(await listed()).toEqual([second]);
    for (const [method, url, body, releases] of [
      ['POST', `${widget}/rollback`, { release: first }, [first]],
      ['POST', `${widget}/pause`, undefined, []],
      ['POST', `${widget}/resume`, undefined, [first]],
      ['PUT', member, { paused: true }, []],
      ['PUT', member, {}, []],
      ['PUT', member, { paused: false }, [first]],
      ['DELETE', member, undefined, []],
      ['PUT', member, undefined, [first]],
      ['PUT', `${widget}/split`, { releases: [first, second] }, [first, second]],
    ]) {
      await one.json(method, url, body);
      expect([method, url, await listed()]).toEqual([method, url, releases]);
    }
    await sleep(1000);
    expect(await listed(other)).toEqual([first, second]);

    await one.json('DELETE', widget);
    expect(await listed()).toEqual([]);
    await one.json('DELETE', `/api/sites/${id}`);
    expect((await script(one, id)).statusCode).toBe(404);
    const { items } = await one.json('GET', '/api/audit-log');
    expect(items.filter(({ details }) => details.siteId === id).map(({ action }) => action)).toEqual(
      ['deleted', 'widgetAdded', 'widgetRemoved', 'widgetResumed', 'widgetPaused', 'widgetAdded', 'created'].map(
        (deed) => `site.${deed}`,
      ),
    );
  });

  test('a schedule starts and ends by the server’s clock, with no further request', async () => {
    const widgetId = await one.publish(saying('Sale'));
    const id = await siteWith(one, []);
    const schedule = { from: '2091-03-01T09:00+02:00', until: '2091-03-02T00:00:00Z' };
    const site = await one.json<Site>('PUT', `/api/sites/${id}/widgets/${widgetId}`, schedule);
    expect(site.widgets).toMatchObject([{ status: 'scheduled', from: '2091-03-01T07:00:00.000Z' }]);
    const isListedAt = async (time: string) => {
      jest.spyOn(Date, 'now').mockReturnValue(Date.parse(time));
      return (await script(one, id)).body.includes(widgetId);
    };
    expect(await isListedAt('2091-03-01T06:59:59Z')).toBe(false);
    expect(await isListedAt('2091-03-01T07:00:00Z')).toBe(true);
    expect(await isListedAt('2091-03-02T00:00:00Z')).toBe(false);
  });

  test('bad input is refused with its cause, and changes nothing', async () => {
    const [a, b] = [await one.publish(saying('A')), await one.publish(saying('B'))];
    const site = `/api/sites/${await siteWith(one, [a, b])}`;
    await one.json('PUT', `${site}/widgets/${a}`, { from: '2091-03-02T00:00Z' });
    const before = await one.json('GET', site);
    for (const [method, url, body, status, detail] of [
      ['POST', '/api/sites', { name: ' \0' }, 400, 'Give the site a name'],
      ['PATCH', site, { quietSeconds: -1 }, 400, 'quietSeconds'],
      ['PUT', `/api/sites/none/widgets/${a}`, undefined, 404, 'no site "none"'],
      ['PUT', `${site}/widgets/none`, undefined, 404, 'no widget "none"'],
      ['DELETE', `${site}/widgets/none`, undefined, 404, 'no widget "none"'],
      ['PUT', `${site}/widgets/${a}`, { until: '2091-03-01T00:00Z' }, 400, 'ends before it starts'],
      ['PUT', `${site}/widgets/${a}`, { from: '2091-02-30T00:00Z' }, 400, 'a time with its zone'],
      ['PUT', `${site}/widgets/${a}`, { from: '2091-03-01T09:00' }, 400, 'a time with its zone'],
      ['PUT', `${site}/widgets/${a}`, { pause: true }, 400, 'pause'],
      ['PUT', `${site}/order`, { widgets: [b, 'none'] }, 409, '"none" is not on this site'],
    ]) {
      const answer = (await one.request(method, url, body)).json();
      expect(answer).toMatchObject({ status, detail: expect.stringContaining(detail) });
    }
    expect(await one.json('GET', site)).toEqual(before);
    const ordered = await one.json<Site>('PUT', `${site}/order`, { widgets: [b] });
    expect(ordered.widgets.map(({ id }) => id)).toEqual([b, a]);
  });

  test('it is seen where pages load it, with no write for each visitor and a bound on invented origins', async () => {
    const id = await siteWith(one, []);
    const seen = async () => (await one.json<Site>('GET', `/api/sites/${id}`)).seen;
    const visit = (referer?: string) => script(one, id, { 'sec-fetch-dest': 'script', ...(referer && { referer }) });
    await script(one, id);
    await script(one, id, { 'sec-fetch-dest': 'document', referer: 'https://mail.example/' });
    expect(await seen()).toEqual([]);

    await visit('https://shop.example/cart?email=ada@example.com');
    const [first] = await seen();
    expect(first).toEqual({ origin: 'https://shop.example', at: expect.any(String) });
    for (let count = 0; count < 20; count++) await visit('https://shop.example/');
    expect(await seen()).toEqual([first]);
    await visit();
    expect((await seen()).map(({ origin }) => origin)).toContain(null);

    for (let count = 0; count < 50; count++) await visit(`https://${count}.example/`);
    expect(await seen()).toHaveLength(10);
  });

  test('a backup holds sites', async () => {
    const widgetId = await one.publish(saying('Kept'));
    const id = await siteWith(one, [widgetId]);
    await one.json('PUT', `/api/sites/${id}/widgets/${widgetId}`, { until: '2091-03-01T00:00Z' });
    await script(one, id, { referer: 'https://shop.example/' });
    const site = await one.json('PATCH', `/api/sites/${id}`, { quietSeconds: 90 });
    const [file, database] = [join(tempDir(), 'backup.tar.gz'), await newDatabase()];
    await backup(one.settings, file);
    await restore(readSettings(database.env, '/'), file);
    const restored = await startServer(database);
    expect(await restored.json('GET', `/api/sites/${id}`)).toEqual(site);
    expect((await script(restored, id)).body).toContain(widgetId);

    for (const widget of (await restored.json('GET', '/api/widgets')).items)
      await restored.json('DELETE', `/api/widgets/${widget.id}`);
    await expect(restore(restored.settings, file)).rejects.toThrow('already has sites');
  });
});

describeOnPostgres('a site while the database is down', () => {
  test('is served with its widgets’ code, also by a server that nobody had asked for it', async () => {
    const database = await newPostgres();
    const one = await startServer(database);
    const widgetId = await one.publish(saying('Autumn'));
    const id = await siteWith(one, [widgetId, await one.create(saying('Draft'))]);
    const release = await liveRelease(one, widgetId);
    const other = await startServer(database);
    await other.app.ready();
    await sleep(1000);

    await database.postgres.alter('allow_connections false');
    await expect(withDatabase(one.settings, async () => {})).rejects.toThrow();
    await sleep(1000);
    for (const server of [one, other]) {
      expect((await script(server, id, { referer: 'https://shop.example/' })).body).toContain(release);
      expect((await server.app.inject(`/embed/${widgetId}/${release}/widget.js`)).body).toContain('Autumn');
    }
    await database.postgres.alter('allow_connections true');
  });
});
