import { normalizeIP } from '@fastify/rate-limit';
import type { FastifyRequest } from 'fastify';

/** The sender's address as limits count it: one IPv6 network is one address. */
export const addressOf = (request: FastifyRequest): string => normalizeIP(request.ip);
