import { BUTTON_ICONS } from '@claspo/common/display/icons';
import type { PaneControlModel, PaneModel } from '@claspo/common/manifest/controls';
import { colorInput } from '../pane/inputs/color';
import { group } from '../pane/inputs/layout';
import { ownControl } from '../pane/ownControl';
import { position } from '../settings/layouts';
import { renderButtonIcon } from './buttonIcon';

const LOOK = ['document', 'shared', 'launcher'];

const icon = ownControl<string>('LAUNCHER_ICON', { path: [...LOOK, 'icon'], render: renderButtonIcon });

const color = (key: string, fallback: string, params: { label: string }): PaneControlModel =>
  ownControl<string, typeof params>(
    'LAUNCHER_COLOR',
    {
      render: (context) => {
        const { label, value = fallback, set } = context;
        return group(label, colorInput(context, { label, value, onInput: set }));
      },
    },
    { propPath: [...LOOK, key], params },
  );

const pixels = (
  key: string,
  fallback: number | undefined,
  params: { label: string; description?: string; min: number; max: number },
): PaneControlModel => ({
  type: 'CONTROL',
  name: 'NUMBER_INPUT',
  propPath: [...LOOK, key],
  default: fallback,
  params: { ...params, unit: 'px' },
});

export const launcherModel: PaneModel = [
  { type: 'CONTROL', name: 'TEXT_INPUT', propPath: ['display', 'launcherLabel'], params: { label: 'Button text' } },
  {
    type: 'SECTION',
    label: 'Icon',
    children: [
      icon,
      {
        type: 'CONTROL',
        name: 'SWITCH',
        propPath: [...LOOK, 'iconOnly'],
        showIf: [[[...LOOK, 'icon'].join(), 'in', Object.keys(BUTTON_ICONS)]],
        params: { label: 'Show only the icon' },
      },
    ],
  },
  {
    type: 'SECTION',
    label: 'Appearance',
    children: [
      color('color', 'var(--ps-on-accent)', { label: 'Colour' }),
      color('background', 'var(--ps-accent)', { label: 'Background' }),
      pixels('size', 48, { label: 'Size', min: 24, max: 120 }),
      pixels('radius', undefined, { label: 'Corners', description: 'Empty makes it round.', min: 0, max: 60 }),
    ],
  },
  {
    type: 'SECTION',
    label: 'Place',
    children: [position, pixels('offset', 16, { label: 'From the edges', min: 0, max: 120 })],
  },
];
