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
import { storeEvents } from './addCounts';
import { countsByDay } from './counts';
import { describeBeacon, type CountedEvent } from './describeEvent';
import type { SourceLimit } from './SourceLimit';

export const CountsSchema = z.object({
  views: z.int(),
  closes: z.int(),
  leads: z.int(),
  conversionRate: z.number().nullable(),
}) satisfies z.ZodType<Counts>;

/** An address is seen far more often than it submits. */
const EVENTS_PER_SUBMISSION = 10;

/** A detail that does not fit is left out, and its event is counted all the same. */
const Beacon = z.object({
  type: z.enum(['view', 'close', 'step']),
  release: Id.nullish(),
  language: z.unknown().optional().describe('One that the release offers'),
  device: z.unknown().optional().describe('"desktop" or "mobile"'),
  utm: z.unknown().optional().describe('"utm_source=…", as in a query'),
  steps: z.unknown().optional().describe('The indexes of the views reached; the last is the one that shows'),
});

interface Needs {
  db: Database;
  settings: Settings;
  publications: Publications;
  sourceLimit: SourceLimit;
}

export const statsRoutes: Routes<Needs> = async (app, { db, settings, publications, sourceLimit }) => {
  acceptJsonAsText(app);

  const count = batched(async (widgetId, events: CountedEvent[]) => {
    await storeEvents(db, widgetId, events);
    await sourceLimit.note(widgetId, events);
    return events;
  });

  app.post(
    '/api/public/widgets/:id/events',
    {
      config: visitorRoute(settings.rateLimit * EVENTS_PER_SUBMISSION),
      schema: {
        summary: 'Count a view, a close or a step',
        params: WidgetParams,
        body: Beacon,
        response: NoContent,
      },
    },
    async ({ publishedWidget, body }, reply) => {
      const release = await publications.releaseSeen(publishedWidget, body.release);
      const event = describeBeacon(release, body);
      if (event.kind || event.details.length) await count(release.widgetId, event);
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
