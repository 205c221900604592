import { sendsMail } from '@claspo/common/mail/sendsVisitorMail';
import type { PublishedWidget } from '../releases/Publications';
import type { Release, ReleaseStore } from '../releases/ReleaseStore';
import { splitOf } from '../releases/splits';

export const asksToConfirm = ({ widget }: Release): boolean => sendsMail(widget, 'confirmation');

/**
 * Whether a lead that names the release `seen` needs double opt-in. The sender chooses what it names, so a release
 * that visitors no longer get is held to what the live ones ask. Each variant of a split is live, and speaks for itself.
 */
export async function mustConfirm(releases: ReleaseStore, widget: PublishedWidget, seen: Release): Promise<boolean> {
  if (asksToConfirm(seen)) return true;
  const liveIds = splitOf(widget)?.variants.map(({ release }) => release) ?? [widget.live_release_id];
  if (liveIds.includes(seen.id)) return false;
  const live = await Promise.all(liveIds.map((id) => releases.get(widget.id, id)));
  return live.some(asksToConfirm);
}
