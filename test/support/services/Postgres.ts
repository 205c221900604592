import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { freePort } from '../App';
import { Daemon } from './programs';

/** A PostgreSQL that a test may restart and set up as it likes. It has a self-signed certificate. */
export class Postgres extends Daemon {
  readonly tls = this.certificate('server');
  port = 0;

  url = (database = 'postgres', query = '', host = '127.0.0.1') =>
    `postgres://postgres@${host}:${this.port}/${database}${query}`;

  /** `accepts` is the type of its one rule in pg_hba.conf. */
  async restart({ ssl = 'on', accepts = 'host' } = {}) {
    if (!this.port) this.run('initdb', ['data', '-U', 'postgres', '-E', 'UTF8', '--locale=C', '--no-sync']);
    this.port ||= await freePort();
    await this.stop();
    const rules = `local all all trust\n${accepts} all all 127.0.0.1/32 trust\n`;
    writeFileSync(join(this.folder, 'data/pg_hba.conf'), rules);
    const settings = { ssl, ssl_cert_file: this.tls.cert, ssl_key_file: this.tls.key, fsync: 'off' };
    const flags = Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
    const address = ['-h', '127.0.0.1', '-p', String(this.port), '-k', this.folder];
    await this.start('postgres', ['-D', 'data', ...address, ...flags], this.port);
    // It listens a moment before it takes queries.
    while (!(await this.query('select 1').catch(() => undefined))) await sleep(30);
    return this;
  }

  async query(sql: string, database = 'postgres') {
    const client = new pg.Client({ host: this.folder, port: this.port, user: 'postgres', database });
    await client.connect();
    return (await client.query(sql).finally(() => client.end())).rows;
  }
}

/** PgBouncer in transaction mode, with fewer sessions than a server has connections. */
export class PgBouncer extends Daemon {
  port = 0;

  async restart(postgres: Postgres) {
    this.port ||= await freePort();
    await this.stop('SIGKILL');
    const config = `
[databases]
* = host=127.0.0.1 port=${postgres.port} user=postgres
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${this.port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 3
server_round_robin = 1
server_login_retry = 0.2
`;
    writeFileSync(join(this.folder, 'pgbouncer.ini'), config);
    await this.start('pgbouncer', ['pgbouncer.ini'], this.port);
    return this;
  }
}
