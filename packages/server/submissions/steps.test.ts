import { randomUUID } from 'node:crypto';
import { button, field, text, view, widgetOf } from '../../../test/support/widgets';
import { dayOf } from '../stats/counts';
import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, startServer, type TestServer } from '../testing';

const ana = { email: 'ana@example.com' };
const withPhone = { ...ana, phone: '555' };
const twoSteps = (second: object[] = [field('phone', { required: true })]) =>
  widgetOf([
    view([
      field('email', { required: true, validator: 'EMAIL' }),
      button('Next', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 1, viewIndexOnSubscribed: 2 }),
    ]),
    view([...second, button('Send', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 2 })]),
    view([text('Thanks')]),
  ]);

describeOnEachDatabase('a lead that grows', (newDatabase) => {
  let server: TestServer;
  let secondServer: TestServer;
  beforeAll(async () => {
    const database = await newDatabase();
    server = await startServer(database);
    secondServer = await startServer(database);
  });

  /** One browser with one lead. */
  function visitor(id: string) {
    const keys = { submissionId: randomUUID(), secret: randomUUID() };
    const send = (step: number, data: object, rest = {}, to = server) =>
      to.submit(id, data, { ...keys, step, ...rest });
    return { ...keys, send };
  }
  test('without a secret, members named like those of a step are passed over', async () => {
    const id = await server.publish(twoSteps());
    const answer = await server.submit(id, ana, { step: 'last', isOpen: 'no', isRepeat: true });
    expect(answer.statusCode).toBe(201);
    expect((await visitor(id).send('last', ana)).statusCode).toBe(400);
  });

  const counts = async (id: string) => [
    (await server.json('GET', `/api/widgets/${id}/summary`)).leadCount,
    (await server.json('GET', `/api/widgets/${id}/stats`)).total.leads,
    (await server.json('GET', `/api/widgets/${id}/releases`)).items[0].leads,
  ];
  const isOpen = (id: string) =>
    withDatabase(server.settings, async (db) => {
      const row = await db.selectFrom('leads').select('is_open').where('widget_id', '=', id).executeTakeFirstOrThrow();
      return !!row.is_open;
    });

  test('steps add to one lead, which is counted once', async () => {
    const id = await server.publish(twoSteps());
    const { send } = visitor(id);
    const first = await send(1, ana, { isOpen: true });
    expect([await server.leads(id), await isOpen(id)]).toMatchObject([[{ data: ana, revision: 1 }], true]);
    const second = await send(2, withPhone);
    expect([first.statusCode, second.statusCode, second.json()]).toEqual([201, 200, first.json()]);
    expect([await server.leads(id, 'q=555'), await isOpen(id)]).toMatchObject([
      [{ data: withPhone, revision: 2 }],
      false,
    ]);
    expect(await counts(id)).toEqual([1, 1, 1]);
  });

  test.each([[[1, 2, 1, 3, 2]], [[3, 2, 1]], [[2, 3, 3, 1]], [[1, 3, 2]]])(
    'steps in the order %j give the last one’s answers, in turn or at once on two servers',
    async (order) => {
      const id = await server.publish(twoSteps());
      const sendWith = ({ send }, step: number, index: number) =>
        send(step, { ...ana, phone: `${step}` }, { isOpen: step < 3 }, index % 2 ? secondServer : server);
      const [patient, hasty] = [visitor(id), visitor(id)];
      for (const [index, step] of order.entries()) await sendWith(patient, step, index);
      const answers = await Promise.all(order.map((step, index) => sendWith(hasty, step, index)));
      expect(answers.filter(({ statusCode }) => statusCode === 201)).toHaveLength(1);
      expect(new Set(answers.map((answer) => answer.json().id)).size).toBe(1);
      expect((await server.leads(id)).map(({ data }) => data.phone)).toEqual(['3', '3']);
      expect(await counts(id)).toEqual([2, 2, 2]);
    },
  );

  test('only a higher step with the secret changes a lead, and the secret is never shown', async () => {
    const id = await server.publish(twoSteps());
    const { send, secret } = visitor(id);
    const leadId = (await send(1, ana, { isOpen: true })).json().id;
    const hash = await withDatabase(server.settings, async (db) => {
      return (await db.selectFrom('leads').selectAll().where('id', '=', leadId).execute())[0].secret_hash;
    });
    const guesses = [undefined, randomUUID(), leadId, hash].map((secret) => ({ secret }));
    for (const rest of [...guesses, { step: 1, isOpen: true }])
      for (const data of [withPhone, { email: 'broken' }]) expect((await send(2, data, rest)).statusCode).toBe(200);
    expect([await server.leads(id), await isOpen(id)]).toMatchObject([[{ revision: 1 }], true]);
    for (const ending of ['', '.csv', '.jsonl']) {
      const { body } = await server.request('GET', `/api/widgets/${id}/submissions${ending}`);
      expect([body.includes(leadId), body.includes(secret), body.includes(hash)]).toEqual([true, false, false]);
    }
  });

  test('a lead that began without a secret is complete, and stays as it is', async () => {
    const id = await server.publish(twoSteps());
    const { send } = visitor(id);
    await send(1, ana, { secret: undefined, isOpen: true });
    await send(2, withPhone);
    await send(3, withPhone, { secret: undefined });
    expect([await server.leads(id), await isOpen(id)]).toMatchObject([[{ revision: 1 }], false]);
  });

  test('a wrong later step is refused, and what was stored stays', async () => {
    const id = await server.publish(twoSteps());
    const { send } = visitor(id);
    await send(1, ana, { isOpen: true });
    expect((await send(2, { ...ana, phone: '' })).json().errors).toEqual({ phone: 'REQUIRED' });
    expect((await send(0, ana)).json().detail).toMatch(/^step/);
    expect((await send(2, ana, { secret: 'short' })).json().detail).toMatch(/^secret/);
    expect((await server.leads(id))[0].data).toEqual(ana);
  });

  test('the last step again closes the lead and changes nothing else', async () => {
    const id = await server.publish(twoSteps());
    const { send } = visitor(id);
    await send(1, ana, { isOpen: true });
    await send(1, withPhone);
    await send(1, ana, { isOpen: true });
    expect(await isOpen(id)).toBe(false);
    await send(2, ana);
    expect(await server.leads(id)).toEqual([expect.objectContaining({ data: ana, revision: 1 })]);
  });

  test('an answer that a condition hides, and a consent that is taken back, leave the lead', async () => {
    const news = field('news', {}, { component: 'SysConsentComponent' });
    const firm = field('firm', {}, { conditions: [['kind', 'business']] });
    const id = await server.publish(twoSteps([field('kind'), firm, news]));
    const { send } = visitor(id);
    await send(1, ana);
    await send(2, { ...ana, kind: 'business', firm: 'Acme', news: true });
    expect((await server.leads(id, 'q=acme'))[0].consents).toEqual({ news: 'news' });
    await send(3, { ...ana, kind: 'private', firm: 'Acme', news: false });
    const [{ data, consents }] = await server.leads(id);
    expect([data.kind, data.firm, consents, await server.leads(id, 'q=acme')]).toEqual(['private', undefined, {}, []]);
  });

  test('a lead is not "already subscribed" by itself, and a corrected address is looked up again', async () => {
    const id = await server.publish(twoSteps());
    await server.submit(id, { email: 'bo@example.com' });
    const { send } = visitor(id);
    const told = async (step, data) => (await send(step, data)).json().alreadySubscribed;
    expect([await told(1, ana), await told(2, withPhone)]).toEqual([undefined, undefined]);
    for (const step of [3, 3]) expect(await told(step, { email: 'bo@example.com' })).toBe(true);
    for (const step of [4, 4]) expect(await told(step, ana)).toBeUndefined();
    expect((await server.leads(id)).map(({ email }) => email)).toEqual(['bo@example.com', ana.email]);
  });

  test('a lead has the files of its last step', async () => {
    const id = await server.publish(
      twoSteps([field('cv', {}, { component: 'SysFileUploadComponent' }), field('note')]),
    );
    const [old, mended] = [await server.upload(id, 'cv', 'a.txt', 'A'), await server.upload(id, 'cv', 'b.txt', 'B')];
    const reachable = () =>
      Promise.all(
        [old, mended].map(
          async ([file]) => (await server.request('GET', `/api/widgets/${id}/uploads/${file.id}`)).statusCode === 200,
        ),
      );
    const { send } = visitor(id);
    await send(1, { ...ana, cv: old });
    expect((await send(2, { ...ana, cv: old, note: 'x' })).statusCode).toBe(200);
    expect((await send(3, { ...ana, cv: [{ id: 'unknown', name: 'x' }] })).statusCode).toBe(422);
    expect((await visitor(id).send(1, { ...ana, cv: old })).statusCode).toBe(422);
    expect(await reachable()).toEqual([true, false]);
    await send(4, { ...ana, cv: mended });
    expect((await send(2, { ...ana, cv: old })).statusCode).toBe(200);
    expect(await reachable()).toEqual([false, true]);
    await send(5, ana);
    expect(await reachable()).toEqual([false, false]);
    await send(6, { ...ana, cv: old });
    expect(await reachable()).toEqual([true, false]);

    await server.json('DELETE', `/api/widgets/${id}/submissions?email=${ana.email}`);
    const left = (db) => db.selectFrom('uploads').select('id').where('widget_id', '=', id).execute();
    expect(await withDatabase(server.settings, left)).toEqual([]);
  });

  test('a lead that has waited for longer than its file is stored without it, unless the file is required', async () => {
    const withFile = (rules = {}) => twoSteps([field('cv', rules, { component: 'SysFileUploadComponent' })]);
    const id = await server.publish(withFile());
    const held = await server.upload(id, 'cv', 'a.txt', 'A');
    const expired = [{ ...held[0], id: randomUUID() }];
    const send = async (to: string, cv: object[], today: string) =>
      (await visitor(to).send(1, { ...ana, cv }, { today })).statusCode;
    // A visitor who is still there is asked for the file again.
    expect(await send(id, expired, dayOf())).toBe(422);
    expect([await send(id, expired, dayOf(-2)), await send(id, held, dayOf(-2))]).toEqual([201, 201]);
    expect((await server.leads(id)).map(({ data }) => [data.email, data.cv ?? []])).toEqual([
      [ana.email, []],
      [ana.email, held],
    ]);
    expect(await send(await server.publish(withFile({ required: true })), expired, dayOf(-2))).toBe(422);
  });

  test('no step brings an erased lead back, and the person can sign up again', async () => {
    const id = await server.publish(twoSteps());
    const { send } = visitor(id);
    await send(1, ana, { isOpen: true });
    await server.json('DELETE', `/api/widgets/${id}/submissions?email=${ana.email}`);
    for (const answer of [await send(1, ana), await send(2, withPhone, {}, secondServer)])
      expect([answer.statusCode, answer.json()]).toEqual([200, { id: expect.any(String) }]);
    expect([await server.leads(id), await counts(id)]).toEqual([[], [0, 1, 1]]);
    expect((await visitor(id).send(1, ana)).statusCode).toBe(201);
  });

  test('a step that says it is a repeat changes nothing, and learns when its lead is gone', async () => {
    const id = await server.publish(twoSteps());
    const { send } = visitor(id);
    const first = await send(1, ana, { isOpen: true });
    const repeat = () => send(1, ana, { isOpen: true, isRepeat: true });
    expect((await repeat()).json()).toEqual(first.json());
    await server.json('DELETE', `/api/widgets/${id}/submissions?email=${ana.email}`);
    expect([(await repeat()).statusCode, await server.leads(id)]).toEqual([410, []]);
  });

  test('a step from a later release leaves the lead with the release that counted it', async () => {
    const id = await server.create(twoSteps());
    const release = await server.republish(id, twoSteps());
    const { send } = visitor(id);
    await send(1, ana, { release });
    await send(2, withPhone, { release: await server.republish(id, twoSteps()) });
    expect(await server.leads(id)).toMatchObject([{ release, data: withPhone }]);
    expect(await counts(id)).toEqual([1, 1, 0]);
  });
});
