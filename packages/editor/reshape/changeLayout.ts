import { parseColor } from '@claspo/common/css/color';
import { luminance } from '@claspo/common/css/contrast';
import type { Layout, Shared, WidgetNode } from '@claspo/common/document/types';
import type { Manifests } from '@claspo/common/manifest/types';
import { textOf } from '@popsmith/ui/textOf';
import { snapshot } from '../commands/locate';
import { clone } from '../state/clone';
import type { Command } from '../state/types';
import { reshapedOf, restore, Restyler, type Shape } from './Restyler';
import { toBar } from './toBar';
import { BOX_WIDTH, toBox } from './toBox';
import { toCard } from './toCard';

const CARD_WIDTH = 440;

const SHAPES: Record<Layout, Shape> = {
  BUILT_IN: 'card',
  DETACHED: 'card',
  CONTENT_LOCKER: 'card',
  FLOATING_BOX: 'box',
  LAUNCHER: 'box',
  FLOATING_BAR: 'bar',
};

/** Each change starts from the shape that the view was designed in, so going to and fro does not wear it down. */
function reshape(original: WidgetNode, now: Shape, to: Shape, manifests: Manifests): WidgetNode {
  const view = clone(original);
  const from = reshapedOf(view)?.from ?? now;
  restore(view, manifests);
  if (from === to) return view;
  const look = new Restyler(manifests, from);
  look.note(view);
  if (from === 'bar') toCard(view, look, to === 'box' ? BOX_WIDTH : CARD_WIDTH);
  else if (to === 'box') toBox(view, look);
  else if (to === 'bar') toBar(view, look);
  const isUntouched = to !== 'bar' && JSON.stringify({ ...view, reshaped: undefined }) === JSON.stringify(original);
  return isUntouched ? original : view;
}

/** A light cross beside the card counts on a dimmed page. Where there is none, it gets a dark disc. */
function keepCloseVisible({ closeIcon }: Shared): void {
  for (const icon of Object.values(closeIcon ?? {})) {
    const color = parseColor(textOf(icon?.color));
    const isBare = !icon?.background || icon.background === 'none';
    if (color && isBare && luminance(color) > 0.5 && parseFloat(textOf(icon.verticalOffset)) < 0)
      icon.background = '#14122899';
  }
}

/** Sets the layout, and rearranges the views to suit it. No text, field or action changes. */
export const changeLayout = (layout: Layout): Command => ({
  name: 'changeLayout',
  apply(draft, manifests) {
    const [now = 'card', to] = [SHAPES[draft.layout], SHAPES[layout]];
    draft.layout = layout;
    if (now !== to && to === 'box') keepCloseVisible(draft.document.shared);
    if (now !== to)
      draft.document.views = snapshot(draft).document.views.map((view) => reshape(view, now, to, manifests));
  },
});
