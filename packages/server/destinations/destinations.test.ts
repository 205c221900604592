import { Webhook } from 'standardwebhooks';
import { field, formOf, options } from '../../../test/support/widgets';
import { describeOnEachDatabase, startServer, type TestServer } from '../testing';
import { Receiver } from '../testing/Receiver';
import { RELAY_KEY, relayBuild, TestDestination, until } from '../testing/relays';

const ana = { email: 'ana@example.com' };
const consent = (name, label = name, props = {}) =>
  field(name, {}, { component: 'SysConsentComponent', content: { label }, ...props });

describeOnEachDatabase('destinations', (newDatabase) => {
  let server: TestServer;
  let receiver: Receiver;
  let id: string;
  let path: string;
  beforeAll(async () => (server = await startServer(await newDatabase())));
  beforeEach(async () => {
    server.build = relayBuild();
    receiver = await new Receiver().start();
    id = await server.publish(formOf([field('email'), field('name'), field('phone')]));
    path = `/api/widgets/${id}/destinations`;
  });
  afterEach(() => receiver.stop());

  const add = (type, rest = {}) => TestDestination.add(server, id, type, receiver.url, rest);
  const lastHeard = () => JSON.parse(receiver.calls.at(-1).body);
  const refusal = async (method, url, body) => (await server.request(method, url, body)).json();

  test('a destination gets mapped values and labelled answers', async () => {
    const sizes = { ...options('m'), l: { id: 'l', exportId: 'l', label: 'Large' } };
    const size = field(
      'size',
      {},
      { component: 'SysCheckboxListComponent', content: { label: 'Your size' }, control: { options: sizes } },
    );
    await server.republish(id, formOf([field('email'), field('name'), size]));
    const mapping = {
      FNAME: 'name',
      SIZE: 'size',
      LANG: '$language',
      FROM: '$source.utm.source',
      NONE: 'constructor',
      BLANK: '',
    };
    const data = await add('data', { mapping });
    const source = { page: 'https://shop.example/', utm: { source: 'spring' } };
    await server.submit(id, { ...ana, name: '', size: ['l'] }, { source });
    await data.settled();
    expect(lastHeard().values).toEqual({ SIZE: ['l'], LANG: 'en', FROM: 'spring' });
    expect(lastHeard().answers.map(({ label, text }) => [label, text])).toEqual([
      ['email', ana.email],
      ['Your size', 'Large'],
    ]);
  });

  test('the form is filled from the provider before anything is saved', async () => {
    const types = (await server.json('GET', '/api/destination-types')).items;
    expect(types.find(({ type }) => type === 'list')).toMatchObject({
      builtIn: false,
      hasConnection: true,
      hasLists: true,
      settings: [{ name: 'baseUrl' }, { name: 'apiKey', secret: true, connection: true }, { name: 'listId' }],
    });
    const draft = { type: 'list', settings: { baseUrl: receiver.url, apiKey: RELAY_KEY } };
    receiver.answer = () => ({ status: 200, body: '[{"id":"1","name":"News"}]' });
    expect(await server.json('POST', `${path}/lists`, draft)).toEqual({ items: [{ id: '1', name: 'News' }] });
    expect((await server.json('POST', `${path}/fields`, draft)).guess).toEqual({ FNAME: 'name', SMS: 'phone' });
    receiver.answer = () => ({ status: 401, body: `Key ${RELAY_KEY} is not valid` });
    expect(await refusal('POST', `${path}/lists`, draft)).toMatchObject({
      status: 502,
      detail: 'Key ••• is not valid',
    });
  });

  test('a test without an address hands an author’s list no example lead', async () => {
    const list = await add('list');
    receiver.answer = () => ({ status: 200, body: '[{"id":"news","name":"News"}]' });
    expect(await list.post('test')).toMatchObject({ status: 'delivered', reason: expect.stringContaining('Nobody') });
    expect(receiver.calls.map(({ body }) => body)).toEqual(['']);
    await list.post('test', { email: 'me@example.com' });
    expect(receiver.calls.at(-1).body).toContain('me@example.com');
  });

  test('wrong settings are refused, each with its cause', async () => {
    const settings = { baseUrl: 'ftp://example.com', apiKey: 'a\nb', list: '1' };
    const { status, errors } = await refusal('POST', path, { type: 'list', settings });
    expect([status, errors]).toEqual([
      422,
      {
        baseUrl: expect.stringContaining('https://'),
        apiKey: expect.stringContaining('one line'),
        list: expect.stringContaining('no such setting'),
        listId: 'Fill this in.',
      },
    ]);
    expect((await refusal('POST', path, { type: 'constructor', settings: {} })).detail).toMatch(/There are: .*webhook/);
    const hook = { type: 'webhook', settings: { url: receiver.url } };
    expect((await refusal('POST', path, { ...hook, consentField: 'email' })).errors).toHaveProperty('consentField');
    expect((await refusal('POST', path, { ...hook, connectionId: 'none' })).errors).toHaveProperty('connectionId');
    expect((await refusal('POST', '/api/widgets/none/destinations', hook)).status).toBe(404);
    server.build = { ...server.build, settings: {} };
    expect((await refusal('POST', path, hook)).errors.url).toContain('allowPrivateAddresses');
    expect((await server.json('GET', path)).items).toEqual([]);
  });

  test.each(['a%20b/c+d=e', 'a+b%2fc%2bd%3de', 'a%20b%2Fc%2Bd%3De', 'a b\\/c+d=e'])(
    'a key is blanked however its signs are escaped: %s',
    async (quoted) => {
      receiver.answer = () => ({ status: 401, body: `Key ${quoted} is not valid` });
      const draft = { type: 'list', settings: { baseUrl: receiver.url, apiKey: 'a b/c+d=e' } };
      expect((await refusal('POST', `${path}/lists`, draft)).detail).toBe('Key ••• is not valid');
    },
  );

  test('a key is never sent back, also not inside a provider’s error', async () => {
    const data = await add('data');
    receiver.answer = ({ headers }) => ({
      status: 400,
      body: `Bad ${headers.authorization} for ${RELAY_KEY}, or ${RELAY_KEY.split('-')[0]}, or ${RELAY_KEY.slice(0, 9)}…`,
    });
    await server.submit(id, ana);
    expect((await data.settled()).reason).toBe('Bad Basic ••• for •••, or •••, or •••…');
    expect(await data.read()).toMatchObject({ savedSecrets: ['apiKey'], settings: { listId: 'news' } });
    for (const url of [path, `${data.path}/deliveries`, '/api/connections', `/api/widgets/${id}`])
      expect((await server.request('GET', url)).body).not.toContain(RELAY_KEY.slice(0, 12));
  });

  test('a saved key goes to no new address', async () => {
    const list = await add('list');
    const { connectionId, settings: shown } = await list.read();
    const settings = { baseUrl: `${receiver.url}/elsewhere`, listId: 'news' };
    for (const [method, url, body] of [
      ['PATCH', list.path, { settings }],
      ['PATCH', list.path, { settings: { ...settings, apiKey: '' } }],
      ['PATCH', `/api/connections/${connectionId}`, { settings: { baseUrl: settings.baseUrl } }],
      ['POST', path, { type: 'list', connectionId, settings }],
      ['POST', `${path}/lists`, { type: 'list', connectionId, settings }],
      ['POST', `${path}/lists`, { type: 'list', destinationId: list.id, settings }],
    ])
      expect((await refusal(method, url, body)).errors).toEqual({
        apiKey: expect.stringContaining('Enter this again'),
      });
    expect((await refusal('POST', path, { type: 'data', connectionId, settings: shown })).status).toBe(422);
    expect(receiver.calls).toEqual([]);

    await server.json('PATCH', list.path, { name: 'Offers', settings: { ...shown, listId: 7 } });
    expect(await list.read()).toMatchObject({ name: 'Offers', savedSecrets: ['apiKey'], settings: { listId: '7' } });
  });

  test('widgets share a connection, and a new key lets all their leads go on', async () => {
    const first = await add('data');
    const { connectionId } = await first.read();
    const otherId = await server.publish(formOf([field('email')]));
    const second = await TestDestination.add(server, otherId, 'data', '', { connectionId, settings: { listId: 'b' } });
    receiver.answer = ({ headers }) => (headers.authorization === `Basic ${btoa('any:new-key')}` ? 200 : 401);
    await Promise.all([server.submit(id, ana), server.submit(otherId, ana)]);
    await until(async () => (await first.read()).pause && (await second.read()).pause);

    const connection = `/api/connections/${connectionId}`;
    expect(await server.json('PATCH', connection, { settings: { apiKey: 'new-key' } })).toMatchObject({ usedBy: 2 });
    expect([await first.settled(), await second.settled()]).toMatchObject([
      { status: 'delivered' },
      { status: 'delivered' },
    ]);
    expect((await refusal('DELETE', connection)).status).toBe(409);
    await server.json('DELETE', first.path);
    await server.json('DELETE', `/api/widgets/${otherId}`);
    expect((await server.request('DELETE', connection)).statusCode).toBe(204);
  });

  test('a webhook sends headers of one’s own, and shows neither them nor a password', async () => {
    const url = receiver.url.replace('//', '//me:hunter22@');
    const hook = await add('webhook', { settings: { url, headers: { 'X-Api-Key': 'header-secret' } } });
    const { settings, signingSecret } = await hook.read();
    expect(settings).toEqual({ url: url.replace('hunter22', '***'), headers: { 'X-Api-Key': null } });
    await server.json('PATCH', hook.path, {
      settings: { ...settings, headers: { ...settings.headers, 'X-Team': 'a' } },
    });
    expect(await hook.post('test', { email: 'me@example.com' })).toMatchObject({ status: 'delivered', leadId: null });
    const [{ headers, body }] = receiver.calls;
    expect(headers).toMatchObject({
      'x-api-key': 'header-secret',
      'x-team': 'a',
      authorization: `Basic ${btoa('me:hunter22')}`,
    });
    expect(new Webhook(signingSecret).verify(body, headers)).toMatchObject({ data: { email: 'me@example.com' } });

    for (const [change, cause] of [
      [{ headers: { Host: 'a' } }, 'sets the header Host itself'],
      [{ headers: { 'Webhook-Signature': 'a' } }, 'itself'],
      [{ headers: { 'X A': 'a' } }, 'letters, digits and hyphens'],
      [{ headers: { 'X-A': 'a\r\nX-B: b' } }, 'one line'],
      [{ headers: { 'X-A': 'a', 'x-a': 'b' } }, 'twice'],
      [{ headers: { 'X-New': null } }, 'Enter a value'],
      [{ signingSecret: 'plain' }, 'whsec_'],
      [{ url: `${receiver.url}2`, headers: settings.headers }, 'Enter this again'],
    ])
      expect((await refusal('PATCH', hook.path, { settings: change })).detail).toContain(cause);
  });

  test('a list gets a lead only once a later step brings the consent, also when sent by hand', async () => {
    await server.republish(id, formOf([field('email'), consent('news', 'Send me <b>news</b>')]));
    const [list, hook] = [await add('list'), await add('webhook')];
    const sender = { submissionId: 'ana', secret: 'a-secret-of-the-browser' };
    await server.submit(id, ana, { ...sender, step: 1, isOpen: true });
    const skipped = { status: 'skipped', attempts: [], reason: 'No consent: the visitor did not tick "Send me news".' };
    const delivery = await list.settled();
    expect([delivery, await list.post(`deliveries/${delivery.id}/redeliver`)]).toMatchObject([skipped, skipped]);
    await hook.settled();
    expect(receiver.calls.map((call) => call.path)).toEqual(['/hook']);
    await server.submit(id, { ...ana, news: true }, { ...sender, step: 2 });
    expect(await list.settled()).toMatchObject({ status: 'delivered', reason: null, leadEmail: ana.email });
  });

  test('without consent to SMS a list gets the person, but not the number', async () => {
    await server.republish(id, formOf([field('email'), field('phone'), consent('news'), consent('smsConsent')]));
    const list = await add('list', { mapping: { SMS: 'phone' } });
    for (const smsConsent of [false, true]) {
      await server.submit(id, { ...ana, phone: '+12025550147', news: true, smsConsent });
      await list.settled();
      expect([lastHeard().hasSmsConsent, receiver.calls.at(-1).body.includes('2025550147')]).toEqual([
        smsConsent,
        smsConsent,
      ]);
    }
  });

  test('an author’s slip, or a type that has left the build, loses no lead', async () => {
    const data = await add('data');
    const { destinations } = server.build;
    const withDeliver = (body) => ({
      data: `${destinations.data}; exports.default.deliver = ({ settings }) => { ${body} };`,
    });
    server.build = { ...server.build, destinations: withDeliver('throw new Error("Oops " + settings.apiKey)') };
    expect(await data.post('test')).toMatchObject({ status: 'failed', reason: 'Oops •••' });
    server.build = { ...server.build, destinations: withDeliver('') };
    expect((await data.post('test')).reason).toContain('returned no outcome');

    server.build = { ...server.build, destinations: { data: 'throw new Error("No token")' } };
    expect((await data.post('test')).reason).toBe('The destination "data" cannot be loaded: No token');
    expect((await server.json('GET', '/api/destination-types')).items.map(({ type }) => type)).toContain('webhook');

    server.build = { ...server.build, destinations: {} };
    await server.submit(id, ana);
    await until(async () => (await data.log())[0].reason?.includes('no longer'));
    expect(await data.read()).toMatchObject({
      state: 'paused',
      waiting: 1,
      problem: expect.stringContaining('no longer'),
    });
    expect((await data.read()).settings).toEqual({});
    server.build = relayBuild();
    await data.post('resume');
    expect((await data.settled()).status).toBe('delivered');
  });
});
