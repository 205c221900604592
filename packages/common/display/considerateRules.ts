import type { Layout } from '../document/types';
import type { DisplayRules } from './types';

type Timing = Pick<DisplayRules, 'triggers' | 'frequency'>;

/**
 * When and how often a new widget shows: a visitor gets a look at the page first, and is left alone after answering.
 * These are written into a widget when it is made, since one without rules shows at once on every page view.
 */
export function considerateRules(layout: Layout): Timing {
  if (layout === 'FLOATING_BAR') return { frequency: { stopAfterSubmit: true, stopAfterClose: true } };
  if (layout !== 'DETACHED' && layout !== 'FLOATING_BOX') return {};
  return { triggers: [{ type: 'delay', seconds: 5 }], frequency: { show: 'days', days: 7, stopAfterSubmit: true } };
}

/** The rules for a widget whose layout changes. Those that the marketer chose stay; the others follow the layout. */
export function rulesForNewLayout(display: DisplayRules | undefined, from: Layout, to: Layout): Timing {
  const [before, after] = [considerateRules(from), considerateRules(to)];
  const follow = <Key extends keyof Timing>(key: Key): Timing[Key] =>
    JSON.stringify(display?.[key]) === JSON.stringify(before[key]) ? after[key] : display?.[key];
  return { triggers: follow('triggers'), frequency: follow('frequency') };
}
