import type { PaneControlModel, PaneModel } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { validateOnChoices } from '../pane/controls/validation';
import { fontInput } from '../pane/inputs/font';
import { row } from '../pane/inputs/layout';
import { lengthInput } from '../pane/inputs/length';
import { selectInput } from '../pane/inputs/select';
import { ownControl } from '../pane/ownControl';
import { brandKit } from './brandKit';
import { looks } from './looks';
import { messages } from './messages';
import { textClasses } from './textClasses';
import { themeColorControls } from './themeColors';

const font = (label: string, key: string): PaneControlModel =>
  ownControl<string>(
    'FONT',
    { render: (context) => fontInput(context, { label, value: context.value ?? '', onChange: context.set }) },
    { propPath: [key] },
  );

const roundness = ownControl<string>(
  'ROUNDNESS',
  {
    render: ({ value = '', set }) =>
      row(
        t('Corners'),
        lengthInput({ label: t('Corners'), value, fallback: '10px', property: 'borderSpacing', onInput: set }),
      ),
  },
  { propPath: ['cssVars', '--ps-radius'] },
);

const validateOn = ownControl(
  'VALIDATE_ON',
  {
    render: ({ value, set }) =>
      row(
        t('Check answers'),
        selectInput({
          label: t('Check answers'),
          value,
          options: validateOnChoices(),
          unset: t('Default'),
          onChange: set,
        }),
      ),
  },
  { propPath: ['validateOn'] },
);

export const themeModel = (hasBrandKit: boolean): PaneModel => [
  ...(hasBrandKit ? [{ type: 'SECTION' as const, label: 'Brand kit', children: [brandKit] }] : []),
  {
    type: 'GROUP',
    propPath: ['document', 'shared'],
    children: [
      { type: 'SECTION', label: 'Colours', children: [looks, ...themeColorControls()] },
      {
        type: 'SECTION',
        label: 'Fonts and shape',
        children: [font(t('Text font'), 'textFontFamily'), font(t('Heading font'), 'headerFontFamily'), roundness],
      },
      { type: 'SECTION', label: 'Text classes', collapsed: true, children: [textClasses] },
      { type: 'SECTION', label: 'Validation and messages', collapsed: true, children: [validateOn, messages] },
      {
        type: 'SECTION',
        label: 'Mobile',
        collapsed: true,
        children: [
          {
            type: 'CONTROL',
            name: 'NUMBER_INPUT',
            propPath: ['mobileBreakpointWidth'],
            default: 576,
            params: {
              label: 'Up to',
              min: 0,
              unit: 'px',
              description: 'Screens up to this width get the mobile styles.',
            },
          },
        ],
      },
    ],
  },
];
