import type { FastifyReply, FastifyRequest } from 'fastify';
import { extname } from 'node:path';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { Id, WidgetParams, type Routes } from '../http/schemas';
import type { Settings } from '../setup/settings';
import { plainBlob, type Blob } from './blobs';
import type { Publications } from './Publications';
import { addressForCopy, scriptCopy } from './scriptCopies';

const MEDIA_TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.json': 'application/json; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.pdf': 'application/pdf',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.mp3': 'audio/mpeg',
  '.mp4': 'video/mp4',
  '.webm': 'video/webm',
};

/** Caches ask each time, so a publish, a roll back or a pause holds from the next page view. */
const REVALIDATE = 'public, no-cache';

/** Browsers still ask each time. A CDN answers them by itself for so long, and for a day while this server is down. */
const keptByCdn = (seconds: number): string => `public, max-age=0, s-maxage=${seconds}, stale-if-error=86400`;

const PAUSED = plainBlob('/* This widget is paused. */\n');

function noSuchFile(): never {
  throw new HttpError(404, 'There is no such file.');
}

function accepts(request: FastifyRequest, encoding: string): boolean {
  return String(request.headers['accept-encoding'])
    .split(',')
    .some((offer) => {
      const [name, weight = 'q=1'] = offer.toLowerCase().replaceAll(' ', '').split(';');
      return name === encoding && Number(weight.slice(2)) > 0;
    });
}

function sendBlob(reply: FastifyReply, blob: Blob, extension: string, cacheControl: string): FastifyReply {
  const { request } = reply;
  // Weak, since it stands for every encoding.
  reply.headers({ etag: `W/"${blob.hash}"`, 'cache-control': cacheControl });
  if (!reply.hasHeader('vary')) reply.header('vary', 'accept-encoding');
  if (request.headers['if-none-match']?.includes(`"${blob.hash}"`)) return reply.code(304).send();
  reply.type(MEDIA_TYPES[extension.toLowerCase()] ?? 'application/octet-stream');
  if (blob.brotli && accepts(request, 'br')) return reply.header('content-encoding', 'br').send(blob.brotli);
  if (blob.gzip && accepts(request, 'gzip')) return reply.header('content-encoding', 'gzip').send(blob.gzip);
  return reply.send(blob.content);
}

interface Needs {
  settings: Settings;
  publications: Publications;
}

export const embedRoutes: Routes<Needs> = async (app, { settings, publications }) => {
  const config = { public: true };
  const scriptCaching = settings.cdnSeconds ? keptByCdn(settings.cdnSeconds) : REVALIDATE;

  app.addHook('onRequest', async (_, reply) => {
    reply.headers({ 'access-control-allow-origin': '*', 'cross-origin-resource-policy': 'cross-origin' });
  });

  app.get(
    '/embed/:id.js',
    { config, schema: { summary: 'The published widget', params: WidgetParams } },
    async (request, reply) => {
      const { id } = request.params;
      const { paused, script_hash } = await publications.recentlyPublished(id);
      if (paused) return sendBlob(reply, PAUSED, '.js', scriptCaching);
      const script = (await publications.files.blob(id, script_hash)) ?? noSuchFile();
      const address = addressForCopy(request, settings);
      // A script without the address must not be handed on to a client that copies it.
      if (!address) reply.header('vary', 'accept-encoding, sec-fetch-dest');
      return sendBlob(reply, address ? await scriptCopy(script, address) : script, '.js', scriptCaching);
    },
  );

  app.get(
    '/embed/:id/:release/*',
    {
      config,
      schema: {
        summary: 'A file of a release',
        produces: ['*/*'],
        params: WidgetParams.extend({ release: Id, '*': z.string() }),
      },
    },
    async ({ params: { id, release, '*': path } }, reply) => {
      const widget = await publications.recentlyPublished(id);
      const blob = (await publications.files.file(widget, release, path)) ?? noSuchFile();
      return sendBlob(reply, blob, extname(path), 'public, max-age=31536000, immutable');
    },
  );
};
