import fastifyStatic from '@fastify/static';
import type { AdminAccess } from '../access/AdminAccess';
import { basePathOf } from '../http/proxies';
import type { Routes } from '../http/schemas';
import type { ServerOptions } from '../setup/options';

const OPEN_PAGES = ['signin.html', 'password.html', 'script.html'];

type FileRoute = { Params: { '*': string } };

interface Needs extends Pick<ServerOptions, 'mode' | 'settings' | 'staticDirs'> {
  access: AdminAccess;
}

/** The built pages and components. They hold no data, so only the way to the sign-in page depends on who asks. */
export const pageRoutes: Routes<Needs> = async (app, { mode, settings, staticDirs, access }) => {
  const route = { config: { public: true }, schema: { hide: true } };
  const basePath = basePathOf(settings);
  await app.register(fastifyStatic, { serve: false, cacheControl: false, preCompressed: mode === 'serve' });
  app.addHook('onRequest', async (_, reply) => {
    reply.headers({ 'cache-control': 'no-cache', vary: 'accept-encoding' });
  });

  app.get<FileRoute>('/bundled-components/*', route, (request, reply) =>
    reply.header('access-control-allow-origin', '*').sendFile(request.params['*'], staticDirs.bundledComponents),
  );

  app.get<FileRoute>('/*', route, async (request, reply) => {
    const file = request.params['*'] || 'index.html';
    if (file.endsWith('.html') && !OPEN_PAGES.includes(file)) {
      if (!(await access.identify(request, reply)))
        return reply.redirect(`${basePath}/signin.html?next=${encodeURIComponent(basePath + request.url)}`);
      reply.header('content-security-policy', "frame-ancestors 'self'");
    }
    return reply.sendFile(file, staticDirs.pages);
  });
};
