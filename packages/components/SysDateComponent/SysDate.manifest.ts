import type { Condition } from '@claspo/common/conditions/types';
import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export type DateProps = FieldProps<unknown, { withoutYear?: boolean }>;

export default defineManifest<DateProps>({
  name: 'SysDateComponent',
  componentType: 'DATE',
  version: '1.0.0',
  valueType: 'text',
  props: { content: { label: 'Date' }, control: { name: 'date' } },
  metaDescription: {
    label: { en: 'Date', uk: 'Дата' },
    keywords: { en: ['day', 'month', 'year'], uk: ['день', 'місяць', 'рік'] },
  },
  i18n: defaultTexts({ 'content,label': 'Date' }),
  i18nPropPaths: pane.fieldTexts(),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field([
      pane.toggle('Without a year', 'control,withoutYear'),
      ...pane.dateLimits().map((limit) => ({ ...limit, showIf: [['control,withoutYear', '!=', true] as Condition] })),
    ]),
    general: pane.boxFieldStyles(),
  },
});
