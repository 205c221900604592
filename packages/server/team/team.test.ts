import { createHmac } from 'node:crypto';
import { join } from 'node:path';
import { sql } from 'kysely';
import { field, formOf } from '../../../test/support/widgets';
import { backup } from '../backup/backup';
import { restore } from '../backup/restore';
import { readSettings } from '../setup/settings';
import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, startServer, tempDir, TOKEN } from '../testing';
import { Browser, later, member, PASSWORD } from '../testing/team';

jest.mock('./passwordCost', () => ({ PASSWORD_COST: { N: 16, r: 8, p: 1 } }));

const secretOf = ({ url }) => new URL(url).hash.slice(1);
const accept = (browser, link, password = PASSWORD) =>
  browser.status('POST', '/api/links/accept', { secret: secretOf(link), password });
const withToken = (server, token, method = 'GET', url = '/api/session', body?) =>
  server.request(method, url, body, { authorization: `Bearer ${token}` });
const newToken = async (browser, body = {}) =>
  (await browser.request('POST', '/api/tokens', { name: 'Script', ...body })).json();

describeOnEachDatabase('a team on two servers', (newDatabase) => {
  let one, two;
  beforeAll(async () => {
    const database = await newDatabase();
    const env = { PUBLIC_URL: 'https://shop.example/forms' };
    one = await startServer(database, { env });
    two = await startServer(database, { env });
  });
  beforeEach(() => withDatabase(one.settings, (db) => db.deleteFrom('users').execute()));

  test('an invitation works once, also when it is used twice at once', async () => {
    const { invitation, ...user } = await one.json('POST', '/api/users', {
      email: ' Ada@Team.example',
      role: 'editor',
    });
    expect(user).toMatchObject({ email: 'ada@team.example', status: 'invited', hasPassword: false });
    expect(invitation).toMatchObject({ mailed: false, expiresAt: user.invitationExpiresAt });
    expect(invitation.url).toMatch(/^https:\/\/shop\.example\/forms\/password\.html#[\w-]{43}$/);
    const browsers = [new Browser(one), new Browser(two)];
    expect(await browsers[0].signIn(user.email, '')).toBe(401);
    const read = await browsers[1].request('POST', '/api/links/read', { secret: secretOf(invitation) });
    expect(read.json()).toEqual({ purpose: 'invitation', email: user.email, role: 'editor' });
    expect(await accept(browsers[0], invitation, 'short')).toBe(400);

    expect((await Promise.all(browsers.map((browser) => accept(browser, invitation)))).sort()).toEqual([204, 410]);
    expect((await Promise.all(browsers.map((browser) => browser.role()))).sort()).toEqual([401, 'editor']);
    expect(await new Browser(two).signIn('ADA@team.example')).toBe(204);
    expect((await two.json('GET', '/api/users')).items).toMatchObject([
      { status: 'active', invitationExpiresAt: null },
    ]);
  });

  test('a link ends after its time, with a new one, and when the owner who made it is one no more', async () => {
    const [owner] = [await member(one, 'owner'), await member(one, 'owner', 'other@team.example')];
    const { id, invitation } = await one.json('POST', '/api/users', { email: 'ada@team.example', role: 'owner' });
    const browser = new Browser(two);
    expect(await later(7 * 24 * 60 + 1, () => accept(browser, invitation))).toBe(410);
    const second = (await owner.request('POST', `/api/users/${id}/link`)).json();
    expect(await accept(browser, invitation)).toBe(410);
    await one.json('PATCH', `/api/users/${owner.id}`, { role: 'editor' });
    expect(await accept(browser, second)).toBe(410);
    expect(await accept(browser, await one.json('POST', `/api/users/${id}/link`))).toBe(204);
  });

  test.each([
    [{ email: 'ada', role: 'viewer' }, 400, 'Enter one email address'],
    [{ email: 'a@team.example, b@team.example', role: 'viewer' }, 400, 'Enter one email address'],
    [{ email: 'ada@team.example', role: 'admin' }, 400, 'role'],
    [{ email: 'ada@team.example', role: 'viewer', password: '' }, 400, 'at least 8'],
    [{ email: 'JÜRGEN@xn--bcher-kva.example', role: 'viewer' }, 409, 'jürgen@bücher.example is already in the team'],
  ])('adding %j is refused', async (body, status, detail) => {
    await one.json('POST', '/api/users', { email: 'jürgen@bücher.example', role: 'viewer' });
    expect((await two.request('POST', '/api/users', body)).json()).toMatchObject({
      status,
      detail: expect.stringContaining(detail),
    });
  });

  test('a changed role holds at once, and removing someone ends their sessions and tokens', async () => {
    const editor = await member(one, 'editor');
    const { token } = await newToken(editor);
    const creates = async () => [
      await editor.status('POST', '/api/widgets', formOf([])),
      (await withToken(one, token, 'POST', '/api/widgets', formOf([]))).statusCode,
    ];
    expect(await creates()).toEqual([201, 201]);
    await two.json('PATCH', `/api/users/${editor.id}`, { role: 'viewer' });
    expect(await creates()).toEqual([403, 403]);
    await two.json('PATCH', `/api/users/${editor.id}`, { role: 'owner' });
    expect([await editor.role(), (await withToken(one, token)).json().actor.role]).toEqual(['owner', 'editor']);
    await two.json('DELETE', `/api/users/${editor.id}?force=true`);
    await member(two, 'editor');
    expect(await creates()).toEqual([401, 401]);
  });

  test('the last owner stays, also when two remove each other at once', async () => {
    const first = await member(one, 'owner');
    await one.json('POST', '/api/users', { email: 'invited@team.example', role: 'owner' });
    const url = `/api/users/${first.id}`;
    expect(await first.status('PATCH', url, { role: 'editor' })).toBe(409);
    expect([await first.status('DELETE', url), await first.status('DELETE', `${url}?force=true`)]).toEqual([409, 403]);
    expect((await one.request('DELETE', url)).json()).toMatchObject({ status: 409, isLastOwner: true });

    // Two servers in one process would wait for each other's lock on a SQLite file, and block the thread.
    const second = await member(one.settings.databaseUrl ? two : one, 'owner', 'second@team.example');
    await Promise.all([first.status('DELETE', `/api/users/${second.id}`), second.status('DELETE', url)]);
    expect([await first.role(), await second.role()].sort()).toEqual([401, 'owner']);
  });

  test('a token is shown once, does no more than its maker, and ends when it is revoked', async () => {
    const [editor, viewer] = [await member(one, 'editor'), await member(one, 'viewer')];
    expect((await newToken(editor, { role: 'owner' })).status).toBe(403);
    expect((await newToken(editor, { name: ' ' })).status).toBe(400);
    const { token, ...listed } = await newToken(editor, { role: 'viewer' });
    expect((await editor.request('GET', '/api/tokens')).json().items).toEqual([listed]);
    expect((await withToken(two, token)).json().actor).toMatchObject({ kind: 'token', role: 'viewer' });
    expect((await withToken(two, token, 'POST', '/api/tokens', { name: 'Heir' })).statusCode).toBe(403);
    expect((await one.json('GET', '/api/tokens')).items).toEqual([{ ...listed, lastUsedAt: expect.any(String) }]);
    expect((await viewer.request('GET', '/api/tokens')).json().items).toEqual([]);
    expect(await viewer.status('DELETE', `/api/tokens/${listed.id}`)).toBe(404);
    expect(await editor.status('DELETE', `/api/tokens/${listed.id}`)).toBe(204);
    expect((await withToken(two, token)).statusCode).toBe(401);
  });

  test('the database holds no password, token, link or cookie', async () => {
    const owner = await member(one, 'owner');
    const { token } = await newToken(owner);
    const link = await one.json('POST', `/api/users/${owner.id}/link`);
    const stored = await withDatabase(one.settings, async (db) => {
      const rows = [];
      for (const { name } of await db.introspection.getTables())
        rows.push((await sql`select * from ${sql.table(name)}`.execute(db)).rows);
      return JSON.stringify(rows);
    });
    expect(stored).toContain(owner.email);
    for (const secret of [PASSWORD, token, secretOf(link), owner.cookies.popsmith_session])
      expect(stored).not.toContain(secret);
  });

  test('a session as 0.1.0 stored it is an owner’s', async () => {
    const hash = createHmac('sha256', TOKEN).update('old-cookie').digest('base64url');
    await withDatabase(one.settings, (db) => sql`insert into sessions values (${hash}, '2999', null)`.execute(db));
    expect(await Object.assign(new Browser(two), { cookies: { popsmith_session: 'old-cookie' } }).role()).toBe('owner');
  });
});

describeOnEachDatabase('a backup of a team', (newDatabase) => {
  test('brings back users, tokens, invitations and the log, also under a new admin token', async () => {
    const server = await startServer(await newDatabase());
    const editor = await member(server, 'editor');
    const { token } = await newToken(editor);
    const { invitation } = await server.json('POST', '/api/users', { email: 'ada@team.example', role: 'viewer' });
    const file = join(tempDir(), 'backup.tgz');
    await backup(server.settings, file);
    await expect(restore(server.settings, file)).rejects.toThrow('already has users');

    const database = await newDatabase();
    const tried = await startServer(database);
    await tried.json('DELETE', `/api/widgets/${await tried.create(formOf([field('email')]))}`);
    await restore(readSettings(database.env, '/'), file);
    editor.server = await startServer(database, { env: { POPSMITH_ADMIN_TOKEN: 'another' } });
    expect([await editor.role(), await editor.signIn(editor.email), await editor.role()]).toEqual([401, 204, 'editor']);
    expect((await withToken(editor.server, token)).statusCode).toBe(200);
    expect(await accept(new Browser(editor.server), invitation)).toBe(204);
    expect((await tried.json('GET', '/api/audit-log')).items.map(({ action }) => action)).toEqual([
      'user.joined',
      'widget.deleted',
      'user.invited',
      'token.created',
      'user.added',
    ]);
  });
});
