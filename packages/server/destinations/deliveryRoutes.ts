import { z } from 'zod';
import { Id, listOf, orBlank, pageOf, PageQuery, WidgetParams, type Routes } from '../http/schemas';
import type { Dispatcher } from '../outbox/Dispatcher';
import { addTestDelivery } from '../outbox/enqueue';
import type { Database } from '../storage/tables';
import { missing } from './connections';
import { entriesOfDestination, entriesOfLead, findEntry, toLeadDelivery } from './deliveryLog';
import { findDestination } from './DestinationStore';
import { DeliveryStatus, DestinationParams, LeadDeliverySchema } from './schemas';

const TestBody = z
  .object({ email: orBlank(z.email({ pattern: z.regexes.unicodeEmail, error: 'Enter an email address' }).optional()) })
  .nullish();

interface Needs {
  db: Database;
  dispatcher: Dispatcher;
}

export const deliveryRoutes: Routes<Needs> = async (app, { db, dispatcher }) => {
  app.post(
    '/api/widgets/:id/destinations/:destination/test',
    {
      schema: {
        summary: 'Send an example lead, once',
        params: DestinationParams,
        body: TestBody,
        response: { 200: LeadDeliverySchema },
      },
    },
    async ({ params: { id, destination }, body }) => {
      if ((await findDestination(db, id, destination)).is_internal) missing('destination');
      const delivery = await addTestDelivery(db, destination);
      await dispatcher.sendNow(delivery, body?.email?.toLowerCase());
      return toLeadDelivery(await findEntry(db, destination, delivery));
    },
  );

  app.get(
    '/api/widgets/:id/destinations/:destination/deliveries',
    {
      schema: {
        summary: 'A destination’s deliveries, the newest first',
        params: DestinationParams,
        querystring: PageQuery.extend({ status: orBlank(DeliveryStatus.optional()) }),
        response: { 200: listOf(LeadDeliverySchema).extend({ next: z.string().nullable() }) },
      },
    },
    async ({ params: { id, destination }, query }) => {
      await findDestination(db, id, destination);
      return pageOf(await entriesOfDestination(db, destination, query), query.limit, toLeadDelivery);
    },
  );

  app.post(
    '/api/widgets/:id/destinations/:destination/deliveries/:delivery/redeliver',
    {
      schema: {
        summary: 'Send a lead again now',
        params: DestinationParams.extend({ delivery: Id }),
        response: { 200: LeadDeliverySchema },
      },
    },
    async ({ params: { id, destination, delivery } }) => {
      await findDestination(db, id, destination);
      await findEntry(db, destination, delivery);
      await dispatcher.sendNow(delivery);
      return toLeadDelivery(await findEntry(db, destination, delivery));
    },
  );

  app.get(
    '/api/widgets/:id/submissions/:lead/deliveries',
    {
      schema: {
        summary: 'How a lead fared at each destination',
        params: WidgetParams.extend({ lead: Id }),
        response: { 200: listOf(LeadDeliverySchema) },
      },
    },
    async ({ params: { id, lead } }) => {
      const found = await db
        .selectFrom('leads')
        .select('id')
        .where('id', '=', lead)
        .where('widget_id', '=', id)
        .executeTakeFirst();
      if (!found) missing('lead');
      return { items: (await entriesOfLead(db, lead)).map(toLeadDelivery) };
    },
  );
};
