import type { LogEntry } from '@claspo/common/api/team';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { storableText } from '../storage/dialect';
import type { Database } from '../storage/tables';

/** What was acted on. The name of the widget is looked up, unless it is given because the widget is gone. */
type Details = { widgetId?: string; widgetName?: string } & Record<string, LogEntry['details'][string] | undefined>;

declare module 'fastify' {
  interface FastifyRequest {
    /**
     * Writes to the team's log that `request.actor` did something:
     * `await request.audit('widget.published', { widgetId, release })`. Call it once the deed is done. `details` hold
     * ids, counts and choices, and never what a visitor typed or a search for it, since erasure leaves the log alone.
     * `admin/team/describeEntry.ts` has the sentence for each action.
     */
    audit(action: `${string}.${string}`, details?: Details): Promise<void>;
  }
}

async function nameOfWidget(db: Database, id: string): Promise<string | undefined> {
  return (await db.selectFrom('widgets').select('name').where('id', '=', id).executeTakeFirst())?.name;
}

/** Gives every request its `audit`. */
export function useAuditLog(app: FastifyInstance, db: Database): void {
  app.decorateRequest(
    'audit',
    async function (this: FastifyRequest, action, { widgetId, widgetName, ...details } = {}) {
      const { kind, email, tokenName } = this.actor;
      const entry = { action, actor_kind: kind, actor_email: email, actor_token: tokenName, widget_id: widgetId };
      try {
        const name = widgetName ?? (widgetId && (await nameOfWidget(db, widgetId)));
        await db
          .insertInto('audit_log')
          .values({
            ...entry,
            widget_name: name && storableText(name),
            details: JSON.stringify(details),
            created_at: new Date().toISOString(),
          })
          .execute();
      } catch (err) {
        // The deed is done, and a full disk is just when leads must be exported and erased.
        this.log.error({ err, entry: { ...entry, details } }, 'The team’s log could not be written');
      }
    },
  );
}
