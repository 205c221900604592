import type { FastifyInstance } from 'fastify';
import { Registry } from 'prom-client';
import type { Routes } from '../http/schemas';
import { watchProcess } from './processMetrics';
import { countRequests } from './requestMetrics';
import { readStorageMetrics, type Sources } from './storageMetrics';

/** Starts counting. Each server has a registry of its own, since one process may run several. */
export function useMetrics(app: FastifyInstance): Registry {
  const registry = new Registry();
  countRequests(app, registry);
  watchProcess(app, registry);
  return registry;
}

export const metricsRoutes: Routes<Sources & { registry: Registry }> = async (app, { registry, ...sources }) => {
  app.get(
    '/metrics',
    { schema: { summary: 'This server’s metrics, in Prometheus’s text format', produces: ['text/plain'] } },
    async (_, reply) => {
      const all = Registry.merge([registry, await readStorageMetrics(sources)]);
      return reply.type(all.contentType).send(await all.metrics());
    },
  );
};
