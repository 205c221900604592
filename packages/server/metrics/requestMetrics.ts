import type { FastifyInstance } from 'fastify';
import { Counter, Histogram, type Registry } from 'prom-client';
import { HttpError } from '../http/HttpError';

const SECONDS = [0.005, 0.025, 0.1, 0.25, 1, 5, 30];

/**
 * Counts every answer. A label is a route's pattern, a status or a limit's name, and never a part of a request, so that
 * nobody can make the number of series grow. Call it before the routes are added.
 */
export function countRequests(app: FastifyInstance, registry: Registry): void {
  const registers = [registry];
  const requests = new Counter({
    name: 'popsmith_http_requests_total',
    help: 'Requests that were answered.',
    labelNames: ['method', 'route', 'status'],
    registers,
  });
  const durations = new Histogram({
    name: 'popsmith_http_request_duration_seconds',
    help: 'Time from a request to the end of its answer.',
    labelNames: ['route'],
    buckets: SECONDS,
    registers,
  });
  const refusals = new Counter({
    name: 'popsmith_refusals_total',
    help: 'Requests that a limit refused.',
    labelNames: ['route', 'limit'],
    registers,
  });

  app.addHook('onResponse', (request, { statusCode, elapsedTime }, done) => {
    const route = request.routeOptions.url;
    requests.inc({ method: route ? request.method : 'any', route: route ?? 'none', status: statusCode });
    durations.observe({ route: route ?? 'none' }, elapsedTime / 1000);
    done();
  });

  app.addHook('onError', ({ routeOptions: { url = 'none', config } }, _, error, done) => {
    const tooLarge = error.code === 'FST_ERR_CTP_BODY_TOO_LARGE' && (config.limit ?? 'requestBytes');
    const limit = error instanceof HttpError ? error.extra.limit : tooLarge;
    if (typeof limit === 'string') refusals.inc({ route: url, limit });
    done();
  });
}
