// What test/bench/server.ts compares with: one Fastify route that does one durable insert, and nothing else.
import Fastify from 'fastify';
import Libsql from 'libsql';
import { join } from 'node:path';
import pg from 'pg';

const TABLE = 'create table bare (id text primary key, data text not null)';

async function openInsert(): Promise<(values: string[]) => unknown> {
  if (process.env.DATABASE_URL) {
    const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
    await pool.query(TABLE);
    return (values) => pool.query('insert into bare values ($1, $2)', values);
  }
  const database = new Libsql(join(process.env.POPSMITH_DATA_DIR!, 'bare.db'));
  database.exec(`pragma journal_mode = wal; pragma synchronous = full; ${TABLE}`);
  const statement = database.prepare('insert into bare values (?, ?)');
  return (values) => statement.run(values);
}

async function main() {
  const insert = await openInsert();
  const app = Fastify().post<{ Body: { submissionId: string; data: object } }>('/', async ({ body }, reply) => {
    await insert([body.submissionId, JSON.stringify(body.data)]);
    return reply.code(201).send({ id: body.submissionId });
  });
  process.send!(await app.listen({ host: '127.0.0.1', port: 0 }));
}

void main();
