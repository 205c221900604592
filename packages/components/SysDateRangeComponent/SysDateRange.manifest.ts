import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

/** A range's length counts its first day and its last. */
export type DateRangeProps = FieldProps<
  { startLabel?: string; endLabel?: string },
  { minDays?: number | null; maxDays?: number | null }
>;

export default defineManifest<DateRangeProps>({
  name: 'SysDateRangeComponent',
  componentType: 'DATE_RANGE',
  version: '1.0.0',
  valueType: 'parts',
  parts: [
    { name: 'start', label: 'Start', labelPropPath: 'content,startLabel', type: 'date' },
    { name: 'end', label: 'End', labelPropPath: 'content,endLabel', type: 'date' },
  ],
  partSeparator: ' – ',
  props: { content: { label: 'Dates' }, control: { name: 'dates' } },
  metaDescription: {
    label: { en: 'Date range', uk: 'Період' },
    keywords: { en: ['period', 'stay', 'booking', 'check-in'], uk: ['дати', 'діапазон', 'бронювання', 'заїзд'] },
  },
  i18n: defaultTexts({ 'content,label': 'Dates' }),
  i18nPropPaths: pane.fieldTexts('content,startLabel', 'content,endLabel'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field(
      [
        pane.text('Label of the start', 'content,startLabel', { placeholder: 'Start' }),
        pane.text('Label of the end', 'content,endLabel', { placeholder: 'End' }),
        ...pane.dateLimits(),
        pane.number('Fewest days', 'control,minDays', { min: 1, step: 1 }),
        pane.number('Most days', 'control,maxDays', {
          min: 1,
          step: 1,
          description: 'The first day and the last both count.',
        }),
      ],
      [],
      { prefills: false },
    ),
    general: pane.boxFieldStyles(),
  },
});
