import { SPACE_LEVELS } from '@claspo/common/api/storage';
import { Counter, Gauge, Registry } from 'prom-client';
import { orElse, takesLeads, type Health } from '../health/Health';
import type { DiskSpace } from '../space/DiskSpace';
import type { Database } from '../storage/tables';

export interface Sources {
  db: Database;
  health: Health;
  space: DiskSpace;
}

/** Counting stops here, since SQLite counts on the thread that answers visitors. */
const MOST_COUNTED = 100_000;

async function readOutbox(db: Database): Promise<{ waiting: number; oldestDueAt: string | null; paused: number }> {
  const queued = db.selectFrom('deliveries').select('next_attempt_at').where('next_attempt_at', 'is not', null);
  const queue = await db
    .selectFrom(queued.limit(MOST_COUNTED).as('queued'))
    .select(({ fn }) => [
      fn.countAll<number>().as('waiting'),
      fn.min<string | null>('next_attempt_at').as('oldestDueAt'),
    ])
    .executeTakeFirstOrThrow();
  const { paused } = await db
    .selectFrom('destinations')
    .select(({ fn }) => fn.countAll<number>().as('paused'))
    .where('pause_cause', 'is not', null)
    .executeTakeFirstOrThrow();
  return { ...queue, paused };
}

/** Made anew for each scrape, so that what cannot be read is left out and never stale. */
export async function readStorageMetrics({ db, health, space }: Sources): Promise<Registry> {
  const [condition, disks, outbox] = await Promise.all([
    health.check(),
    space.measure(),
    orElse(readOutbox(db), undefined),
  ]);
  const registry = new Registry();
  const named = (name: string, help: string, ...labelNames: string[]) => ({
    name: `popsmith_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const gauge = (name: string, help: string, value: number): void => new Gauge(named(name, help)).set(value);

  gauge('database_up', '1 while the database answers.', Number(condition.canRead));
  gauge('takes_leads', '1 while leads can be stored.', Number(takesLeads(condition)));
  gauge('space_level', `From 0 to 4: ${SPACE_LEVELS.join(', ')}.`, SPACE_LEVELS.indexOf(condition.space));

  const { leads, files } = health.totals;
  new Counter(named('leads_stored_total', 'New leads that this server stored.')).inc(leads.stored);
  new Counter(named('files_stored_total', 'Visitors’ files that this server stored.')).inc(files.stored);
  const failures = new Counter(named('write_failures_total', 'Writes that failed.', 'of'));
  failures.inc({ of: 'leads' }, leads.failed);
  failures.inc({ of: 'files' }, files.failed);

  const free = new Gauge(named('disk_free_bytes', 'Free space.', 'disk'));
  const total = new Gauge(named('disk_size_bytes', 'Size of the disk.', 'disk'));
  for (const disk of ['database', 'files'] as const) {
    const measured = disks[disk];
    if (!measured) continue;
    free.set({ disk }, measured.free);
    total.set({ disk }, measured.total);
  }

  if (outbox) {
    const overdueMs = outbox.oldestDueAt ? Math.max(0, Date.now() - Date.parse(outbox.oldestDueAt)) : 0;
    gauge('outbox_waiting', `Deliveries that wait, counted up to ${MOST_COUNTED}.`, outbox.waiting);
    gauge('outbox_overdue_seconds', 'How long the oldest of them has been due.', overdueMs / 1000);
    gauge('destinations_paused', 'Destinations that are paused.', outbox.paused);
  }
  return registry;
}
