import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { ArrowDown, ArrowUp, Download, Plus, Trash2 } from 'lucide';
import { editorLanguage, t } from '../i18n/t';
import { icon } from '../icon';
import { iconButton } from '../iconButton';
import { dot } from './chanceBar';
import { colorOf, sumOf } from './chances';
import { askForCodes } from './codesDialog';
import type { DraftFault, DraftPrize, PoolDraft } from './PoolDraft';
import type { PrizeStore } from './types';

export const prizeRowStyles = css`
  .prize {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 92px 92px 176px auto;
    gap: 8px 10px;
    align-items: end;
    padding: 12px 0;
    border-top: 1px solid var(--ui-line);

    & .label {
      display: flex;
      gap: 6px;
      align-items: center;
      color: var(--ui-muted);
    }

    & .tools {
      display: flex;
    }

    & .codes {
      flex-wrap: wrap;
      grid-column: 1 / -1;
      padding: 6px 6px 6px 12px;
      border-radius: var(--ui-radius);
      background: var(--ui-sunken);

      & > :first-child {
        flex: 1 1 140px;
      }

      & input {
        flex: 0 1 274px;
        font-family: var(--ui-mono);
      }
    }

    & .empty {
      color: var(--ui-warning);
    }

    & > :is(.error, .hint) {
      grid-column: 1 / -1;
    }

    @media (max-width: 700px) {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) auto;

      & .name,
      & .kind {
        grid-column: 1 / 3;
      }

      & .name {
        grid-column-end: -1;
      }

      & .stock {
        grid-column: 2 / -1;
      }
    }
  }
`;

export interface RowContext {
  draft: PoolDraft;
  store: PrizeStore;
  fault?: DraftFault;
  /** Makes a change to the draft, and shows it. */
  change(edit: () => unknown): void;
}

const count = (value: number): string => value.toLocaleString(editorLanguage());

/** Writes only a number that differs, since "0.0" on its way to "0.05" must not become "0". */
const showNumber = (value = NaN): unknown =>
  ref((input) => {
    if (input instanceof HTMLInputElement && !Object.is(input.valueAsNumber, value)) input.valueAsNumber = value;
  });

function codeList(prize: DraftPrize, context: RowContext): TemplateResult {
  const stored = context.draft.storedAs(prize);
  const left = stored?.codesLeft ?? 0;
  const waiting = sumOf(prize.waiting.map((codes) => codes.count));
  const add = async (): Promise<void> => {
    const codes = await askForCodes(context.store, prize.label);
    if (codes) context.change(() => prize.waiting.push(codes));
  };
  const facts = [
    (left || !waiting) &&
      (left ? t('Unused codes: {number}', { number: count(left) }) : t('No codes, so it is not drawn')),
    waiting && t('To be added when you save: {number}', { number: count(waiting) }),
  ];
  return html`<div class="codes row">
    <p class=${left || waiting ? '' : 'empty'} role="status">${facts.filter(Boolean).join(' · ')}</p>
    ${
      stored?.codeKind === 'list' && (left || stored.given)
        ? html`<a class="button quiet" href=${context.store.codesUrl(prize.id, 'csv')} download
            >${icon(Download)}${t('Download')}</a
          >`
        : nothing
    }
    <button type="button" @click=${add}>${icon(Plus)}${t('Add codes')}</button>
  </div>`;
}

export function prizeRow(prize: DraftPrize, index: number, context: RowContext): TemplateResult {
  const { draft, fault } = context;
  const isWrong = (field: DraftFault['field']): boolean => fault?.prize === prize && fault.field === field;
  const onInput =
    (write: (input: HTMLInputElement) => void) =>
    ({ target }: Event): void =>
      context.change(() => write(target as HTMLInputElement));
  const kinds = {
    none: t('No code'),
    fixed: t('One code for all'),
    list: t('Single-use codes'),
    blank: t('Nothing (no prize)'),
  };
  const given = draft.storedAs(prize)?.given;

  return html`<div class="prize" role="group" aria-label=${t('Prize {number}', { number: index + 1 })}>
    <label class="field name">
      <span class="label">${dot(colorOf(index, prize.kind === 'blank'))}${t('Name')}</span>
      <input
        id="${prize.id}-label"
        maxlength="200"
        autocomplete="off"
        placeholder=${t('10% off')}
        ?autofocus=${!index}
        aria-invalid=${isWrong('label')}
        .value=${live(prize.label)}
        @input=${onInput(({ value }) => (prize.label = value))}
      />
    </label>
    <label class="field">
      <span class="label">${t('Chance, %')}</span>
      <input
        id="${prize.id}-chance"
        type="number"
        min="0"
        max="100"
        step="any"
        aria-invalid=${isWrong('chance')}
        ${showNumber(prize.chance)}
        @input=${onInput(({ valueAsNumber }) => draft.setChance(prize, valueAsNumber))}
      />
    </label>
    <label class="field stock">
      <span class="label">${t('Stock')}</span>
      <input
        id="${prize.id}-stock"
        type="number"
        min="0"
        placeholder=${t('No limit')}
        aria-invalid=${isWrong('stock')}
        ${showNumber(prize.stock)}
        @input=${onInput(({ value, valueAsNumber, validity }) => (prize.stock = value || validity.badInput ? valueAsNumber : undefined))}
      />
    </label>
    <label class="field kind">
      <span class="label">${t('Winners get')}</span>
      <select @change=${onInput(({ value }) => (prize.kind = value as DraftPrize['kind']))}>
        ${Object.entries(kinds).map(([kind, name]) => html`<option value=${kind} ?selected=${kind === prize.kind}>${name}</option>`)}
      </select>
    </label>
    <div class="tools">
      ${iconButton(t('Move up'), ArrowUp, () => context.change(() => draft.move(prize, -1)), { disabled: !index })}
      ${iconButton(t('Move down'), ArrowDown, () => context.change(() => draft.move(prize, 1)), { disabled: index === draft.prizes.length - 1 })}
      ${iconButton(t('Remove'), Trash2, () => context.change(() => draft.remove(prize)))}
    </div>
    ${
      prize.kind === 'fixed'
        ? html`<label class="codes row">
            <span>${t('The code, as your shop knows it')}</span>
            <input
              id="${prize.id}-code"
              maxlength="255"
              autocomplete="off"
              spellcheck="false"
              aria-invalid=${isWrong('code')}
              .value=${live(prize.code)}
              @input=${onInput(({ value }) => (prize.code = value))}
            />
          </label>`
        : nothing
    }
    ${prize.kind === 'list' ? codeList(prize, context) : nothing}
    ${given && prize.stock !== undefined ? html`<p class="hint">${t('The stock includes those already won: {number}.', { number: count(given) })}</p>` : nothing}
    ${fault?.prize === prize ? html`<p class="error" role="alert">${fault.message}</p>` : nothing}
  </div>`;
}
