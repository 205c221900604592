import { solveChallenge } from 'altcha-lib/v1';
import { createHash, randomUUID } from 'node:crypto';
import { field, formOf } from '../../../test/support/widgets';
import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, startServer, type TestServer } from '../testing';

// The real challenge at a size that takes no time.
jest.mock('altcha-lib/v1', () => {
  const real = jest.requireActual('altcha-lib/v1');
  return { ...real, createChallenge: (options) => real.createChallenge({ ...options, maxnumber: 50 }) };
});

const ana = { email: 'ana@example.com' };
const form = (rest = {}) => formOf([field('email', { validator: 'EMAIL' }), field('phone')], rest);
const guarded = form({ leads: { proofOfWork: true } });
const mailing = form({ mail: { welcome: { enabled: true } } });

async function solve({ challenge, salt, signature, maxnumber }) {
  const { number } = await solveChallenge(challenge, salt, 'SHA-256', maxnumber).promise;
  return { challenge, salt, signature, number };
}

describeOnEachDatabase('proof of work', (newDatabase) => {
  let server: TestServer;
  let secondServer: TestServer;
  beforeAll(async () => {
    const database = await newDatabase();
    server = await startServer(database);
    secondServer = await startServer(database);
  });
  afterEach(() => jest.restoreAllMocks());

  const proofFor = async (id: string) => solve((await server.app.inject(`/api/public/widgets/${id}/challenge`)).json());
  const status = async (...args: Parameters<TestServer['submit']>) => (await server.submit(...args)).statusCode;

  test.each([
    ['that wants it', guarded],
    ['that mails its visitors', { ...mailing, leads: { proofOfWork: false } }],
  ])('a widget %s refuses a lead without one, and says what to solve', async (_, widget) => {
    const id = await server.publish(widget);
    const refusal = (await server.submit(id, ana)).json();
    expect(refusal).toMatchObject({ status: 428, detail: expect.stringContaining('proof of work') });
    expect(await server.leads(id)).toEqual([]);
    expect((await secondServer.submit(id, ana, { proof: await solve(refusal.challenge) })).statusCode).toBe(201);
  });

  test('a wrong, made-up, foreign or expired proof is refused', async () => {
    const id = await server.publish(guarded);
    const proof = await proofFor(id);
    const madeUp = { ...proof, salt: 'x&', number: 1, challenge: createHash('sha256').update('x&1').digest('hex') };
    const foreign = await proofFor(await server.publish(guarded));
    for (const bad of [{ ...proof, number: proof.number + 1 }, { ...proof, number: undefined }, madeUp, foreign, 'x'])
      expect(await status(id, ana, { proof: bad })).toBe(428);
    const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 31 * 60_000);
    expect(await status(id, ana, { proof })).toBe(428);
    clock.mockRestore();
    expect(await status(id, ana, { proof })).toBe(201);
  });

  test('one proof makes one lead, also on two servers at once, and wrong answers do not spend it', async () => {
    const id = await server.publish(guarded);
    const proof = await proofFor(id);
    expect(await status(id, { email: 'broken' }, { proof })).toBe(422);
    const answers = await Promise.all([server, secondServer, server].map((one) => one.submit(id, ana, { proof })));
    expect(answers.map(({ statusCode }) => statusCode).sort()).toEqual([201, 428, 428]);
  });

  test('retries and later steps need no more work, unless they name another address', async () => {
    const id = await server.publish(guarded);
    const keys = { submissionId: randomUUID(), secret: randomUUID() };
    const proof = await proofFor(id);
    expect(await status(id, ana, { ...keys, proof })).toBe(201);
    for (const again of [proof, undefined]) expect(await status(id, ana, { ...keys, proof: again })).toBe(200);
    expect(await status(id, { ...ana, phone: '555' }, { ...keys, step: 2 })).toBe(200);
    const bo = { email: 'bo@example.com' };
    expect(await status(id, bo, { ...keys, step: 3, proof })).toBe(428);
    expect((await server.leads(id))[0].data).toMatchObject({ ...ana, phone: '555' });
    expect(await status(id, bo, { ...keys, step: 3, proof: await proofFor(id) })).toBe(200);
    expect(await server.leads(id)).toMatchObject([bo]);
  });

  test('a release from before needs none for a week; then its lead is told to wait, and passes with one', async () => {
    const id = await server.create(form());
    const release = await server.republish(id, form());
    const live = await server.republish(id, guarded);
    expect(await status(id, ana, { release })).toBe(201);
    expect(await status(id, ana, { release: 'unknown' })).toBe(428);

    const created_at = new Date(Date.now() - 8 * 86_400_000).toISOString();
    await withDatabase(server.settings, (db) =>
      db.updateTable('releases').set({ created_at }).where('widget_id', '=', id).execute(),
    );
    expect(await status(id, ana, { release })).toBe(429);
    expect(await status(id, ana, { release, proof: await proofFor(id) })).toBe(201);
    await server.json('PUT', `/api/widgets/${id}/split`, { releases: [live, release] });
    expect(await status(id, ana, { release })).toBe(201);
  });

  test('once it is switched off, a waiting lead passes without one, but not as a release that mails', async () => {
    const id = await server.create(form());
    const releases = [await server.republish(id, guarded), await server.republish(id, mailing)];
    const live = await server.republish(id, form());
    for (const release of releases) expect(await status(id, ana, { release })).toBe(201);
    expect(await status(id, ana, { release: releases[1], proof: null })).toBe(428);
    expect((await server.leads(id)).map(({ release }) => release)).toEqual([releases[0], live]);
  });
});
