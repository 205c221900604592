import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export type RangeProps = FieldProps<{ unit?: string }, { min?: number; max?: number; step?: number }>;

export default defineManifest<RangeProps>({
  name: 'SysRangeComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'number',
  props: { content: { label: 'Amount' }, control: { name: 'amount', min: 0, max: 100, step: 1 } },
  metaDescription: {
    label: { en: 'Range', uk: 'Повзунок' },
    keywords: { en: ['slider', 'scale', 'amount', 'budget'], uk: ['шкала', 'діапазон', 'кількість', 'бюджет'] },
  },
  i18n: defaultTexts({ 'content,label': 'Amount' }),
  i18nPropPaths: pane.fieldTexts('content,unit'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field([
      pane.number('Lowest', 'control,min'),
      pane.number('Highest', 'control,max'),
      pane.number('Step', 'control,step', { min: 0 }),
      pane.number('Default value', 'control,defaultValue'),
      pane.text('Unit', 'content,unit'),
    ]),
    general: pane.fieldStyles(),
  },
});
