import type { ControlProps } from '@claspo/common/document/types';
import type { PaneControls } from '@claspo/common/manifest/controls';
import type { ValueType } from '@claspo/common/manifest/types';
import { validationProblems } from '@claspo/common/publishing/propProblems';
import { own, toArray } from '@claspo/common/utils/objects';
import type { ValidateOn, ValidationProps } from '@claspo/common/validation/types';
import { t } from '@popsmith/ui/i18n/t';
import { group, row, stacked } from '../../inputs/layout';
import { numberInput } from '../../inputs/number';
import { choices, selectInput, type Choice } from '../../inputs/select';
import { textInput } from '../../inputs/text';
import { toggleInput } from '../../inputs/toggle';
import type { ControlContext, PaneApi } from '../../types';
import { answerType } from './answerType';
import { holdsDates } from '../conditions/targets';
import { messagesInput } from './messages';
import { validatorsInput } from './validators';

type Params = PaneControls['INPUT_VALIDATION'];
type Limit = 'minLength' | 'maxLength' | 'min' | 'max' | 'minItems' | 'maxItems';

/** These limits count characters or items, so they are whole numbers from zero up. */
const COUNTS: Limit[] = ['minLength', 'maxLength', 'minItems', 'maxItems'];

const TEXT_RULES: Params['rules'] = ['format', 'length', 'range', 'pattern'];
const RULES: Record<ValueType, Params['rules']> = {
  text: TEXT_RULES,
  any: TEXT_RULES,
  number: ['range'],
  boolean: [],
  choice: [],
  choices: ['items'],
  list: ['items'],
  files: ['items'],
  parts: [],
  richText: ['length'],
};

/** By the type of the contact field that a free answer is mapped to. */
const MAPPED_RULES: Record<string, Params['rules']> = { NUMBER: ['range'], SELECT: [], CHECKBOX: [] };

function rulesFor({ params, manifest, get }: ControlContext<ValidationProps, Params>): Params['rules'] {
  const type = answerType(manifest, get('control') as ControlProps);
  const isFree = type === 'any' || type === 'text';
  const mapped =
    isFree && params.fieldTypePropPath ? own(MAPPED_RULES, String(get(params.fieldTypePropPath))) : undefined;
  return params.rules ?? mapped ?? RULES[type];
}

export const validateOnChoices = (): Choice<ValidateOn>[] =>
  choices({
    blur: t('On leaving the field'),
    change: t('While typing'),
    submit: t('On submit'),
    manual: t('When code asks'),
  });

export default ({ registerControl, html, nothing }: PaneApi): void =>
  registerControl<ValidationProps, Params>('INPUT_VALIDATION', {
    path: ({ validationPropPath }) => validationPropPath ?? 'control,validation',
    render(typedContext) {
      const { value: rules = {}, params, manifest, path, setAt } = typedContext;
      const context = typedContext as ControlContext;
      const offered = rulesFor(typedContext) ?? [];
      const set = (key: keyof ValidationProps) => (rule: unknown) =>
        setAt([...path, key], rule === '' ? undefined : rule);

      const limit = (key: Limit, label: string, placeholder: string): unknown =>
        numberInput({
          label,
          placeholder,
          key,
          value: rules[key],
          ...(COUNTS.includes(key) && { min: 0, step: 1 }),
          onInput: set(key),
        });
      const limits = (label: string, min: Limit, max: Limit): unknown =>
        group(
          label,
          limit(min, t('{label}: at least', { label }), t('Min')),
          limit(max, t('{label}: at most', { label }), t('Max')),
        );
      const day = (key: Limit, label: string): unknown =>
        row(label, textInput({ label, key, type: 'date', value: rules[key], onInput: set(key) }));
      const isNumber = toArray(rules.validator).some((name) => /^(NUMBER|INTEGER)$/i.test(name));
      // Free text has no range, so it is offered once the answer is a number or a date.
      const hasRange = isNumber || !offered.includes('format') || (rules.min ?? rules.max) != null;
      const numberRange = hasRange ? limits(t('Value'), 'min', 'max') : nothing;
      const range = holdsDates(rules, manifest)
        ? html`${day('min', t('Earliest'))}${day('max', t('Latest'))}`
        : numberRange;
      const [problem] = validationProblems({ validation: rules }, () => true, manifest);

      return html`
        ${params.required === false ? nothing : toggleInput(t('Required'), !!rules.required, set('required'))}
        ${validatorsInput(context, rules, offered.includes('format'))}
        ${offered.includes('length') ? limits(t('Length'), 'minLength', 'maxLength') : nothing}
        ${offered.includes('range') ? range : nothing}
        ${offered.includes('items') ? limits(t('How many'), 'minItems', 'maxItems') : nothing}
        ${messagesInput(context, rules)}
        <details class="more">
          <summary>${t('More checks')}</summary>
          <div class="items">
            ${
              offered.includes('pattern')
                ? stacked(
                    t('Pattern (regular expression)'),
                    textInput({
                      label: t('Pattern (regular expression)'),
                      key: 'pattern',
                      value: rules.pattern,
                      placeholder: '^[A-Z]{2}\\d{4}$',
                      onInput: set('pattern'),
                    }),
                  )
                : nothing
            }
            ${stacked(t('Ask a server (web address)'), textInput({ label: t('Ask a server (web address)'), key: 'serverValidator', type: 'url', value: rules.serverValidator, placeholder: 'https://', onInput: set('serverValidator') }))}
            ${row(t('Check'), selectInput({ label: t('Check'), key: 'validateOn', value: rules.validateOn, options: validateOnChoices(), unset: t('As the theme says'), onChange: set('validateOn') }))}
          </div>
        </details>
        <p class="error" aria-live="polite">${problem?.message}</p>
      `;
    },
  });
