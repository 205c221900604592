import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Settings } from '../setup/settings';
import type { Blob } from './blobs';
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

function accepts(request: FastifyRequest, encoding: string): boolean {
  return String(request.headers['accept-encoding'])
    .split(',')
    .some((offer) => {
      const [name, weight = 'q=1'] = offer.toLowerCase().replaceAll(' ', '').split(';');
      return name === encoding && Number(weight.slice(2)) > 0;
    });
}

export function sendBlob(reply: FastifyReply, blob: Blob, extension: string, cacheControl: string): FastifyReply {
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

export const scriptCaching = ({ cdnSeconds }: Settings): string => (cdnSeconds ? keptByCdn(cdnSeconds) : REVALIDATE);

/** Sends the script of a snippet. `folder` is where it lies below /embed/. */
export async function sendScript(
  reply: FastifyReply,
  script: Blob,
  settings: Settings,
  folder = '',
): Promise<FastifyReply> {
  const address = addressForCopy(reply.request, settings);
  // A script without the address must not be handed on to a client that copies it.
  if (!address) reply.header('vary', 'accept-encoding, sec-fetch-dest');
  return sendBlob(reply, address ? await scriptCopy(script, address, folder) : script, '.js', scriptCaching(settings));
}

/** Lets any page load what the routes of this plugin answer. */
export function openToAllPages(app: FastifyInstance): void {
  app.addHook('onRequest', async (_, reply) => {
    reply.headers({ 'access-control-allow-origin': '*', 'cross-origin-resource-policy': 'cross-origin' });
  });
}
