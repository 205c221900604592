import type { FastifyRequest } from 'fastify';
import { addressOf } from '../http/addressOf';
import type { Settings } from '../setup/settings';
import type { Sender } from './refusals';

/** Whoever switches the rate limit off cannot tell visitors by their address, or does not want to. */
export const senderOf = (request: FastifyRequest, widgetId: string, { rateLimit }: Settings): Sender => ({
  widgetId,
  address: rateLimit ? addressOf(request) : undefined,
});
