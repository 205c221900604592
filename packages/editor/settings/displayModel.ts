import type { Frequency } from '@claspo/common/display/types';
import type { PaneControlModel, PaneField, PaneModel } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { row } from '../pane/inputs/layout';
import { choices, selectInput } from '../pane/inputs/select';
import { toggleInput } from '../pane/inputs/toggle';
import { ownControl } from '../pane/ownControl';
import { backdrop, closeIcon, layout, position } from './layouts';
import { keepSource, proofOfWork } from './leadSettings';
import { summary } from './rules/summary';
import { targetingModel } from './targeting';
import { designTeaser, teaserBasics } from './teaserSettings';
import { selectorControl, triggers } from './triggers';

const toggle = (
  path: string,
  params: { label: string; description?: string },
  field?: Partial<PaneField>,
): PaneControlModel => ({
  ...field,
  type: 'CONTROL',
  name: 'SWITCH',
  propPath: ['display', ...path.split(',')],
  params,
});

const frequency = ownControl<Frequency['show']>('FREQUENCY', {
  path: 'display,frequency,show',
  render({ value = 'always', path, get, setMany }) {
    const options = choices({
      always: t('On every page view'),
      session: t('Once a visit'),
      days: t('Every few days'),
      once: t('Only once'),
    });
    const days = 'display,frequency,days';
    const onChange = (show: Frequency['show']): void =>
      setMany([
        [path, show],
        [days, show === 'days' ? (get(days) ?? 7) : undefined],
      ]);
    return row(t('Show'), selectInput({ label: t('Show'), value, options, onChange }));
  },
});

const stopAfterSubmit = ownControl<boolean>('STOP_AFTER_SUBMIT', {
  path: 'display,frequency,stopAfterSubmit',
  render: ({ value, get, set }) =>
    toggleInput(t('Never again after submitting'), value ?? get('layout') === 'CONTENT_LOCKER', set),
});

export const displayModel = (): PaneModel => [
  summary,
  {
    type: 'SECTION',
    label: 'Layout',
    children: [
      layout,
      position,
      toggle(
        'pushPage',
        { label: 'Make room on the page', description: 'The page and its menu move, so the bar covers nothing.' },
        { showIf: [['layout', 'FLOATING_BAR']] },
      ),
      {
        type: 'CONTROL',
        name: 'TEXT_INPUT',
        propPath: ['display', 'launcherLabel'],
        showIf: [['layout', 'LAUNCHER']],
        params: { label: 'Button text' },
      },
      selectorControl({
        propPath: ['display', 'lockSelector'],
        showIf: [['layout', 'CONTENT_LOCKER']],
        params: { label: 'What is locked (CSS selector)', description: 'Empty locks the whole page.' },
      }),
      backdrop,
      toggle(
        'closeOnBackdrop',
        { label: 'Close on a click outside' },
        { default: true, showIf: [['layout', 'DETACHED']] },
      ),
      closeIcon,
    ],
  },
  { type: 'SECTION', label: 'When', children: [triggers] },
  {
    type: 'SECTION',
    label: 'How often',
    children: [
      frequency,
      {
        type: 'CONTROL',
        name: 'NUMBER_INPUT',
        propPath: ['display', 'frequency', 'days'],
        showIf: [['display,frequency,show', 'days']],
        validation: { required: true },
        params: { label: 'Days between', min: 1 },
      },
      stopAfterSubmit,
      toggle('frequency,stopAfterClose', { label: 'Never again after closing' }),
    ],
  },
  { type: 'SECTION', label: 'Teaser', children: [...teaserBasics, designTeaser] },
  ...targetingModel(),
  {
    type: 'SECTION',
    label: 'Privacy',
    collapsed: true,
    children: [
      toggle('requireConsent', {
        label: 'Wait for consent',
        description: 'Nothing is stored in the browser or counted until your site calls Popsmith.consent(true).',
      }),
      keepSource,
    ],
  },
  {
    type: 'SECTION',
    label: 'Analytics',
    collapsed: true,
    children: [
      toggle('dataLayer', {
        label: 'Send events to the data layer',
        description:
          'Your tag manager hears of each showing, step, close and lead, with the widget’s name and no answers.',
      }),
    ],
  },
  { type: 'SECTION', label: 'Spam', collapsed: true, children: [proofOfWork] },
];
