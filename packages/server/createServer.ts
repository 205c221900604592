import cookie from '@fastify/cookie';
import Fastify, { LogController, type FastifyInstance } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { AdminAccess } from './access/AdminAccess';
import { guardRoutes, isLoopbackName } from './access/guard';
import { admitVisitors, originRoutes } from './access/origins';
import { useRateLimits } from './access/rateLimits';
import { sessionRoutes } from './access/sessionRoutes';
import { acceptOnlyJson } from './http/bodies';
import { HttpError } from './http/HttpError';
import { useOpenApi } from './http/openApi';
import { pageRoutes } from './http/pageRoutes';
import { sendProblem } from './http/problems';
import { leadRoutes } from './leads/routes';
import { submitRoute } from './leads/submitRoute';
import { manageLifecycle } from './lifecycle';
import { limitsOf } from './limits';
import { embedRoutes } from './releases/embedRoutes';
import { Publications } from './releases/Publications';
import { ReleaseStore } from './releases/ReleaseStore';
import { releaseRoutes } from './releases/routes';
import type { ServerOptions, Services } from './services';
import { SetupError } from './SetupError';
import { statsRoutes } from './stats/routes';
import { openDatabase } from './storage/openDatabase';
import type { Database } from './storage/tables';
import { translationRoutes } from './translations';
import { imageRoutes, openStorage, uploadRoutes, Uploads } from './uploads';
import { systemResolver } from './webhooks/addresses';
import { Dispatcher } from './webhooks/Dispatcher';
import { webhookRoutes } from './webhooks/routes';
import { Sender } from './webhooks/Sender';
import { widgetRoutes } from './widgets/routes';
import { WidgetStore } from './widgets/WidgetStore';

const ROUTES = [
  widgetRoutes,
  translationRoutes,
  releaseRoutes,
  embedRoutes,
  submitRoute,
  leadRoutes,
  statsRoutes,
  originRoutes,
  webhookRoutes,
];

function refuseOpenAccess({ mode, settings }: ServerOptions): void {
  if (mode === 'serve' && !settings.adminToken)
    throw new SetupError('Set POPSMITH_ADMIN_TOKEN to a long random secret, such as "openssl rand -hex 32" prints.');
  if (mode === 'dev' && !isLoopbackName(settings.host))
    throw new SetupError(`popsmith dev has no sign-in, so HOST cannot be ${settings.host}. Use popsmith serve.`);
}

function createApp({ settings, getBuild }: ServerOptions): FastifyInstance {
  const { trustProxy } = getBuild().settings;
  if (typeof trustProxy === 'number')
    throw new SetupError(
      'trustProxy must name the proxy’s addresses, as "loopback" or "10.0.0.0/8" does, not a number.',
    );
  const app = Fastify({
    logger: { level: settings.logLevel },
    // Fastify's own lines hold the visitor's address and the query.
    logController: new LogController({ disableRequestLogging: true }),
    trustProxy,
    bodyLimit: 64 * 1024,
    // Enough for a large file on a poor connection.
    requestTimeout: 10 * 60_000,
    frameworkErrors: sendProblem,
    // A request that arrives while the server stops is still served: the database closes last.
    return503OnClosing: false,
  });
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler(async () => {
    throw new HttpError(404, 'There is nothing at this address.');
  });
  acceptOnlyJson(app);
  if (settings.logLevel === 'info') {
    app.addHook('onResponse', async ({ log, method, routeOptions }, { statusCode, elapsedTime }) =>
      log.info({ method, route: routeOptions.url, statusCode, ms: Math.round(elapsedTime) }, 'Answered'),
    );
  }
  return app;
}

function createServices(app: FastifyInstance, options: ServerOptions, db: Database): Services {
  const { settings, getBuild, resolveHost = systemResolver } = options;
  const releases = new ReleaseStore(db);
  const sender = new Sender(resolveHost, () => !!getBuild().settings.webhooks?.allowPrivateAddresses);
  return {
    ...options,
    db,
    releases,
    widgets: new WidgetStore(db, getBuild),
    publications: new Publications(db, releases),
    uploads: new Uploads(db, openStorage(settings.storage)),
    dispatcher: new Dispatcher(db, releases, sender, app.log),
  };
}

async function addRoutes(app: FastifyInstance, services: Services): Promise<void> {
  const { db, settings, uploads, publications, getBuild } = services;
  await app.register(cookie);
  await useRateLimits(app, services);
  const access = new AdminAccess(app, services);
  admitVisitors(app, services);
  guardRoutes(app, services, access);
  await useOpenApi(app);

  const health = { summary: 'Whether the database answers', response: { 200: z.object({ status: z.literal('ok') }) } };
  app.get('/healthz', { config: { public: true }, schema: health }, async () => {
    await db.selectFrom('schema_versions').select('version').execute();
    return { status: 'ok' };
  });
  for (const routes of ROUTES) app.register(routes, services);
  app.register(sessionRoutes, { ...services, access });
  app.register(pageRoutes, { ...services, access });

  const files = { uploads, settings, limits: () => limitsOf(getBuild()) };
  app.register(imageRoutes, files);
  app.register(uploadRoutes, {
    ...files,
    findRelease: async (id, release) => publications.releaseSeen(await publications.published(id), release),
  });
}

/** Opens and migrates the database, and answers a server that is not yet listening. `close` stops it gracefully. */
export async function createServer(options: ServerOptions): Promise<FastifyInstance> {
  refuseOpenAccess(options);
  const app = createApp(options);
  const db = await openDatabase(options.settings);
  const services = createServices(app, options, db);
  manageLifecycle(app, services);
  try {
    if (options.sampleWidget && !(await db.selectFrom('widgets').select('id').limit(1).executeTakeFirst()))
      await services.widgets.create(options.sampleWidget, 'sample');
    await addRoutes(app, services);
  } catch (error) {
    await db.destroy();
    throw error;
  }
  return app;
}
