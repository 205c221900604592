import { rulesForNewLayout } from '@claspo/common/display/considerateRules';
import type { DisplayRules, Position } from '@claspo/common/display/types';
import { LAYOUTS, type Layout } from '@claspo/common/document/types';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing, svg } from 'lit';
import { colorInput } from '../pane/inputs/color';
import { group, row } from '../pane/inputs/layout';
import { selectInput } from '../pane/inputs/select';
import { toggleInput } from '../pane/inputs/toggle';
import { ownControl } from '../pane/ownControl';
import type { Control } from '../pane/runtime/Control';
import { changeLayout } from '../reshape/changeLayout';

const CORNERS: Position[] = ['bottom-right', 'bottom-left', 'top-right', 'top-left'];

/** The first of each is its default. */
const POSITIONS: Partial<Record<Layout, Position[]>> = {
  DETACHED: ['center', 'top', 'bottom', ...CORNERS],
  FLOATING_BOX: [...CORNERS, 'center', 'top', 'bottom'],
  FLOATING_BAR: ['top', 'bottom'],
  LAUNCHER: CORNERS,
};

interface Sketch {
  x: number;
  y: number;
  width: number;
  height: number;
  rounding: number;
  /** The page is dimmed from this height down. */
  shadeFrom?: number;
}

/** Where the widget stands on a page of 48 by 32. */
const SKETCHES: Record<Layout, Sketch> = {
  BUILT_IN: { x: 6, y: 12, width: 36, height: 9, rounding: 1 },
  DETACHED: { x: 14, y: 8, width: 20, height: 16, rounding: 2, shadeFrom: 0 },
  FLOATING_BOX: { x: 29, y: 15, width: 16, height: 14, rounding: 2 },
  FLOATING_BAR: { x: 0, y: 0, width: 48, height: 6, rounding: 2 },
  LAUNCHER: { x: 36, y: 20, width: 9, height: 9, rounding: 5 },
  CONTENT_LOCKER: { x: 12, y: 15, width: 24, height: 13, rounding: 2, shadeFrom: 11 },
};

function sketch(layout: Layout): unknown {
  const { x, y, width, height, rounding, shadeFrom } = SKETCHES[layout];
  return html`<svg width="48" height="32" aria-hidden="true">
    <rect width="48" height="32" rx="3" fill="#e4e4ec" />
    <path d="M6 7h28M6 16h36M6 26h22" stroke="#c0c0cf" stroke-width="2" />
    ${shadeFrom === undefined ? nothing : svg`<rect y=${shadeFrom} width="48" height=${32 - shadeFrom} rx="3" fill="#1c1b2955" />`}
    <rect x=${x} y=${y} width=${width} height=${height} rx=${rounding} fill="var(--ui-accent)" />
  </svg>`;
}

export const layout = ownControl<Layout>('LAYOUT', {
  path: 'layout',
  render(context) {
    const { value, get, setMany } = context;
    const labels: Record<Layout, string> = {
      BUILT_IN: t('In the page'),
      DETACHED: t('Popup'),
      FLOATING_BOX: t('Floating box'),
      FLOATING_BAR: t('Bar'),
      LAUNCHER: t('Launcher'),
      CONTENT_LOCKER: t('Content locker'),
    };
    const choose = (chosen: Layout): void => {
      const becomesBar = chosen === 'FLOATING_BAR' && value !== chosen;
      const rules = rulesForNewLayout(get('display') as DisplayRules | undefined, value ?? chosen, chosen);
      // Under the control's gesture, this and the settings are one undo step.
      (context as Control).scope.store.run(changeLayout(chosen), { gesture: context.id });
      setMany([
        ['display,triggers', rules.triggers],
        ['display,frequency', rules.frequency],
        ['display,position', POSITIONS[chosen]?.find((position) => position === get('display,position'))],
        ['display,pushPage', get('display,pushPage') ?? (becomesBar || undefined)],
      ]);
    };
    return html`<div class="tiles layouts" role="group" aria-label=${t('Layout')}>
      ${LAYOUTS.map((name) => html`<button aria-pressed=${name === value} @click=${() => choose(name)}>${sketch(name)}${labels[name]}</button>`)}
    </div>`;
  },
});

export const position = ownControl<Position>('POSITION', {
  path: 'display,position',
  visible: ({ get }) => !!POSITIONS[get('layout') as Layout],
  render({ value, get, set }) {
    const labels: Record<Position, string> = {
      center: t('Centre'),
      top: t('Top'),
      bottom: t('Bottom'),
      'top-left': t('Top left'),
      'top-right': t('Top right'),
      'bottom-left': t('Bottom left'),
      'bottom-right': t('Bottom right'),
    };
    const positions = POSITIONS[get('layout') as Layout] ?? [];
    const options = positions.map((name) => ({ value: name, label: labels[name] }));
    return row(
      t('Position'),
      selectInput({ label: t('Position'), value: value ?? positions[0], options, onChange: set }),
    );
  },
});

export const backdrop = ownControl<string | false>('BACKDROP', {
  path: 'display,backdrop',
  visible: ({ get }) => get('layout') === 'DETACHED' || get('layout') === 'CONTENT_LOCKER',
  render(context) {
    const { value = '', set } = context;
    const label = t('Backdrop colour');
    const fallback = context.get('layout') === 'CONTENT_LOCKER' ? '#ffffff88' : '#14122899';
    return html`${toggleInput(t('Dim the page'), value !== false, (dims) => set(dims ? undefined : false))}
    ${value === false ? nothing : group(label, colorInput(context, { label, value, fallback, themed: false, onInput: set }))}`;
  },
});

export const closeIcon = ownControl<boolean>('CLOSE_ICON', {
  path: 'display,closeIcon',
  visible: ({ get }) => get('layout') !== 'BUILT_IN',
  render: ({ value, get, set }) => toggleInput(t('Close button'), value ?? get('layout') !== 'CONTENT_LOCKER', set),
});
