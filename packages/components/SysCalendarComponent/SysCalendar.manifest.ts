import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export default defineManifest<FieldProps>({
  name: 'SysCalendarComponent',
  componentType: 'CALENDAR',
  version: '1.0.0',
  valueType: 'text',
  props: { content: { label: 'Pick a day' }, control: { name: 'day' } },
  metaDescription: {
    label: { en: 'Calendar', uk: 'Календар' },
    keywords: { en: ['date', 'day', 'booking', 'appointment'], uk: ['дата', 'день', 'бронювання', 'запис'] },
  },
  i18n: defaultTexts({ 'content,label': 'Pick a day' }),
  i18nPropPaths: pane.fieldTexts(),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field(pane.dateLimits()),
    general: [pane.box('input'), ...pane.fieldStyles()],
  },
});
