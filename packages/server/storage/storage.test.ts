import { sql } from 'kysely';
import Libsql from 'libsql';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import pg from 'pg';
import { field, formOf } from '../../../test/support/widgets';
import { readSettings } from '../setup/settings';
import { describeOnEachDatabase, describeOnPostgres, newPostgres, newSqlite, startServer } from '../testing';
import { SCHEMA_VERSION } from './migrate';
import { sqliteFile, withDatabase } from './openDatabase';

/** While `fail` holds a submission gets 503. After `mend` the same one is stored, once. */
async function expectOutage(server, fail, mend) {
  const id = await server.publish(formOf([field('email')]));
  const send = () => server.submit(id, { email: 'ana@example.com' }, { submissionId: 'one' });
  await fail(id);
  for (const refused of await Promise.all([send(), send()])) {
    expect(refused.statusCode).toBe(503);
    expect(refused.headers).toMatchObject({ 'retry-after': '5', 'access-control-allow-origin': '*' });
  }
  await mend();
  expect((await send()).statusCode).toBe(201);
  expect(await server.json('GET', `/api/widgets/${id}/summary`)).toMatchObject({ leadCount: 1 });
}

describeOnEachDatabase('storage', (newDatabase) => {
  test('data from a newer version is refused', async () => {
    const database = await newDatabase();
    await withDatabase(readSettings(database.env, '/'), (db) =>
      db
        .insertInto('schema_versions')
        .values({ version: SCHEMA_VERSION + 1, applied_at: '' })
        .execute(),
    );
    await expect(startServer(database)).rejects.toThrow('newer version of Popsmith');
  });

  test('a lead whose delivery cannot be written is not stored either', async () => {
    const server = await startServer(await newDatabase());
    const run = (statement) => withDatabase(server.settings, (db) => sql.raw(statement).execute(db));
    await expectOutage(
      server,
      async (id) => {
        await server.json('POST', `/api/widgets/${id}/webhooks`, { url: 'https://hooks.example/' });
        await run('alter table deliveries rename to away');
      },
      () => run('alter table away rename to deliveries'),
    );
  });
});

test('SQLite commits to disk before it answers', async () => {
  const settings = readSettings((await newSqlite()).env, '/');
  const { rows } = await withDatabase(settings, (db) =>
    sql`select * from pragma_synchronous, pragma_journal_mode`.execute(db),
  );
  expect(rows).toEqual([{ synchronous: 2, journal_mode: 'wal' }]);
});

test('once the server has stopped, the SQLite file alone holds every lead', async () => {
  const [server, copy] = [await startServer(await newSqlite()), await newSqlite()];
  const id = await server.publish(formOf([field('email')]));
  await server.submit(id, { email: 'ana@example.com' });
  await server.app.close();
  copyFileSync(sqliteFile(server.settings.dataDir), sqliteFile(copy.env.POPSMITH_DATA_DIR));
  expect(await (await startServer(copy)).leads(id)).toHaveLength(1);
});

test('an erased lead is in neither the SQLite file nor its log', async () => {
  const server = await startServer(await newSqlite());
  const id = await server.publish(formOf([field('email')]));
  const onDisk = (text) =>
    ['', '-wal'].some((ending) => readFileSync(sqliteFile(server.settings.dataDir) + ending).includes(text));
  for (const email of ['ana@example.com', 'bo@example.com']) await server.submit(id, { email });
  await server.json('DELETE', '/api/submissions?email=ana@example.com');
  expect([onDisk('ana@example.com'), onDisk('bo@example.com')]).toEqual([false, true]);
});

test('a SQLite file that another process has locked gives 503', async () => {
  const server = await startServer(await newSqlite());
  const other = new Libsql(sqliteFile(server.settings.dataDir));
  await expectOutage(
    server,
    () => other.exec('begin immediate'),
    () => other.exec('rollback'),
  );
  other.close();
});

test('a file that is not a database is named', async () => {
  const database = await newSqlite();
  writeFileSync(sqliteFile(database.env.POPSMITH_DATA_DIR), 'not a database '.repeat(100));
  await expect(startServer(database)).rejects.toThrow(/Cannot open .*popsmith\.db: file is not a database/);
});

describeOnPostgres('an outage', () => {
  test('a database that is down gives 503, to the health check too', async () => {
    const { env, postgres } = await newPostgres();
    const server = await startServer({ env });
    await expectOutage(
      server,
      () => postgres.alter('allow_connections false'),
      async () => {
        expect((await server.app.inject('/healthz')).statusCode).toBe(503);
        await postgres.alter('allow_connections true');
      },
    );
  });

  test('a transaction whose `begin` fails stores no part of a lead', async () => {
    const query = pg.Client.prototype.query;
    const failBegin = function (statement, ...rest) {
      return query.call(this, /^begin/.test(statement.text) ? 'select 1 / 0' : statement, ...rest);
    };
    await expectOutage(
      await startServer(await newPostgres()),
      () => jest.spyOn(pg.Client.prototype, 'query').mockImplementation(failBegin),
      () => jest.restoreAllMocks(),
    );
  });

  test('a database that is read-only gives 503', async () => {
    const { env, postgres } = await newPostgres();
    await expectOutage(
      await startServer({ env }),
      () => postgres.alter('set default_transaction_read_only = on'),
      () => postgres.alter('reset default_transaction_read_only'),
    );
  });
});
