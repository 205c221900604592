import type { Placement, SiteWidget } from '@claspo/common/api/sites';
import type { WidgetState } from '@claspo/common/api/types';

/** By the server's clock, so that a visitor's wrong one neither starts a campaign nor ends it. */
export function statusOf(state: WidgetState, { paused, from, until }: Placement, now: number): SiteWidget['status'] {
  if (state !== 'live') return state;
  if (paused) return 'paused';
  if (until && now >= Date.parse(until)) return 'ended';
  return from && now < Date.parse(from) ? 'scheduled' : 'live';
}
