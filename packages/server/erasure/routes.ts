import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { Id, NoContent, WidgetParams, type Routes } from '../http/schemas';
import { normalizeEmail, spellingsOf } from '../leads/leadText';
import { findWidget } from '../widgets/WidgetStore';
import type { Publications } from '../releases/Publications';
import { clearTraces, eraseLeads, eraseWidget, type LeadTarget, type Stores } from './erase';

const byEmail = {
  querystring: z.object({ email: z.string().trim().min(1).max(320).transform(normalizeEmail) }),
  response: { 200: z.object({ deleted: z.int() }) },
};

export const erasureRoutes: Routes<Stores & { publications: Publications }> = async (app, stores) => {
  const { db } = stores;
  const params = WidgetParams;

  async function erase(request: FastifyRequest, widgetIds: string[], target: LeadTarget): Promise<{ deleted: number }> {
    let deleted = 0;
    for (const widgetId of widgetIds) {
      const count = await eraseLeads(stores, widgetId, target);
      if (count) await request.audit('leads.erased', { widgetId, count, by: target.id ? 'id' : 'address' });
      deleted += count;
    }
    await clearTraces(stores, app.log);
    return { deleted };
  }

  app.delete(
    '/api/widgets/:id',
    { schema: { summary: 'Delete a widget with its releases, leads and files', params, response: NoContent } },
    async ({ params: { id }, log }, reply) => {
      const { name, lead_count } = await findWidget(db, id);
      await eraseWidget(stores, id);
      await reply.request.audit('widget.deleted', { widgetId: id, widgetName: name, count: lead_count });
      await clearTraces(stores, log);
      return reply.code(204).send();
    },
  );

  app.delete(
    '/api/widgets/:id/submissions/:lead',
    { schema: { summary: 'Delete a lead and its files', params: params.extend({ lead: Id }), response: NoContent } },
    async ({ params: { id, lead } }, reply) => {
      const { deleted } = await erase(reply.request, [id], { id: lead });
      if (!deleted) throw new HttpError(404, `The widget has no lead "${lead}".`);
      return reply.code(204).send();
    },
  );

  app.delete(
    '/api/widgets/:id/submissions',
    { schema: { summary: 'Delete the widget’s leads with one email address', params, ...byEmail } },
    (request) => erase(request, [request.params.id], { email: request.query.email }),
  );

  app.delete(
    '/api/submissions',
    { schema: { summary: 'Delete every widget’s leads with one email address', ...byEmail } },
    async (request) => {
      const { email } = request.query;
      const rows = await db
        .selectFrom('leads')
        .select('widget_id')
        .distinct()
        .where('email', 'in', spellingsOf(email))
        .execute();
      const widgetIds = rows.map((row) => row.widget_id);
      return erase(request, widgetIds, { email });
    },
  );
};
