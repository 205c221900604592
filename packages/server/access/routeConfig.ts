import '@fastify/rate-limit';
import type { FastifyContextConfig } from 'fastify';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Opens the route to everyone. Without it, only the admin gets in. */
    public?: boolean;
    /** The route calls `admit` by itself, once the body has passed its schema, and gets no `publishedWidget`. */
    admitsItself?: boolean;
    /** The name of the limit that `bodyLimit` comes from, for the refusal. */
    limit?: string;
  }
}

/** A public route that one address may call `perMinute` times a minute; 0 for no limit. */
export const visitorRoute = (perMinute: number): FastifyContextConfig => ({
  public: true,
  rateLimit: perMinute > 0 && { max: perMinute, timeWindow: 60_000 },
});
