import { defaultTrigger, teaserOf } from '@claspo/common/display/teaser';
import type { Trigger } from '@claspo/common/display/types';
import type { Widget } from '@claspo/common/document/types';
import type { PaneControlModel, PaneField, PaneModel } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { X } from 'lucide';
import { buttonsInput } from '../pane/inputs/buttons';
import { focusAfter } from '../pane/inputs/focusAfter';
import { iconButton, stacked } from '../pane/inputs/layout';
import { addButton, inItem } from '../pane/inputs/list';
import { choices, selectInput } from '../pane/inputs/select';
import { textInput } from '../pane/inputs/text';
import { ownControl } from '../pane/ownControl';
import { isSelector } from './isSelector';

const FRESH: { [Type in Trigger['type']]: Extract<Trigger, { type: Type }> } = {
  delay: { type: 'delay', seconds: 5 },
  exitIntent: { type: 'exitIntent', touch: true },
  scroll: { type: 'scroll', percent: 50 },
  inactivity: { type: 'inactivity', seconds: 30 },
  click: { type: 'click', selector: '' },
  manual: { type: 'manual' },
  immediate: { type: 'immediate' },
};

export const selectorControl = (field: Partial<PaneField> & { params: Record<string, unknown> }): PaneControlModel =>
  ownControl<string>(
    'SELECTOR',
    {
      validate: isSelector,
      render: ({ label, value, set }) =>
        stacked(label, textInput({ label, value, placeholder: '#offer', onInput: set })),
    },
    field,
  );

const required = { required: true };

const fields: PaneModel = [
  {
    type: 'CONTROL',
    name: 'NUMBER_INPUT',
    propPath: ['seconds'],
    showIf: [['type', ['delay', 'inactivity']]],
    validation: required,
    params: { label: 'Seconds', min: 0, max: 86_400 },
  },
  {
    type: 'CONTROL',
    name: 'NUMBER_INPUT',
    propPath: ['percent'],
    showIf: [['type', 'scroll']],
    validation: required,
    params: { label: 'Scrolled', min: 0, max: 100, unit: '%' },
  },
  {
    type: 'CONTROL',
    name: 'SWITCH',
    propPath: ['touch'],
    showIf: [['type', 'exitIntent']],
    params: { label: 'Also on touch screens', description: 'There a quick flick up the page counts as leaving.' },
  },
  selectorControl({
    propPath: ['selector'],
    showIf: [['type', 'click']],
    validation: required,
    params: { label: 'What is clicked (CSS selector)' },
  }),
];

const MODE = 'display,triggerMode';

function modeInput(isAll: boolean, onChange: (isAll: boolean) => void): unknown {
  const options = [
    { value: false, label: t('Any of them') },
    { value: true, label: t('All of them') },
  ];
  const hint = isAll
    ? t('The widget waits until all have happened. A click, or the page’s code, still opens it at once.')
    : t('Whichever happens first shows the widget.');
  return html`${buttonsInput({ label: t('How many triggers it takes'), value: isAll, options, onChange })}
    <p class="hint">${hint}</p>`;
}

export const triggers = ownControl<Trigger[]>('TRIGGERS', {
  label: 'Triggers',
  path: 'display,triggers',
  list: true,
  fields,
  render({ value: stored = [], set, get, setAt, renderFields }) {
    const widget = { layout: get('layout'), display: get('display') } as Pick<Widget, 'layout' | 'display'>;
    const shown = stored.length ? stored : [defaultTrigger(widget)];
    const options = choices<Trigger['type']>({
      immediate: t('At once'),
      delay: t('After a delay'),
      scroll: t('After scrolling'),
      exitIntent: t('When about to leave'),
      inactivity: t('When idle'),
      click: t('On a click'),
      manual: teaserOf(widget) ? t('When the teaser or the page’s code opens it') : t('When the page’s code opens it'),
    });
    const card = ({ type }: Trigger, index: number): unknown => {
      const label = t('Trigger {number}', { number: index + 1 });
      const remove = (event: Event): void => {
        set(shown.toSpliced(index, 1));
        focusAfter(event, '.add');
      };
      return html`<div class="card items" data-item=${index}>
        <div class="card-head">
          ${selectInput({ label, value: type, options, onChange: (chosen = 'immediate') => set(shown.with(index, FRESH[chosen])) })}
          ${shown.length > 1 ? iconButton(t('Remove {name}', { name: label }), X, remove) : nothing}
        </div>
        ${renderFields(index)}
      </div>`;
    };
    const add = (event: Event): void => {
      // Beside "at once" no other trigger would ever get its turn.
      const kept = stored.filter(({ type }) => type !== 'immediate');
      set([
        ...kept,
        Object.values(FRESH).find((fresh) => !kept.some(({ type }) => type === fresh.type)) ?? FRESH.delay,
      ]);
      focusAfter(event, inItem(kept.length));
    };
    return html`${shown.map(card)}
    ${shown.length > 1 ? modeInput(get(MODE) === 'all', (isAll) => setAt(MODE, isAll ? 'all' : undefined)) : nothing}
    ${addButton(t('Add trigger'), add)}`;
  },
});
