import { button, field, formOf, options, text, view, widgetOf } from '../../../test/support/widgets';
import { dayOf } from '../stats/counts';
import { describeOnEachDatabase, startServer, type TestServer } from '../testing';
import { LeadWriter } from './LeadWriter';

const email = () => field('email', { required: true, validator: 'EMAIL' });
const ana = { email: 'ana@example.com' };
const withSubscribedView = () =>
  widgetOf([
    view([email(), button('Send', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 1, viewIndexOnSubscribed: 2 })]),
    view([text('Thanks')]),
    view([text('You are on the list')]),
  ]);

describeOnEachDatabase('submissions', (newDatabase) => {
  let server: TestServer;
  beforeAll(async () => (server = await startServer(await newDatabase())));

  test('the clean answers are stored, and unknown ones dropped', async () => {
    const id = await server.publish(formOf([email(), field('note')]));
    const note = '\ud83d 緑茶';
    const response = await server.submit(id, { email: ' ana@example.com ', note, admin: true });
    expect(response.statusCode).toBe(201);
    expect(await server.leads(id)).toEqual([
      expect.objectContaining({ id: response.json().id, data: { ...ana, note }, language: 'en' }),
    ]);
  });

  test('one submission id is one lead, however many arrive at once and whatever a retry holds', async () => {
    const id = await server.publish(formOf([email()]));
    const send = (data) => server.submit(id, data, { submissionId: 'one' });
    const responses = [...(await Promise.all([send(ana), send(ana), send(ana)])), await send({ email: 'broken' })];
    expect(responses.map(({ statusCode }) => statusCode).sort()).toEqual([200, 200, 200, 201]);
    expect(new Set(responses.map((response) => response.json().id)).size).toBe(1);
    expect(await server.leads(id)).toHaveLength(1);
    expect((await server.json('GET', `/api/widgets/${id}/summary`)).leadCount).toBe(1);
  });

  test('text that PostgreSQL cannot hold does not cost a lead', async () => {
    const id = await server.publish(formOf([field('free', {}, { component: 'SysTextComponent' })]));
    const data = { free: { text: 'a\0b \udc00 "\\' } };
    await server.submit(id, data);
    expect((await server.leads(id))[0].data).toEqual(data);
  });

  test('wrong answers get their keys, and their messages in the visitor’s language', async () => {
    const topics = field('topics', {}, { component: 'SysCheckboxListComponent', control: { options: options('tea') } });
    const id = await server.publish(formOf([email(), topics], { translations: { de: {} } }));
    const response = await server.submit(id, { topics: ['gin'] }, { language: 'de-AT' });
    expect(response.json()).toMatchObject({
      status: 422,
      errors: { email: 'REQUIRED', topics: 'OPTION_INVALID' },
      messages: { email: 'Pflichtfeld' },
    });
    expect(response.headers['access-control-allow-origin']).toBe('*');
    expect(await server.leads(id)).toEqual([]);
  });

  test('answers are checked against the release that the visitor saw', async () => {
    const id = await server.create(formOf([]));
    const old = await server.republish(id, formOf([email()]));
    const live = await server.republish(id, formOf([email(), field('name', { required: true })]));
    const foreign = await server.republish(await server.create(formOf([])), formOf([]));
    expect((await server.submit(id, ana, { release: old })).statusCode).toBe(201);
    expect((await server.submit(id, ana)).statusCode).toBe(422);
    expect((await server.submit(id, ana, { release: foreign })).statusCode).toBe(422);
    await server.submit(id, { ...ana, name: 'Ana' }, { release: 'lost-in-a-restore' });
    expect((await server.leads(id)).map(({ release }) => release)).toEqual([old, live]);
  });

  test.each([
    ['a plain form', () => formOf([email()])],
    ['one that reads first', withSubscribedView],
  ])('the next lead meets a publish, a change of origins and a deletion: %s', async (_, form) => {
    const id = await server.publish(form());
    const status = async (data, origin = 'https://shop.example') =>
      (await server.submit(id, data, {}, { headers: { origin } })).statusCode;
    expect(await status(ana)).toBe(201);
    await server.republish(id, formOf([field('name', { required: true })]));
    expect(await status(ana)).toBe(422);
    await server.republish(id, form());
    expect(await status(ana)).toBe(201);
    await server.json('PUT', `/api/widgets/${id}/origins`, { origins: ['other.example'] });
    expect(await status(ana)).toBe(403);
    await server.json('PUT', `/api/widgets/${id}/origins`, { origins: [] });
    expect(await status(ana)).toBe(201);
    expect([
      (await server.leads(id)).length,
      (await server.json('GET', `/api/widgets/${id}/summary`)).leadCount,
    ]).toEqual([3, 3]);
    await server.json('DELETE', `/api/widgets/${id}`);
    expect(await status(ana)).toBe(404);
  });

  test('a lead whose widget is deleted while it is checked gets 404', async () => {
    const id = await server.publish(formOf([email()]));
    jest.spyOn(LeadWriter.prototype, 'store').mockImplementationOnce(async function (lead) {
      await server.json('DELETE', `/api/widgets/${id}`);
      return this.store(lead);
    });
    expect((await server.submit(id, ana)).statusCode).toBe(404);
  });

  test('"already subscribed" is told only by a widget with that view, and the same to a retry', async () => {
    const [telling, silent] = [await server.publish(withSubscribedView()), await server.publish(formOf([email()]))];
    const told = async (id, submissionId, address) =>
      (await server.submit(id, { email: address }, { submissionId })).json().alreadySubscribed;
    await told(silent, 'a', 'ana@example.com');
    expect(await told(silent, 'b', 'ana@example.com')).toBeUndefined();
    for (let tries = 0; tries < 2; tries++) {
      expect(await told(telling, 'a', 'ana@example.com')).toBeUndefined();
      expect(await told(telling, 'b', 'ANA@example.com')).toBe(true);
    }
    expect(await server.leads(telling)).toHaveLength(2);
    const together = await Promise.all(['c', 'd'].map((one) => told(telling, one, 'bo@example.com')));
    expect(together.sort()).toEqual([true, undefined]);
  });

  test('a lead records the wording that was agreed to, as the visitor read it', async () => {
    const consents = ['news', 'calls'].map((name) => field(name, {}, { component: 'SysConsentComponent' }));
    const id = await server.publish(
      formOf(consents, { translations: { de: { news: { 'content,label': 'Ja, gern' } } } }),
    );
    await server.submit(id, { news: true, calls: false }, { language: 'de' });
    const [lead] = await server.leads(id);
    expect([lead.language, lead.consents]).toEqual(['de', { news: 'Ja, gern' }]);
  });

  test('a filled trap looks like success and is not a lead', async () => {
    const id = await server.publish(formOf([email()]));
    expect((await server.submit(id, ana, { trap: 'https://spam.example' })).json()).toEqual({ id: expect.any(String) });
    expect((await server.json('GET', `/api/widgets/${id}/stats`)).total.leads).toBe(0);
    await server.submit(id, ana, { trap: '' });
    expect(await server.leads(id)).toHaveLength(1);
  });

  test('a pattern that would backtrack for years is a refusal, and others still pass', async () => {
    const id = await server.publish(formOf([field('code', { pattern: '^(a+)+$' })]));
    expect((await server.submit(id, { code: `${'a'.repeat(80)}!` })).json().errors).toEqual({ code: 'PATTERN' });
    expect((await server.submit(id, { code: 'aaa' })).statusCode).toBe(201);
  });

  test('a lead does not wait for the patterns of those that came before it', async () => {
    const slow = await server.publish(formOf([field('code', { pattern: '^(a+)+$' })]));
    const other = await server.publish(formOf([email()]));
    await Promise.all([server.submit(slow, {}), server.submit(other, ana)]);
    const order = [];
    const note = (response) => response.then(({ statusCode }) => order.push(statusCode));
    const stuck = Array.from({ length: 15 }, () => note(server.submit(slow, { code: `${'a'.repeat(80)}!` })));
    await Promise.all([...stuck, note(server.submit(other, ana))]);
    expect(order.filter((status) => status === 422)).toHaveLength(15);
    expect(order.at(-1)).toBe(422);
  });

  test('the visitor’s day is believed only within a day of the server’s', async () => {
    const guardian = field('guardian', { required: true }, { conditions: [['day', 'after', 'today']] });
    const id = await server.publish(formOf([field('day', { validator: 'DATE' }), guardian]));
    const status = async (day, today) => (await server.submit(id, { day }, { today })).statusCode;
    expect(await status(dayOf(1), dayOf(1))).toBe(201);
    expect(await status(dayOf(9), dayOf(9))).toBe(422);
  });

  test('a file goes with its lead, and a missing one refuses only that lead', async () => {
    const id = await server.publish(formOf([field('cv', {}, { component: 'SysFileUploadComponent' })]));
    const cv = await server.upload(id, 'cv', 'cv.txt', 'My life');
    const [kept, missing, plain] = await Promise.all([
      server.submit(id, { cv }, { submissionId: 'kept' }),
      server.submit(id, { cv: [{ id: 'unknown', name: 'x.txt' }] }),
      server.submit(id, {}),
    ]);
    expect([kept.statusCode, missing.statusCode, plain.statusCode]).toEqual([201, 422, 201]);
    expect(missing.json().messages.cv).toMatch(/upload/);
    expect((await server.submit(id, { cv }, { submissionId: 'kept' })).statusCode).toBe(200);

    const download = () => server.request('GET', `/api/widgets/${id}/uploads/${cv[0].id}`);
    expect((await download()).body).toBe('My life');
    await server.json('DELETE', `/api/widgets/${id}/submissions/${kept.json().id}`);
    expect((await download()).statusCode).toBe(404);
  });

  test.each([
    ['{"submissionId":"a","data":{}}', 201, undefined],
    ['{"submissionId":"a"', 400, /not valid JSON/],
    ['{"data":{}}', 400, /^submissionId/],
    ['{"submissionId":"a\\u0000","data":{}}', 400, /printable/],
    ['{"submissionId":"a","data":[]}', 400, /^data/],
    ['{"submissionId":"a","data":{"__proto__":{"note":"x"}}}', 400, /__proto__/],
    [`{"submissionId":"a","data":{"note":"${'x'.repeat(256 * 1024)}"}}`, 413, /256 kB \(submissionBytes\)/],
  ])('text/plain body %# gets its status', async (payload, status, detail) => {
    const id = await server.publish(formOf([field('note')]));
    const headers = { 'content-type': 'text/plain;charset=UTF-8', origin: 'https://shop.example' };
    const response = await server.submit(id, {}, {}, { payload, headers });
    expect([response.statusCode, response.json().detail]).toEqual([status, detail && expect.stringMatching(detail)]);
    expect(await server.leads(id)).toHaveLength(detail ? 0 : 1);
  });
});
