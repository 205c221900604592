import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { textOf } from '@popsmith/ui/textOf';
import { html, type TemplateResult } from 'lit';
import { ArrowDown, ArrowUp, Plus, X } from 'lucide';
import { clone } from '../../state/clone';
import { localize } from '../../state/labels';
import type { Control } from '../runtime/Control';
import { focusAfter } from './focusAfter';
import { iconButton } from './layout';

export const addButton = (label: string, onClick: (event: Event) => void, disabled = false): TemplateResult =>
  html`<button class="add" ?disabled=${disabled} @click=${onClick}>${icon(Plus, 14)}${label}</button>`;

/** A selector for what is inside the item with this index, which has to carry `data-item`. */
export const inItem = (index: number, selector = ':is(input, select, textarea, [contenteditable])'): string =>
  `[data-item="${index}"] ${selector}`;

/** Move up, move down and remove, for the item at `index`. The focus goes along with the item. */
export function itemButtons<Item>(
  items: readonly Item[],
  index: number,
  name: string,
  onChange: (items: Item[]) => void,
): TemplateResult {
  const move = (step: number) => (event: Event) => {
    const moved = [...items];
    moved.splice(index + step, 0, ...moved.splice(index, 1));
    onChange(moved);
    focusAfter(event, inItem(index + step, `.item-buttons > :nth-child(${step < 0 ? 1 : 2})`));
  };
  const remove = (event: Event): void => {
    onChange(items.toSpliced(index, 1));
    focusAfter(event, inItem(Math.min(index, items.length - 2), '.item-buttons > :last-child'), '.add');
  };
  return html`<span class="item-buttons">
    ${iconButton(t('Move {name} up', { name }), ArrowUp, move(-1), { disabled: index === 0 })}
    ${iconButton(t('Move {name} down', { name }), ArrowDown, move(1), { disabled: index === items.length - 1 })}
    ${iconButton(t('Remove {name}', { name }), X, remove)}
  </span>`;
}

/** A card of fields for each item of the control's value. */
export function listInput(control: Control): TemplateResult {
  const { label, params, value } = control;
  const items: unknown[] = Array.isArray(value) ? value : [];
  const holdsPlainValues = control.fields.some((field) => field.type === 'CONTROL' && !field.path.length);
  const add = (event: Event): void => {
    control.set([...items, clone(params.newItem ?? (holdsPlainValues ? '' : {}))]);
    focusAfter(event, inItem(items.length));
  };
  const card = (_: unknown, index: number): TemplateResult => {
    const name = t('Item {number}', { number: index + 1 });
    return html`<div class="card items" role="group" aria-label=${name} data-item=${index}>
      <div class="card-head"><span class="muted">${name}</span>${itemButtons(items, index, name, control.set)}</div>
      ${control.renderFields(index)}
    </div>`;
  };
  const isFull = items.length >= (control.model.validation?.maxItems ?? Infinity);
  return html`<div class="items" role="group" aria-label=${label}>
    <span class="label">${label}</span>
    ${items.map(card)} ${addButton(params.addLabel ? localize(textOf(params.addLabel)) : t('Add item'), add, isFull)}
  </div>`;
}
