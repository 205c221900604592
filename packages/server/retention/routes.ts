import type { Pruned, Retention } from '@claspo/common/api/storage';
import { MAX_RETENTION_DAYS } from '@claspo/common/api/storage';
import { z } from 'zod';
import type { Stores } from '../erasure/erase';
import { orBlank, WidgetParams, type Routes } from '../http/schemas';
import { findWidget } from '../widgets/WidgetStore';
import { countExpired } from './expireLeads';
import { Pruner } from './Pruner';

const error = `Use a whole number of days from 1 to ${MAX_RETENTION_DAYS}`;
const Days = z.int({ error }).min(1, { error }).max(MAX_RETENTION_DAYS, { error });

const RetentionSchema = z.object({
  days: z.int().nullable(),
  due: z.int().describe('Leads that are older than that now'),
  deleted: z.int().describe('Leads that retention has deleted so far'),
}) satisfies z.ZodType<Retention>;

const PrunedSchema = z.object({ leads: z.int(), deliveries: z.int(), releases: z.int() }) satisfies z.ZodType<Pruned>;

export const retentionRoutes: Routes<Stores> = async (app, { db, uploads }) => {
  const pruner = new Pruner({ db, uploads }, app.log);
  app.addHook('onReady', async () => pruner.start());
  app.addHook('preClose', () => pruner.stop());

  const schema = { params: WidgetParams, response: { 200: RetentionSchema } };

  async function describe(id: string, supposedDays?: number): Promise<Retention> {
    const widget = await findWidget(db, id);
    const days = supposedDays ?? widget.retention_days;
    return { days, due: days ? await countExpired(db, id, days) : 0, deleted: widget.expired_lead_count };
  }

  app.get(
    '/api/widgets/:id/retention',
    {
      schema: {
        ...schema,
        summary: 'How long leads are kept; with ?days=, what that setting would delete now',
        querystring: z.object({ days: orBlank(z.coerce.number({ error }).pipe(Days).optional()) }),
      },
    },
    ({ params, query }) => describe(params.id, query.days),
  );

  app.put(
    '/api/widgets/:id/retention',
    {
      schema: {
        ...schema,
        summary: 'Delete leads after so many days, beginning now; null keeps them',
        body: z.object({ days: Days.nullable() }),
      },
    },
    async (request) => {
      const { id } = request.params;
      const { days } = request.body;
      await db.updateTable('widgets').set({ retention_days: days }).where('id', '=', id).execute();
      const retention = await describe(id);
      await request.audit(days ? 'retention.set' : 'retention.cleared', {
        widgetId: id,
        days: days ?? undefined,
        count: retention.due,
      });
      if (retention.due) pruner.expireSoon();
      return retention;
    },
  );

  app.post(
    '/api/storage/prune',
    {
      schema: { summary: 'Do now what retention and pruning would do by themselves', response: { 200: PrunedSchema } },
    },
    () => pruner.pruneAll(),
  );
};
