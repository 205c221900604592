import { field, formOf } from '../../../test/support/widgets';
import { describeOnEachDatabase, newSqlite, startServer } from '../testing';
import { routeTable, sampleUrl } from '../testing/routeTable';
import { Browser, member } from '../testing/team';

jest.mock('./passwordCost', () => ({ PASSWORD_COST: { N: 16, r: 8, p: 1 } }));

const CALLERS = ['nobody', 'viewer', 'editor', 'owner'];

/** All that a viewer may change. It is their own. */
const VIEWERS_CHANGE = ['DELETE /api/tokens/x', 'POST /api/tokens', 'PUT /api/account/password'];

const LEAST_ROLES = {
  'GET /api/widgets': 'viewer',
  'GET /api/widgets/x/submissions': 'viewer',
  'GET /api/widgets/x/destinations': 'viewer',
  'GET /api/added-later': 'viewer',
  'POST /api/added-later': 'editor',
  'PUT /api/widgets/x': 'editor',
  'POST /api/widgets/x/publish': 'editor',
  'GET /api/widgets/x/submissions.csv': 'editor',
  'HEAD /api/widgets/x/submissions.csv': 'editor',
  'GET /api/widgets/x/submissions.xlsx': 'editor',
  'GET /api/widgets/x/submissions.jsonl': 'editor',
  'GET /api/widgets/x/webhooks': 'editor',
  'GET /api/connections': 'editor',
  'DELETE /api/submissions': 'editor',
  'DELETE /api/widgets/x': 'editor',
  'GET /api/users': 'owner',
  'POST /api/users': 'owner',
  'PATCH /api/users/x': 'owner',
  'DELETE /api/users/x': 'owner',
  'POST /api/users/x/link': 'owner',
  'GET /api/audit-log': 'owner',
  'GET /api/overview': 'viewer',
  'PUT /api/time-zone': 'owner',
};

test('every route holds each role to what it may do, by cookie and by token, also one that is added later', async () => {
  const server = await startServer(await newSqlite());
  server.app.route({ method: ['GET', 'POST'], url: '/api/added-later', handler: async () => 'secret' });
  const cookies = { nobody: {} };
  const bearers = { nobody: {} };
  for (const role of CALLERS.slice(1)) {
    const browser = await member(server, role);
    cookies[role] = { cookie: `popsmith_session=${browser.cookies.popsmith_session}` };
    const { token } = (await browser.request('POST', '/api/tokens', { name: role })).json();
    bearers[role] = { authorization: `Bearer ${token}` };
  }

  const least = {};
  for (const { method, url } of routeTable(server.app)) {
    const route = `${method} ${sampleUrl(url)}`;
    if (route === 'DELETE /api/session') continue;
    const refusals = async (headersOf) => {
      const responses = CALLERS.map((who) =>
        server.app.inject({ method, url: sampleUrl(url), headers: headersOf[who] }),
      );
      return (await Promise.all(responses)).map(({ statusCode }) => [401, 403].includes(statusCode) && statusCode);
    };
    const byCookie = await refusals(cookies);
    const first = byCookie.indexOf(false);
    const expected = CALLERS.map((who, index) => index < first && (who === 'nobody' ? 401 : 403));
    const expectedByToken = route === 'DELETE /api/tokens/x' ? [401, 403, 403, 403] : expected;
    expect([route, byCookie, await refusals(bearers)]).toEqual([route, expected, expectedByToken]);
    least[route] = CALLERS[first];
  }
  expect(least).toMatchObject(LEAST_ROLES);
  const changes = Object.keys(least).filter((route) => least[route] === 'viewer' && !/^(GET|HEAD) /.test(route));
  expect(changes.sort()).toEqual(VIEWERS_CHANGE);
});

test('no route shows a viewer the address or the secret of a destination', async () => {
  const server = await startServer(await newSqlite());
  const id = await server.publish(formOf([field('email')]));
  const hook = await server.json('POST', `/api/widgets/${id}/webhooks`, { url: 'https://hooks.example/hidden-path' });
  const readAll = async (browser) => {
    const urls = routeTable(server.app)
      .filter(({ method }) => method === 'GET')
      .map(({ url }) => sampleUrl(url.replace(':id', id).replace(/:destination|:hook/, hook.id)));
    return (await Promise.all(urls.map((url) => browser.request('GET', url)))).map(({ body }) => body).join();
  };
  const ofViewer = await readAll(await member(server, 'viewer'));
  const ofEditor = await readAll(await member(server, 'editor'));
  expect(ofViewer).toContain(hook.id);
  for (const secret of ['hidden-path', hook.secret])
    expect([ofViewer.includes(secret), ofEditor.includes(secret)]).toEqual([false, true]);
});

describeOnEachDatabase('the log', (newDatabase) => {
  test('says who published, exported, erased and changed access, in pages, and holds nothing of a lead', async () => {
    const server = await startServer(await newDatabase());
    const editor = await member(server, 'editor');
    const id = await server.create({ ...formOf([field('email')]), name: 'Spring' });
    const widget = `/api/widgets/${id}`;
    await editor.request('POST', `${widget}/publish`);
    for (const email of ['ada@lead.example', 'bo@lead.example']) await server.submit(id, { email });
    const { token } = (await editor.request('POST', '/api/tokens', { name: 'CRM' })).json();
    await server.request('GET', `${widget}/submissions.csv?q=ada`, undefined, { authorization: `Bearer ${token}` });
    await editor.request('DELETE', '/api/submissions?email=ada@lead.example');
    expect(await editor.status('POST', '/api/widgets/missing/publish')).toBe(404);
    await editor.request('DELETE', widget);
    await server.json('PATCH', `/api/users/${editor.id}`, { role: 'viewer' });
    await server.json('DELETE', `/api/users/${editor.id}`);

    const entries = [];
    for (let after = ''; after !== null;) {
      const page = await server.json('GET', `/api/audit-log?limit=3&after=${after}`);
      expect(page.items.length).toBeLessThanOrEqual(3);
      entries.unshift(...page.items.reverse());
      after = page.next;
    }
    const { email } = editor;
    const who = ({ kind, email, tokenName }) => [kind, email, tokenName].filter(Boolean).join(' ');
    expect(entries.map(({ action, actor, widget, details }) => [action, who(actor), widget?.name, details])).toEqual([
      ['user.added', 'admin', undefined, { user: email, role: 'editor' }],
      ['widget.published', `user ${email}`, 'Spring', { release: expect.any(String) }],
      ['token.created', `user ${email}`, undefined, { token: 'CRM', role: 'editor' }],
      ['leads.exported', `token ${email} CRM`, 'Spring', { format: 'csv', searched: true }],
      ['leads.erased', `user ${email}`, 'Spring', { count: 1, by: 'address' }],
      ['widget.deleted', `user ${email}`, 'Spring', { count: 1 }],
      ['user.roleChanged', 'admin', undefined, { user: email, role: 'viewer', was: 'editor' }],
      ['user.removed', 'admin', undefined, { user: email, role: 'viewer' }],
    ]);
  });
});

test('dev needs no sign-in, also with a team', async () => {
  const server = await startServer(await newSqlite(), { mode: 'dev' });
  await member(server, 'viewer');
  expect(await new Browser(server).role()).toBe('owner');
});
