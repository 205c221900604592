import { sql } from 'kysely';
import { z } from 'zod';
import { visitorRoute } from '../access/routeConfig';
import { acceptJsonAsText } from '../http/bodies';
import { Id, NoContent, WidgetParams, type Routes } from '../http/schemas';
import { splitOf } from '../releases/splits';
import type { Settings } from '../setup/settings';
import { batched } from '../storage/batched';
import type { Database } from '../storage/tables';

/** Many visitors can share an address, and few of them submit. */
const VISITORS_PER_SUBMISSION = 10;

interface Arrival {
  widget_id: string;
  test_id: string;
  release_id: string;
}

export const testVisitorRoutes: Routes<{ db: Database; settings: Settings }> = async (app, { db, settings }) => {
  acceptJsonAsText(app);

  const count = batched(async (_, arrivals: Arrival[]) => {
    const visitors = arrivals.length;
    await db
      .insertInto('test_visitors')
      .values({ ...(arrivals[0] as Arrival), visitors })
      .onConflict((conflict) =>
        conflict
          .columns(['widget_id', 'test_id', 'release_id'])
          .doUpdateSet({ visitors: sql`test_visitors.visitors + excluded.visitors` }),
      )
      .execute();
    return arrivals;
  });

  app.post(
    '/api/public/widgets/:id/visitors',
    {
      config: visitorRoute(settings.rateLimit * VISITORS_PER_SUBMISSION),
      schema: {
        summary: 'Count a visitor who was given a variant. One of a test that is not running is passed over',
        params: WidgetParams,
        body: z.object({ test: Id, release: Id }),
        response: NoContent,
      },
    },
    async ({ publishedWidget, body: { test, release } }, reply) => {
      const split = splitOf(publishedWidget);
      if (split?.id === test && split.variants.some((variant) => variant.release === release))
        await count(`${test} ${release}`, { widget_id: publishedWidget.id, test_id: test, release_id: release });
      return reply.code(204).send();
    },
  );
};
