import {
  boxContrast,
  boxFloatingControls,
  boxStyles,
  boxStyling,
  fieldMapping,
  fieldValidation,
} from '../shared/boxField';
import { contextMenuModel, control } from '../shared/models';

const shape = (path) => `<svg viewBox="0 0 16 16"><path d="${path}" fill="currentColor"/></svg>`;
const HAS_MARK = `return sdk.component.getProps().content.look === 'MARKED'`;

export default {
  name: 'BadgeInputComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  mappingTypes: ['TEXT', 'NUMBER'],
  showIntegrationFieldMappingPropertyPaneOnInsert: true,
  contextMenuModel,
  floatingControlsModel: [
    ...boxFloatingControls,
    control('VIEW_SWITCHER', {
      propPath: ['content', 'look'],
      params: {
        views: [
          { label: 'Plain', value: 'PLAIN' },
          { label: 'Marked', value: 'MARKED' },
        ],
      },
    }),
  ],
  propertyPaneModel: {
    content: [
      ...boxStyling,
      control('ICON_SELECT', {
        propPath: ['content', 'mark'],
        displayCondition: HAS_MARK,
        params: {
          label: 'MARK_ICON',
          enableCustomIcons: true,
          storageType: 'ICONS',
          options: [
            { value: 'square', inlineSvg: shape('M3 3h10v10H3z') },
            { value: 'key', icon: '/BadgeInputComponent/assets/img/badge-input-icon.svg' },
          ],
        },
      }),
      control('NUMBER_INPUT', {
        propPath: ['content', 'markSize'],
        displayCondition: HAS_MARK,
        valueTransformers: [{ name: 'px' }],
        params: { label: 'MARK_SIZE', validators: { min: 4, max: 10 } },
      }),
    ],
    general: [fieldMapping, fieldValidation],
  },
  i18nPropertyPaneModel: {
    content: [
      control('TEXT_INPUT', { propPath: ['content', 'placeholder'], params: { label: 'DOCUMENT_INPUT_PLACEHOLDER' } }),
    ],
  },
  autoContrast: boxContrast,
  focusableElements: ['input', 'label'],
  events: { dispatch: [], listen: [] },
  i18nPropPaths: ['content,label', 'content,placeholder'],
  i18n: {
    en: {
      'content,label': 'Member code',
      'content,placeholder': 'AB-123',
      'control,validation,validationErrors,MEMBER_CODE': 'Write it as AB-123',
    },
    ua: {
      'content,label': 'Код учасника',
      'control,validation,validationErrors,MEMBER_CODE': 'Напишіть його як AB-123',
    },
  },
  props: {
    content: {
      label: 'Member code',
      placeholder: 'AB-123',
      look: 'PLAIN',
      mark: 'square',
      markSize: '8px',
      textContrastEnabled: true,
      placeholderTextContrastEnabled: true,
    },
    control: {
      name: 'member_code',
      integrationName: 'member_code',
      defaultValue: '',
      validation: { required: true, validator: 'MEMBER_CODE' },
    },
    ...boxStyles,
  },
  metaDescription: { icon: '/BadgeInputComponent/assets/img/badge-input-icon.svg', label: { en: 'Badge input' } },
};
