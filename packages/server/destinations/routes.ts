import type { Destination } from '@claspo/common/api/destinations';
import { listOf, NoContent, WidgetParams, type Routes } from '../http/schemas';
import type { Dispatcher } from '../outbox/Dispatcher';
import { pauseDestination, resumeDestination } from '../outbox/health';
import type { Database } from '../storage/tables';
import { findWidget } from '../widgets/WidgetStore';
import { asSeenBy } from './asSeenBy';
import { connectionRoutes } from './connectionRoutes';
import { missing } from './connections';
import { deliveryRoutes } from './deliveryRoutes';
import { findDestination, type DestinationStore } from './DestinationStore';
import type { DestinationTypes } from './DestinationTypes';
import type { Forms } from './Forms';
import type { HttpClient } from './HttpClient';
import { listAlerts, listDestinations, readDestination } from './readDestinations';
import { AlertSchema, ChangeBody, DestinationParams, DestinationSchema, NewBody } from './schemas';
import { setupRoutes } from './setupRoutes';
import { webhookRoutes } from './webhookRoutes';

export interface DestinationServices {
  types: DestinationTypes;
  store: DestinationStore;
  forms: Forms;
  client: HttpClient;
}

interface Needs extends DestinationServices {
  db: Database;
  dispatcher: Dispatcher;
}

const ONE = { params: DestinationParams, response: { 200: DestinationSchema } };

export const destinationRoutes: Routes<Needs> = async (app, { db, dispatcher, types, store, forms, client }) => {
  const read = async (widgetId: string, id: string): Promise<Destination> =>
    (await readDestination(db, types, widgetId, id)) ?? missing('destination');

  app.register(setupRoutes, { types, store, forms, client });
  app.register(connectionRoutes, { db, dispatcher, types, store });
  app.register(deliveryRoutes, { db, dispatcher });
  app.register(webhookRoutes, { db, dispatcher, store });

  app.get(
    '/api/destination-alerts',
    { schema: { summary: 'The destinations of all widgets that fail', response: { 200: listOf(AlertSchema) } } },
    async () => ({ items: await listAlerts(db) }),
  );

  app.get(
    '/api/widgets/:id/destinations',
    { schema: { summary: 'List destinations', params: WidgetParams, response: { 200: listOf(DestinationSchema) } } },
    async ({ params: { id }, actor }) => {
      await findWidget(db, id);
      return { items: (await listDestinations(db, types, id)).map((one) => asSeenBy(actor, one)) };
    },
  );

  app.post(
    '/api/widgets/:id/destinations',
    {
      schema: {
        summary: 'Add a destination',
        params: WidgetParams,
        body: NewBody,
        response: { 201: DestinationSchema },
      },
    },
    async ({ params: { id }, body }, reply) => {
      const destination = await store.add(id, body);
      await reply.request.audit('destination.added', { widgetId: id, destination, type: body.type });
      return reply.code(201).send(await read(id, destination));
    },
  );

  app.get(
    '/api/widgets/:id/destinations/:destination',
    { schema: { summary: 'Read a destination', ...ONE } },
    async ({ params, actor }) => asSeenBy(actor, await read(params.id, params.destination)),
  );

  app.patch(
    '/api/widgets/:id/destinations/:destination',
    { schema: { summary: 'Change a destination', body: ChangeBody, ...ONE } },
    async ({ params: { id, destination }, body }, reply) => {
      await store.change(id, destination, body);
      await reply.request.audit('destination.changed', { widgetId: id, destination });
      dispatcher.wake();
      return read(id, destination);
    },
  );

  app.delete(
    '/api/widgets/:id/destinations/:destination',
    { schema: { summary: 'Remove a destination and its deliveries', params: DestinationParams, response: NoContent } },
    async ({ params }, reply) => {
      await store.remove(params.id, params.destination);
      await reply.request.audit('destination.removed', { widgetId: params.id, destination: params.destination });
      return reply.code(204).send();
    },
  );

  app.post(
    '/api/widgets/:id/destinations/:destination/pause',
    { schema: { summary: 'Let leads wait', ...ONE } },
    async ({ params: { id, destination } }) => {
      await findDestination(db, id, destination);
      await pauseDestination(db, destination, 'manual');
      return read(id, destination);
    },
  );

  app.post(
    '/api/widgets/:id/destinations/:destination/resume',
    { schema: { summary: 'Go on, and send all that waited', ...ONE } },
    async ({ params: { id, destination } }) => {
      await findDestination(db, id, destination);
      await resumeDestination(db, destination, ['manual', 'failing', 'broken']);
      const resumed = await read(id, destination);
      dispatcher.wake();
      return resumed;
    },
  );
};
