import { isValueName } from '@claspo/common/display/checkAudience';
import { BARE_OPERATORS, NUMBER_OPERATORS, toNumber } from '@claspo/common/display/pageValues';
import type { ValueOperator, ValueRule } from '@claspo/common/display/types';
import type { PaneModel } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import { X } from 'lucide';
import { focusAfter } from '../../pane/inputs/focusAfter';
import { iconButton, row } from '../../pane/inputs/layout';
import { addButton, inItem } from '../../pane/inputs/list';
import { choices, selectInput } from '../../pane/inputs/select';
import { textInput } from '../../pane/inputs/text';
import { ownControl } from '../../pane/ownControl';
import type { Change } from '../../pane/types';

export const operatorWords = (): Record<ValueOperator, string> => ({
  '=': t('is', { meaning: 'value' }),
  '!=': t('is not', { meaning: 'value' }),
  '>': t('is over', { meaning: 'value' }),
  '>=': t('is at least', { meaning: 'value' }),
  '<': t('is under', { meaning: 'value' }),
  '<=': t('is at most', { meaning: 'value' }),
  contains: t('contains', { meaning: 'value' }),
  set: t('is given', { meaning: 'value' }),
  notSet: t('is not given', { meaning: 'value' }),
});

const required = { required: true };

const fields: PaneModel = [
  ownControl<string>(
    'VALUE_NAME',
    {
      validate: (name) => isValueName(name) || t('Write a name such as total or ecommerce.value'),
      render: ({ label, value, set }) =>
        row(label, textInput({ label, value, placeholder: t('total or ecommerce.value'), onInput: set })),
    },
    { propPath: ['name'], validation: required, params: { label: 'Name' } },
  ),
  ownControl<ValueOperator>(
    'VALUE_OPERATOR',
    {
      render({ label, value, path, setMany }) {
        const onChange = (operator: ValueOperator = '='): void =>
          setMany([
            [path, operator],
            ...(BARE_OPERATORS.includes(operator) ? [['value', undefined] satisfies Change] : []),
          ]);
        return row(label, selectInput({ label, value, options: choices(operatorWords()), onChange }));
      },
    },
    { propPath: ['operator'], params: { label: 'Comparison' } },
  ),
  ownControl<string>(
    'VALUE',
    {
      visible: ({ get }) => !BARE_OPERATORS.includes(get('operator') as ValueOperator),
      check: ({ get, value }) =>
        NUMBER_OPERATORS.includes(get('operator') as ValueOperator) && !Number.isFinite(toNumber(value))
          ? t('Write a number such as 50 or 49.90')
          : undefined,
      render: ({ label, value, set }) => row(label, textInput({ label, value, onInput: set })),
    },
    { propPath: ['value'], validation: required, params: { label: 'Value' } },
  ),
];

export const values = ownControl<ValueRule[]>(
  'PAGE_VALUES',
  {
    list: true,
    fields,
    render({ value: rules = [], set, renderFields }) {
      const card = (_: ValueRule, index: number): unknown => {
        const name = t('Rule {number}', { number: index + 1 });
        const remove = (event: Event): void => {
          set(rules.length > 1 ? rules.toSpliced(index, 1) : undefined);
          focusAfter(event, '.add');
        };
        return html`<div class="card items" role="group" aria-label=${name} data-item=${index}>
          <div class="card-head">
            <span class="muted">${name}</span>${iconButton(t('Remove {name}', { name }), X, remove)}
          </div>
          ${renderFields(index)}
        </div>`;
      };
      const add = (event: Event): void => {
        set([...rules, { name: '', operator: '>=' }]);
        focusAfter(event, inItem(rules.length));
      };
      return html`<p class="hint">
          ${t('Your site gives these with Popsmith.set or in its data layer, such as a basket’s total. A text shows one as {tag}.', { tag: '{{page.total}}' })}
        </p>
        ${rules.map(card)} ${addButton(t('Add a rule'), add)}`;
    },
  },
  { propPath: ['values'] },
);
