import { randomBytes } from 'node:crypto';
import pg from 'pg';

export const POSTGRES_URL = process.env.POPSMITH_TEST_DATABASE_URL;

export const NO_POSTGRES = 'PostgreSQL tests are skipped: set POPSMITH_TEST_DATABASE_URL to run them';

async function queryPostgres(url: string | undefined, sql: string): Promise<pg.QueryResultRow[]> {
  const client = new pg.Client({ connectionString: url });
  await client.connect();
  return client
    .query<pg.QueryResultRow>(sql)
    .then(({ rows }) => rows)
    .finally(() => client.end());
}

/** A database of its own on the test server. */
export class TestPostgres {
  readonly name = `popsmith_test_${randomBytes(8).toString('hex')}`;
  readonly url: string;

  constructor() {
    if (!POSTGRES_URL) throw new Error('Under CI the PostgreSQL tests must run: set POPSMITH_TEST_DATABASE_URL');
    this.url = Object.assign(new URL(POSTGRES_URL), { pathname: this.name }).href;
  }

  async create(): Promise<this> {
    await queryPostgres(POSTGRES_URL, `create database ${this.name}`);
    return this;
  }

  /** Changes a setting of the database, and cuts off those who are connected. */
  async alter(change: string): Promise<void> {
    await queryPostgres(POSTGRES_URL, `alter database ${this.name} ${change}`);
    await queryPostgres(
      POSTGRES_URL,
      `select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${this.name}' and backend_type = 'client backend'`,
    );
  }

  async drop(): Promise<void> {
    await queryPostgres(POSTGRES_URL, `drop database ${this.name} with (force)`);
  }
}
