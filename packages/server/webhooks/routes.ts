import type { Delivery, Webhook } from '@claspo/common/api/types';
import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { Id, listOf, NoContent, pageOf, PageQuery, WidgetParams, type Routes } from '../http/schemas';
import { shortId } from '../storage/ids';
import type { Database } from '../storage/tables';
import { findWidget, lockWidget } from '../widgets/WidgetStore';
import { namesPrivateAddress, privateAddressMessage } from './addresses';
import type { Dispatcher } from './Dispatcher';
import { addTestDelivery, toDelivery } from './outbox';

const MAX_WEBHOOKS = 10;

const WebhookSchema = z.object({
  id: z.string(),
  url: z.string(),
  secret: z.string(),
  createdAt: z.string(),
}) satisfies z.ZodType<Webhook>;

const DeliverySchema = z.object({
  id: z.string(),
  type: z.enum(['lead.created', 'webhook.test']),
  leadId: z.string().nullable(),
  status: z.enum(['pending', 'delivered', 'failed']),
  attempts: z.array(
    z.object({ at: z.string(), status: z.int().nullable(), error: z.string().nullable(), durationMs: z.number() }),
  ),
  nextAttemptAt: z.string().nullable(),
  createdAt: z.string(),
}) satisfies z.ZodType<Delivery>;

const NewWebhook = z.object({
  url: z.url({ protocol: /^https?$/, error: 'Enter a web address that starts with https:// or http://' }).max(2000),
});

const HookParams = WidgetParams.extend({ hook: Id });

function missing(what: string): never {
  throw new HttpError(404, `There is no such ${what}.`);
}

const webhooksOf = (db: Database, widgetId: string): Promise<Webhook[]> =>
  db
    .selectFrom('webhooks')
    .select(['id', 'url', 'secret', 'created_at as createdAt'])
    .where('widget_id', '=', widgetId)
    .orderBy('created_at')
    .execute();

const findWebhook = async (db: Database, { id, hook }: z.infer<typeof HookParams>): Promise<Webhook> =>
  (await webhooksOf(db, id)).find((webhook) => webhook.id === hook) ?? missing('webhook');

interface Needs {
  db: Database;
  dispatcher: Dispatcher;
  allowsPrivateAddresses(): boolean;
}

export const webhookRoutes: Routes<Needs> = async (app, { db, dispatcher, allowsPrivateAddresses }) => {
  const deliver = async (id: string): Promise<Delivery> => (await dispatcher.deliver(id)) ?? missing('delivery');

  app.get(
    '/api/widgets/:id/webhooks',
    { schema: { summary: 'List webhooks', params: WidgetParams, response: { 200: listOf(WebhookSchema) } } },
    async ({ params: { id } }) => {
      await findWidget(db, id);
      return { items: await webhooksOf(db, id) };
    },
  );

  app.post(
    '/api/widgets/:id/webhooks',
    { schema: { summary: 'Add a webhook', params: WidgetParams, body: NewWebhook, response: { 201: WebhookSchema } } },
    async ({ params: { id }, body }, reply) => {
      const url = new URL(body.url);
      if (namesPrivateAddress(url) && !allowsPrivateAddresses())
        throw new HttpError(422, privateAddressMessage(url.hostname));
      const webhook = { id: shortId(), url: url.href, secret: `whsec_${randomBytes(32).toString('base64')}` };
      const createdAt = new Date().toISOString();
      await db.transaction().execute(async (trx) => {
        await lockWidget(trx, id);
        if ((await webhooksOf(trx, id)).length >= MAX_WEBHOOKS)
          throw new HttpError(422, `The limit is ${MAX_WEBHOOKS} webhooks a widget.`, { limit: 'webhooks' });
        await trx
          .insertInto('webhooks')
          .values({ ...webhook, widget_id: id, created_at: createdAt })
          .execute();
      });
      return reply.code(201).send({ ...webhook, createdAt });
    },
  );

  app.delete(
    '/api/widgets/:id/webhooks/:hook',
    { schema: { summary: 'Remove a webhook and its deliveries', params: HookParams, response: NoContent } },
    async ({ params }, reply) => {
      await db.transaction().execute(async (trx) => {
        await lockWidget(trx, params.id);
        await findWebhook(trx, params);
        await trx.deleteFrom('webhooks').where('id', '=', params.hook).execute();
      });
      return reply.code(204).send();
    },
  );

  app.post(
    '/api/widgets/:id/webhooks/:hook/test',
    { schema: { summary: 'Send an example lead, once', params: HookParams, response: { 200: DeliverySchema } } },
    async ({ params }) => deliver(await addTestDelivery(db, (await findWebhook(db, params)).id)),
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
    async ({ params, query: { limit, after } }) => {
      await findWebhook(db, params);
      const rows = await db
        .selectFrom('deliveries')
        .selectAll()
        .where('webhook_id', '=', params.hook)
        .where('seq', '<', after ?? Number.MAX_SAFE_INTEGER)
        .orderBy('seq', 'desc')
        .limit(limit + 1)
        .execute();
      return pageOf(rows, limit, toDelivery);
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
      const delivery = await db
        .selectFrom('deliveries')
        .select('id')
        .where('id', '=', params.delivery)
        .where('webhook_id', '=', params.hook)
        .executeTakeFirst();
      return deliver((delivery ?? missing('delivery')).id);
    },
  );
};
