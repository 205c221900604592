import type { Actor, Role } from '@claspo/common/api/team';
import '@fastify/rate-limit';
import type { FastifyContextConfig } from 'fastify';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Opens the route to everyone. Without it, only the team gets in. */
    public?: boolean;
    /** The least role that may call the route. Left out, it is `viewer` for GET and `editor` for other methods. */
    role?: Role;
    /** The route calls `admit` by itself, once the body has passed its schema, and gets no `publishedWidget`. */
    admitsItself?: boolean;
    /** The name of the limit that `bodyLimit` comes from, for the refusal. */
    limit?: string;
  }

  interface FastifyRequest {
    /** Who acts. Set on every route that is not public. */
    actor: Actor;
  }
}

export const roleNeeded = (method: string, { role }: FastifyContextConfig = {}): Role =>
  role ?? (['GET', 'HEAD'].includes(method) ? 'viewer' : 'editor');

/** A public route that one address may call `perMinute` times a minute; 0 for no limit. */
export const visitorRoute = (perMinute: number): FastifyContextConfig => ({
  public: true,
  rateLimit: perMinute > 0 && { max: perMinute, timeWindow: 60_000 },
});
