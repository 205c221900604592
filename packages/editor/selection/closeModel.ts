import type { Shared } from '@claspo/common/document/types';
import type { PaneModel } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { buttonsInput } from '../pane/inputs/buttons';
import { colorInput } from '../pane/inputs/color';
import { group, row } from '../pane/inputs/layout';
import { numberInput } from '../pane/inputs/number';
import { choices } from '../pane/inputs/select';
import { ownControl } from '../pane/ownControl';
import type { ControlContext } from '../pane/types';
import { closeIcon } from '../settings/layouts';
import { changedClose, PLAIN_CLOSE, shownClose, type CloseLook } from './closeLook';

type Context = ControlContext<Shared['closeIcon']>;

const path = 'document,shared,closeIcon';
const ROUNDED = '6px';

function lookOf({ value, environment, get, set }: Context): {
  look: typeof PLAIN_CLOSE;
  isBar: boolean;
  change(changes: CloseLook): void;
} {
  const isBar = get('layout') === 'FLOATING_BAR';
  return {
    look: shownClose(value, environment, isBar),
    isBar,
    change: (changes) => set(changedClose(value, environment, isBar, changes)),
  };
}

function pixelsRow(context: Context, label: string, key: keyof typeof PLAIN_CLOSE, min: number, max: number): unknown {
  const { look, change } = lookOf(context);
  const isTaken = (typed: number | undefined): boolean => typed !== undefined && typed >= min && typed <= max;
  const onInput = (typed: number | undefined): void => {
    if (isTaken(typed)) change({ [key]: `${typed}px` });
  };
  return row(label, numberInput({ label, value: parseFloat(look[key]), unit: 'px', min, max, onInput }));
}

const appearance = ownControl<Shared['closeIcon']>('CLOSE_LOOK', {
  path,
  render(context) {
    const { look, change } = lookOf(context);
    const isBare = look.background === 'none';
    const shapes = choices({ round: t('Round'), square: t('Square'), none: t('None') });
    const shape = isBare ? 'none' : look.borderRadius === PLAIN_CLOSE.borderRadius ? 'round' : 'square';
    // The cross has to show on whatever is behind it from now on.
    const reshape = (chosen: string): void => {
      if (chosen === shape) return;
      if (chosen === 'none') return change({ background: 'none', color: 'var(--ps-text)', ...insideOf(look) });
      const disc = isBare && { background: PLAIN_CLOSE.background, color: PLAIN_CLOSE.color };
      change({ ...disc, borderRadius: chosen === 'round' ? PLAIN_CLOSE.borderRadius : ROUNDED });
    };
    const colorRow = (label: string, key: 'color' | 'background'): unknown =>
      group(label, colorInput(context, { label, value: look[key], onInput: (css) => change({ [key]: css }) }));
    return html`<div class="items">
      ${group(t('Shape'), buttonsInput({ label: t('Shape'), value: shape, options: shapes, onChange: reshape }))}
      ${colorRow(t('Colour'), 'color')} ${isBare ? nothing : colorRow(t('Background'), 'background')}
      ${pixelsRow(context, t('Size'), 'width', 24, 72)}
    </div>`;
  },
});

/** The offsets that put a button of this size inside the corner, on it, and above it. */
function placesFor({ width }: typeof PLAIN_CLOSE): Record<'inside' | 'corner' | 'outside', CloseLook> {
  const size = parseFloat(width) || 0;
  const at = (x: number, y: number): CloseLook => ({ horizontalOffset: `${x}px`, verticalOffset: `${y}px` });
  return { inside: at(10, 10), corner: at(-10, -10), outside: at(0, -size - 6) };
}

const insideOf = (look: typeof PLAIN_CLOSE): CloseLook => placesFor(look).inside;

const place = ownControl<Shared['closeIcon']>('CLOSE_PLACE', {
  path,
  render(context) {
    const { look, isBar, change } = lookOf(context);
    const sides = choices({ LEFT: t('Left'), RIGHT: t('Right') });
    const onSide = (horizontalPosition: string): void => change({ horizontalPosition });
    const side = group(
      t('Side'),
      buttonsInput({ label: t('Side'), value: look.horizontalPosition, options: sides, onChange: onSide }),
    );
    if (isBar) return side;

    const places = placesFor(look);
    const options = choices({ inside: t('Inside'), corner: t('Corner'), outside: t('Above') });
    const value = options.find((option) =>
      Object.entries(places[option.value]).every(([key, css]) => (look as CloseLook)[key] === css),
    )?.value;
    return html`<div class="items">
      ${side}
      ${group(t('Place'), buttonsInput({ label: t('Place'), value, options, onChange: (chosen) => change(places[chosen]) }))}
      ${pixelsRow(context, t('From the top'), 'verticalOffset', -100, 200)}
      ${pixelsRow(context, t('From the side'), 'horizontalOffset', -100, 200)}
    </div>`;
  },
});

const reset = ownControl<Shared['closeIcon']>('CLOSE_RESET', {
  path,
  visible: ({ value, environment }) => !!value || environment === 'mobile',
  render({ value, environment, set }) {
    if (environment === 'desktop')
      return html`<button @click=${() => set(undefined)}>${t('Use the standard look')}</button>`;
    const follow = (): void => set(value?.desktop && { desktop: value.desktop });
    return html`<p class="notice">
      ${t('What you change here is for mobile only.')}
      ${value?.mobile ? html`<button class="link" @click=${follow}>${t('Look as on desktop')}</button>` : nothing}
    </p>`;
  },
});

export const closeModel: PaneModel = [
  closeIcon,
  { type: 'SECTION', label: 'Appearance', children: [appearance] },
  { type: 'SECTION', label: 'Position', children: [place] },
  reset,
];
