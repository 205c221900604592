import type { Placement, Site, SiteWidget } from '@claspo/common/api/sites';
import type { FastifyRequest } from 'fastify';
import { publicUrlOf } from '../http/publicUrl';
import { listOf, NoContent, type Routes } from '../http/schemas';
import type { Settings } from '../setup/settings';
import { shortId } from '../storage/ids';
import type { Database } from '../storage/tables';
import { findWidget, stateOf } from '../widgets/WidgetStore';
import type { LiveSites } from './LiveSites';
import { statusOf } from './schedule';
import { MemberParams, OrderBody, PlacementBody, SiteBody, SiteParams, SiteSchema } from './schemas';
import type { Sightings } from './Sightings';
import { findSite, membersOf, noSuchSite, orderWidgets, placeWidget, type Member, type SiteRecord } from './siteStore';

interface Needs {
  db: Database;
  settings: Settings;
  liveSites: LiveSites;
  sightings: Sightings;
}

function describeMember({ widget, placement }: Member): SiteWidget {
  const state = stateOf(widget);
  const layout = widget.layout as SiteWidget['layout'];
  const status = statusOf(state, placement, Date.now());
  return { id: widget.id, name: widget.name, layout, state, status, ...placement };
}

/** What the team's log says of a change. */
function deedsOf(before: Placement | undefined, after: Placement): `site.${string}`[] {
  const deeds = {
    'site.widgetAdded': !before,
    'site.widgetPaused': after.paused && !before?.paused,
    'site.widgetResumed': !after.paused && before?.paused,
    'site.widgetScheduled': after.from !== (before?.from ?? null) || after.until !== (before?.until ?? null),
  };
  return (Object.keys(deeds) as (keyof typeof deeds)[]).filter((deed) => deeds[deed]);
}

export const siteRoutes: Routes<Needs> = async (app, { db, settings, liveSites, sightings }) => {
  const params = SiteParams;
  const response = { 200: SiteSchema };
  const getSite = async (id: string): Promise<SiteRecord> => (await findSite(db, id)) ?? noSuchSite(id);

  /** Reads what one site has, or what all have, and answers a function that describes each. */
  async function describer(request: FastifyRequest, siteId?: string): Promise<(site: SiteRecord) => Site> {
    const members = await membersOf(db, siteId);
    const seen = await sightings.bySite(siteId);
    return ({ id, name, quiet_seconds, created_at }) => {
      const embedUrl = `${publicUrlOf(request, settings)}/embed/sites/${id}.js`;
      return {
        id,
        name,
        embedUrl,
        snippet: `<script async src="${embedUrl}"></script>`,
        quietSeconds: quiet_seconds,
        widgets: members.filter((member) => member.siteId === id).map(describeMember),
        seen: seen.get(id) ?? [],
        createdAt: created_at,
      };
    };
  }

  const describe = async (request: FastifyRequest, site: SiteRecord): Promise<Site> =>
    (await describer(request, site.id))(site);

  /** Brings a committed change to the site's visitors and to the team's log. */
  async function announce(
    request: FastifyRequest,
    site: SiteRecord,
    deeds: `site.${string}`[],
    widgetId?: string,
  ): Promise<void> {
    await liveSites.changed(site.id);
    for (const deed of deeds) await request.audit(deed, { widgetId, siteId: site.id, site: site.name });
  }

  app.get(
    '/api/sites',
    { schema: { summary: 'List sites, the oldest first', response: { 200: listOf(SiteSchema) } } },
    async (request) => {
      const sites = await db.selectFrom('sites').selectAll().orderBy('created_at').orderBy('id').execute();
      return { items: sites.map(await describer(request)) };
    },
  );

  app.post(
    '/api/sites',
    { schema: { summary: 'Create a site', body: SiteBody, response: { 201: SiteSchema } } },
    async (request, reply) => {
      const { name, quietSeconds = 0 } = request.body;
      const site = { id: shortId(), name, quiet_seconds: quietSeconds, created_at: new Date().toISOString() };
      await db.insertInto('sites').values(site).execute();
      await announce(request, site, ['site.created']);
      reply.code(201).header('location', `/api/sites/${site.id}`);
      return describe(request, site);
    },
  );

  app.get('/api/sites/:id', { schema: { summary: 'Read a site', params, response } }, async (request) =>
    describe(request, await getSite(request.params.id)),
  );

  app.patch(
    '/api/sites/:id',
    { schema: { summary: 'Rename a site, or set its quiet interval', params, body: SiteBody.partial(), response } },
    async (request) => {
      const { id } = request.params;
      const { name, quietSeconds: quiet_seconds } = request.body;
      const isChange = name !== undefined || quiet_seconds !== undefined;
      if (isChange) await db.updateTable('sites').set({ name, quiet_seconds }).where('id', '=', id).execute();
      const site = await getSite(id);
      if (isChange) await announce(request, site, ['site.changed']);
      return describe(request, site);
    },
  );

  app.delete(
    '/api/sites/:id',
    { schema: { summary: 'Delete a site. Its widgets stay', params, response: NoContent } },
    async (request, reply) => {
      const site = await getSite(request.params.id);
      await db.deleteFrom('sites').where('id', '=', site.id).execute();
      await announce(request, site, ['site.deleted']);
      return reply.code(204).send();
    },
  );

  app.put(
    '/api/sites/:id/order',
    { schema: { summary: 'Set the priority among a site’s widgets', params, body: OrderBody, response } },
    async (request) => {
      const site = await orderWidgets(db, request.params.id, request.body.widgets);
      await announce(request, site, ['site.ordered']);
      return describe(request, site);
    },
  );

  app.put(
    '/api/sites/:id/widgets/:widgetId',
    {
      schema: {
        summary: 'Put a widget on a site, or pause or schedule it there',
        params: MemberParams,
        body: PlacementBody,
        response,
      },
    },
    async (request) => {
      const { id, widgetId } = request.params;
      const { site, before, after } = await placeWidget(db, id, widgetId, request.body ?? {});
      await announce(request, site, deedsOf(before, after), widgetId);
      return describe(request, site);
    },
  );

  app.delete(
    '/api/sites/:id/widgets/:widgetId',
    { schema: { summary: 'Take a widget off a site', params: MemberParams, response: NoContent } },
    async (request, reply) => {
      const { id, widgetId } = request.params;
      const site = await getSite(id);
      await findWidget(db, widgetId);
      const { numDeletedRows } = await db
        .deleteFrom('site_widgets')
        .where('site_id', '=', id)
        .where('widget_id', '=', widgetId)
        .executeTakeFirst();
      if (numDeletedRows) await announce(request, site, ['site.widgetRemoved'], widgetId);
      return reply.code(204).send();
    },
  );
};
