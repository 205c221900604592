import * as pane from '@claspo/components/shared/pane';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';

const PRIZES = ['5% off', 'Free gift', '10% off', 'Free delivery', '15% off', 'Sticker'];

export default defineManifest({
  name: 'PrizeWheelComponent',
  componentType: 'INPUT',
  valueType: 'choice',
  version: '1.0.0',
  metaDescription: { label: { en: 'Prize wheel', uk: 'Колесо призів' } },
  props: {
    content: { spin: 'Spin' },
    control: {
      name: 'prize',
      options: Object.fromEntries(
        PRIZES.map((label, sort) => [`p${sort}`, { id: `p${sort}`, label, exportId: label, sort }]),
      ),
      validation: { required: true },
    },
  },
  i18nPropPaths: ['content,spin', 'control,options,[id],label'],
  i18n: {
    en: { 'control,validation,validationErrors,REQUIRED': 'Spin the wheel first' },
    uk: { 'content,spin': 'Крутити', 'control,validation,validationErrors,REQUIRED': 'Спершу покрутіть колесо' },
  },
  propertyPaneModel: {
    content: [
      pane.text('Button text', 'content,spin'),
      pane.control('COMPONENT_OPTIONS'),
      pane.control('INTEGRATION_FIELD_MAPPING'),
    ],
    general: [pane.placement()],
  },
});
