import type { Row } from '@claspo/common/document/rows';
import type { PaneControls } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import { checklistInput } from '../../inputs/checklist';

/** The name of an item by its number, and the words on the button that adds one. */
export function itemWords(kind: PaneControls['COMPONENT_OPTIONS']['itemKind']): {
  name(number: number): string;
  add: string;
} {
  if (kind === 'row') return { name: (number) => t('Row {number}', { number }), add: t('Add row') };
  if (kind === 'column') return { name: (number) => t('Column {number}', { number }), add: t('Add column') };
  return { name: (number) => t('Option {number}', { number }), add: t('Add option') };
}

export function requiredRows(rows: Row[], areAllRequired: boolean, set: (rows: Row[]) => void): unknown {
  if (areAllRequired) return html`<p class="hint">${t('The field is required, so every row is.')}</p>`;
  const choices = rows.map(({ id, label }) => ({ value: id, label }));
  const chosen = rows.filter(({ required }) => required).map(({ id }) => String(id));
  const choose = (ids: string[]): void =>
    set(rows.map((row) => ({ ...row, required: ids.includes(String(row.id)) || undefined })));
  return html`<details class="more">
    <summary>${t('Required rows')}${chosen.length ? ` (${chosen.length})` : ''}</summary>
    ${checklistInput(t('Required rows'), choices, chosen, choose)}
  </details>`;
}
