import { join } from 'node:path';
import { field, formOf, text } from '../../../test/support/widgets';
import { backup } from '../backup/backup';
import { restore } from '../backup/restore';
import { splitOf } from '../releases/splits';
import { daysAgo } from '../retention/slices';
import { readSettings } from '../setup/settings';
import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, newSqlite, startServer, tempDir, type TestServer } from '../testing';
import { photo } from '../testing/pictures';
import { findWidget } from '../widgets/WidgetStore';

const saying = (words, more = [], rest = {}) => formOf([text(words), field('email'), ...more], rest);
const times = (count, work) => Promise.all(Array.from({ length: count }, work));

describeOnEachDatabase('A/B tests', (newDatabase) => {
  let server: TestServer;
  beforeAll(async () => (server = await startServer(await newDatabase())));

  /** A published widget that says "Old", and short ways to act on it. */
  async function prepare() {
    const id = await server.publish(saying('Old'));
    const path = `/api/widgets/${id}`;
    const call = (method, rest = '', body?) => server.json(method, path + rest, body);
    const refusal = async (method, rest, body?) => (await server.request(method, path + rest, body)).json();
    const save = async (variant, widget) => {
      const { revision } = await call('GET', `/variants/${variant}`);
      await call('PUT', `/variants/${variant}`, { ...widget, revision });
    };
    const add = async (name, widget) => {
      const variant = (await call('POST', '/variants', { name })).id;
      await save(variant, widget);
      return variant;
    };
    const split = () => withDatabase(server.settings, async (db) => splitOf(await findWidget(db, id)));
    const visit = async (release, visitors, leads = 0) => {
      const test = (await split()).id;
      await times(visitors, () => server.json('POST', `/api/public/widgets/${id}/visitors`, { test, release }));
      await times(leads, () => server.submit(id, {}, { release }));
    };
    const start = async (body?) => (await call('POST', '/tests', body)).variants.map(({ release }) => release);
    const tests = async () => (await call('GET', '/tests')).items;
    const script = async () => (await server.request('GET', `/embed/${id}.js`)).body;
    return { id, path, call, refusal, save, add, split, visit, start, tests, script };
  }

  test('a variant is a draft of its own, which no visitor gets', async () => {
    const { call, refusal, add, script } = await prepare();
    const before = await script();
    const b = await add('Short', saying('New', [], { translations: { de: {} } }));
    expect(await call('POST', '/variants', { from: b })).toMatchObject({ name: 'B' });
    expect((await call('GET', '/variants')).items.map(({ name }) => name)).toEqual(['A', 'Short', 'B']);
    expect([await script(), (await call('GET', '/releases')).items.length]).toEqual([before, 1]);
    expect(await call('GET', '/summary')).toMatchObject({ revision: 1, hasUnpublishedChanges: false });

    const stale = await refusal('PUT', `/variants/${b}`, { ...saying('Stale'), revision: 1 });
    expect(stale).toMatchObject({ status: 409, revision: 2 });
    expect((await refusal('PUT', `/variants/${b}`, { revision: 2 })).status).toBe(400);
    expect((await refusal('PATCH', `/variants/${b}`, { name: ' a ' })).detail).toBe('Another variant is named "a".');
    expect((await refusal('PATCH', '/variants/none', { name: 'X' })).status).toBe(404);
    expect((await refusal('DELETE', '/variants/draft')).status).toBe(409);
    expect(JSON.stringify(await refusal('GET', `/variants/${b}`))).toContain('New');

    await call('POST', `/variants/${b}/promote`);
    expect(JSON.stringify(await call('GET'))).toContain('New');
    expect(JSON.stringify(await call('GET', `/variants/${b}`))).toContain('Old');
    expect((await call('GET', '/variants')).items.map(({ name }) => name)).toEqual(['Short', 'A', 'B']);
    await times(2, () => call('POST', '/variants'));
    expect((await refusal('POST', '/variants')).detail).toMatch('at most 5 variants');
  });

  test('a variant has its own sheet of translations, and holds its pictures in the library', async () => {
    const { path, add } = await prepare();
    const payload = Buffer.concat([
      Buffer.from('--b\r\ncontent-disposition: form-data; name="file"; filename="a.jpg"\r\n\r\n'),
      await photo(),
      Buffer.from('\r\n--b--\r\n'),
    ]);
    const type = { 'content-type': 'multipart/form-data; boundary=b' };
    const image = (await server.request('POST', '/api/images', payload, type)).json();
    const b = await add('B', saying(`See ${image.url}`));
    expect((await server.request('DELETE', `/api/images/${image.name}`)).json().detail).toMatch('"Test (B)"');

    const sheet = `${path}/translations.csv`;
    await server.request('PUT', `${sheet}?variant=${b}`, 'key,de\n"email:content,label",Post\n');
    expect((await server.request('GET', `${sheet}?variant=${b}`)).body).toContain('Post');
    expect((await server.request('GET', sheet)).body).not.toContain('Post');
  });

  test('starting checks every variant, and names those with problems', async () => {
    const { call, refusal, add, save, script } = await prepare();
    const before = await script();
    expect((await refusal('POST', '/tests')).detail).toMatch('two variants');
    const b = await add('Twice', saying('B', [{ ...field('email'), id: 'again' }]));
    await add('Polite', saying('C', [], { display: { requireConsent: true } }));
    const { status, problems } = await refusal('POST', '/tests');
    expect(status).toBe(422);
    expect(problems).toContainEqual(expect.objectContaining({ variant: { id: b, name: 'Twice' }, nodeId: 'again' }));
    expect(problems[0]).toMatchObject({ variant: { name: 'A' }, message: expect.stringContaining('"Polite" waits') });
    expect((await refusal('POST', '/tests', { shares: { draft: 1, [b]: 1 } })).detail).toMatch('Variant "Twice"');
    expect((await refusal('POST', '/tests', { shares: { draft: 1, [b]: -1 } })).status).toBe(400);
    expect([await script(), (await call('GET', '/releases')).items.length]).toEqual([before, 1]);

    await save(b, saying('B'));
    const { variants } = await call('POST', '/tests', { shares: { draft: 30, [b]: 10 } });
    expect(variants).toMatchObject([
      { name: 'A', share: 0.75 },
      { name: 'Twice', share: 0.25 },
    ]);
    expect((await refusal('POST', '/tests', { shares: { draft: 1, [b]: 1 } })).detail).toMatch('running already');
    expect((await refusal('DELETE', `/variants/${b}`)).detail).toMatch('in the running test');
    expect((await call('GET', '/summary')).isTesting).toBe(true);
  });

  test('only the test counts, leads name their variant, and the winner becomes what is live and the draft', async () => {
    const { id, path, call, refusal, add, visit, start, tests, script } = await prepare();
    const old = (await call('GET', '/publication')).release;
    await server.submit(id, { email: 'before@example.com' });
    await add('=Short', saying('New', [field('phone')]));
    const [a, b] = await start();
    expect(await script()).toMatch(new RegExp(`${a}.*${b}`));
    await server.submit(id, { email: 'open-tab@example.com' }, { release: old });
    await server.submit(id, { phone: '123' }, { release: b });
    await visit(old, 1);
    expect((await tests())[0].variants[1]).toMatchObject({ leads: 1, visitors: 0, rate: null, interval: null });
    await visit(a, 50, 2);
    await visit(b, 50, 4);
    expect((await tests())[0]).toMatchObject({
      basis: 'visitors',
      verdict: { kind: 'tooEarly', moreLeads: expect.any(Number) },
      variants: [
        { visitors: 50, leads: 2, rate: 0.04 },
        { visitors: 50, leads: 5, rate: 0.1 },
      ],
    });
    await visit(b, 0, 25);
    const [won] = await tests();
    expect(won.verdict).toMatchObject({ kind: 'winner', release: b });
    expect(won.variants[0]).toMatchObject({ isBehind: true });
    expect(won.variants[1].interval.low).toBeGreaterThan(won.variants[0].interval.high);

    expect((await refusal('POST', '/tests/keep', { release: old })).status).toBe(409);
    expect(await call('POST', '/tests/keep', { release: b })).toEqual({ release: b, setAside: [] });
    expect(await call('GET', '/publication')).toMatchObject({ release: b, split: null });
    expect(JSON.stringify(await call('GET'))).toContain('New');
    expect(await call('GET', '/summary')).toMatchObject({ hasUnpublishedChanges: false });
    expect(await call('GET', '/variants')).toEqual({ items: [{ id: 'draft', name: 'A' }], running: null });
    expect((await refusal('POST', '/tests/keep', { release: b })).detail).toMatch('No test is running');

    await server.submit(id, { email: 'after@example.com' }, { release: b });
    expect(await tests()).toEqual([{ ...won, ended: { at: expect.any(String), how: 'kept', release: b } }]);
    const named = (await server.leads(id)).map(({ variant }) => variant?.name);
    expect([...named.slice(0, 4), named.at(-1)]).toEqual([undefined, undefined, '=Short', 'A', undefined]);
    const rows = (await server.request('GET', `${path}/submissions.csv`)).body.split('\r\n');
    expect(rows[0]).toMatch(/email,phone,.*,test,variant$/);
    expect(rows[3]).toMatch(/^,123,.*,1,'=Short$/);
  });

  test('someone who sends the form again and again makes no winner', async () => {
    const { id, call, add, visit, start, tests } = await prepare();
    await add('B', saying('New'));
    const [a, b] = await start();
    await visit(a, 50, 1);
    await visit(b, 50, 2);
    await times(30, (_, at) => server.submit(id, { email: `${at % 2 ? 'Ada' : 'ada'}@example.com` }, { release: b }));
    const expected = {
      verdict: { kind: 'tooEarly' },
      variants: [
        { leads: 1, repeats: 0, rate: 0.02 },
        { leads: 32, repeats: 29, rate: 0.06 },
      ],
    };
    expect((await tests())[0]).toMatchObject(expected);
    await call('PUT', '/split', { releases: [a, b], share: 0.1 });
    expect((await tests())[0]).toMatchObject(expected);
    await call('POST', '/tests/keep', { release: a });
    expect((await tests())[0]).toMatchObject(expected);
  });

  test('keeping sets aside the work that is in no release', async () => {
    const { call, add, save, start } = await prepare();
    const [b, c] = [await add('B', saying('B')), await add('C', saying('C'))];
    const spare = await add('Spare', saying('Spare'));
    const releases = await start({ shares: { draft: 1, [b]: 1, [c]: 1 } });
    await save('draft', { ...saying('A, edited'), name: 'Renamed' });
    await save(b, saying('B, edited'));
    const { setAside } = await call('POST', '/tests/keep', { release: releases[1] });
    expect(setAside.map(({ name }) => name)).toEqual(['A', 'B']);

    const { items } = await call('GET', '/variants');
    const wordsOf = async ({ id, name }) => {
      const widget = await call('GET', `/variants/${id}`);
      return [name, widget.name, widget.document.views[0].children[0].props.content.text];
    };
    expect(await Promise.all(items.map(wordsOf))).toEqual([
      ['C', 'Renamed', 'B'],
      ['B', 'Renamed', 'B, edited'],
      ['Spare', 'Renamed', 'Spare'],
      ['A', 'Renamed', 'A, edited'],
    ]);
    expect(items[2].id).toBe(spare);
  });

  test('the released routes start, reshare and end tests, which all stay readable', async () => {
    const { id, call, add, visit, start, tests } = await prepare();
    const a = (await call('GET', '/publication')).release;
    const b = await server.republish(id, saying('B'));
    await call('PUT', '/split', { releases: [a, b], share: 0.1 });
    expect((await call('GET', '/variants')).running.variants).toEqual([
      { number: 1, share: 0.9 },
      { number: 2, share: 0.1 },
    ]);
    await visit(a, 90, 45);
    await visit(b, 10, 5);
    // Under the new shares alone, 45 leads to 5 would make a winner.
    await call('PUT', '/split', { releases: [b, a], share: 0.5 });
    expect((await tests())[0]).toMatchObject({
      verdict: { kind: 'tooEarly' },
      variants: [{ leads: 5 }, { leads: 45 }],
    });
    await visit(a, 60);
    expect((await tests())[0].verdict).toEqual({ kind: 'unbalanced' });
    expect((await server.leads(id))[0].variant).toEqual({ test: 1, name: 'Release 1' });
    await call('DELETE', '/split');

    await add('B', saying('C'));
    await start();
    await call('PUT', '/split', { releases: [a, b] });
    await call('POST', '/publish');
    expect((await tests()).map(({ number, ended }) => [number, ended.how])).toEqual([
      [3, 'published'],
      [2, 'replaced'],
      [1, 'switched'],
    ]);
    expect((await call('GET', '/variants')).items).toHaveLength(2);
  });

  test('retention leaves the releases of variants alone, and a backup holds all of it', async () => {
    const { id, path, call, add, visit, start } = await prepare();
    await add('B', saying('B'));
    await start();
    for (let number = 0; number < 20; number++) await server.republish(id, saying(`Version ${number}`));
    await visit((await start())[1], 3, 1);
    await server.json('POST', '/api/storage/prune');
    await withDatabase(server.settings, (db) =>
      db
        .updateTable('idle_releases')
        .set({ idle_since: daysAgo(91) })
        .execute(),
    );
    await server.json('POST', '/api/storage/prune');
    const { items } = await call('GET', '/releases');
    expect(items.filter(({ archived }) => archived).map(({ number }) => number)).toEqual([5, 4, 1]);

    const [file, copy] = [join(tempDir(), 'backup.tgz'), await newSqlite()];
    await backup(server.settings, file);
    await restore(readSettings(copy.env, '/'), file);
    const restored = await startServer(copy);
    const variant = (await call('GET', '/variants')).items[1].id;
    for (const rest of ['/tests', '/variants', `/variants/${variant}`, '/submissions'])
      expect(await restored.json('GET', path + rest)).toEqual(await call('GET', rest));
    await call('DELETE');
    expect((await server.request('GET', `${path}/tests`)).statusCode).toBe(404);
  });
});
