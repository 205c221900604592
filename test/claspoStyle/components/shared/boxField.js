// What the two fields with a label and a box have in common.
import { borders, control, margins, perEnvironment, styleControl, stylesPerEnvironment, textStyles } from './models';

const LABEL_IS_ON = `return sdk.component.getProps().styles.find((entry) => entry.element === 'label').params.enabled`;

export const boxStyles = {
  adaptiveStyles: stylesPerEnvironment([
    { element: 'host', styleAttributes: margins },
    {
      element: 'input',
      styleAttributes: {
        ...textStyles('16px'),
        width: '100%',
        minWidth: null,
        height: '42px',
        minHeight: '42px',
        paddingTop: '0px',
        paddingBottom: '0px',
        paddingLeft: '12px',
        paddingRight: '36px',
        _paddingEnabled: true,
      },
      placeholderStyleAttributes: { color: 'rgb(100, 100, 120)' },
      classes: '',
    },
    { element: 'label', styleAttributes: textStyles('14px', '600'), classes: '' },
  ]),
  styles: [
    {
      element: 'input',
      styleAttributes: { background: 'rgb(255, 255, 255)', ...borders('rgb(133, 133, 153)', '6px'), boxShadow: 'none' },
      hoverStyleAttributes: {},
      hoverAnimationType: 'NONE',
    },
    { element: 'label', params: { enabled: true, position: 'TOP', margin: 5 } },
  ],
};

export const boxFloatingControls = perEnvironment([
  styleControl('SIZE', 'input', { height: { hide: true } }),
  styleControl('MARGIN', 'host'),
]);

export const boxStyling = [
  ...perEnvironment([
    styleControl('SIZE', 'input', { width: { options: ['fixed', 'fill'] }, height: { options: ['fixed'] } }),
  ]),
  control('INPUT_LABEL', { propPath: ['styles', '[element=label]', 'params'] }),
  control('TEXT_INPUT', { propPath: ['content', 'placeholder'], params: { label: 'DOCUMENT_INPUT_PLACEHOLDER' } }),
  ...perEnvironment([
    control('TEXT_PARAMS', {
      params: [
        { element: 'input', showPlaceholderControl: true, fontSizePlaceholder: '16' },
        { element: 'label', hideStyleSelect: true, displayCondition: LABEL_IS_ON },
      ],
    }),
  ]),
  {
    type: 'GROUP',
    propPath: ['styles'],
    children: [
      styleControl('BACKGROUND', 'input', { onlyColorSelection: true }),
      styleControl('BORDERS', 'input', { minValue: 0, maxValue: 6, hideAdditionalParams: true }),
      styleControl('BOX_SHADOW', 'input'),
      styleControl('BORDER_RADIUS', 'input'),
    ],
  },
  control('HOVER_ANIMATION', {
    propPath: ['styles', '[element=input]', 'hoverStyleAttributes'],
    params: { animationTypeProp: { propPath: ['styles', '[element=input]', 'hoverAnimationType'] } },
  }),
  ...perEnvironment([styleControl('INDENTATION', 'host', { indentationType: 'MARGIN' })]),
];

export const fieldMapping = control('INTEGRATION_FIELD_MAPPING', {
  params: {
    integrationNamePropPath: ['control', 'integrationName'],
    groupNamePropPath: ['control', 'groupName'],
    fieldNamePropPath: ['control', 'name'],
    fieldTypePropPath: ['control', 'fieldType'],
    validationPropPath: ['control', 'validation'],
    placeholderPropPath: ['content', 'placeholder'],
    labelPropPath: ['content', 'label'],
    optionsPropPath: ['control', 'options'],
    optionsAlphabeticSortPropPath: ['control', 'optionsAlphabeticSort'],
  },
});

export const fieldValidation = control('INPUT_VALIDATION', {
  params: {
    validationPropPath: ['control', 'validation'],
    fieldTypePropPath: ['control', 'fieldType'],
    required: true,
  },
});

export const boxContrast = [
  {
    slave: { element: 'input', elementProp: 'styleAttributes', elementSubProp: 'color' },
    master: { propPath: ['styles', '[element=input]', 'styleAttributes', 'background'] },
    enabledPropPath: ['content', 'textContrastEnabled'],
  },
  {
    slave: { element: 'input', elementProp: 'placeholderStyleAttributes', elementSubProp: 'color', dimmed: true },
    master: { propPath: ['styles', '[element=input]', 'styleAttributes', 'background'] },
    enabledPropPath: ['content', 'placeholderTextContrastEnabled'],
  },
];

export const BOX_CSS = `
  .field { display: flex; width: 100%; }
  .box { position: relative; display: flex; width: 100%; }
  .label { min-height: 10px; }
  .label.cl-focused { min-height: auto; outline: 1px dashed; }
  input { font-family: inherit; }
  input.invalid { border: 1px solid rgb(255, 0, 0) !important; }
  .focus-outline-defined:focus { outline: var(--clFocusOutline); }
`;
