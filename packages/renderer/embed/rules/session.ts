import type { PageCheck } from './types';

/** Half an hour without a page view ends a session. */
const SESSION_GAP = 30 * 60_000;

interface Session {
  start: number;
  last: number;
  returning?: boolean;
}

/** Refuses nobody. It keeps the session going, and tells the checks after it. */
export const noteSession: PageCheck = (visit): undefined => {
  const { now, embed } = visit;
  const stored = embed.storage.get('session') as Session | undefined;
  // The last page view lies in the future where a wrong clock has been put right.
  const session = stored && Math.abs(now - stored.last) < SESSION_GAP ? stored : { start: now, returning: !!stored };
  embed.storage.set('session', { ...session, last: now });
  visit.sessionStart = session.start;
  visit.returning = session.returning;
};
