import { TEASER_RANGES } from '@claspo/common/display/teaser';
import type { TeaserPosition } from '@claspo/common/display/types';
import type { PaneControlModel, PaneModel } from '@claspo/common/manifest/controls';
import { plainTeaser } from '@claspo/common/theme/teaserDesign';
import { t } from '@popsmith/ui/i18n/t';
import { colorInput } from '../pane/inputs/color';
import { group, row } from '../pane/inputs/layout';
import { numberInput } from '../pane/inputs/number';
import { choices, selectInput } from '../pane/inputs/select';
import { toggleInput } from '../pane/inputs/toggle';
import { ownControl } from '../pane/ownControl';
import { hasTeaser, TEASER, teaserBasics } from '../settings/teaserSettings';
import { renderButtonIcon } from './buttonIcon';

const icon = ownControl<string>('TEASER_ICON', {
  path: [...TEASER, 'icon'],
  visible: hasTeaser,
  render: renderButtonIcon,
});

const color = (key: 'color' | 'background', params: { label: string }): PaneControlModel =>
  ownControl<string, typeof params>(
    'TEASER_COLOR',
    {
      visible: hasTeaser,
      render(context) {
        const { label, value = plainTeaser()[key], set } = context;
        return group(label, colorInput(context, { label, value, onInput: set }));
      },
    },
    { propPath: [...TEASER, key], params },
  );

const pixels = (key: keyof typeof TEASER_RANGES, params: { label: string }): PaneControlModel =>
  ownControl<number, typeof params>(
    'TEASER_PIXELS',
    {
      visible: hasTeaser,
      render({ label, value, get, set }) {
        const [min, max] = TEASER_RANGES[key];
        const plain = plainTeaser(get('display,teaser,position') as TeaserPosition | undefined)[key];
        const onInput = (typed: number | undefined): void => {
          if (typed !== undefined && typed >= min && typed <= max) set(typed);
        };
        return row(label, numberInput({ label, value: value ?? plain, unit: 'px', min, max, onInput }));
      },
    },
    { propPath: [...TEASER, key], params },
  );

const dismissible = ownControl<boolean>('TEASER_DISMISSIBLE', {
  path: [...TEASER, 'dismissible'],
  visible: hasTeaser,
  render: ({ value = true, set }) => toggleInput(t('Visitors can dismiss it'), value, (isOn) => set(isOn && undefined)),
});

const position = ownControl<TeaserPosition>('TEASER_POSITION', {
  path: [...TEASER, 'position'],
  visible: hasTeaser,
  render({ value = 'bottom-left', set }) {
    const options = choices<TeaserPosition>({
      'bottom-left': t('Bottom left'),
      bottom: t('Bottom'),
      'bottom-right': t('Bottom right'),
      left: t('Left side'),
      right: t('Right side'),
      'top-left': t('Top left'),
      top: t('Top'),
      'top-right': t('Top right'),
    });
    return row(t('Position'), selectInput({ label: t('Position'), value, options, onChange: set }));
  },
});

export const teaserModel: PaneModel = [
  ...teaserBasics,
  dismissible,
  { type: 'SECTION', label: 'Place', children: [position, pixels('offset', { label: 'From the edges' })] },
  {
    type: 'SECTION',
    label: 'Appearance',
    children: [
      icon,
      color('color', { label: 'Colour' }),
      color('background', { label: 'Background' }),
      pixels('size', { label: 'Size' }),
      pixels('radius', { label: 'Corners' }),
    ],
  },
];
