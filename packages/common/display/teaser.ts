import type { Layout, Widget } from '../document/types';
import type { Teaser, TeaserPosition, Trigger } from './types';

/** The layouts that a visitor can close and ask for again. A launcher has a button of its own. */
export const TEASER_LAYOUTS: Layout[] = ['DETACHED', 'FLOATING_BOX', 'FLOATING_BAR'];

export const TEASER_TIMES: Teaser['when'][] = ['before', 'afterClose', 'both'];

/** The first is the default, since chat buttons tend to stand on the right. */
export const TEASER_POSITIONS: TeaserPosition[] = [
  'bottom-left',
  'bottom',
  'bottom-right',
  'left',
  'right',
  'top-left',
  'top',
  'top-right',
];

/** The least and the most, in pixels. */
export const TEASER_RANGES = { size: [32, 96], radius: [0, 48], offset: [0, 120] } as const;

type Settings = Pick<Widget, 'layout' | 'display'>;

/** The widget's teaser, where its layout can have one. */
export const teaserOf = ({ layout, display }: Settings): Teaser | undefined =>
  (TEASER_LAYOUTS.includes(layout) && display?.teaser) || undefined;

/** What opens a widget that names no trigger: it shows at once, unless a teaser is to come before it. */
export function defaultTrigger(widget: Settings): Trigger {
  const teaser = teaserOf(widget);
  return { type: teaser && teaser.when !== 'afterClose' ? 'manual' : 'immediate' };
}
