import type { NodeProps } from '@claspo/common/document/types';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';
import * as pane from '../shared/pane';

export type CountdownProps = NodeProps & {
  content: {
    mode: 'visitor' | 'date';
    minutes: number;
    /** `YYYY-MM-DDTHH:mm` on the clocks of `timeZone`, or of the visitor where there is none. */
    until?: string;
    timeZone?: string;
    expiredText?: string;
  };
};

export default defineManifest<CountdownProps>({
  name: 'SysCountdownTimerComponent',
  componentType: 'COUNTDOWN_TIMER',
  version: '1.0.0',
  props: { content: { mode: 'visitor', minutes: 15 } },
  metaDescription: {
    label: { en: 'Countdown', uk: 'Зворотний відлік' },
    keywords: { en: ['timer', 'clock', 'deadline', 'urgency', 'sale'], uk: ['таймер', 'годинник', 'дедлайн', 'акція'] },
  },
  i18nPropPaths: ['content,expiredText'],
  floatingControlsModel: pane.handles(),
  propertyPaneModel: {
    content: [
      pane.select('Count down', 'content,mode', { visitor: 'For each visitor', date: 'To a date' }),
      {
        ...pane.number('Minutes', 'content,minutes', { min: 1 }),
        showIf: [['content,mode', 'visitor']],
        validation: { required: true },
      },
      {
        ...pane.text('Ends', 'content,until', { type: 'datetime-local' }),
        showIf: [['content,mode', 'date']],
        validation: { required: true },
      },
      { ...pane.control('TIME_ZONE', 'content,timeZone', { label: 'Time zone' }), showIf: [['content,mode', 'date']] },
      pane.text('Text when time is up', 'content,expiredText'),
    ],
    general: [
      pane.box('tile'),
      pane.typography('digits', 'Digits', true),
      pane.typography('unit', 'Units', true),
      pane.placement(),
    ],
  },
});
