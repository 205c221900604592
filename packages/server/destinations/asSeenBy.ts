import type { ShownSettings } from '@claspo/common/api/destinations';
import { hasRole, type Actor } from '@claspo/common/api/team';

/** A viewer sees no settings at all, since a webhook's address is often all that it takes to send it leads. */
export function asSeenBy<Shown extends ShownSettings>({ role }: Actor, shown: Shown): Shown {
  return hasRole(role, 'editor') ? shown : { ...shown, settings: {}, savedSecrets: [], signingSecret: undefined };
}
