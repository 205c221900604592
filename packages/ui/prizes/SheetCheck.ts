import type { CodeSheetNote, CodesRead } from '@claspo/common/prizes/types';
import { css, html, nothing, type TemplateResult } from 'lit';
import { ApiError } from '../api';
import { editorLanguage, t } from '../i18n/t';
import { messageOf } from '../messageOf';
import type { CodeSheet, PrizeStore } from './types';

const MOST_PROBLEMS = 3;

export const sheetCheckStyles = css`
  .found {
    display: grid;
    gap: 8px;
    padding: 12px;
    border-radius: var(--ui-radius);
    background: var(--ui-success-soft);

    & .row {
      flex-wrap: wrap;
      gap: 4px;
    }

    & code {
      padding: 2px 7px;
      border-radius: 5px;
      background: var(--ui-surface);
      overflow-wrap: anywhere;
    }
  }
`;

function noteText({ row, template, params }: CodeSheetNote): string {
  const message = t(template, params);
  return row ? `${t('Row {row}', { row })}: ${message}` : message;
}

/** Has the server read a sheet, and shows what it found, so that nobody adds codes unseen. */
export class SheetCheck {
  sheet?: CodeSheet;
  read?: CodesRead;
  #problems: string[] = [];
  #columns: CodesRead['columns'] = [];

  constructor(
    private store: PrizeStore,
    private onChange: () => void,
  ) {}

  /** Only the latest call counts. */
  async check(sheet: CodeSheet | undefined): Promise<void> {
    if (sheet?.content !== this.sheet?.content) this.#columns = [];
    this.sheet = sheet;
    this.read = undefined;
    this.#problems = [];
    this.onChange();
    if (!sheet) return;
    try {
      const read = await this.store.checkCodes(sheet);
      if (sheet !== this.sheet) return;
      this.read = read;
      this.#columns = read.columns;
    } catch (error) {
      if (sheet !== this.sheet) return;
      const refusal = error instanceof ApiError ? error.problem : {};
      const { problems, columns } = refusal as { problems?: CodeSheetNote[]; columns?: CodesRead['columns'] };
      this.#problems = problems?.slice(0, MOST_PROBLEMS).map(noteText) ?? [messageOf(error)];
      this.#columns = columns ?? this.#columns;
    }
    this.onChange();
  }

  #columnChoice({ content, column = this.read?.column }: CodeSheet): TemplateResult {
    const choose = ({ target }: Event): Promise<void> =>
      this.check({ content, column: Number((target as HTMLSelectElement).value) });
    return html`<label class="field">
      <span class="label">${t('Column with the codes')}</span>
      <select @change=${choose}>
        <option value="" disabled .selected=${column === undefined}></option>
        ${this.#columns.map(
          ({ number, heading, example }) =>
            html`<option value=${number} .selected=${number === column}>${heading || number}: ${example}</option>`,
        )}
        <option value="0" .selected=${column === 0}>${t('Every column')}</option>
      </select>
    </label>`;
  }

  #found({ count, sample, repeats, notes }: CodesRead): TemplateResult {
    const number = (value: number): { number: string } => ({ number: value.toLocaleString(editorLanguage()) });
    return html`<div class="found">
        <p>
          <strong>${t('Codes found: {number}', number(count))}</strong>
          ${repeats ? `· ${t('Repeats left out: {number}', number(repeats))}` : nothing}
        </p>
        <p class="row">${sample.map((code) => html`<code>${code}</code>`)}${count > sample.length ? '…' : nothing}</p>
      </div>
      ${notes.map((note) => html`<p class="notice warning">${noteText(note)}</p>`)}`;
  }

  render(): TemplateResult {
    const { sheet, read } = this;
    const isReading = sheet && !read && !this.#problems.length;
    return html`
      ${sheet && this.#columns.length > 1 ? this.#columnChoice(sheet) : nothing}
      <div class="stack" role="status">
        ${isReading ? html`<p class="muted">${t('Reading…')}</p>` : nothing} ${read ? this.#found(read) : nothing}
        ${this.#problems.map((problem) => html`<p class="notice danger">${problem}</p>`)}
      </div>
    `;
  }
}
