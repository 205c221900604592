import type { FastifyInstance } from 'fastify';
import { clearAbandoned } from './backup/scratch';
import { forgetErased } from './erasure/erasedLeads';
import type { Dispatcher } from './outbox/Dispatcher';
import type { Database } from './storage/tables';

const HOUSEKEEPING_MS = 60_000;

/** How long open requests may go on once the server is told to stop. */
const GRACE_MS = 15_000;

export async function dropExpired(db: Database): Promise<void> {
  for (const table of ['sessions', 'user_links', 'rate_limits', 'used_proofs'] as const)
    await db.deleteFrom(table).where('expires_at', '<', new Date().toISOString()).execute();
  await forgetErased(db);
}

/** Starts the background work with the server. On `close`, requests finish first, then deliveries, then the database. */
export function manageLifecycle(app: FastifyInstance, db: Database, dispatcher: Dispatcher, dataDir: string): void {
  const timers: NodeJS.Timeout[] = [];

  app.addHook('onReady', async () => {
    dispatcher.start();
    const tidy = (): void => {
      dropExpired(db).catch((err: unknown) => app.log.warn({ err }, 'Housekeeping failed'));
      void clearAbandoned(dataDir);
    };
    timers.push(setInterval(tidy, HOUSEKEEPING_MS).unref());
  });

  app.addHook('preClose', async () => {
    // A keep-alive connection that was busy at this moment would otherwise stay open after its answer.
    timers.push(setInterval(() => app.server.closeIdleConnections(), 50).unref());
    timers.push(setTimeout(() => app.server.closeAllConnections(), GRACE_MS).unref());
  });

  app.addHook('onClose', async () => {
    timers.forEach(clearTimeout);
    await dispatcher.stop();
    await db.destroy();
  });
}
