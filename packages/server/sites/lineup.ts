import type { Placement } from '@claspo/common/api/sites';
import { splitOf, type Split } from '../releases/splits';
import { stateOf } from '../widgets/WidgetStore';
import type { Member } from './siteStore';

/** A live release of a widget. Its shares of the visitors add up to one. */
interface LiveRelease<Plan> {
  id: string;
  share: number;
  plan: Plan;
}

/** A widget that a site shows, now or within its schedule. */
export interface Listed<Plan> {
  id: string;
  placement: Placement;
  notesSignUps: boolean;
  releases: LiveRelease<Plan>[];
  split?: Split;
}

/** The members that are published and not paused, with what `planOf` makes of each live release. */
export async function lineUp<Plan>(
  members: Member[],
  planOf: (widgetId: string, releaseId: string) => Promise<Plan>,
): Promise<Listed<Plan>[]> {
  const listed: Listed<Plan>[] = [];
  for (const { widget, placement } of members) {
    if (!widget.live_release_id || stateOf(widget) !== 'live' || placement.paused) continue;
    const split = splitOf(widget);
    const variants = split?.variants ?? [{ release: widget.live_release_id, share: 1 }];
    const total = variants.reduce((sum, { share }) => sum + share, 0);
    const releases: LiveRelease<Plan>[] = [];
    for (const { release, share } of variants)
      releases.push({ id: release, share: share / total, plan: await planOf(widget.id, release) });
    listed.push({ id: widget.id, placement, notesSignUps: !!widget.notes_sign_ups, releases, split });
  }
  return listed;
}
