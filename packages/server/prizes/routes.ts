import { translatePrizes } from '@claspo/common/i18n/translatePrizes';
import type { PrizeAlert, PrizeLabel } from '@claspo/common/prizes/types';
import { z } from 'zod';
import { visitorRoute } from '../access/routeConfig';
import { Id, listOf, orBlank, WidgetParams, type Routes } from '../http/schemas';
import type { Publications } from '../releases/Publications';
import type { Settings } from '../setup/settings';
import type { Database } from '../storage/tables';
import { findWidget } from '../widgets/WidgetStore';
import { replacePool } from './replacePool';
import { PoolInput, PoolSchema } from '../pool/schemas';
import { readPool, toPoolPrize } from '../pool/supply';

const POOL_BYTES = 16 * 2 ** 20;

/** An address is shown a game far more often than it plays. */
const VIEWS_PER_SUBMISSION = 10;

const Labels = z.object({
  prizes: z.array(z.object({ id: z.string(), label: z.string(), noPrize: z.boolean().optional() })),
});

const Alert = z.object({
  widgetId: z.string(),
  widgetName: z.string(),
  prizes: z.array(PoolSchema.shape.prizes.element.pick({ id: true, label: true, left: true, supply: true })),
}) satisfies z.ZodType<PrizeAlert>;

async function readAlerts(db: Database): Promise<PrizeAlert[]> {
  const rows = await db
    .selectFrom('prizes')
    .innerJoin('widgets', 'widgets.id', 'prizes.widget_id')
    .selectAll('prizes')
    .select('widgets.name as widgetName')
    .where('live_release_id', 'is not', null)
    .where('paused', '=', 0)
    .where('position', 'is not', null)
    .where('is_blank', '=', 0)
    .where('weight', '>', 0)
    .orderBy('widgets.name')
    .orderBy('position')
    .execute();
  const alerts = new Map<string, PrizeAlert>();
  for (const row of rows) {
    const prize = toPoolPrize(row);
    if (prize.supply === 'enough') continue;
    const alert = alerts.get(row.widget_id) ?? { widgetId: row.widget_id, widgetName: row.widgetName, prizes: [] };
    alert.prizes.push(prize);
    alerts.set(row.widget_id, alert);
  }
  return [...alerts.values()];
}

interface Needs {
  db: Database;
  settings: Settings;
  publications: Publications;
}

export const prizeRoutes: Routes<Needs> = async (app, { db, settings, publications }) => {
  const answersPool = { params: WidgetParams, response: { 200: PoolSchema } };

  app.get(
    '/api/widgets/:id/prizes',
    { schema: { summary: 'The prizes, with what is left of each', ...answersPool } },
    async ({ params: { id }, actor }) => {
      await findWidget(db, id);
      const { prizes } = await readPool(db, id);
      return { prizes: actor.role === 'viewer' ? prizes.map((prize) => ({ ...prize, code: undefined })) : prizes };
    },
  );

  app.put(
    '/api/widgets/:id/prizes',
    {
      bodyLimit: POOL_BYTES,
      schema: { summary: 'Set the prizes. It holds at once, with no need to publish', body: PoolInput, ...answersPool },
    },
    async (request) => {
      const { id } = request.params;
      await replacePool(db, id, request.body.prizes);
      await publications.changed(id);
      await request.audit('prizes.changed', { widgetId: id, count: request.body.prizes.length });
      return readPool(db, id);
    },
  );

  app.get(
    '/api/prize-alerts',
    { schema: { summary: 'The live widgets whose prizes run low or have run out', response: { 200: listOf(Alert) } } },
    async () => ({ items: await readAlerts(db) }),
  );

  app.get(
    '/api/public/widgets/:id/prizes',
    {
      config: visitorRoute(settings.rateLimit * VIEWS_PER_SUBMISSION),
      schema: {
        summary: 'The ids and labels of the prizes, for a game to show',
        params: WidgetParams,
        querystring: z.object({ release: orBlank(Id.optional()), language: z.string().max(100).default('') }),
        response: { 200: Labels },
      },
    },
    async ({ publishedWidget, query }, reply) => {
      const { widget } = await publications.releaseSeen(publishedWidget, query.release);
      const labels = JSON.parse(publishedWidget.prize_labels ?? '[]') as PrizeLabel[];
      reply.header('cache-control', 'no-cache');
      return { prizes: translatePrizes(widget, query.language, labels) };
    },
  );
};
