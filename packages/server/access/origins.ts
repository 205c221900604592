import { isRecord } from '@claspo/common/utils/objects';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { isOwnOrigin } from '../http/publicUrl';
import { NoContent, WidgetParams, type Routes } from '../http/schemas';
import type { Publications, PublishedWidget } from '../releases/Publications';
import type { Settings } from '../setup/settings';
import type { Database } from '../storage/tables';
import { findWidget, type WidgetRecord } from '../widgets/WidgetStore';

declare module 'fastify' {
  interface FastifyRequest {
    /** Set for the routes under /api/public/widgets/:id/. */
    publishedWidget: PublishedWidget;
  }
}

const VISITOR_ROUTES = '/api/public/widgets/:id/';

/** Takes what people paste: a bare host, or the address of a page. */
function normalizeOrigin(text: string): string {
  const address = text.includes('://') ? text.trim() : `https://${text.trim()}`;
  const origin = URL.canParse(address) ? new URL(address).origin.replace('%2A', '*') : '';
  if (/^https?:\/\/((\*\.)?[\w.-]+|\[[\da-f:]+\])(:\d+)?$/.test(origin)) return origin;
  throw new HttpError(400, `"${text}" is not an origin. Write it as https://shop.example or https://*.shop.example.`);
}

function matches(origin: string, allowed: string): boolean {
  const [scheme = '', domain] = allowed.split('*');
  return domain ? origin.startsWith(scheme) && origin.endsWith(domain) : origin === allowed;
}

const allowedOrigins = (widget: Pick<WidgetRecord, 'allowed_origins'>): string[] =>
  JSON.parse(widget.allowed_origins) as string[];

function allowsOrigin(widget: PublishedWidget, request: FastifyRequest, settings: Settings): boolean {
  const allowed = allowedOrigins(widget);
  const { origin = '' } = request.headers;
  return !allowed.length || allowed.some((one) => matches(origin, one)) || isOwnOrigin(request, settings);
}

/** Answers the widget that a visitor's request names, if it is published and allows the visitor's site. */
export async function admit(
  request: FastifyRequest,
  publications: Publications,
  settings: Settings,
): Promise<PublishedWidget> {
  const { id } = request.params as { id: string };
  const named = isRecord(request.body) ? request.body.release : undefined;
  // Memory may be a second behind. That will do to let in the visitor of a live release, but never to refuse one.
  const recent = typeof named === 'string' && (await publications.recentlyShowing(id, named));
  if (recent && allowsOrigin(recent, request, settings)) return recent;
  const widget = await publications.published(id);
  if (allowsOrigin(widget, request, settings)) return widget;
  throw new HttpError(403, `This widget does not allow the origin ${request.headers.origin}.`);
}

/** Opens the visitors' routes to other sites, and holds each to its widget's allowed origins. */
export function admitVisitors(app: FastifyInstance, publications: Publications, settings: Settings): void {
  const isForVisitors = (request: FastifyRequest): boolean => !!request.routeOptions.url?.startsWith(VISITOR_ROUTES);
  app.decorateRequest('publishedWidget');

  // Refusals too can be read, so that a widget can tell them from a lost connection.
  app.addHook('onRequest', (request, reply, done) => {
    if (isForVisitors(request))
      reply.headers({ 'access-control-allow-origin': '*', 'access-control-expose-headers': 'retry-after' });
    done();
  });

  app.addHook('preValidation', async (request) => {
    if (!request.routeOptions.config.admitsItself && isForVisitors(request) && request.method !== 'OPTIONS')
      request.publishedWidget = await admit(request, publications, settings);
  });
}

const Origins = z.object({ origins: z.array(z.string().max(2000)).max(200).describe('Empty allows any') });

export const originRoutes: Routes<{ db: Database; publications: Publications }> = async (app, { db, publications }) => {
  const schema = { params: WidgetParams, response: { 200: Origins } };

  app.options(
    `${VISITOR_ROUTES}*`,
    { config: { public: true }, schema: { hide: true, response: NoContent } },
    (_, reply) =>
      reply
        .code(204)
        .headers({
          'access-control-allow-methods': 'POST',
          'access-control-allow-headers': 'content-type',
          'access-control-max-age': 86_400,
        })
        .send(),
  );

  app.get(
    '/api/widgets/:id/origins',
    { schema: { ...schema, summary: 'The sites that may send leads' } },
    async ({ params: { id } }) => ({ origins: allowedOrigins(await findWidget(db, id)) }),
  );

  app.put(
    '/api/widgets/:id/origins',
    { schema: { ...schema, summary: 'Set the sites that may send leads', body: Origins } },
    async ({ params: { id }, body }) => {
      await findWidget(db, id);
      const origins = [...new Set(body.origins.filter((text) => text.trim()).map(normalizeOrigin))];
      await db
        .updateTable('widgets')
        .set({ allowed_origins: JSON.stringify(origins) })
        .where('id', '=', id)
        .execute();
      await publications.changed(id);
      return { origins };
    },
  );
};
