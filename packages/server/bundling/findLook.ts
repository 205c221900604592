import type { Widget } from '@claspo/common/document/types';

/** The part that wraps the widget's layout to restyle a button of it. A widget that left those alone needs none. */
export function findLook({ layout, document: { shared } }: Widget): string | undefined {
  if (layout === 'LAUNCHER' && Object.keys(shared.launcher ?? {}).length) return 'look-launcher';
  const hasOwnClose = Object.values(shared.closeIcon ?? {}).some((icon) => icon?.background);
  return layout === 'FLOATING_BAR' && hasOwnClose ? 'look-barClose' : undefined;
}
