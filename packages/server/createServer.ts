import Fastify, { LogController, type FastifyInstance } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { isLoopbackName } from './access/guard';
import { addRoutes } from './addRoutes';
import { clearAbandoned } from './backup/scratch';
import { createServices } from './createServices';
import { acceptOnlyJson } from './http/bodies';
import { HttpError } from './http/HttpError';
import { sendProblem } from './http/problems';
import { keepUnderBasePath, undoProxy } from './http/proxies';
import { loadSharp } from './images/loadSharp';
import { manageLifecycle } from './lifecycle';
import { resumeMail } from './mail/resumeMail';
import type { ServerOptions } from './setup/options';
import { SetupError } from './setup/SetupError';
import { openDatabase } from './storage/openDatabase';
import { lasting } from './threads';

function refuseOpenAccess({ mode, settings }: ServerOptions): void {
  if (mode === 'serve' && !settings.adminToken)
    throw new SetupError('Set POPSMITH_ADMIN_TOKEN to a long random secret, such as "openssl rand -hex 32" prints.');
  if (mode === 'dev' && !isLoopbackName(settings.host))
    throw new SetupError(`popsmith dev has no sign-in, so HOST cannot be ${settings.host}. Use popsmith serve.`);
}

function createApp({ settings, getBuild }: ServerOptions): FastifyInstance {
  const trustProxy = settings.trustProxy ?? getBuild().settings.trustProxy;
  if (typeof trustProxy === 'number')
    throw new SetupError(
      'trustProxy must name the proxy’s addresses, as "loopback" or "10.0.0.0/8" does, not a number.',
    );
  const app = Fastify({
    logger: { level: settings.logLevel },
    // Fastify's own lines hold the visitor's address and the query.
    logController: new LogController({ disableRequestLogging: true }),
    trustProxy,
    rewriteUrl: undoProxy(settings),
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
  keepUnderBasePath(app, settings);
  if (settings.logLevel === 'info') {
    app.addHook('onResponse', async ({ log, method, routeOptions }, { statusCode, elapsedTime }) =>
      log.info({ method, route: routeOptions.url, statusCode, ms: Math.round(elapsedTime) }, 'Answered'),
    );
  }
  return app;
}

/** Each of these takes tens of milliseconds once. Before the server listens, no visitor waits for that. */
async function warmUp({ getBuild }: ServerOptions): Promise<void> {
  lasting(getBuild());
  // Where sharp cannot load, the first picture says so, and all else works.
  await loadSharp().catch(() => {});
}

/** Opens and migrates the database, and answers a server that is not yet listening. `close` stops it gracefully. */
export async function createServer(options: ServerOptions): Promise<FastifyInstance> {
  refuseOpenAccess(options);
  const app = createApp(options);
  const db = await openDatabase(options.settings);
  const services = createServices(options, db, app.log);
  manageLifecycle(app, db, services.dispatcher, options.settings.dataDir);
  app.addHook('onReady', async () => services.publications.files.start());
  app.addHook('onReady', async () => services.sites.liveSites.start());
  // Hooks run from the last to the first, so these end before the database closes.
  app.addHook('onClose', () => services.sites.liveSites.stop());
  app.addHook('onClose', () => services.sites.sightings.save());
  app.addHook('onClose', () => services.publications.files.stop());
  app.addHook('onClose', () => services.threads.close());
  try {
    await clearAbandoned(options.settings.dataDir);
    if (options.sampleWidget && !(await db.selectFrom('widgets').select('id').limit(1).executeTakeFirst()))
      await services.widgets.create(options.sampleWidget, 'sample');
    await resumeMail(db, services.mailer);
    await addRoutes(app, options, services);
    if (options.mode === 'serve' && options.settings.threads !== 0) await warmUp(options);
  } catch (error) {
    await db.destroy();
    throw error;
  }
  return app;
}
