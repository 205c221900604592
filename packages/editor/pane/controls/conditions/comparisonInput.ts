import { expandComparison, UNARY_OPERATORS } from '@claspo/common/conditions/evaluate';
import type { Comparison, Expected, Operator } from '@claspo/common/conditions/types';
import { toArray } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { checklistInput } from '../../inputs/checklist';
import { linesOf } from '../../inputs/linesOf';
import { numberInput } from '../../inputs/number';
import { selectInput } from '../../inputs/select';
import { textInput } from '../../inputs/text';
import { comparisonOf, takesList } from './comparisons';
import type { Target } from './targets';

const operatorLabels = ({ kind }: Target): Record<Operator, string> => ({
  '=': t('is'),
  '==': t('is'),
  '!=': t('is not'),
  '>': t('is more than'),
  '>=': t('is at least'),
  '<': t('is less than'),
  '<=': t('is at most'),
  '^': t('starts with'),
  $: t('ends with'),
  '*': kind === 'choices' ? t('includes') : t('contains'),
  in: kind === 'choices' ? t('includes any of') : t('is one of'),
  not_in: kind === 'choices' ? t('includes none of') : t('is none of'),
  today: t('is today'),
  before: t('is before'),
  after: t('is after'),
  empty: t('is empty'),
  not_empty: t('is filled in'),
});

function severalInput(target: Target, expected: Expected, onChange: (expected: Expected) => void): unknown {
  const chosen = toArray(expected).map(String);
  if (!target.values.length) {
    const onInput = (text: string): void => onChange(linesOf(text));
    return textInput({
      label: t('Values, one a line'),
      placeholder: t('Values, one a line'),
      value: chosen.join('\n'),
      multiline: true,
      onInput,
    });
  }
  return checklistInput(t('Values'), target.values, chosen, onChange);
}

function valueInput(
  target: Target,
  operator: Operator,
  value: Expected,
  onChange: (expected: Expected) => void,
): unknown {
  const label = t('Value');
  if (UNARY_OPERATORS.includes(operator)) return nothing;
  if (takesList(operator)) return severalInput(target, value, onChange);
  if (target.values.length)
    return selectInput({
      label,
      value,
      options: target.values,
      stray: t('{value} (removed)', { value: String(value) }),
      onChange: (chosen) => onChange(chosen ?? ''),
    });
  if (target.kind === 'number')
    return numberInput({ label, value, placeholder: label, onInput: (number) => onChange(number ?? '') });
  if (target.kind === 'time') return textInput({ label, value, type: 'time', onInput: onChange });
  if (target.kind !== 'date') return textInput({ label, value, placeholder: label, onInput: onChange });
  const isToday = value === 'today';
  return html`${isToday ? nothing : textInput({ label, value, type: 'date', onInput: onChange })}
  ${
    operator === 'before' || operator === 'after'
      ? html`<label class="row"
          ><input
            type="checkbox"
            .checked=${live(isToday)}
            @change=${() => onChange(isToday ? '' : 'today')}
          />${t('The day of the visit')}</label
        >`
      : nothing
  }`;
}

/** `=` is another spelling of `==`, and to equal a list means to be one of its values. */
function shownOperator(written: Operator, expected: Expected): Operator {
  if (written === '=' || written === '==') return Array.isArray(expected) ? 'in' : '==';
  return written === '!=' && Array.isArray(expected) ? 'not_in' : written;
}

/** The operator and the value of a comparison with `target`. */
export function comparisonInput(
  target: Target,
  comparison: Comparison,
  onChange: (comparison: Comparison) => void,
): unknown {
  const [path, written, expected] = expandComparison(comparison);
  const operator = shownOperator(written, expected);
  const labels = operatorLabels(target);
  return html`
    ${selectInput({
      label: t('Comparison'),
      value: operator,
      options: target.operators.map((value) => ({ value, label: labels[value] })),
      stray: labels[operator],
      onChange: (chosen = '==') => onChange(comparisonOf({ ...target, path }, chosen, expected)),
    })}
    ${valueInput(target, operator, expected, (value) => onChange([path, operator, value]))}
  `;
}
