import { walkNodes } from '@claspo/common/document/walk';
import type { TextRow, WidgetTexts } from '@claspo/common/i18n/WidgetTexts';
import { baseStyles } from '@popsmith/ui/baseStyles';
import { define } from '@popsmith/ui/define';
import { openDialog } from '@popsmith/ui/dialog';
import { nameOf } from '@popsmith/ui/i18n/nameOf';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { toast, toastError } from '@popsmith/ui/toast';
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { Download, Languages, Upload } from 'lucide';
import { dispatch, historyKeys } from '../actions/shortcuts';
import { StoreElement } from '../state/StoreElement';
import type { EditorState, EditorStore } from '../state/types';
import { fillGaps, textsOf } from './fillGaps';
import { openLanguages } from './languagesDialog';
import { rowLabel } from './rowLabels';
import { tableCell } from './tableCell';
import { tableHeading } from './tableHeading';
import { groupRows, matchingKeys, type Filter } from './tableModel';
import { tableStyles } from './tableStyles';

/** More fields than this at once make opening and typing slow. */
const CELLS_A_PAGE = 1200;

/** All texts of a widget by language, to edit in place. */
export class TranslationsTable extends StoreElement {
  static override styles = [baseStyles, tableStyles];

  filter: Filter = 'all';
  #search = '';
  #pages = 1;
  #busy = new Set<string>();
  /** Chosen anew only outside typing, so that a row stays while it is being mended or emptied. */
  #shown?: TextRow[];

  protected override watch({ widget, catalogs, manifests }: EditorState): unknown[] {
    return [widget, catalogs, manifests];
  }

  override render(): TemplateResult {
    const texts = textsOf(this.store);
    const all = texts.rows();
    if (!this.#shown || this.shadowRoot?.activeElement?.localName !== 'textarea') {
      const keys = matchingKeys(texts, all, this.filter, this.#search);
      this.#shown = all.filter(({ key }) => keys.has(key));
    }
    const languages = [texts.widget.language, ...texts.languages];
    const limit = this.#pages * Math.ceil(CELLS_A_PAGE / languages.length);
    const nodes = new Map([...walkNodes(texts.widget.document.views)].map(({ node }) => [node.id, node]));
    const rows = this.#shown
      .slice(0, limit)
      .map(({ nodeId, node, path }) => texts.row(node && (nodes.get(nodeId) ?? node), path));

    return html`
      ${this.#tools()}
      <div class="scroller" @keydown=${(event: KeyboardEvent) => dispatch(event, historyKeys(this.store))}>
        <table style=${styleMap({ '--columns': languages.length })}>
          <thead>
            <tr>
              <th scope="col"><span class="muted">${t('Text')}</span></th>
              <th scope="col">
                <b>${nameOf(texts.widget.language)}</b>
                <div class="hint">${t('Original')}</div>
              </th>
              ${texts.languages.map((language) => this.#heading(texts, all, language))}
            </tr>
          </thead>
          ${groupRows(texts, rows).map(
            (group) => html`
              <tbody>
                <tr class="group">
                  <th scope="rowgroup" colspan=${languages.length + 1}><span>${group.title}</span></th>
                </tr>
                ${repeat(
                  group.rows,
                  ({ key }) => key,
                  (row) => this.#row(texts, row, languages),
                )}
              </tbody>
            `,
          )}
        </table>
        <p class="end muted" ?hidden=${rows.length > 0}>${t('No text matches.')}</p>
        <p class="end" ?hidden=${this.#shown.length <= limit}>
          <button @click=${() => this.#change(() => this.#pages++)}>${t('Show more')}</button>
        </p>
      </div>
      <p class="hint">${t('Grey texts are built in; type to replace one. A missing text is shown in the original.')}</p>
    `;
  }

  #change(change: () => unknown): void {
    change();
    this.requestUpdate();
  }

  #tools(): TemplateResult {
    const filters: [Filter, string][] = [
      ['all', t('All')],
      ['missing', t('Missing')],
      ['outdated', t('Outdated')],
    ];
    const search = (event: Event): void =>
      this.#change(() => (this.#search = (event.target as HTMLInputElement).value));
    return html`
      <div class="tools row">
        <input type="search" aria-label=${t('Search')} placeholder=${t('Search')} @input=${search} />
        <div class="segmented" role="group" aria-label=${t('Show')}>
          ${filters.map(
            ([filter, label]) =>
              html`<button
                aria-pressed=${filter === this.filter}
                @click=${() => this.#change(() => (this.filter = filter))}
              >
                ${label}
              </button>`,
          )}
        </div>
        <button @click=${() => openLanguages(this.store)}>${icon(Languages)} ${t('Languages')}</button>
        <button @click=${() => this.#export('xlsx')}>${icon(Download)} ${t('Export Excel')}</button>
        <button @click=${() => this.#export('csv')}>${icon(Download)} ${t('Export CSV')}</button>
        <button @click=${() => this.renderRoot.querySelector<HTMLElement>('[type=file]')?.click()}>
          ${icon(Upload)} ${t('Import sheet')}
        </button>
        <input type="file" accept=".xlsx,.csv,.tsv,.txt,text/csv" hidden @change=${this.#import} />
      </div>
    `;
  }

  #heading(texts: WidgetTexts, rows: TextRow[], language: string): TemplateResult {
    const fill = this.store.config.translate && { busy: this.#busy.has(language), run: () => this.#fill(language) };
    return tableHeading(texts, rows, language, fill);
  }

  #row(texts: WidgetTexts, row: TextRow, languages: string[]): TemplateResult {
    const { title, detail, key } = rowLabel(row, this.state.manifests);
    const label = [title, detail, key, row.kind === 'content' && row.source.slice(0, 40)].filter(Boolean).join(' ');
    const cell = (language: string): unknown =>
      guard([language, row.node, row.source, texts.isReworded(row), JSON.stringify(texts.cell(row, language))], () =>
        tableCell(this.store, texts, row, language, label),
      );
    return html`
      <tr>
        <th scope="row" title=${row.key}>
          ${title} <span class="muted">${detail}</span>${key && html`<code>${key}</code>`}
        </th>
        ${languages.map(cell)}
      </tr>
    `;
  }

  async #fill(language: string): Promise<void> {
    if (this.#busy.has(language)) return;
    const { signal } = this;
    this.#change(() => this.#busy.add(language));
    try {
      const count = await fillGaps(this.store, language, signal);
      if (!signal.aborted) toast(t('{count} text translated|{count} texts translated', { count }));
    } catch (error) {
      if (!signal.aborted) toastError(error);
    }
    this.#change(() => this.#busy.delete(language));
  }

  #export(format: 'csv' | 'xlsx'): void {
    import('./sheetFiles').then(({ exportSheet }) => exportSheet(this.store, format)).catch(toastError);
  }

  #import(event: Event): void {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    // Lets the same file be chosen again once it is mended.
    input.value = '';
    if (file) import('./sheetFiles').then(({ importSheet }) => importSheet(this.store, file)).catch(toastError);
  }
}

define('ps-translations-table', TranslationsTable);

export const openTranslations = (store: EditorStore, filter: Filter = 'all'): Promise<void> =>
  openDialog({
    title: t('Translations'),
    width: 1240,
    content: () => html`<ps-translations-table .store=${store} .filter=${filter}></ps-translations-table>`,
  });
