import { Kysely, sql } from 'kysely';
import { Webhook } from 'standardwebhooks';
import { field, formOf } from '../../../test/support/widgets';
import { readSettings } from '../setup/settings';
import { describeOnEachDatabase, newSqlite, startServer } from '../testing';
import { Receiver } from '../testing/Receiver';
import { relayBuild, until } from '../testing/relays';
import { migrate } from './migrate';
import { sqliteFile, withDatabase } from './openDatabase';
import { postgresDialect } from './postgres';
import { sqliteDialect } from './sqlite';

const SECRET = `whsec_${btoa('thirty-two bytes of signing key.')}`;
const AT = '2026-01-01T00:00:00.000Z';

describeOnEachDatabase('webhooks from before destinations', (newDatabase) => {
  test('a pending delivery goes on under its id and secret, and a finished one stays so', async () => {
    const source = await startServer(await newSqlite());
    const id = await source.publish(formOf([field('email')]));
    const leads = [];
    for (const email of ['done@example.com', 'due@example.com'])
      leads.push((await source.submit(id, { email })).json().id);

    const receiver = await new Receiver().start();
    const database = await newDatabase();
    const { databaseUrl, dataDir } = readSettings(database.env, '/');
    const old = new Kysely({
      dialect: databaseUrl ? postgresDialect(databaseUrl) : sqliteDialect(sqliteFile(dataDir)),
    });
    await migrate(old, 1);
    const tables = await old.introspection.getTables();
    for (const table of ['widgets', 'drafts', 'blobs', 'releases', 'leads']) {
      const columns = tables.find(({ name }) => name === table).columns.map(({ name }) => name);
      const rows = await withDatabase(source.settings, (db) => db.selectFrom(table).select(columns).execute());
      await old.insertInto(table).values(rows).execute();
    }
    await sql`insert into webhooks values ('hook', ${id}, ${receiver.url}, ${SECRET}, ${AT})`.execute(old);
    const failure = JSON.stringify([{ at: AT, status: 500, error: 'The receiver answered 500.', durationMs: 1 }]);
    await sql`insert into deliveries (id, webhook_id, lead_id, status, next_attempt_at, attempts, created_at) values
      ('msg_done', 'hook', ${leads[0]}, 'delivered', null, '[]', ${AT}),
      ('msg_due', 'hook', ${leads[1]}, 'pending', ${AT}, ${failure}, ${AT})`.execute(old);
    await old.destroy();

    const server = await startServer(database, { build: relayBuild() });
    const hook = `/api/widgets/${id}/webhooks/hook`;
    const log = async () => (await server.json('GET', `${hook}/deliveries`)).items;
    await until(async () => (await log())[0].status === 'delivered');
    const [{ body, headers }, ...more] = receiver.calls;
    expect([headers['webhook-id'], more]).toEqual(['msg_due', []]);
    expect(new Webhook(SECRET).verify(body, headers)).toMatchObject({
      type: 'lead.created',
      timestamp: AT,
      data: { id: leads[1] },
    });

    await server.json('POST', `${hook}/test`);
    expect(await log()).toMatchObject([
      { type: 'webhook.test' },
      { id: 'msg_due', attempts: [{ status: 500 }, { status: 204 }] },
      { id: 'msg_done', status: 'delivered' },
    ]);
    receiver.stop();
  });
});
