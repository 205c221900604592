import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { field, formOf } from '../../../test/support/widgets';
import { describeOnEachDatabase, newSqlite, startServer, tempDir, testBuild, TOKEN } from '../testing';
import { routeTable, sampleUrl } from '../testing/routeTable';

const form = () => formOf([field('email')]);
const signIn = (server, token, options = {}) =>
  server.app.inject({ method: 'POST', url: '/api/session', payload: { token }, ...options });
const cookieOf = (response) => ({ cookie: response.headers['set-cookie'].split(';')[0] });
const statusOf = async (server, url, headers = {}, method = 'GET') =>
  (await server.app.inject({ method, url, headers })).statusCode;

test('every route is closed but those listed here, also one that is added later', async () => {
  const server = await startServer(await newSqlite());
  server.app.get('/api/added-later', async () => 'secret');
  await server.app.ready();
  const routes = routeTable(server.app);
  const open = [];
  for (const { method, url } of routes) {
    const concrete = sampleUrl(url);
    const statuses = [{}, { authorization: 'Bearer wrong' }, { cookie: 'popsmith_session=wrong' }].map((headers) =>
      statusOf(server, concrete, headers, method),
    );
    if ((await Promise.all(statuses)).some((status) => status !== 401))
      open.push(`${method.replace('HEAD', 'GET')} ${concrete}`);
  }
  expect(routes).toContainEqual({ method: 'GET', url: '/api/added-later' });
  expect(routes).toContainEqual({ method: 'POST', url: '/api/widgets/:id/webhooks/:hook/test' });
  expect([...new Set(open)].sort()).toEqual([
    'DELETE /api/session',
    'GET /api/oidc/callback',
    'GET /api/oidc/start',
    'GET /api/public/confirm/x',
    'GET /api/public/widgets/x/challenge',
    'GET /api/public/widgets/x/prizes',
    'GET /api/session/methods',
    'GET /embed/images/x/x',
    'GET /embed/sites/x.js',
    'GET /embed/x.js',
    'GET /healthz',
    'GET /healthz/full',
    'GET /images/x',
    'GET /x',
    'POST /api/links/accept',
    'POST /api/links/read',
    'POST /api/password-resets',
    'POST /api/public/confirm/x',
    'POST /api/public/widgets/x/events',
    'POST /api/public/widgets/x/submissions',
    'POST /api/public/widgets/x/uploads',
    'POST /api/public/widgets/x/uploads/x/remove',
    'POST /api/public/widgets/x/visitors',
    'POST /api/session',
  ]);
});

describeOnEachDatabase('access', (newDatabase) => {
  test('a session is a cookie that scripts cannot read, and ends at sign-out or with a new token', async () => {
    const database = await newDatabase();
    const server = await startServer(database, { env: { PUBLIC_URL: 'https://popups.example' } });
    const response = await signIn(server, ` ${TOKEN}\n`);
    expect(response.cookies[0]).toMatchObject({ httpOnly: true, sameSite: 'Lax', secure: true });
    expect(response.headers['set-cookie']).not.toContain(TOKEN);
    const cookie = cookieOf(response);
    expect(await statusOf(await startServer(database), '/api/widgets', cookie)).toBe(200);
    expect(await statusOf(server, '/api/widgets', { ...cookie, origin: 'https://popups.example' })).toBe(200);
    expect(
      await statusOf(server, '/api/widgets/x', { ...cookie, origin: 'https://blog.popups.example' }, 'DELETE'),
    ).toBe(403);
    const rotated = await startServer(database, { env: { POPSMITH_ADMIN_TOKEN: 'another' } });
    expect(await statusOf(rotated, '/api/widgets', cookie)).toBe(401);
    await statusOf(server, '/api/session', cookie, 'DELETE');
    expect(await statusOf(server, '/api/widgets', cookie)).toBe(401);
  });

  test('ten wrong tokens, by form or by header, shut an address out; a repeated old token does not', async () => {
    const server = await startServer(await newDatabase());
    const bearer = (token) => statusOf(server, '/api/widgets', { authorization: `Bearer ${token}` });
    for (let tries = 0; tries < 12; tries++) expect([await bearer('old'), await bearer(TOKEN)]).toEqual([401, 200]);
    for (let tries = 0; tries < 4; tries++) expect(await bearer(`guess${tries}`)).toBe(401);
    for (let tries = 0; tries < 5; tries++) expect((await signIn(server, 'guess')).statusCode).toBe(401);
    const refused = await signIn(server, TOKEN);
    expect([refused.statusCode, await bearer(TOKEN)]).toEqual([429, 429]);
    expect(Number(refused.headers['retry-after'])).toBeGreaterThan(0);
    expect((await signIn(server, TOKEN, { remoteAddress: '192.0.2.2' })).statusCode).toBe(204);
  });

  test('tokens that are sent all at once get no more than ten tries, and one token is one try', async () => {
    const server = await startServer(await newDatabase());
    const send = (tokens) =>
      Promise.all(tokens.map((token) => statusOf(server, '/api/widgets', { authorization: `Bearer ${token}` })));
    await server.app.ready();
    expect(await send([...Array(20).fill('old'), TOKEN])).toEqual([...Array(20).fill(401), 200]);
    const guesses = Array.from({ length: 30 }, (_, index) => `guess${index}`);
    expect(await send([...guesses, TOKEN])).toEqual([...Array(9).fill(401), ...Array(22).fill(429)]);
  });

  test.each([
    ['a trusted proxy', 'loopback', [201, 201, 429, 201]],
    ['anyone else', undefined, [201, 201, 429, 429]],
  ])('the rate limit with X-Forwarded-For from %s', async (_, trustProxy, expected) => {
    const build = testBuild({ settings: { trustProxy } });
    const server = await startServer(await newDatabase(), { build, env: { POPSMITH_RATE_LIMIT: '2' } });
    const id = await server.publish(form());
    const responses = [];
    for (const chain of ['192.0.2.1', '192.0.2.1', '192.0.2.9, 192.0.2.1', '192.0.2.2'])
      responses.push(await server.submit(id, {}, {}, { headers: { 'x-forwarded-for': chain } }));
    expect(responses.map(({ statusCode }) => statusCode)).toEqual(expected);
    expect(responses[2].headers).toMatchObject({
      'access-control-allow-origin': '*',
      'retry-after': expect.anything(),
    });

    const inAMinute = jest.useFakeTimers({
      now: Date.now() + 61_000,
      advanceTimers: true,
      doNotFake: ['nextTick', 'setImmediate'],
    });
    const later = await server.submit(id, {}, {}, { headers: { 'x-forwarded-for': '192.0.2.1' } });
    inAMinute.useRealTimers();
    expect(later.statusCode).toBe(201);
  });

  test('of requests that come all at once, exactly the limit gets in', async () => {
    const server = await startServer(await newDatabase(), { env: { POPSMITH_RATE_LIMIT: '60' } });
    const id = await server.publish(form());
    await Promise.all(Array.from({ length: 70 }, () => server.submit(id, {})));
    expect(await server.leads(id)).toHaveLength(60);
  });

  test('any site may send leads until the widget lists its origins', async () => {
    const server = await startServer(await newDatabase());
    const id = await server.publish(form());
    const from = async (origin) => (await server.submit(id, {}, {}, { headers: { origin } })).statusCode;
    expect(await from('https://other.example')).toBe(201);
    const preflight = await server.app.inject({ method: 'OPTIONS', url: `/api/public/widgets/${id}/submissions` });
    expect(preflight.headers).toMatchObject({
      'access-control-allow-origin': '*',
      'access-control-allow-headers': 'content-type',
    });

    const url = `/api/widgets/${id}/origins`;
    await server.json('PUT', url, { origins: [' Shop.example/basket ', 'https://*.shop.example', ''] });
    expect((await server.request('PUT', url, { origins: ['ftp://shop.example'] })).json().detail).toMatch(
      /not an origin/,
    );
    expect(await server.json('GET', url)).toEqual({ origins: ['https://shop.example', 'https://*.shop.example'] });
    for (const origin of ['https://shop.example', 'https://de.shop.example']) expect(await from(origin)).toBe(201);
    for (const origin of ['https://other.example', 'http://shop.example', 'https://myshop.example', 'null'])
      expect(await from(origin)).toBe(403);
  });
});

test('serve does not start without a token, nor dev on an open address, nor either on a hop count', async () => {
  const database = await newSqlite();
  await expect(startServer(database, { env: { POPSMITH_ADMIN_TOKEN: ' ' } })).rejects.toThrow('POPSMITH_ADMIN_TOKEN');
  await expect(startServer(database, { mode: 'dev', env: { HOST: '0.0.0.0' } })).rejects.toThrow('no sign-in');
  await expect(startServer(database, { build: testBuild({ settings: { trustProxy: 1 } }) })).rejects.toThrow(
    'trustProxy',
  );
});

test('dev needs no sign-in, and refuses a foreign Host or Origin', async () => {
  const server = await startServer(await newSqlite(), { mode: 'dev' });
  const id = await server.publish(form());
  const host = 'localhost:4202';
  expect(await statusOf(server, '/api/widgets', { host, origin: `http://${host}` })).toBe(200);
  expect(await statusOf(server, '/api/widgets', { host: '[::1]:4202' })).toBe(200);
  for (const url of ['/api/widgets', '/editor.html', `/embed/${id}.js`])
    expect(await statusOf(server, url, { host: 'localhost.other.example:4202' })).toBe(403);
  for (const origin of ['https://other.example', 'http://localhost:3000', 'null'])
    expect(await statusOf(server, `/api/widgets/${id}`, { host, origin }, 'DELETE')).toBe(403);
  expect((await server.submit(id, {}, {}, { headers: { host, origin: 'http://localhost:3000' } })).statusCode).toBe(
    201,
  );
});

test('a signed-out browser is sent to the sign-in page, and no file outside the pages is served', async () => {
  const pages = tempDir();
  for (const name of ['index.html', 'editor.html', 'signin.html', 'signin.js']) writeFileSync(join(pages, name), name);
  const server = await startServer(await newSqlite(), {
    staticDirs: { pages, bundledComponents: join(pages, 'inner') },
  });
  expect((await server.app.inject('/editor.html?widget=a')).headers.location).toBe(
    '/signin.html?next=%2Feditor.html%3Fwidget%3Da',
  );
  expect([await statusOf(server, '/signin.html'), await statusOf(server, '/signin.js')]).toEqual([200, 200]);
  expect((await server.app.inject({ url: '/', headers: cookieOf(await signIn(server, TOKEN)) })).body).toBe(
    'index.html',
  );
  expect([403, 404]).toContain(await statusOf(server, '/bundled-components/..%2Findex.html'));
});

test('the OpenAPI document has the routes, their schemas and who may call them', async () => {
  const { paths, security } = await (await startServer(await newSqlite())).json('GET', '/api/openapi.json');
  const submit = paths['/api/public/widgets/{id}/submissions'].post;
  expect(submit.requestBody.content['application/json'].schema.required).toEqual(['submissionId', 'data']);
  expect(Object.keys(submit.responses)).toEqual(['200', '201', 'default']);
  expect([submit.security, paths['/api/widgets'].get.security ?? security]).toEqual([
    [],
    [{ token: [] }, { session: [] }],
  ]);
  expect(
    Object.values(paths)
      .flatMap(Object.values)
      .filter(({ summary }) => !summary),
  ).toEqual([]);
});
