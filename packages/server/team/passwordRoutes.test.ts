import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, newSqlite, startServer } from '../testing';
import { Mailbox } from '../testing/Mailbox';
import { Browser, later, member, PASSWORD } from '../testing/team';

jest.mock('./passwordCost', () => ({ PASSWORD_COST: { N: 16, r: 8, p: 1 } }));

const NEW_PASSWORD = 'another long password';
const secretIn = (text) => /https:\/\/popups\.example\/password\.html#([\w-]+)/.exec(text)[1];
const accept = (browser, secret) => browser.status('POST', '/api/links/accept', { secret, password: NEW_PASSWORD });
const askForReset = (browser, email) => browser.status('POST', '/api/password-resets', { email });

const mailbox = new Mailbox();
const withMail = () => ({ env: { ...mailbox.env, PUBLIC_URL: 'https://popups.example' } });
beforeAll(() => mailbox.start());
beforeEach(() => void mailbox.mails.splice(0));
afterAll(() => mailbox.stop());

describeOnEachDatabase('passwords on two servers', (newDatabase) => {
  let one, two;
  beforeAll(async () => {
    const database = await newDatabase();
    one = await startServer(database, withMail());
    two = await startServer(database, withMail());
  });
  beforeEach(() =>
    withDatabase(one.settings, async (db) => {
      for (const table of ['users', 'rate_limits']) await db.deleteFrom(table).execute();
    }),
  );

  test('a change needs the current password, and ends the other sessions', async () => {
    const here = await member(one, 'viewer');
    const there = new Browser(two);
    await there.signIn(here.email);
    const change = (currentPassword) =>
      here.status('PUT', '/api/account/password', { currentPassword, password: NEW_PASSWORD });
    expect([await change('wrong'), await there.role(), await change(PASSWORD)]).toEqual([422, 'viewer', 204]);
    expect([await here.role(), await there.role()]).toEqual(['viewer', 401]);
    expect([await there.signIn(here.email), await there.signIn(here.email, NEW_PASSWORD)]).toEqual([401, 204]);
  });

  test('a reset by mail answers alike for anyone, lasts an hour, works once and ends all sessions', async () => {
    const user = await member(one, 'editor');
    const browser = new Browser(two);
    expect([await askForReset(browser, 'nobody@team.example'), await askForReset(browser, user.email)]).toEqual([
      204, 204,
    ]);
    const secret = secretIn((await mailbox.waitFor(user.email)).text);
    await askForReset(new Browser(one, '192.0.2.66'), user.email);
    const second = secretIn((await mailbox.waitFor(user.email, 2)).text);
    expect([await user.role(), await later(61, () => accept(browser, secret))]).toEqual(['editor', 410]);
    expect([await accept(browser, secret), await accept(browser, secret), await accept(browser, second)]).toEqual([
      204, 410, 410,
    ]);
    expect([await user.role(), await browser.role(), mailbox.mails.length]).toEqual([401, 'editor', 2]);
  });

  test('wrong passwords are answered alike for any address, and tries at once get no more than ten', async () => {
    const { email } = await member(one, 'owner');
    const answers = async (address) => {
      const browsers = Array.from({ length: 14 }, (_, index) => new Browser(index % 2 ? one : two));
      const body = { email: address, password: 'wrong' };
      const responses = await Promise.all(browsers.map((browser) => browser.request('POST', '/api/session', body)));
      return responses.map((response) => `${response.statusCode} ${response.json().detail}`).sort();
    };
    const expected = [
      ...Array(10).fill('401 The email address or the password is wrong.'),
      ...Array(4).fill('429 Too many tries. Try again in 15 min.'),
    ];
    expect([await answers(email), await answers('nobody@team.example')]).toEqual([expected, expected]);
    expect([await new Browser(one).signIn(email), await new Browser(one, '192.0.2.2').signIn(email)]).toEqual([
      429, 204,
    ]);
    expect(await later(16, () => new Browser(two).signIn(email))).toBe(204);
  });

  test('wrong passwords from many addresses shut out neither a known browser nor a reset', async () => {
    const owner = await member(one, 'owner');
    const viewer = await member(one, 'viewer');
    for (let index = 0; index < 100; index++) await new Browser(one, `192.0.2.${100 + index}`).signIn(owner.email, 'x');
    const fresh = new Browser(two, '192.0.2.2');
    expect([await fresh.signIn(owner.email), await viewer.signIn(owner.email)]).toEqual([429, 429]);
    await owner.request('DELETE', '/api/session');
    expect([await owner.role(), await owner.signIn(owner.email)]).toEqual([401, 204]);
    await askForReset(fresh, owner.email);
    expect(await accept(fresh, secretIn((await mailbox.waitFor(owner.email)).text))).toBe(204);
    expect(await fresh.signIn(owner.email, NEW_PASSWORD)).toBe(204);
  });

  test('one network gets fifty wrong passwords in all, and right ones are not counted', async () => {
    const { email } = await member(one, 'viewer');
    const from = (index) => new Browser(one, `2001:db8::${index + 1}`);
    for (let index = 0; index < 12; index++) expect(await from(index).signIn(email)).toBe(204);
    for (let index = 0; index < 50; index++) expect(await from(index).signIn(`${index}@team.example`)).toBe(401);
    expect(await from(50).signIn(email)).toBe(429);
  });
});

test('an invitation is mailed, and a mail that is refused leaves the link to pass on', async () => {
  const server = await startServer(await newSqlite(), withMail());
  const invite = async (email) => (await server.json('POST', '/api/users', { email, role: 'editor' })).invitation;
  const invitation = await invite('ada@team.example');
  expect(invitation).toMatchObject({ mailed: true, mailProblem: null });
  const { text, html } = await mailbox.waitFor('ada@team.example');
  for (const part of [text, html]) expect(part).toContain(invitation.url);

  mailbox.refuseRecipient = (address) => (address.startsWith('gone@') ? [550, 'No such mailbox'] : undefined);
  const refused = await invite('gone@team.example');
  expect(refused).toMatchObject({ mailed: false, mailProblem: expect.stringContaining('No such mailbox') });
  expect(await accept(new Browser(server), secretIn(refused.url))).toBe(204);
});

test('one person gets three reset mails, one who is only invited none, and one address may ask ten times', async () => {
  const server = await startServer(await newSqlite(), withMail());
  const user = await member(server, 'viewer');
  await server.json('POST', '/api/users', { email: 'invited@team.example', role: 'viewer' });
  const statuses = [await askForReset(user, 'invited@team.example')];
  for (let index = 0; index < 10; index++) statuses.push(await askForReset(user, user.email));
  await server.app.close();
  expect(statuses).toEqual([...Array(10).fill(204), 429]);
  expect([mailbox.to(user.email).length, mailbox.to('invited@team.example').length]).toEqual([3, 1]);
});

test('without mail, an owner makes the link for a new password', async () => {
  const server = await startServer(await newSqlite(), { env: { PUBLIC_URL: 'https://popups.example' } });
  const [owner, user] = [await member(server, 'owner'), await member(server, 'viewer')];
  const browser = new Browser(server);
  expect(await askForReset(browser, user.email)).toBe(409);
  const link = (await owner.request('POST', `/api/users/${user.id}/link`)).json();
  expect(link).toMatchObject({ purpose: 'reset', mailed: false });
  expect([await accept(browser, secretIn(link.url)), await browser.role(), await user.role()]).toEqual([
    204,
    'viewer',
    401,
  ]);
});
