import Libsql from 'libsql';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { field, formOf } from '../../../test/support/widgets';
import { sqliteFile } from '../storage/openDatabase';
import { newSqlite, startServer, tempDir } from '../testing';
import { backup } from './backup';

async function until(isSo: () => boolean) {
  while (!isSo()) await sleep(10);
}

/** The real command, at the point where the leads are written out and a huge file keeps it packing. */
async function backupUnderWay() {
  const database = await newSqlite();
  const server = await startServer(database);
  await server.submit(await server.publish(formOf([field('email')])), { email: 'ana@example.com' });
  const { dir } = server.settings.storage as { dir: string };
  mkdirSync(dir, { recursive: true });
  writeFileSync(join(dir, 'huge'), '');
  truncateSync(join(dir, 'huge'), 2 ** 35);
  const folder = tempDir();
  const command = [join(__dirname, '../../../bin/popsmith.js'), 'backup', join(folder, 'backup.tgz')];
  const child = spawn(process.execPath, command, { env: { ...process.env, DATABASE_URL: '', ...database.env } });
  await until(() => readdirSync(folder).some((name) => readdirSync(join(folder, name)).includes('archive')));
  const end = async (signal: NodeJS.Signals) => {
    child.kill(signal);
    const [, endedBy] = await once(child, 'exit');
    truncateSync(join(dir, 'huge'), 0);
    return endedBy;
  };
  const notes = () => readdirSync(server.settings.dataDir).filter((name) => name.startsWith('unfinished'));
  return { database, server, folder, end, notes };
}

test('a backup that is told to stop leaves nothing, and a server that starts meanwhile leaves it alone', async () => {
  const { database, folder, end, notes } = await backupUnderWay();
  await startServer(database);
  expect([readdirSync(folder).length, notes().length]).toEqual([1, 1]);
  expect(await end('SIGTERM')).toBe('SIGTERM');
  expect([readdirSync(folder), notes()]).toEqual([[], []]);
});

test('what a killed backup leaves is cleared at the next start, and nothing else is', async () => {
  const { database, server, folder, end, notes } = await backupUnderWay();
  await server.app.close();
  await end('SIGKILL');
  expect(readdirSync(folder)).toEqual([expect.stringContaining('.partial-')]);
  await startServer(database);
  expect([readdirSync(folder), notes()]).toEqual([[], []]);
  expect(readdirSync((server.settings.storage as { dir: string }).dir)).toContain('huge');

  mkdirSync(join(folder, 'mine.partial-abcdef'));
  await backup(server.settings, join(folder, 'next.tgz'));
  expect(readdirSync(folder).sort()).toEqual(['mine.partial-abcdef', 'next.tgz']);
});

test('a lead is erased while a backup reads, and its traces go when that ends', async () => {
  const server = await startServer(await newSqlite());
  const id = await server.publish(formOf([field('email')]));
  await server.submit(id, { email: 'forget-me@example.com' });
  const file = sqliteFile(server.settings.dataDir);
  const reader = new Libsql(file);
  reader.exec('begin; select count(*) from leads');

  expect(await server.json('DELETE', '/api/submissions?email=forget-me@example.com')).toEqual({ deleted: 1 });
  expect((await server.submit(id, { email: 'next@example.com' })).statusCode).toBe(201);
  // Closing a file drops this process's locks on it, but those on the log are held in a third file.
  const isInLog = () => readFileSync(`${file}-wal`).includes('forget-me');
  expect(isInLog()).toBe(true);
  reader.exec('commit');
  await until(() => !isInLog());
  expect(readFileSync(file).includes('forget-me')).toBe(false);
  reader.close();
});

test('while another process holds SQLite’s lock, scripts are served and a lead waits its turn', async () => {
  const server = await startServer(await newSqlite());
  const id = await server.publish(formOf([field('email')]));
  const writer = new Libsql(sqliteFile(server.settings.dataDir));
  writer.exec('begin immediate');
  const sent = server.submit(id, { email: 'ana@example.com' }).then(({ statusCode }) => statusCode);
  await sleep(100);
  expect((await server.app.inject(`/embed/${id}.js`)).statusCode).toBe(200);
  writer.exec('commit');
  expect(await sent).toBe(201);
  writer.close();
});
