import {
  boxContrast,
  boxFloatingControls,
  boxStyles,
  boxStyling,
  fieldMapping,
  fieldValidation,
} from '../shared/boxField';
import { contextMenuModel, control } from '../shared/models';

const optionsControl = (origin) =>
  control('COMPONENT_OPTIONS', {
    params: {
      label: 'DOCUMENT_EXPORT_ID',
      header: 'DOCUMENT_OPTIONS_HEADER',
      tooltip: ['DOCUMENT_OPTIONS_TOOLTIP_PART1', 'DOCUMENT_OPTIONS_TOOLTIP_PART2'],
      origin,
      optionsPropPath: ['control', 'options'],
      optionsAlphabeticSortPropPath: ['control', 'optionsAlphabeticSort'],
      integrationNamePropPath: ['control', 'integrationName'],
    },
  });

export default {
  name: 'TownsComponent',
  componentType: 'MULTIPLE_INPUT',
  version: '1.0.0',
  mappingTypes: ['SELECT'],
  showIntegrationFieldMappingPropertyPaneOnInsert: true,
  showComponentOptionsPropertyPaneOnInsert: true,
  contextMenuModel,
  floatingControlsModel: boxFloatingControls,
  propertyPaneModel: {
    content: boxStyling,
    general: [
      control('TEXT_INPUT', { propPath: ['content', 'optionsEndpoint'], params: { label: 'TOWN_OPTIONS_ENDPOINT' } }),
      fieldMapping,
      optionsControl(true),
      fieldValidation,
    ],
  },
  i18nPropertyPaneModel: {
    content: [
      control('TEXT_INPUT', { propPath: ['content', 'placeholder'], params: { label: 'DOCUMENT_INPUT_PLACEHOLDER' } }),
      optionsControl(false),
    ],
  },
  autoContrast: boxContrast,
  focusableElements: ['input', 'label'],
  events: { dispatch: [], listen: [] },
  i18nPropPaths: [
    'content,label',
    'content,placeholder',
    'control,options,[id],label',
    'control,validation,validationErrors,REQUIRED',
  ],
  i18n: {
    en: {
      'content,label': 'Town',
      'content,placeholder': 'Pick a town',
      'control,validation,validationErrors,REQUIRED': 'Pick one of the towns',
    },
    ua: {
      'content,label': 'Місто',
      'content,placeholder': 'Оберіть місто',
      'control,validation,validationErrors,REQUIRED': 'Оберіть одне з міст',
    },
  },
  props: {
    content: {
      label: 'Town',
      placeholder: 'Pick a town',
      optionsEndpoint: '',
      textContrastEnabled: true,
      placeholderTextContrastEnabled: true,
    },
    control: {
      name: 'town',
      integrationName: 'town',
      defaultValue: null,
      multipleChoice: false,
      validation: { required: true },
      options: {
        first: { id: 'first', exportId: 'option_1', label: 'Option 1', sort: 0 },
        second: { id: 'second', exportId: 'option_2', label: 'Option 2', sort: 1 },
      },
      optionsAlphabeticSort: { enabled: false },
    },
    ...boxStyles,
  },
  metaDescription: { icon: '/TownsComponent/assets/img/towns-icon.svg', label: { en: 'Towns' } },
};
