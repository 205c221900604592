import type { Comparison, Condition } from '@claspo/common/conditions/types';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { X } from 'lucide';
import { keyAsWords } from '../../../state/labels';
import { buttonsInput } from '../../inputs/buttons';
import { focusAfter } from '../../inputs/focusAfter';
import { group, iconButton } from '../../inputs/layout';
import { addButton } from '../../inputs/list';
import { choices, selectInput } from '../../inputs/select';
import type { PaneApi } from '../../types';
import { comparisonInput } from './comparisonInput';
import { firstComparison, groupOf, junctionOf, readRoot, writeRoot, type Junction } from './comparisons';
import { removedOption } from './removedOption';
import { targetsFor, type Target } from './targets';

/** What there is to ask about: fields, and the functions of claspo.config.js. */
interface Subjects {
  targets: Target[];
  functions: string[];
}

function leafInput(
  { targets, functions }: Subjects,
  leaf: Comparison | string,
  onChange: (leaf: Condition) => void,
  remove: unknown,
): unknown {
  const name = typeof leaf === 'string' ? leaf : String(leaf[0]);
  const target =
    typeof leaf === 'string' ? undefined : targets.find(({ path }) => path === name.replace(/\.\d+\./g, '.*.'));
  const isKnown = typeof leaf === 'string' ? functions.includes(leaf) : !!target;
  const subject = selectInput<Target | string>({
    label: t('Depends on'),
    value: typeof leaf === 'string' ? leaf : (target ?? `${name}?`),
    options: [
      ...targets.map((value) => ({ value, label: value.label })),
      ...functions.map((value) => ({ value, label: t('Rule: {name}', { name: keyAsWords(value) }) })),
    ],
    stray: name,
    onChange: (chosen) => {
      if (chosen) onChange(typeof chosen === 'string' ? chosen : firstComparison(chosen));
    },
  });
  return html`<div class="card-head">${subject}${remove}</div>
    ${target && typeof leaf !== 'string' ? comparisonInput(target, leaf, onChange) : nothing}
    ${isKnown ? nothing : html`<p class="error">${t('“{name}” no longer exists, or cannot be used here.', { name })}</p>`}`;
}

/** `at` holds the indexes of the groups around this one, such as `0.2.`. */
function junctionInput(
  subjects: Subjects,
  { mode, members }: Junction,
  onChange: (junction: Junction) => void,
  at = '',
): unknown {
  const [target] = subjects.targets;
  const fresh = target ? firstComparison(target) : subjects.functions[0];
  const add = (member: Condition) => (event: Event) => {
    onChange({ mode, members: [...members, member] });
    focusAfter(event, `[data-item="${at}${members.length}"] select`);
  };
  const card = (member: Condition, index: number): unknown => {
    const replace = (...changed: Condition[]): void =>
      onChange({ mode, members: members.toSpliced(index, 1, ...changed) });
    const remove = iconButton(t('Remove the condition'), X, (event) => {
      replace();
      focusAfter(event, '.add');
    });
    const content =
      typeof member === 'string' || Array.isArray(member)
        ? leafInput(subjects, member, replace, remove)
        : junctionInput(
            subjects,
            junctionOf(member),
            (inner) => (inner.members.length ? replace(groupOf(inner)) : replace()),
            `${at}${index}.`,
          );
    return html`<div
      class="card items tight"
      role="group"
      aria-label=${t('Condition {number}', { number: at.replace(/\d+/g, (outer) => String(Number(outer) + 1)) + (index + 1) })}
      data-item="${at}${index}"
    >
      ${content}
    </div>`;
  };
  const modes = buttonsInput({
    label: t('Conditions to meet'),
    value: mode,
    options: choices({ and: t('All'), or: t('Any') }),
    onChange: (chosen) => onChange({ mode: chosen, members }),
  });
  return html`
    ${members.length > 1 || at ? group(t('Must meet'), modes) : nothing} ${members.map(card)}
    ${
      fresh
        ? html`<div class="fields">
            ${addButton(t('Add condition'), add(fresh))}
            ${members.length && !at ? addButton(t('Add group'), add(groupOf({ mode: mode === 'and' ? 'or' : 'and', members: [fresh] }))) : nothing}
          </div>`
        : html`<p class="hint">${t('It can depend on the answer to a field outside it. There is none yet.')}</p>`
    }
  `;
}

export default ({ registerControl }: PaneApi): void =>
  registerControl<Condition[]>('CONDITIONS', {
    label: 'Conditions',
    path: 'conditions',
    check({ value, watch }) {
      const gone = value?.length ? watch((state) => removedOption(state, value)) : undefined;
      return gone && t('“{value}” is no longer an option of “{field}”', gone);
    },
    render({ value = [], set, watch, nodeId }) {
      const subjects = watch((state) => ({
        targets: targetsFor(state, nodeId, value),
        functions: state.catalog.conditions,
      }));
      return html`<p class="hint">${value.length ? t('Shown only when:') : t('No conditions.')}</p>
        ${junctionInput(subjects, readRoot(value), (root) => set(writeRoot(root)))}`;
    },
  });
