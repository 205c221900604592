import type { Trigger } from '@claspo/common/display/types';
import type { PaneControlModel, PaneField, PaneModel } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { X } from 'lucide';
import { focusAfter } from '../pane/inputs/focusAfter';
import { iconButton, stacked } from '../pane/inputs/layout';
import { addButton, inItem } from '../pane/inputs/list';
import { choices, selectInput } from '../pane/inputs/select';
import { textInput } from '../pane/inputs/text';
import { ownControl } from '../pane/ownControl';
import { isSelector } from './isSelector';

const FRESH: { [Type in Trigger['type']]: Extract<Trigger, { type: Type }> } = {
  delay: { type: 'delay', seconds: 5 },
  exitIntent: { type: 'exitIntent' },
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
  selectorControl({
    propPath: ['selector'],
    showIf: [['type', 'click']],
    validation: required,
    params: { label: 'What is clicked (CSS selector)' },
  }),
];

export const triggers = ownControl<Trigger[]>('TRIGGERS', {
  label: 'Triggers',
  path: 'display,triggers',
  list: true,
  fields,
  render({ value: stored = [], set, renderFields }) {
    const shown = stored.length ? stored : [FRESH.immediate];
    const options = choices<Trigger['type']>({
      immediate: t('At once'),
      delay: t('After a delay'),
      scroll: t('After scrolling'),
      exitIntent: t('When about to leave'),
      inactivity: t('When idle'),
      click: t('On a click'),
      manual: t('When the page’s code opens it'),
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
      const kept = shown.filter(({ type }) => type !== 'immediate');
      set([
        ...kept,
        Object.values(FRESH).find((fresh) => !kept.some(({ type }) => type === fresh.type)) ?? FRESH.delay,
      ]);
      focusAfter(event, inItem(kept.length));
    };
    return html`${shown.map(card)}
    ${shown.length > 1 ? html`<p class="hint">${t('Whichever happens first shows the widget.')}</p>` : nothing}
    ${addButton(t('Add trigger'), add)}`;
  },
});
