import type { PaneControlModel, PaneModel } from '@claspo/common/manifest/controls';
import { LAUNCHER_ICONS } from '@claspo/renderer/layouts/launcherIcons';
import { t } from '@popsmith/ui/i18n/t';
import type { IconNode } from 'lucide';
import { buttonsInput } from '../pane/inputs/buttons';
import { colorInput } from '../pane/inputs/color';
import { group } from '../pane/inputs/layout';
import { choices } from '../pane/inputs/select';
import { ownControl } from '../pane/ownControl';
import { position } from '../settings/layouts';

const LOOK = ['document', 'shared', 'launcher'];
const NO_ICON: IconNode = [['path', { d: 'M7 12h10' }]];

const icon = ownControl<string>('LAUNCHER_ICON', {
  path: [...LOOK, 'icon'],
  render({ value = '', set }) {
    const labels: Record<keyof typeof LAUNCHER_ICONS, string> = {
      chat: t('Speech bubble'),
      mail: t('Envelope'),
      gift: t('Gift'),
      percent: t('Per cent'),
      bell: t('Bell'),
      star: t('Star'),
      help: t('Question mark'),
    };
    const options = [
      { value: '', label: t('No icon'), icon: NO_ICON },
      ...choices(labels).map((choice) => ({
        ...choice,
        icon: [['path', { d: LAUNCHER_ICONS[choice.value] }]] as IconNode,
      })),
    ];
    return buttonsInput({ label: t('Icon'), value, options, onChange: (name) => set(name || undefined) });
  },
});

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
        showIf: [[[...LOOK, 'icon'].join(), 'in', Object.keys(LAUNCHER_ICONS)]],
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
