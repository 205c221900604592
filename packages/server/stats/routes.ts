import type { Counts } from '@claspo/common/api/types';
import { z } from 'zod';
import { visitorRoute } from '../access/routeConfig';
import { acceptJsonAsText } from '../http/bodies';
import { Id, NoContent, orBlank, WidgetParams, type Routes } from '../http/schemas';
import type { Publications } from '../releases/Publications';
import type { Settings } from '../setup/settings';
import { batched } from '../storage/batched';
import type { Database } from '../storage/tables';
import { findWidget } from '../widgets/WidgetStore';
import { addCounts, countsByDay, type CountedEvent } from './counts';

export const CountsSchema = z.object({
  views: z.int(),
  closes: z.int(),
  leads: z.int(),
  conversionRate: z.number().nullable(),
}) satisfies z.ZodType<Counts>;

/** An address is seen far more often than it submits. */
const EVENTS_PER_SUBMISSION = 10;

interface Needs {
  db: Database;
  settings: Settings;
  publications: Publications;
}

export const statsRoutes: Routes<Needs> = async (app, { db, settings, publications }) => {
  acceptJsonAsText(app);

  const count = batched(async (widgetId, events: CountedEvent[]) => {
    await db.executeQuery(addCounts(db, widgetId, events));
    return events;
  });

  app.post(
    '/api/public/widgets/:id/events',
    {
      config: visitorRoute(settings.rateLimit * EVENTS_PER_SUBMISSION),
      schema: {
        summary: 'Count a view or a close',
        params: WidgetParams,
        body: z.object({ type: z.enum(['view', 'close']), release: Id.nullish() }),
        response: NoContent,
      },
    },
    async ({ publishedWidget, body }, reply) => {
      const release = await publications.releaseSeen(publishedWidget, body.release);
      await count(release.widgetId, { releaseId: release.id, kind: `${body.type}s` });
      return reply.code(204).send();
    },
  );

  app.get(
    '/api/widgets/:id/stats',
    {
      schema: {
        summary: 'Views, closes and leads by UTC day',
        params: WidgetParams,
        querystring: z.object({
          days: orBlank(z.coerce.number().int().min(1).max(3660).default(30)),
          release: orBlank(Id.optional()),
        }),
        response: { 200: z.object({ days: z.array(CountsSchema.extend({ day: z.string() })), total: CountsSchema }) },
      },
    },
    async ({ params: { id }, query }) => {
      await findWidget(db, id);
      return countsByDay(db, id, query.days, query.release);
    },
  );
};
