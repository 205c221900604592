import type { CookieSerializeOptions } from '@fastify/cookie';
import type { FastifyRequest } from 'fastify';
import { basePathOf } from '../http/proxies';
import { publicUrlOf } from '../http/publicUrl';
import type { Settings } from '../setup/settings';

/** For a cookie that only this server reads, also where it shares its host with a site. */
export const cookieOptions = (request: FastifyRequest, settings: Settings): CookieSerializeOptions => ({
  path: basePathOf(settings) || '/',
  httpOnly: true,
  sameSite: 'lax',
  secure: (request.headers.origin ?? publicUrlOf(request, settings)).startsWith('https:'),
});
