import type { NodeProps } from '@claspo/common/document/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type HiddenProps = NodeProps & { control: { parameter?: string } };

export default defineManifest<HiddenProps>({
  name: 'SysHiddenComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'text',
  // As a disabled field, it cannot hold a visitor up by being required and empty.
  props: { control: { name: 'source', disabled: true } },
  metaDescription: {
    label: { en: 'Hidden field', uk: 'Приховане поле' },
    keywords: {
      en: ['utm', 'tracking', 'parameter', 'source', 'campaign'],
      uk: ['мітка', 'параметр', 'джерело', 'кампанія'],
    },
  },
  i18nPropPaths: [],
  propertyPaneModel: {
    content: [
      pane.control('INTEGRATION_FIELD_MAPPING'),
      pane.text('Parameter of the page’s address', 'control,parameter', { placeholder: 'utm_source' }),
      pane.text('Fixed value', 'control,defaultValue', {
        description: 'Sent when there is no parameter, or the address lacks it.',
      }),
    ],
  },
});
