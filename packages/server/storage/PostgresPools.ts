import pg from 'pg';
import { refusesTheWay, waysToConnect } from './postgresTls';

/** A pool for each way of connecting, with TLS and without. The way that worked last is tried first. */
export class PostgresPools {
  #pools: pg.Pool[];

  constructor(databaseUrl: string, config: pg.PoolConfig, setUp: (pool: pg.Pool) => void) {
    this.#pools = waysToConnect(databaseUrl).map((way) => new pg.Pool({ ...config, ...way }));
    this.#pools.forEach(setUp);
  }

  async connect(): Promise<pg.PoolClient> {
    const [first, second] = this.#pools as [pg.Pool, pg.Pool?];
    try {
      return await first.connect();
    } catch (refusal) {
      if (!second || !refusesTheWay(refusal)) throw refusal;
      const client = await second.connect().catch((error: Error) => {
        // An unknown user is refused in both ways, or TLS is simply off: say what is worth mending.
        throw /does not support SSL/.test(error.message) ? refusal : error;
      });
      this.#pools = [second, first];
      return client;
    }
  }

  async end(): Promise<void> {
    await Promise.all(this.#pools.map((pool) => pool.end()));
  }
}
