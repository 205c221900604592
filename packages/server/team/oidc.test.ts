import { OAuth2Server } from 'oauth2-mock-server';
import { readSettings } from '../setup/settings';
import { describeOnEachDatabase, newSqlite, startServer } from '../testing';
import { Browser } from '../testing/team';

const BASE = 'https://shop.example/forms';
const provider = new OAuth2Server();
let inToken, inUserInfo, tokenRequest;

async function startProvider(port = 0) {
  await provider.start(port, '127.0.0.1');
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
}

beforeAll(async () => {
  await provider.issuer.keys.generate('RS256');
  provider.service.on('beforeTokenSigning', ({ payload }, request) => {
    Object.assign(payload, inToken);
    tokenRequest = request;
  });
  provider.service.on('beforeUserinfo', ({ body }) => Object.assign(body, inUserInfo));
  await startProvider();
});
afterAll(() => provider.stop());

const envOf = () => ({
  PUBLIC_URL: BASE,
  POPSMITH_OIDC_ISSUER: provider.issuer.url,
  POPSMITH_OIDC_CLIENT_ID: 'popsmith',
  POPSMITH_OIDC_CLIENT_SECRET: 'secret',
});

/** Answers the path that the provider sends the browser back to. */
async function visitProvider(browser, claims, userInfo = {}) {
  inToken = claims;
  inUserInfo = { sub: claims.sub, ...userInfo };
  const start = await browser.request('GET', '/api/oidc/start?next=/forms/team.html');
  const back = (await fetch(start.headers.location, { redirect: 'manual' })).headers.get('location');
  expect(back.startsWith(`${BASE}/api/oidc/callback?`)).toBe(true);
  return back.slice(BASE.length);
}

async function outcomeOf(browser, path) {
  const url = new URL((await browser.request('GET', path)).headers.location);
  expect(url.origin + url.pathname).toBe(`${BASE}/signin.html`);
  return { ...Object.fromEntries(url.searchParams), role: await browser.role() };
}

const verified = (name) => ({ sub: name, email: `${name}@Team.example`, email_verified: true });

describeOnEachDatabase('OpenID Connect', (newDatabase) => {
  let one, two;
  beforeAll(async () => {
    const database = await newDatabase();
    one = await startServer(database, { env: envOf() });
    two = await startServer(database, { env: envOf() });
  });

  const invite = (name) => one.json('POST', '/api/users', { email: `${name}@team.example`, role: 'editor' });
  async function signIn(claims, userInfo?) {
    const browser = new Browser(one);
    const path = await visitProvider(browser, claims, userInfo);
    browser.server = two;
    return outcomeOf(browser, path);
  }

  test('an invited user begins on one server and is signed in by the other, which uses up the invitation', async () => {
    const { invitation } = await invite('ada');
    expect(await signIn(verified('ada'))).toEqual({ next: '/forms/team.html', role: 'editor' });
    expect(tokenRequest.body.code_verifier).toHaveLength(43);
    expect(tokenRequest.headers.authorization).toBe(`Basic ${btoa('popsmith:secret')}`);
    const secret = invitation.url.split('#')[1];
    expect(await new Browser(one).status('POST', '/api/links/read', { secret })).toBe(410);
    const [entry] = (await one.json('GET', '/api/audit-log')).items;
    expect(entry).toMatchObject({ action: 'user.joined', actor: { email: 'ada@team.example' } });
    expect(await signIn({ ...verified('ada'), sub: 'someone-new' })).toMatchObject({
      refused: 'otherAccount',
      role: 401,
    });
  });

  test('only a verified address of someone in the team gets in, with a token that is meant for this sign-in', async () => {
    const { id } = await invite('bo');
    for (const [claims, refused] of [
      [verified('stranger'), 'uninvited'],
      [{ ...verified('bo'), email_verified: false }, 'unverified'],
      [{ ...verified('bo'), email_verified: undefined }, 'unverified'],
      [{ ...verified('bo'), aud: 'another-client' }, 'failed'],
      [{ ...verified('bo'), nonce: 'another' }, 'failed'],
    ])
      expect([claims, await signIn(claims)]).toMatchObject([claims, { refused, role: 401 }]);
    expect(await signIn({ sub: 'bo' }, verified('bo'))).toMatchObject({ role: 'editor' });
    await one.json('DELETE', `/api/users/${id}`);
    expect(await signIn(verified('bo'))).toMatchObject({ refused: 'uninvited', role: 401 });
  });

  test('the way back works only in the browser that set out', async () => {
    await invite('cy');
    const path = await visitProvider(new Browser(one), verified('cy'));
    const other = new Browser(one);
    expect(await outcomeOf(other, path)).toMatchObject({ refused: 'expired', role: 401 });
    await other.request('GET', '/api/oidc/start');
    expect(await outcomeOf(other, path)).toMatchObject({ refused: 'failed', role: 401 });
  });
});

test('a provider that is down is said to have failed, and is asked again', async () => {
  const env = envOf();
  const { port } = provider.address();
  await provider.stop();
  const browser = new Browser(await startServer(await newSqlite(), { env }));
  expect(await outcomeOf(browser, '/api/oidc/start')).toMatchObject({ refused: 'failed' });
  await startProvider(port);
  expect((await browser.request('GET', '/api/oidc/start')).headers.location).toContain(`${port}/authorize?`);
});

test.each([
  [{ POPSMITH_OIDC_CLIENT_ID: 'popsmith' }, 'needs both'],
  [{ POPSMITH_OIDC_CLIENT_ID: 'popsmith', POPSMITH_OIDC_ISSUER: 'http://id.example' }, 'must be an https address'],
])('the settings %j are refused', (env, message) => {
  expect(() => readSettings(env, '/')).toThrow(message);
});
