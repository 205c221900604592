import {
  borders,
  contextMenuModel,
  control,
  fillingHost,
  perEnvironment,
  styleControl,
  stylesPerEnvironment,
  textStyles,
} from '../shared/models';

const markerBackground = (property, label) =>
  control('BACKGROUND', {
    element: 'input',
    elementProp: 'markerStyleAttributes',
    params: { property, label, onlyColorSelection: true },
  });

export const agreementManifest = ({ name, label, field, wording }) => ({
  name,
  componentType: 'CONSENT',
  version: '1.0.0',
  mappingTypes: ['CHECKBOX'],
  contextMenuModel,
  floatingControlsModel: perEnvironment([
    styleControl('SIZE', 'host', { height: { hide: true } }),
    styleControl('MARGIN', 'host'),
  ]),
  propertyPaneModel: {
    content: [
      ...perEnvironment([
        control('INSERT_BLOCK', {
          params: [{ element: 'label', label: 'DOCUMENT_TEXT', isLinkAvailable: true, origin: true }],
        }),
        control('MULTIPLE_INPUT_SIZE', { element: 'input', params: { inputType: 'CHECKBOX' } }),
        control('TEXT_PARAMS', { params: [{ element: 'label', isLineSpaceAvailable: true }] }),
        styleControl('INDENTATION', 'host', { indentationType: 'MARGIN' }),
      ]),
      {
        type: 'GROUP',
        propPath: ['styles'],
        children: [
          markerBackground('defaultBackground', 'DOCUMENT_CHECKBOX_BACKGROUND_DEFAULT_TITLE'),
          markerBackground('selectedBackground', 'DOCUMENT_CHECKBOX_BACKGROUND_SELECTED_TITLE'),
          control('BORDERS', {
            element: 'input',
            elementProp: 'markerStyleAttributes',
            params: { minValue: 1, maxValue: 4, hideAdditionalParams: true },
          }),
        ],
      },
    ],
    general: [
      control('INPUT_VALIDATION', { params: { validationPropPath: ['control', 'validation'], required: true } }),
    ],
  },
  // It names `text`, though the prop is `content.label`.
  i18nPropertyPaneModel: {
    content: perEnvironment([
      control('INSERT_BLOCK', {
        params: [{ element: 'text', label: 'DOCUMENT_TEXT', isLinkAvailable: true, origin: false }],
      }),
    ]),
  },
  focusableElements: ['label'],
  events: { dispatch: [], listen: [] },
  i18nPropPaths: ['content,label', 'control,validation,validationErrors,REQUIRED'],
  i18n: {
    en: { 'content,label': wording, 'control,validation,validationErrors,REQUIRED': 'Tick this to go on' },
    ua: { 'control,validation,validationErrors,REQUIRED': 'Позначте, щоб продовжити' },
  },
  props: {
    content: { label: wording, textContrastEnabled: true },
    control: { name: field, integrationName: field, defaultValue: false, validation: { required: true } },
    adaptiveStyles: stylesPerEnvironment([
      fillingHost,
      {
        element: 'input',
        styleAttributes: {},
        markerStyleAttributes: { inputSize: '20px', inputToTextGapSize: '10px' },
      },
      { element: 'label', styleAttributes: textStyles('14px'), classes: '' },
    ]),
    styles: [
      {
        element: 'input',
        markerStyleAttributes: {
          defaultBackground: 'rgb(255, 255, 255)',
          selectedBackground: 'rgb(79, 70, 229)',
          ...borders('rgb(133, 133, 153)', '4px'),
        },
      },
    ],
  },
  metaDescription: { icon: '/AgreementComponent/assets/img/agreement-icon.svg', label: { en: label } },
});

export default agreementManifest({
  name: 'AgreementComponent',
  label: 'Agreement',
  field: 'agreement',
  wording: 'I agree to get letters',
});
