import { parse } from 'csv-parse/sync';
import { field, formOf, options } from '../../../test/support/widgets';
import { describeOnEachDatabase, startServer, type TestServer } from '../testing';
import { asSpreadsheetText } from './exportFormats';

describeOnEachDatabase('leads', (newDatabase) => {
  let server: TestServer;
  beforeAll(async () => (server = await startServer(await newDatabase())));

  async function withLeads(...leads) {
    const id = await server.publish(formOf([field('email'), field('note')]));
    for (const data of leads) await server.submit(id, data);
    return id;
  }
  const notes = async (id, query) => (await server.leads(id, query)).map(({ data }) => data.note);
  const csv = async (id, query = '') =>
    (await server.request('GET', `/api/widgets/${id}/submissions.csv?${query}`)).body;

  test.each([
    ['oldest', ['ab', 'cd']],
    ['newest', ['dc', 'ba']],
  ])('pages run from the %s, and end with no empty one', async (order, expected) => {
    const id = await withLeads(...[...'abcd'].map((note) => ({ note })));
    const pages = [];
    for (let after = ''; after !== null;) {
      const { items, next } = await server.json(
        'GET',
        `/api/widgets/${id}/submissions?limit=2&order=${order}&after=${after}`,
      );
      pages.push(items.map(({ data }) => data.note).join(''));
      after = next;
    }
    expect(pages).toEqual(expected);
    for (const query of ['limit=0', 'limit=x', 'after=x'])
      expect((await server.request('GET', `/api/widgets/${id}/submissions?${query}`)).statusCode).toBe(400);
  });

  test('search finds answers in any case or script, and takes its words as typed', async () => {
    const id = await withLeads({ note: 'Crème Brûlée' }, { note: 'ЗЕЛЕНИЙ чай' }, { note: '100%' });
    const search = (q) => notes(id, new URLSearchParams({ q }));
    expect(await search('brulee CREME')).toEqual(['Crème Brûlée']);
    expect(await search('зелений')).toEqual(['ЗЕЛЕНИЙ чай']);
    expect(await search('%')).toEqual(['100%']);
    for (const q of ['note', '_', "'", '!\0']) expect(await search(q)).toEqual([]);
    expect((await server.json('GET', `/api/widgets/${id}/submissions/summary?q=100`)).total).toBe(1);
  });

  test('leads are erased one at a time, or by address in one widget or all', async () => {
    const [gone, kept] = [{ email: 'Gone@example.com' }, { email: 'kept@example.com', note: 'kept' }];
    const [id, other] = [await withLeads({ note: 'first' }, gone, gone, kept), await withLeads(gone)];
    const [first] = await server.leads(id);
    expect((await server.request('DELETE', `/api/widgets/${other}/submissions/${first.id}`)).statusCode).toBe(404);
    expect((await server.request('DELETE', `/api/widgets/${id}/submissions`)).statusCode).toBe(400);
    await server.json('DELETE', `/api/widgets/${id}/submissions/${first.id}`);
    expect(await server.json('DELETE', `/api/widgets/${id}/submissions?email=+GONE@example.com`)).toEqual({
      deleted: 2,
    });
    expect(await notes(id)).toEqual(['kept']);
    expect((await server.json('GET', `/api/widgets/${id}/submissions/summary`)).total).toBe(1);
    expect(await server.json('DELETE', '/api/submissions?email=gone@example.com')).toEqual({ deleted: 1 });
  });

  test('a spreadsheet gets text that it will not evaluate; programs can have the exact values', async () => {
    const typed = ['Crème brûlée', '緑茶', '00731', '+12025550147', '=1+1', 'a, "b"\nc'];
    const id = await withLeads(...typed.map((note) => ({ note })));
    const notesIn = (text) => parse(text, { columns: true, bom: true }).map(({ note }) => note);
    expect(await csv(id)).toMatch(/^\ufeffemail,note,id,createdAt,language,consents\r\n/);
    expect(notesIn(await csv(id))).toEqual(['Crème brûlée', '緑茶', "'00731", "'+12025550147", "'=1+1", 'a, "b"\nc']);
    expect(notesIn(await csv(id, 'raw=true'))).toEqual(typed);
    const lines = (await server.request('GET', `/api/widgets/${id}/submissions.jsonl`)).body.trimEnd().split('\n');
    expect(lines.map((line) => JSON.parse(line))).toEqual(await server.leads(id));
  });

  test('numbers stay numbers, with a decimal comma beside semicolons', async () => {
    const topics = field(
      'topics',
      {},
      { component: 'SysCheckboxListComponent', control: { options: options('a', 'b') } },
    );
    const id = await server.publish(formOf([field('sum', { validator: 'NUMBER' }), topics]));
    await server.submit(id, { sum: -1.25, topics: ['a', 'b'] });
    expect(await csv(id)).toContain('\n-1.25,"a, b",');
    expect(await csv(id, 'delimiter=semicolon')).toContain('\n"-1,25";"a, b";');
  });

  test('every answer stands under its own heading after fields are added, reordered and removed', async () => {
    const id = await withLeads({ email: 'a@example.com', note: 'first' });
    await server.republish(id, formOf([field('language'), field('email')]));
    await server.submit(id, { language: 'Basque', email: 'b@example.com' });
    expect(parse(await csv(id), { columns: true, bom: true })).toMatchObject([
      { email: 'a@example.com', note: 'first', language: '', _language: 'en' },
      { email: 'b@example.com', note: '', language: 'Basque', _language: 'en' },
    ]);
  });

  test('more leads than one read or one delete takes are exported once each, and all erased', async () => {
    const id = await withLeads();
    await Promise.all(
      Array.from({ length: 520 }, (_, index) => server.submit(id, { email: 'many@example.com', note: `n${index}` })),
    );
    const rows = parse(await csv(id), { columns: true, bom: true });
    expect([rows.length, new Set(rows.map(({ note }) => note)).size]).toEqual([520, 520]);
    expect(parse(await csv(id, 'q=n519'), { columns: true })).toHaveLength(1);
    expect(await server.json('DELETE', '/api/submissions?email=many@example.com')).toEqual({ deleted: 520 });
  });
});

test.each(['=A1', '-2+3', '@SUM(A1)', ' =A1', '\tx', '＝A1', '4111111111111111', '1E5', '3/4'])(
  '%j is marked as text',
  (text) => expect(asSpreadsheetText(text)).toBe(`'${text}`),
);

test.each(['ana@example.com', '0', '0.5', '42', '2031-03-01', 'a = b'])('%j is left alone', (text) =>
  expect(asSpreadsheetText(text)).toBe(text),
);
