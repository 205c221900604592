import type { Widget } from '@claspo/common/document/types';
import { keepsSource } from '@claspo/common/submission/leadSettings';
import { planRules, type RulePlan } from './planRules';

/** What a site's script needs of a release. It comes from the published widget, so releases of any age have it. */
export interface SitePlan {
  rules?: RulePlan;
  isBuiltIn: boolean;
  /** The part of the screen that it covers, for a widget that takes turns with the site's others. */
  spot?: string;
  requireConsent: boolean;
  keepsSource: boolean;
}

/** A locker that waited would leave its content open, a launcher is only a button, and a bar with room covers nothing. */
function spotOf({ layout, display = {} }: Widget): string | undefined {
  if (layout === 'DETACHED') return 'popup';
  if (layout === 'FLOATING_BOX') return `box ${display.position ?? 'bottom-right'}`;
  return layout === 'FLOATING_BAR' && !display.pushPage ? `bar ${display.position ?? 'top'}` : undefined;
}

export const planForSite = (widget: Widget): SitePlan => ({
  rules: planRules(widget),
  isBuiltIn: widget.layout === 'BUILT_IN',
  spot: spotOf(widget),
  requireConsent: !!widget.display?.requireConsent,
  keepsSource: keepsSource(widget),
});
