import { defaultTexts } from '@claspo/common/i18n/defaultTexts';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import type { FieldProps } from '../shared/FieldElement';
import * as pane from '../shared/pane';

export type FeedbackProps = FieldProps<
  { lowLabel?: string; highLabel?: string },
  { scale?: 'stars' | 'nps'; stars?: number }
>;

export default defineManifest<FeedbackProps>({
  name: 'SysFeedbackComponent',
  componentType: 'INPUT',
  version: '1.0.0',
  valueType: 'number',
  props: { content: { label: 'How did we do?' }, control: { name: 'rating', scale: 'stars', stars: 5 } },
  metaDescription: {
    label: { en: 'Rating', uk: 'Оцінка' },
    keywords: { en: ['stars', 'review', 'score', 'survey'], uk: ['зірки', 'відгук', 'рейтинг', 'опитування'] },
  },
  i18n: defaultTexts({ 'content,label': 'How did we do?' }),
  i18nPropPaths: pane.fieldTexts('content,lowLabel', 'content,highLabel'),
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: pane.field([
      pane.select('Scale', 'control,scale', { stars: 'Stars', nps: '0 to 10 (NPS)' }),
      { ...pane.number('Stars', 'control,stars', { min: 3, max: 10 }), showIf: [['control,scale', 'stars']] },
      pane.text('Low end', 'content,lowLabel'),
      pane.text('High end', 'content,highLabel'),
    ]),
    general: pane.fieldStyles(),
  },
});
