import { paletteOf } from '@claspo/common/theme/palette';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { X } from 'lucide';
import { formatGradient, placesOf, type Gradient, type Stop } from '../css/gradient';
import type { ControlContext } from '../types';
import { buttonsInput } from './buttons';
import { colorInput } from './color';
import { group, iconButton, row } from './layout';
import { addButton } from './list';
import { numberInput } from './number';
import { choices, selectInput } from './select';

type Context = Pick<ControlContext, 'watch' | 'widget'>;

const MOST_STOPS = 8;

const centres = (): Record<string, string> => ({
  circle: t('Middle'),
  'circle at top left': t('Top left'),
  'circle at top': t('Top'),
  'circle at top right': t('Top right'),
  'circle at bottom left': t('Bottom left'),
  'circle at bottom': t('Bottom'),
  'circle at bottom right': t('Bottom right'),
});

function direction(gradient: Gradient, named: (label: string) => string, onInput: (next: Gradient) => void): unknown {
  if (gradient.type === 'linear') {
    const turn = (angle = 0): void => onInput({ ...gradient, angle });
    return row(
      t('Angle'),
      numberInput({ label: named(t('Angle')), value: gradient.angle, step: 15, unit: '°', onInput: turn }),
    );
  }
  const move = (shape = ''): void => onInput({ ...gradient, shape });
  const options = choices(centres());
  return row(
    t('Centre'),
    selectInput({ label: named(t('Centre')), value: gradient.shape, options, stray: t('Custom'), onChange: move }),
  );
}

/** `layer` tells the gradients of one background apart, where it has several. */
export function gradientInput(
  context: Context,
  gradient: Gradient,
  onInput: (next: Gradient) => void,
  layer?: number,
): TemplateResult {
  const { stops } = gradient;
  const places = placesOf(stops);
  const palette = context.watch(({ widget }) => paletteOf(widget.document.shared.cssVars));
  const named = (label: string): string => (layer ? t('Layer {layer}: {label}', { layer, label }) : label);
  const setStops = (next: Stop[]): void => onInput({ ...gradient, stops: next });

  const stopRow = (stop: Stop, index: number): unknown => {
    const number = index + 1;
    const change = (changes: Partial<Stop>): void => setStops(stops.with(index, { ...stop, ...changes }));
    return html`<div class="stop">
      ${colorInput(context, { label: named(t('Gradient colour {number}', { number })), value: stop.color, onInput: (color = 'transparent') => change({ color }) })}
      ${numberInput({ label: named(t('Place of colour {number}', { number })), value: stop.at, placeholder: String(places[index]), unit: '%', onInput: (at) => change({ at }) })}
      ${iconButton(named(t('Remove colour {number}', { number })), X, () => setStops(stops.toSpliced(index, 1)), { disabled: stops.length <= 2 })}
    </div>`;
  };
  const add = (): void => {
    const last = stops.length - 1;
    const isPlaced = stops.some(({ at }) => at !== undefined);
    const at = isPlaced ? Math.round(((places[last - 1] ?? 0) + (places[last] ?? 100)) / 2) : undefined;
    setStops(stops.toSpliced(last, 0, { color: 'var(--ps-accent-deep)', at }));
  };
  const type = buttonsInput<Gradient['type']>({
    label: named(t('Shape of the gradient')),
    value: gradient.type,
    options: choices({ linear: t('Linear'), radial: t('Radial') }),
    onChange(next) {
      if (next === gradient.type) return;
      onInput(next === 'linear' ? { type: next, angle: 135, stops } : { type: next, shape: 'circle', stops });
    },
  });
  return html`
    <div class="gradient-sample" style=${styleMap({ ...palette, '--gradient': formatGradient(gradient) })}></div>
    ${stops.map(stopRow)} ${stops.length < MOST_STOPS ? addButton(named(t('Add a colour')), add) : nothing}
    ${group(t('Shape'), type)} ${direction(gradient, named, onInput)}
  `;
}
