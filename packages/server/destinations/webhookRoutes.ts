// A webhook is a destination. These routes show it in a shape of its own, with its address and signing secret.
import type { Delivery, Webhook } from '@claspo/common/api/types';
import { z } from 'zod';
import { Id, listOf, NoContent, pageOf, PageQuery, WidgetParams, type Routes } from '../http/schemas';
import type { Dispatcher } from '../outbox/Dispatcher';
import { addTestDelivery } from '../outbox/enqueue';
import type { Database } from '../storage/tables';
import { findWidget } from '../widgets/WidgetStore';
import { missing } from './connections';
import { entriesOfDestination, findEntry, toWebhookDelivery } from './deliveryLog';
import type { DestinationStore } from './DestinationStore';
import { Attempts } from './schemas';
import { parseSettings, SIGNING_SECRET } from './settings';
import { webhook } from './webhook';

const WebhookSchema = z.object({
  id: z.string(),
  url: z.string(),
  secret: z.string(),
  createdAt: z.string(),
}) satisfies z.ZodType<Webhook>;

const DeliverySchema = z.object({
  id: z.string(),
  type: z.enum(['lead.created', 'lead.updated', 'webhook.test']),
  leadId: z.string().nullable(),
  status: z.enum(['pending', 'delivered', 'failed']),
  attempts: Attempts,
  nextAttemptAt: z.string().nullable(),
  createdAt: z.string(),
}) satisfies z.ZodType<Delivery>;

const NewWebhook = z.object({
  url: z.url({ protocol: /^https?$/, error: 'Enter a web address that starts with https:// or http://' }).max(2000),
});

const HookParams = WidgetParams.extend({ hook: Id });

async function webhooksOf(db: Database, widgetId: string): Promise<Webhook[]> {
  const rows = await db
    .selectFrom('destinations')
    .select(['id', 'settings', 'created_at as createdAt'])
    .where('widget_id', '=', widgetId)
    .where('type', '=', webhook.type)
    .orderBy('created_at')
    .execute();
  return rows.map(({ id, settings, createdAt }) => {
    const { url, [SIGNING_SECRET]: secret } = parseSettings(settings);
    return { id, url: String(url), secret: String(secret), createdAt };
  });
}

const findWebhook = async (db: Database, { id, hook }: z.infer<typeof HookParams>): Promise<Webhook> =>
  (await webhooksOf(db, id)).find((found) => found.id === hook) ?? missing('webhook');

interface Needs {
  db: Database;
  dispatcher: Dispatcher;
  store: DestinationStore;
}

export const webhookRoutes: Routes<Needs> = async (app, { db, dispatcher, store }) => {
  async function deliver(hook: string, id: string): Promise<Delivery> {
    await dispatcher.sendNow(id);
    return toWebhookDelivery(await findEntry(db, hook, id));
  }

  app.get(
    '/api/widgets/:id/webhooks',
    {
      config: { role: 'editor' },
      schema: { summary: 'List webhooks', params: WidgetParams, response: { 200: listOf(WebhookSchema) } },
    },
    async ({ params: { id } }) => {
      await findWidget(db, id);
      return { items: await webhooksOf(db, id) };
    },
  );

  app.post(
    '/api/widgets/:id/webhooks',
    { schema: { summary: 'Add a webhook', params: WidgetParams, body: NewWebhook, response: { 201: WebhookSchema } } },
    async ({ params: { id }, body }, reply) => {
      const hook = await store.add(id, { type: webhook.type, settings: { url: new URL(body.url).href } });
      await reply.request.audit('destination.added', { widgetId: id, destination: hook, type: webhook.type });
      return reply.code(201).send(await findWebhook(db, { id, hook }));
    },
  );

  app.delete(
    '/api/widgets/:id/webhooks/:hook',
    { schema: { summary: 'Remove a webhook and its deliveries', params: HookParams, response: NoContent } },
    async ({ params }, reply) => {
      await findWebhook(db, params);
      await store.remove(params.id, params.hook);
      await reply.request.audit('destination.removed', { widgetId: params.id, destination: params.hook });
      return reply.code(204).send();
    },
  );

  app.post(
    '/api/widgets/:id/webhooks/:hook/test',
    { schema: { summary: 'Send an example lead, once', params: HookParams, response: { 200: DeliverySchema } } },
    async ({ params }) => deliver(params.hook, await addTestDelivery(db, (await findWebhook(db, params)).id)),
  );

  app.get(
    '/api/widgets/:id/webhooks/:hook/deliveries',
    {
      schema: {
        summary: 'The delivery log, the newest first',
        params: HookParams,
        querystring: PageQuery,
        response: { 200: z.object({ items: z.array(DeliverySchema), next: z.string().nullable() }) },
      },
    },
    async ({ params, query }) => {
      await findWebhook(db, params);
      return pageOf(await entriesOfDestination(db, params.hook, query), query.limit, toWebhookDelivery);
    },
  );

  app.post(
    '/api/widgets/:id/webhooks/:hook/deliveries/:delivery/redeliver',
    {
      schema: {
        summary: 'Send a delivery again now, under the same webhook-id',
        params: HookParams.extend({ delivery: Id }),
        response: { 200: DeliverySchema },
      },
    },
    async ({ params }) => {
      await findWebhook(db, params);
      await findEntry(db, params.hook, params.delivery);
      return deliver(params.hook, params.delivery);
    },
  );
};
