import type { FastifyInstance } from 'fastify';
import { parseJson } from './parseJson';

function parseAsJson(app: FastifyInstance, type: string): void {
  app.addContentTypeParser(type, { parseAs: 'buffer' }, async (_: unknown, body: Buffer) =>
    body.length ? parseJson(body) : undefined,
  );
}

export function acceptOnlyJson(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  parseAsJson(app, 'application/json');
  // `curl -d ''` and some libraries name a type even when they send nothing.
  app.addHook('onRequest', ({ headers }, _, done) => {
    if (headers['content-length'] === '0') delete headers['content-type'];
    done();
  });
}

/** A browser sends text/plain to another origin without a preflight. Holds for the routes of one plugin. */
export const acceptJsonAsText = (app: FastifyInstance): void => parseAsJson(app, 'text/plain');
