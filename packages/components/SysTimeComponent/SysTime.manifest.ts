import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

/** `step` is in minutes. */
export type TimeProps = FieldProps<{ picker?: 'field' | 'list' }, { step?: number | null }>;

export default defineManifest<TimeProps>({
  name: 'SysTimeComponent',
  componentType: 'TIME',
  version: '1.0.0',
  valueType: 'text',
  props: { content: { label: 'Time' }, control: { name: 'time' } },
  metaDescription: {
    label: { en: 'Time', uk: 'Час' },
    keywords: { en: ['hour', 'clock', 'appointment', 'slot'], uk: ['година', 'годинник', 'запис'] },
  },
  i18n: defaultTexts({ 'content,label': 'Time' }),
  i18nPropPaths: pane.fieldTexts(),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field([
      pane.text('Earliest time', 'control,validation,min', { type: 'time' }),
      pane.text('Latest time', 'control,validation,max', { type: 'time' }),
      pane.number('Step in minutes', 'control,step', { min: 1, max: 720, step: 1 }),
    ]),
    general: [
      pane.select('Show as', 'content,picker', { field: 'Time field', list: 'List of times' }),
      ...pane.boxFieldStyles(),
    ],
  },
});
