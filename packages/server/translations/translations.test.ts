import iconv from 'iconv-lite';
import { formOf, field } from '../../../test/support/widgets';
import { newSqlite, startServer, type TestServer } from '../testing';

let server: TestServer;
beforeAll(async () => void (server = await startServer(await newSqlite())));

const url = (id: string) => `/api/widgets/${id}/translations.csv`;
const create = (translations = {}) => server.create(formOf([field('email')], { translations }));
const stored = async (id: string) => (await server.request('GET', `/api/widgets/${id}`)).json();
const put = (id: string, sheet: string | Buffer, query = '', type = 'text/csv') =>
  server.request('PUT', url(id) + query, sheet, { 'content-type': type });

test('an exported sheet imports into another widget exactly, and into its own as no change', async () => {
  const translations = { de: { email: { 'content,label': '=Ihre "Adresse",\nbitte' } } };
  const [from, to] = [await create(translations), await create()];
  const { headers, rawPayload } = await server.request('GET', url(from));
  expect(headers['content-type']).toBe('text/csv; charset=utf-8');
  expect(String(rawPayload)).toMatch(/^\ufeffkey,en,de\r\n"email:content,label",email,"'=Ihre/);

  expect((await put(to, rawPayload)).json()).toEqual({ revision: 2, changed: 1, addedLanguages: ['de'], warnings: [] });
  expect((await stored(to)).translations).toEqual(translations);
  expect((await put(from, rawPayload)).json()).toMatchObject({ revision: 1, changed: 0 });
});

test.each(['text/csv', 'text/plain', 'application/vnd.ms-excel', 'application/x-www-form-urlencoded'])(
  'reads key;de with a byte-order mark, CRLF and an empty last row, sent as %s',
  async (type) => {
    const id = await create();
    await put(id, '\ufeffkey;de\r\nemail:content,label;Grüße\r\n;\r\n', '', type);
    expect((await stored(id)).translations).toEqual({ de: { email: { 'content,label': 'Grüße' } } });
  },
);

test('a sheet with a bad row, or no sheet, changes nothing and names the cause', async () => {
  const id = await create();
  const before = await stored(id);
  const response = await put(id, 'key;de\nemail:content,label;E-Mail\nphone:content,label;Telefon');
  expect([response.statusCode, response.json().problems]).toEqual([
    422,
    [{ row: 3, message: 'Unknown key “phone:content,label”.' }],
  ]);
  expect((await server.request('PUT', url(id))).json().detail).toContain('The file is empty');
  expect(await stored(id)).toEqual(before);
});

test('an unclear code page is settled by a parameter or by the charset', async () => {
  const id = await create();
  const sheet = iconv.encode('key;de\nemail:content,label;Größe', 'macintosh');
  expect((await put(id, sheet, '', 'text/csv; charset=utf-8')).json().detail).toMatch(
    /code page is unclear.*\?encoding=/,
  );
  expect((await put(id, sheet, '?encoding=macintosh')).json().changed).toBe(1);
  expect((await put(id, sheet, '', 'text/csv; charset=macintosh')).json().changed).toBe(0);
  expect((await stored(id)).translations.de.email['content,label']).toBe('Größe');
});

test('both routes need the admin and a widget', async () => {
  const id = await create();
  for (const method of ['GET', 'PUT'] as const) {
    expect((await server.app.inject({ method, url: url(id) })).statusCode).toBe(401);
    expect((await server.request(method, url('nothing'))).statusCode).toBe(404);
  }
});
