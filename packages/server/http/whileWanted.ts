import type { FastifyReply } from 'fastify';
import { HttpError } from './HttpError';

/** Aborts when the client has gone, as a page does with each search but the last. */
export function whileWanted({ raw }: FastifyReply): AbortSignal {
  const wanted = new AbortController();
  raw.once('close', () => wanted.abort(new HttpError(400, 'The request was given up.')));
  return wanted.signal;
}
