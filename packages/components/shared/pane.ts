// Builders of a manifest's editor parts. They are only functions, so a build drops them from visitor code.
import type {
  FloatingControlsModel,
  Group,
  PaneControlModel,
  PaneControls,
  PaneModel,
  Section,
} from '@claspo/common/manifest/controls';
import { cloneControlsToAllEnvs } from '@claspo/renderer/sdk/ManifestUtils';

type Name = keyof PaneControls;

/** A control for the prop at a comma-separated path, or one that knows its own props. */
export const control = <N extends Name>(name: N, path?: string, params?: PaneControls[N]): PaneControlModel =>
  ({ type: 'CONTROL', name, propPath: path?.split(','), params }) as PaneControlModel;

export const text = (label: string, path: string, params?: PaneControls['TEXT_INPUT']): PaneControlModel =>
  control('TEXT_INPUT', path, { label, ...params });

export const number = (label: string, path: string, params?: PaneControls['NUMBER_INPUT']): PaneControlModel =>
  control('NUMBER_INPUT', path, { label, ...params });

export const toggle = (label: string, path: string, params?: PaneControls['SWITCH']): PaneControlModel =>
  control('SWITCH', path, { label, ...params });

/** `options` maps each value to its label. The first is shown while the prop is unset. */
export const select = (label: string, path: string, options: Record<string, string>): PaneControlModel => ({
  ...control('SELECT', path, { label, options: Object.entries(options).map(([value, label]) => ({ value, label })) }),
  default: Object.keys(options)[0],
});

export const section = (label: string, children: PaneModel, collapsed = false): Section => ({
  type: 'SECTION',
  label,
  collapsed,
  children,
});

/** A control for the styles of a `cl-element`, or of `host`. */
export const style = <N extends Name>(name: N, element: string, params?: PaneControls[N]): PaneControlModel => ({
  ...control(name, undefined, params),
  element,
  elementProp: 'styleAttributes',
});

/** The controls, with values of their own on desktop and on mobile. */
export const adaptive = (...controls: PaneControlModel[]): Group<PaneControlModel>[] =>
  cloneControlsToAllEnvs(controls);

export const typography = (element: string, label = 'Text style', collapsed = false): Section =>
  section(
    label,
    adaptive(
      style('TEXT_PARAMS', element, [
        {
          element,
          isLineSpaceAvailable: true,
          isTextTransformAvailable: true,
          isPlaceholderAvailable: element === 'input',
        },
      ]),
    ),
    collapsed,
  );

export const frame = (element: string): PaneControlModel[] => [
  style('BORDERS', element),
  style('BORDER_RADIUS', element),
  style('BOX_SHADOW', element),
];

/** Background, border, corners, shadow and padding. */
export const box = (element: string, label = 'Appearance'): Section =>
  section(label, [
    style('BACKGROUND', element),
    ...frame(element),
    ...adaptive(style('INDENTATION', element, { indentationType: 'PADDING' })),
  ]);

/** The host's size and margin. */
export const placement = (): Section =>
  section(
    'Size and spacing',
    adaptive(style('SIZE', 'host'), style('INDENTATION', 'host', { indentationType: 'MARGIN' })),
  );

/** The handles on the canvas. */
export const handles = (...more: 'CONTAINER_PADDING'[]): FloatingControlsModel =>
  cloneControlsToAllEnvs(
    (['SIZE', 'MARGIN', ...more] as const).map((name) => ({
      type: 'CONTROL' as const,
      name,
      element: 'host',
      elementProp: 'styleAttributes',
    })),
  );

/** For a component that lays out children. */
export const container = (): PaneModel => [
  section('Layout', adaptive(style('ALIGNMENT', 'host'), style('INDENTATION', 'host', { indentationType: 'PADDING' }))),
  section('Appearance', [...adaptive(style('BACKGROUND', 'host')), ...frame('host')]),
];

export const placeholder = (): PaneControlModel => text('Placeholder', 'content,placeholder');

type Rules = PaneControls['INPUT_VALIDATION']['rules'];

export const validation = (rules: Rules = []): Section =>
  section('Validation', [
    control('INPUT_VALIDATION', undefined, { validationPropPath: ['control', 'validation'], required: true, rules }),
  ]);

export const data = (...own: PaneControlModel[]): Section =>
  section('Data', [
    control('INTEGRATION_FIELD_MAPPING'),
    ...own,
    {
      default: true,
      ...control('SELECT', 'control,submit', {
        label: 'Use the answer',
        options: [
          { value: true, label: 'Send it with the lead' },
          { value: false, label: 'Only in conditions' },
        ],
      }),
    },
    toggle('Disabled', 'control,disabled'),
  ]);

export const options = (): PaneModel => [control('COMPONENT_OPTIONS'), control('DEFAULT_OPTION')];

export const optionsSource = (params?: PaneControls['OPTIONS_SOURCE']): PaneControlModel =>
  control('OPTIONS_SOURCE', undefined, params);

export const optionLayout = (): PaneControlModel =>
  select('Layout', 'content,layout', {
    list: 'List',
    row: 'Row',
    cards: 'Cards',
    buttons: 'Buttons',
    pictures: 'Pictures',
  });

export const optionColumns = (): PaneControlModel => ({
  ...number('Columns', 'content,columns', { min: 1, max: 6, step: 1 }),
  showIf: [['content,layout', ['buttons', 'pictures']]],
});

export const optionPictures = (): PaneControlModel => ({
  ...control('OPTION_PICTURES'),
  showIf: [['content,layout', 'pictures']],
});

export const optionStyles = (): PaneModel => [
  box('option'),
  typography('option', 'Text style', true),
  ...fieldStyles(),
];

export const dateLimits = (): PaneControlModel[] => [
  text('Earliest day', 'control,validation,min', { type: 'date' }),
  text('Latest day', 'control,validation,max', { type: 'date' }),
];

const prefill = (): PaneControlModel =>
  text('Prefill from the page’s address', 'control,prefill', {
    description:
      'The name of a parameter. With “email”, a link that ends in ?email=ada@example.com fills the field in.',
  });

/** For a `FieldElement`: its own controls between the label and the description, then validation and data. */
export const field = (own: PaneModel, rules?: Rules, { prefills = true } = {}): PaneModel => [
  control('INPUT_LABEL', undefined, { only: 'text' }),
  ...own,
  text('Description', 'content,description'),
  validation(rules),
  prefills ? data(prefill()) : data(),
];

/** The styles of a `FieldElement` whose `input` element is a box with text in it. */
export const boxFieldStyles = (): PaneModel => [
  box('input'),
  typography('input', 'Text style', true),
  ...fieldStyles(),
];

export function fieldStyles(): PaneModel {
  const label = typography('label', 'Label style', true);
  const position = control('INPUT_LABEL', undefined, { only: 'position' });
  return [{ ...label, children: [position, ...label.children] }, placement()];
}

/** For a box to tick, whose label always stands beside it. */
export const tickStyles = (): PaneModel => [typography('label', 'Label style'), placement()];

/** `i18nPropPaths` of a `FieldElement`. */
export const fieldTexts = (...more: string[]): string[] => [
  'content,label',
  'content,placeholder',
  'content,description',
  ...more,
];

/** For a `FieldElement` with a box to type in. The runtime acts on these, so they add nothing to the component's code. */
export const typingOptions = (...own: PaneControlModel[]): Section =>
  section(
    'More options',
    [
      ...own,
      text('Message on success', 'content,validMessage', {
        description: 'Shown once the answer has passed its checks.',
      }),
      toggle('Read-only', 'control,readOnly', {
        description: 'Visitors see the value and cannot change it. It is sent with the lead.',
      }),
    ],
    true,
  );
