import type { WidgetPage } from '@claspo/common/api/types';
import { field, formOf } from '../../../test/support/widgets';
import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, newSqlite, startServer, type TestServer } from '../testing';
import { SMALL_DRAFT_BYTES } from './drafts';

describeOnEachDatabase('2,000 widgets', (newDatabase) => {
  let server: TestServer;
  const list = (query: string) => server.json<WidgetPage>('GET', `/api/widgets?${query}`);
  /** The last edited first. Each seven were edited at one moment. */
  const ids = Array.from({ length: 2000 }, (_, index) => `w${9999 - index}`);

  beforeAll(async () => {
    server = await startServer(await newDatabase());
    const rows = ids.map((id, index) => {
      const time = new Date(1e12 - Math.floor(index / 7)).toISOString();
      const name = index % 100 ? `Sale ${index}` : `Crème ВЕСНА 100% ${index}`;
      return { id, name, revision: 1, layout: 'BUILT_IN', created_at: time, updated_at: time };
    });
    await withDatabase(server.settings, (db) => db.insertInto('widgets').values(rows).execute());
  });

  test('a caller that passes nothing gets all, and nothing else', async () => {
    const { items, ...rest } = await list('');
    expect([items.map(({ id }) => id), rest]).toEqual([ids, {}]);
  });

  test('the pages hold each once', async () => {
    const pages = [await list('limit=500')];
    while (pages.at(-1).next) pages.push(await list(`limit=500&after=${pages.at(-1).next}`));
    expect(pages.map(({ total }) => total)).toEqual([2000, 2000, 2000, 2000]);
    expect(pages.flatMap(({ items }) => items.map(({ id }) => id))).toEqual(ids);
    expect((await server.request('GET', '/api/widgets?after=7')).json().detail).toContain('"next"');
  });

  test('a search minds no case or accent, takes signs as text, and finds an id', async () => {
    const found = await list(`limit=2&q=${encodeURIComponent('весна creme')}`);
    expect(found).toMatchObject({ total: 20, items: [{ id: ids[0] }, { id: ids[100] }] });
    const totals = [];
    for (const q of ['%25', '_', ids[5]]) totals.push((await list(`q=${q}`)).total);
    expect(totals).toEqual([20, 0, 1]);
  });
});

test('a large widget, which a worker reads, is answered and refused as a small one is', async () => {
  const server = await startServer(await newSqlite());
  const form = formOf([field('email')]);
  const answersTo = async (notes: string) => {
    const created = await server.request('POST', '/api/widgets', { ...form, notes });
    const { id } = created.json();
    const url = `/api/widgets/${id}`;
    const answers = [
      created,
      await server.request('PUT', url, { ...form, notes, name: 'Saved', revision: 1 }),
      await server.request('GET', url),
      await server.request('PUT', url, { ...form, notes, revision: 1 }),
      await server.request('PUT', url, { ...form, notes }),
      await server.request('PUT', url, { ...form, notes, revision: 2, layout: 'ODD' }),
      await server.request('PUT', url, `{"notes":"${notes}",\n]`, { 'content-type': 'application/json' }),
      await server.request('POST', `${url}/duplicate`),
    ];
    return answers.map(({ statusCode, headers, body }) => {
      const answer = { ...JSON.parse(body.replace(notes, 'NOTES')), id: undefined };
      return { statusCode, type: headers['content-type'], answer };
    });
  };
  const small = await answersTo('a few words');
  expect(small.map(({ statusCode }) => statusCode)).toEqual([201, 200, 200, 409, 400, 400, 400, 201]);
  expect(await answersTo('x'.repeat(SMALL_DRAFT_BYTES))).toEqual(small);
});
