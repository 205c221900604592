import { parse } from 'csv-parse/sync';
import { field, formOf } from '../../../test/support/widgets';
import { describeOnEachDatabase, startServer, type TestServer } from '../testing';
import { cleanSource } from './cleanSource';

const NOTHING = { page: null, referrer: null, device: null, utm: {} };

test.each([
  [
    { page: 'https://ana:pw@shop.example/a;jsessionid=1/b?token=x&utm_term=green+tea%21&utm_id=7#key' },
    { page: 'https://shop.example/a/b', utm: { term: 'green tea!' } },
  ],
  [{ referrer: 'https://search.example/?q=private&utm_source=x' }, { referrer: 'https://search.example/' }],
  [{ referrer: 'android-app://com.google.android.gm/' }, { referrer: 'android-app://com.google.android.gm/' }],
  [{ page: 'javascript:alert(1)', referrer: 'file:///home/ana/a.html', device: 'fridge', ip: '192.0.2.1' }, {}],
  [{ page: 7, referrer: '', utm: 'x' }, {}],
  [{ utm: { source: ' a\0b\r\n', medium: {}, email: 'ana@example.com' } }, { utm: { source: 'a b' } }],
  [{ utm: { term: `${'x'.repeat(249)}😀 and more` } }, { utm: { term: 'x'.repeat(249) } }],
])('source %# is cleaned', (given, kept) => expect(cleanSource(given)).toEqual({ ...NOTHING, ...kept }));

describeOnEachDatabase('a lead’s source', (newDatabase) => {
  let server: TestServer;
  beforeAll(async () => (server = await startServer(await newDatabase())));
  const source = {
    page: 'https://shop.example/tea',
    referrer: 'https://news.example/',
    device: 'mobile',
    utm: { source: 'news', campaign: '=1+1' },
  };

  test('is in the list and the exports, after the columns that were there', async () => {
    const id = await server.publish(formOf([field('page')]));
    await server.submit(id, { page: 'mine' }, { source });
    await server.submit(id, {}, { source: 'nonsense' });
    expect((await server.leads(id)).map((lead) => lead.source)).toEqual([source, null]);
    const exported = async (ending) => (await server.request('GET', `/api/widgets/${id}/submissions.${ending}`)).body;
    expect(JSON.parse((await exported('jsonl')).split('\n')[0]).source).toEqual(source);
    const [row] = parse(await exported('csv'), { bom: true, columns: true });
    expect(Object.keys(row).slice(0, 5)).toEqual(['page', 'id', 'createdAt', 'language', 'consents']);
    expect(row).toMatchObject({ page: 'mine', _page: source.page, device: 'mobile', utm_campaign: "'=1+1" });
  });

  test('is not stored by a widget that has switched it off', async () => {
    const id = await server.publish(formOf([], { leads: { source: false } }));
    await server.submit(id, {}, { source });
    expect((await server.leads(id))[0].source).toBeNull();
    await expect(server.publish(formOf([], { leads: { source: 'no' } }))).rejects.toThrow('must be true or false');
  });
});
