import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NO_POSTGRES, POSTGRES_URL, TestPostgres } from './databases';
import { TestServer, type Env, type TestServerOptions } from './TestServer';

export { component, testBuild } from './testBuild';
export { TestServer, TOKEN } from './TestServer';

export interface TestDatabase {
  /** The settings that lead to it. */
  env: Env;
  postgres?: TestPostgres;
}

const cleanUps: (() => unknown)[] = [];

afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

/** Removed when the test file ends, as are the databases and servers below. */
export function tempDir(): string {
  const dir = mkdtempSync(join(tmpdir(), 'popsmith-server-'));
  cleanUps.push(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

export const newSqlite = async (): Promise<TestDatabase> => ({ env: { POPSMITH_DATA_DIR: tempDir() } });

export async function newPostgres(): Promise<TestDatabase> {
  const postgres = await new TestPostgres().create();
  cleanUps.push(() => postgres.drop());
  return { postgres, env: { POPSMITH_DATA_DIR: tempDir(), DATABASE_URL: postgres.url } };
}

export async function startServer(database: TestDatabase, options: TestServerOptions = {}): Promise<TestServer> {
  const server = await new TestServer({ ...options, env: { ...database.env, ...options.env } }).start();
  cleanUps.push(() => server.app.close());
  return server;
}

/** Skipped without a PostgreSQL; under CI the tests then fail. */
export function describeOnPostgres(name: string, body: () => void): void {
  if (POSTGRES_URL || process.env.CI) return describe(`${name} on PostgreSQL`, body);
  process.stderr.write(`${name}: ${NO_POSTGRES}\n`);
  describe.skip(`${name} on PostgreSQL`, body);
}

export function describeOnEachDatabase(name: string, body: (newDatabase: () => Promise<TestDatabase>) => void): void {
  describe(`${name} on SQLite`, () => body(newSqlite));
  describeOnPostgres(name, () => body(newPostgres));
}
