import { startServer, tempDir } from '@popsmith/server/testing';
import { until } from '@popsmith/server/testing/relays';
import { postgresDialect } from '@popsmith/server/storage/postgres';
import { Kysely, sql } from 'kysely';
import { PgBouncer, Postgres } from '../support/services/Postgres';
import { lacksPrograms } from '../support/services/programs';
import { formOf } from '../support/widgets';

const at = (url: string) => ({ env: { DATABASE_URL: url, POPSMITH_DATA_DIR: tempDir() } });

(lacksPrograms('postgres', 'psql', 'pgbouncer', 'openssl') ? describe.skip : describe)(
  'other people’s PostgreSQL',
  () => {
    let postgres: Postgres;
    beforeAll(async () => void (postgres = await new Postgres().restart()));
    afterAll(() => postgres.remove());

    const USES_TLS = `select case when ssl then 'tls' else 'plain' end as way from pg_stat_ssl where pid = pg_backend_pid()`;

    async function ourWay(url: string) {
      const db = new Kysely({ dialect: postgresDialect(url) });
      const asked = sql.raw<{ way: string }>(USES_TLS).execute(db);
      return asked
        .then(({ rows }) => rows[0].way)
        .catch(() => 'refused')
        .finally(() => db.destroy());
    }

    function psqlsWay(url: string) {
      try {
        return postgres.run('psql', [url, '-XAtc', USES_TLS]).trim();
      } catch {
        return 'refused';
      }
    }

    test.each([
      ['takes both', {}, ['plain', 'refused', 'tls']],
      ['takes only TLS', { accepts: 'hostssl' }, ['refused', 'tls']],
      ['has no TLS', { ssl: 'off' }, ['plain', 'refused']],
    ])('every sslmode does what it does in psql, where the server %s', async (_, options, outcomes) => {
      await postgres.restart(options);
      const [own, foreign] = [postgres.tls.cert, postgres.certificate('foreign').cert];
      const urls = [
        postgres.url(),
        ...['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'].map((mode) =>
          postgres.url('postgres', `?sslmode=${mode}`),
        ),
        ...['require', 'verify-ca', 'verify-full'].flatMap((mode) => [
          postgres.url('postgres', `?sslmode=${mode}&sslrootcert=${own}`),
          postgres.url('postgres', `?sslmode=${mode}&sslrootcert=${own}`, 'localhost'),
          postgres.url('postgres', `?sslmode=${mode}&sslrootcert=${foreign}`, 'localhost'),
        ]),
      ];
      const ours = {};
      for (const url of urls) ours[url] = await ourWay(url);
      expect(ours).toEqual(Object.fromEntries(urls.map((url) => [url, psqlsWay(url)])));
      expect([...new Set(Object.values(ours))].sort()).toEqual(outcomes);
    });

    test('the driver’s own spellings and a Unix socket still work, and mistakes are named', async () => {
      await postgres.restart();
      expect(await ourWay(postgres.url('postgres', '?sslmode=no-verify'))).toBe('tls');
      expect(await ourWay(postgres.url('postgres', '?ssl=true'))).toBe('refused');
      expect(await ourWay(`postgres://postgres@/postgres?host=${postgres.folder}&port=${postgres.port}`)).toBe('plain');
      const start = (query: string) => startServer(at(postgres.url('postgres', query)));
      await expect(start('?sslmode=required')).rejects.toThrow('"required". Use one of disable');
      await expect(start('?sslrootcert=/no/such.pem')).rejects.toThrow('Cannot read the sslrootcert');
      await expect(start('?sslmode=verify-full')).rejects.toThrow('self-signed certificate');
    });

    test.each(['LATIN1', 'WIN1251'])('a %s database is refused at the start, and left empty', async (encoding) => {
      const name = encoding.toLowerCase();
      await postgres.query(`create database ${name} encoding '${encoding}' template template0`);
      await expect(startServer(at(postgres.url(name)))).rejects.toThrow(`has the encoding ${encoding}`);
      expect(await postgres.query(`select 1 from pg_tables where schemaname = 'public'`, name)).toEqual([]);
    });

    test('behind PgBouncer in transaction mode, servers work through restarts of their own, of the pooler and of the database', async () => {
      await postgres.query('create database pooled');
      const pooler = await new PgBouncer().restart(postgres);
      const database = at(`postgres://postgres@127.0.0.1:${pooler.port}/pooled`);
      const start = () => startServer(database, { env: { POPSMITH_RATE_LIMIT: '100000' } });
      let servers = await Promise.all([start(), start()]);
      try {
        const id = await servers[0].publish(formOf([]));
        let sent = 0;
        const sendMany = async () => {
          for (const server of servers)
            await until(async () => (await server.request('GET', '/healthz')).statusCode === 200);
          for (let round = 0; round < 5; round++) {
            const batch = servers.flatMap((server) => Array.from({ length: 8 }, () => server.submit(id, {})));
            expect((await Promise.all(batch)).map(({ statusCode }) => statusCode)).toEqual(batch.map(() => 201));
            sent += batch.length;
          }
        };
        await sendMany();
        for (const server of servers) await server.app.close();
        servers = await Promise.all([start(), start()]);
        await sendMany();
        await pooler.restart(postgres);
        await sendMany();
        await postgres.restart();
        await sendMany();
        await servers[1].republish(id, formOf([], { name: 'Changed' }));
        expect(await postgres.query('select count(*)::int from leads', 'pooled')).toEqual([{ count: sent }]);
        // A lock of a session would stay with one of the pooler's, and hold up the next start.
        expect(await postgres.query(`select 1 from pg_locks where locktype = 'advisory'`)).toEqual([]);
      } finally {
        for (const server of servers) await server.app.close();
        await pooler.stop('SIGKILL');
        await pooler.remove();
      }
    });
  },
);
