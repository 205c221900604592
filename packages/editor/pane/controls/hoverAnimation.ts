import type { StyleAttributes } from '@claspo/common/document/types';
import type { Address, PaneControls } from '@claspo/common/manifest/controls';
import { addressPath } from '@claspo/common/manifest/resolveModel';
import { t } from '@popsmith/ui/i18n/t';
import { ElementStyle } from '../css/ElementStyle';
import { colorInput } from '../inputs/color';
import { group, row } from '../inputs/layout';
import { choices, selectInput } from '../inputs/select';
import type { PaneApi } from '../types';

const EFFECTS = {
  none: { filter: 'none' },
  darken: { filter: 'brightness(0.85)' },
  lighten: { filter: 'brightness(1.15)' },
  grow: { filter: 'none', transform: 'scale(1.04)' },
  lift: { filter: 'none', transform: 'translateY(-2px)', boxShadow: '0px 8px 20px -4px #00000052' },
} satisfies Record<string, Record<string, string>>;
const KEYS = ['filter', 'transform', 'boxShadow'];

/** An address may start at the props, at the control's style list, or inside its entry. */
function effectNamePath(address: Address, hoverPath: string[], environment: string): string[] {
  const entry = hoverPath.slice(0, -1);
  const path = addressPath(address, entry[0] === 'adaptiveStyles' ? entry.slice(0, 2) : ['styles']);
  if (path.length === 1) return [...entry, ...path];
  return path[0] === 'adaptiveStyles' ? path.with(1, environment) : path;
}

export default ({ registerControl, html }: PaneApi): void =>
  registerControl<unknown, PaneControls['HOVER_ANIMATION']>('HOVER_ANIMATION', {
    label: 'Hover effect',
    render(context) {
      const { label, params, environment } = context;
      const hover = new ElementStyle(context, undefined, 'hoverStyleAttributes');
      const resting = new ElementStyle(context, undefined, 'styleAttributes');
      const set = (attributes: StyleAttributes): void => {
        hover.set(attributes);
        if (Object.values(attributes).some(Boolean) && !resting.get('transition')) resting.set({ transition: '0.15s' });
      };
      const isCurrent = (effect: Record<string, string>): boolean =>
        KEYS.every((key) => hover.get(key) === (effect[key] ?? ''));
      const value =
        Object.entries(EFFECTS).find(([, effect]) => isCurrent(effect))?.[0] ?? (isCurrent({}) ? undefined : 'custom');
      const choose = (name: keyof typeof EFFECTS | undefined): void => {
        set({ ...Object.fromEntries(KEYS.map((key) => [key, undefined])), ...(name && EFFECTS[name]) });
        if (params.animationTypeProp?.propPath)
          context.setAt(
            effectNamePath(params.animationTypeProp, hover.path, environment),
            name === 'none' ? undefined : name,
          );
      };
      const options = choices({
        none: t('None'),
        darken: t('Darken'),
        lighten: t('Lighten'),
        grow: t('Grow'),
        lift: t('Lift'),
      });
      const color = (caption: string, name: string, key: string, restingKey: string): unknown =>
        group(
          caption,
          colorInput(context, {
            label: name,
            value: hover.get(key),
            fallback: resting.computed(restingKey),
            onInput: (css) => set({ [key]: css }),
          }),
        );
      return html`
        ${row(label, selectInput({ label, value, options, unset: t('Default'), stray: t('Custom'), onChange: choose }))}
        ${color(t('Background'), t('Background on hover'), 'background', 'backgroundColor')}
        ${color(t('Text'), t('Text on hover'), 'color', 'color')}
      `;
    },
  });
