import type { Connection } from '@claspo/common/api/destinations';
import { z } from 'zod';
import { Id, listOf, NoContent, orBlank, type Routes } from '../http/schemas';
import type { Dispatcher } from '../outbox/Dispatcher';
import type { Database } from '../storage/tables';
import { listConnections, missing } from './connections';
import type { DestinationStore } from './DestinationStore';
import type { DestinationTypes } from './DestinationTypes';
import { ConnectionSchema, GivenSettings, Name, TypeName } from './schemas';

const Params = z.object({ connection: Id });
const Change = z.object({ name: Name.optional(), settings: GivenSettings.optional() });

interface Needs {
  db: Database;
  dispatcher: Dispatcher;
  types: DestinationTypes;
  store: DestinationStore;
}

export const connectionRoutes: Routes<Needs> = async (app, { db, dispatcher, types, store }) => {
  const read = async (id: string): Promise<Connection> =>
    (await listConnections(db, types, { id }))[0] ?? missing('connection');

  app.get(
    '/api/connections',
    {
      config: { role: 'editor' },
      schema: {
        summary: 'List connections',
        querystring: z.object({ type: orBlank(TypeName.optional()) }),
        response: { 200: listOf(ConnectionSchema) },
      },
    },
    async ({ query: { type } }) => ({ items: await listConnections(db, types, type ? { type } : {}) }),
  );

  app.post(
    '/api/connections',
    {
      schema: {
        summary: 'Add a connection',
        body: Change.extend({ type: TypeName, settings: GivenSettings }),
        response: { 201: ConnectionSchema },
      },
    },
    async ({ body }, reply) => reply.code(201).send(await read(await store.addConnection(body))),
  );

  app.patch(
    '/api/connections/:connection',
    {
      schema: {
        summary: 'Change a connection, for all who use it',
        params: Params,
        body: Change,
        response: { 200: ConnectionSchema },
      },
    },
    async ({ params, body }, reply) => {
      await store.changeConnection(params.connection, body);
      await reply.request.audit('connection.changed', { connection: params.connection });
      dispatcher.wake();
      return read(params.connection);
    },
  );

  app.delete(
    '/api/connections/:connection',
    { schema: { summary: 'Remove a connection that nothing uses', params: Params, response: NoContent } },
    async ({ params }, reply) => {
      await store.removeConnection(params.connection);
      return reply.code(204).send();
    },
  );
};
