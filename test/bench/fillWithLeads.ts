import { sql } from 'kysely';
import { withDatabase } from '../../packages/server/storage/openDatabase';
import type { Env } from '../support/cli';

const AT_ONCE = 50_000;

/** Writes leads straight into the database. The `#` in `answers` becomes each lead's number. */
export async function fillWithLeads(env: Env, widgetId: string, count: number, answers: object) {
  const [before, after] = JSON.stringify(answers).split('#');
  await withDatabase({ dataDir: env.POPSMITH_DATA_DIR!, databaseUrl: env.DATABASE_URL }, async (db) => {
    for (let from = 0; from < count; from += AT_ONCE) {
      await sql`insert into leads (id, widget_id, submission_id, release_id, language, email, already_subscribed, created_at, search, data, consents)
        with recursive numbers (n) as (select ${sql.lit(from + 1)} union all select n + 1 from numbers where n < ${sql.lit(Math.min(from + AT_ONCE, count))})
        select cast(${widgetId} as text) || '-7000-8000-' || (1000000000000 + n), ${widgetId}, 'lead-' || n, 'release', 'en', n || '@example.com', 0,
          ${new Date().toISOString()}, 'ana ' || n || '@example.com japan', cast(${before} as text) || n || cast(${after} as text), '{"consent":"I agree to receive emails"}'
        from numbers`.execute(db);
    }
    await db.updateTable('widgets').set({ lead_count: count }).where('id', '=', widgetId).execute();
    // PostgreSQL would do this by itself within a minute, in the middle of a measurement.
    if (env.DATABASE_URL) await sql`vacuum analyze leads`.execute(db);
  });
}
