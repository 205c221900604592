import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Webhook } from 'standardwebhooks';
import { extract } from 'tar';
import { restore } from '../backup/restore';
import { readSettings } from '../setup/settings';
import { describeOnEachDatabase, newSqlite, startServer, testBuild } from '../testing';
import { Receiver } from '../testing/Receiver';

const SAMPLES = join(__dirname, '../../../test/storedData');
const versions = readdirSync(SAMPLES).filter((name) => /^\d/.test(name));

const receiver = new Receiver();
beforeAll(() => receiver.start());
afterAll(() => receiver.stop());

async function expectWhole(database, version) {
  const { id, json, hashes } = JSON.parse(readFileSync(join(SAMPLES, version, 'answers.json'), 'utf8'));
  const server = await startServer(database);
  for (const [url, answer] of Object.entries(json)) expect(await server.json('GET', url)).toMatchObject(answer);
  for (const [url, hash] of Object.entries(hashes)) {
    const { rawPayload } = await server.request('GET', url);
    expect([url, createHash('sha256').update(rawPayload).digest('hex')]).toEqual([url, hash]);
  }
  expect(await server.leads(id, 'q=ana')).toHaveLength(1);

  // The old release goes on with its own rules, which this build does not have, and the webhook with its secret.
  server.build = testBuild({ settings: { webhooks: { allowPrivateAddresses: true } } });
  const [{ id: hook, secret }] = json[`/api/widgets/${id}/webhooks`].items;
  await server.json('PATCH', `/api/widgets/${id}/destinations/${hook}`, { settings: { url: receiver.url } });
  const data = { email: 'cy@example.com', kind: 'business', seats: '2' };
  expect((await server.submit(id, data, { submissionId: 'first' })).statusCode).toBe(200);
  expect((await server.submit(id, { ...data, seats: '3' })).json().messages).toEqual({ seats: 'Enter an even number' });
  const call = new Promise((resolve) => {
    receiver.answer = (received) => {
      resolve(received);
      return 204;
    };
  });
  expect((await server.submit(id, data)).statusCode).toBe(201);
  const { body, headers } = await call;
  expect(new Webhook(secret).verify(body, headers)).toMatchObject({ data: { data } });
  expect((await server.leads(id)).at(-1).data).toMatchObject(data);

  const [{ id: release }] = json[`/api/widgets/${id}/releases`].items;
  await server.json('POST', `/api/widgets/${id}/releases/${release}/load`, { replaceChanges: true });
  const published = await server.json('GET', `/api/widgets/${id}/releases/${release}`);
  expect(await server.json('GET', `/api/widgets/${id}`)).toMatchObject(published);
}

test.each(versions)('a data folder of %s opens whole, and goes on', async (version) => {
  const database = await newSqlite();
  await extract({ file: join(SAMPLES, version, 'data.tar.gz'), cwd: database.env.POPSMITH_DATA_DIR });
  await expectWhole(database, version);
});

describeOnEachDatabase('stored data', (newDatabase) => {
  test.each(versions)('a backup of %s is restored whole, and goes on', async (version) => {
    const database = await newDatabase();
    await restore(readSettings(database.env, '/'), join(SAMPLES, version, 'backup.tar.gz'));
    await expectWhole(database, version);
  });
});
