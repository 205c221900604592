import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { create, extract } from 'tar';
import { field, formOf } from '../../../test/support/widgets';
import { readSettings } from '../setup/settings';
import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, describeOnPostgres, newPostgres, newSqlite, startServer, tempDir } from '../testing';
import { backup } from './backup';
import { TABLE_KEYS } from './format';
import { restore } from './restore';

const settingsOf = ({ env }) => readSettings(env, '/');

async function backedUp(database) {
  const server = await startServer(database);
  const id = await server.publish(formOf([field('note'), field('cv', {}, { component: 'SysFileUploadComponent' })]));
  await Promise.all(Array.from({ length: 510 }, (_, index) => server.submit(id, { note: `緑茶\u2028${index}` })));
  await server.json('POST', `/api/widgets/${id}/webhooks`, { url: 'https://hooks.example/' });
  const cv = await server.upload(id, 'cv', 'cv.txt', 'My life');
  await server.submit(id, { cv }, { submissionId: 'with-file' });
  const file = join(tempDir(), 'backup.tgz');
  expect(await backup(server.settings, file)).toEqual({ widgets: 1, leads: 511 });
  return { server, id, file, fileId: cv[0].id };
}

async function expectRoundTrip(from, to) {
  const { server, id, file, fileId } = await backedUp(from);
  expect(readdirSync(dirname(file))).toEqual(['backup.tgz']);
  expect(await restore(settingsOf(to), file)).toEqual({ widgets: 1, leads: 511 });
  const blobsOf = ({ settings }) => withDatabase(settings, (db) => db.selectFrom('blobs').selectAll().execute());
  const restored = await startServer(to);
  expect(await blobsOf(restored)).toEqual(expect.arrayContaining(await blobsOf(server)));
  for (const path of ['', '/submissions.jsonl', '/releases', '/webhooks', `/uploads/${fileId}`]) {
    const [before, after] = await Promise.all(
      [server, restored].map((one) => one.request('GET', `/api/widgets/${id}${path}`)),
    );
    expect([after.statusCode, after.body]).toEqual([200, before.body]);
  }
  expect((await restored.submit(id, {}, { submissionId: 'with-file' })).statusCode).toBe(200);
  await restored.submit(id, { note: 'after' });
  expect((await restored.leads(id, 'order=newest&limit=1'))[0].data.note).toBe('after');
}

describeOnEachDatabase('backup', (newDatabase) => {
  test('a running server is restored whole, and goes on', async () =>
    expectRoundTrip(await newDatabase(), await newDatabase()));

  test('no table is forgotten', async () => {
    const tables = await withDatabase(settingsOf(await newDatabase()), (db) => db.introspection.getTables());
    const left = tables.map(({ name }) => name).filter((name) => !(name in TABLE_KEYS));
    expect(left.sort()).toEqual(['rate_limits', 'schema_versions', 'sessions']);
  });
});

describeOnPostgres('backup', () => {
  test('moves the data of a SQLite server', async () => expectRoundTrip(await newSqlite(), await newPostgres()));
});

test('nothing is overwritten, and a bad backup changes nothing', async () => {
  const { server, file } = await backedUp(await newSqlite());
  await expect(backup(server.settings, file)).rejects.toThrow('already exists');
  await expect(restore(server.settings, file)).rejects.toThrow('already has widgets');
  const empty = settingsOf(await newSqlite());
  await expect(backup(empty, `${file}2`)).rejects.toThrow('There is no data');

  const bad = join(tempDir(), 'bad.tgz');
  for (const content of ['', 'plain text', readFileSync(file).subarray(0, -200)]) {
    writeFileSync(bad, content);
    await expect(restore(empty, bad)).rejects.toThrow('cannot be read as a Popsmith backup');
  }
  for (const [path, change, message] of [
    ['tables/leads.jsonl', (text) => text.replace(/[^\n]*\n/, ''), '"leads" has 510 of 511 rows'],
    ['backup.json', (text) => text.replace(/"schemaVersion": \d+/, '"schemaVersion": 999'), 'newer version'],
  ]) {
    const cwd = tempDir();
    await extract({ file, cwd });
    writeFileSync(join(cwd, path), change(readFileSync(join(cwd, path), 'utf8')));
    await create({ file: bad, cwd, gzip: true }, ['.']);
    await expect(restore(empty, bad)).rejects.toThrow(message);
  }
  expect(await restore(empty, file)).toEqual({ widgets: 1, leads: 511 });
});
