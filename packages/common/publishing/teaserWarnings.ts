import { teaserOf } from '../display/teaser';
import type { Warning, Widget } from '../document/types';
import { worded } from './worded';

/** A teaser that no visitor would ever see. */
export function* teaserWarnings(widget: Widget): Generator<Warning> {
  const { teaser, triggers, frequency } = widget.display ?? {};
  if (!teaser) return;
  const { show = 'always', stopAfterClose } = frequency ?? {};
  const alwaysOpensAtOnce = triggers?.some(({ type }) => type === 'immediate') && show === 'always' && !stopAfterClose;
  const about = { code: 'TEASER_NEVER_SHOWS', path: 'display,teaser' };
  if (!teaserOf(widget)) yield { ...about, ...worded('Only a popup, a floating box or a bar shows its teaser.') };
  else if (teaser.when === 'before' && alwaysOpensAtOnce)
    yield { ...about, ...worded('The teaser is meant to come first, but the widget always opens at once.') };
}
