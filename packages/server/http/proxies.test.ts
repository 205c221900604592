import { field, formOf } from '../../../test/support/widgets';
import { readSettings } from '../setup/settings';
import { describeOnEachDatabase, newSqlite, startServer, TOKEN } from '../testing';
import { withoutPorts } from './proxies';

const form = () => formOf([field('email')]);

test.each([
  ['203.0.113.6:50000', '203.0.113.6'],
  ['[2001:db8::6]:50000, 10.0.0.1:443', '2001:db8::6, 10.0.0.1'],
  ['[2001:db8::6]', '2001:db8::6'],
  ['2001:db8::6:443,unknown', '2001:db8::6:443, unknown'],
])('X-Forwarded-For: %s is read as %s', (header, expected) => {
  expect(withoutPorts(header)).toBe(expected);
});

describeOnEachDatabase('a proxy that adds ports', (newDatabase) => {
  test.each([
    ['IPv4', (port) => `203.0.113.6:${port}`],
    ['IPv6', (port) => `[2001:db8::6]:${port}`],
    ['two proxies', (port) => `203.0.113.6:${port}, 10.0.0.7:${port}`],
  ])('%s: a new port each time is one address, for leads and for wrong tokens', async (_, from) => {
    const env = { POPSMITH_RATE_LIMIT: '2', POPSMITH_TRUST_PROXY: 'loopback, 10.0.0.0/8' };
    const server = await startServer(await newDatabase(), { env });
    const id = await server.publish(form());
    const statuses = async (count: number, send) => {
      const answers = [];
      for (let index = 0; index < count; index++)
        answers.push((await send({ 'x-forwarded-for': from(50_000 + index) }, index)).statusCode);
      return answers;
    };
    const submit = (headers) => server.submit(id, {}, {}, { headers });
    const guess = (headers, index) =>
      server.request('GET', '/api/widgets', undefined, { ...headers, authorization: `Bearer guess-${index}` });

    expect(await statuses(3, submit)).toEqual([201, 201, 429]);
    expect(await statuses(12, guess)).toEqual([...Array(10).fill(401), 429, 429]);
    const other = { 'x-forwarded-for': '203.0.113.7:50000, 10.0.0.7:1' };
    expect([(await submit(other)).statusCode, (await guess(other, 99)).statusCode]).toEqual([201, 401]);
  });
});

test('a POPSMITH_TRUST_PROXY that names no address is refused', () => {
  for (const value of ['true', '1', 'proxy.example'])
    expect(() => readSettings({ POPSMITH_TRUST_PROXY: value }, '/')).toThrow('POPSMITH_TRUST_PROXY must list');
});

test.each([
  ['/forms', ['/forms', '']],
  ['/a/b', ['/a/b', '']],
  ['/api', ['']],
])('under %s, requests work that begin with any of %j', async (path, prefixes) => {
  const server = await startServer(await newSqlite(), { env: { PUBLIC_URL: `https://shop.example${path}/` } });
  for (const prefix of prefixes) {
    const created = await server.request('POST', `${prefix}/api/widgets`, form());
    const { id } = created.json();
    expect(created.headers.location).toBe(`${path}/api/widgets/${id}`);
    const { embedUrl } = (await server.request('POST', `${prefix}/api/widgets/${id}/publish`)).json();
    expect(embedUrl).toBe(`https://shop.example${path}/embed/${id}.js`);
    expect((await server.app.inject(`${prefix}/embed/${id}.js`)).statusCode).toBe(200);

    const page = await server.app.inject(`${prefix}/editor.html?widget=a`);
    const next = encodeURIComponent(`${path}/editor.html?widget=a`);
    expect(page.headers.location).toBe(`${path}/signin.html?next=${next}`);
    const session = await server.app.inject({
      method: 'POST',
      url: `${prefix}/api/session`,
      payload: { token: TOKEN },
    });
    expect(session.cookies[0].path).toBe(path);
  }
});
