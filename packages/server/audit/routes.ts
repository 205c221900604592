import { ACTOR_KINDS, type LogEntry } from '@claspo/common/api/team';
import type { Selectable } from 'kysely';
import { z } from 'zod';
import { listOf, pageOf, PageQuery, type Routes } from '../http/schemas';
import type { Database } from '../storage/tables';
import type { AuditRow } from '../storage/teamTables';

const Entry = z.object({
  id: z.string(),
  action: z.string(),
  actor: z.object({ kind: z.enum(ACTOR_KINDS), email: z.string().nullable(), tokenName: z.string().nullable() }),
  widget: z.object({ id: z.string(), name: z.string() }).nullable(),
  details: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
  createdAt: z.string(),
}) satisfies z.ZodType<LogEntry>;

const toEntry = (row: Selectable<AuditRow>): LogEntry => ({
  id: String(row.seq),
  action: row.action,
  actor: { kind: row.actor_kind, email: row.actor_email, tokenName: row.actor_token },
  widget: row.widget_id ? { id: row.widget_id, name: row.widget_name ?? '' } : null,
  details: JSON.parse(row.details) as LogEntry['details'],
  createdAt: row.created_at,
});

export const auditRoutes: Routes<{ db: Database }> = async (app, { db }) => {
  app.get(
    '/api/audit-log',
    {
      config: { role: 'owner' },
      schema: {
        summary: 'Who published, exported, erased or changed access, the newest first',
        querystring: PageQuery,
        response: { 200: listOf(Entry).extend({ next: z.string().nullable() }) },
      },
    },
    async ({ query: { limit, after } }) => {
      const rows = await db
        .selectFrom('audit_log')
        .selectAll()
        .$if(after !== undefined, (query) => query.where('seq', '<', after ?? 0))
        .orderBy('seq', 'desc')
        .limit(limit + 1)
        .execute();
      return pageOf(rows, limit, toEntry);
    },
  );
};
