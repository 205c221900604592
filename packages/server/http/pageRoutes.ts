import fastifyStatic from '@fastify/static';
import type { FastifyPluginAsync } from 'fastify';
import type { AdminAccess } from '../access/AdminAccess';
import type { Services } from '../services';

const OPEN_PAGES = ['signin.html', 'script.html'];

type FileRoute = { Params: { '*': string } };

/** The built pages and components. They hold no data, so only the way to the sign-in page depends on who asks. */
export const pageRoutes: FastifyPluginAsync<Services & { access: AdminAccess }> = async (app, options) => {
  const { mode, staticDirs, access } = options;
  const route = { config: { public: true }, schema: { hide: true } };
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
      if (!(await access.isAdmin(request, reply)))
        return reply.redirect(`/signin.html?next=${encodeURIComponent(request.url)}`);
      reply.header('content-security-policy', "frame-ancestors 'self'");
    }
    return reply.sendFile(file, staticDirs.pages);
  });
};
