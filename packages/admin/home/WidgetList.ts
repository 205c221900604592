import type { WidgetPage } from '@claspo/common/api/types';
import { api, query } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ChevronLeft, ChevronRight, LayoutTemplate, SearchX } from 'lucide';
import { adminStyles } from '../shared/adminStyles';
import { formatCount } from '../shared/format';
import { emptyState } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { canEdit } from '../shared/session';
import { widgetRow, widgetRowStyles } from './widgetRow';

const PAGE_SIZE = 25;
const TYPING_PAUSE_MS = 200;
/** A shorter list is quicker to read than to search. */
const SEARCH_FROM = 6;

interface Shown extends WidgetPage {
  search: string;
  /** The `after` of each page that led here. */
  cursors: string[];
}

/** The home page's widgets, a page at a time. It fires `widgets-changed` when a row has changed them. */
export class WidgetList extends LitElement {
  static override styles = [
    adminStyles,
    widgetRowStyles,
    css`
      .heading,
      nav {
        justify-content: space-between;
        min-height: var(--ui-control);
      }

      nav p {
        flex: 1;
      }

      input[type='search'] {
        width: 260px;
      }
    `,
  ];

  #search = '';
  #cursors: string[] = [];
  #typing?: ReturnType<typeof setTimeout>;
  #page = new Resource(this, () => this.#load(this.#search, this.#cursors));

  reload(): Promise<void> {
    return this.#page.reload();
  }

  /** Goes to where a new widget is. */
  showNewest(): Promise<void> {
    clearTimeout(this.#typing);
    this.#search = '';
    const input = this.renderRoot.querySelector('input');
    if (input) input.value = '';
    return this.#goTo([]);
  }

  async #load(search: string, cursors: string[]): Promise<Shown> {
    const asked = query({ q: search, after: cursors.at(-1), limit: PAGE_SIZE });
    const page = await api<WidgetPage>('GET', `/api/widgets${asked}`);
    // The last widget of the last page may just have been deleted.
    if (!page.items.length && cursors.length) return this.#load(search, cursors.slice(0, -1));
    return { ...page, search, cursors };
  }

  #goTo(cursors: string[]): Promise<void> {
    this.#cursors = cursors;
    return this.reload();
  }

  async #turnTo(cursors: string[]): Promise<void> {
    await this.#goTo(cursors);
    await this.updateComplete;
    this.scrollIntoView();
  }

  #onSearch({ target }: Event): void {
    clearTimeout(this.#typing);
    this.#search = (target as HTMLInputElement).value.trim();
    this.#typing = setTimeout(() => void this.#goTo([]), TYPING_PAUSE_MS);
  }

  #onChange = async (): Promise<void> => {
    this.dispatchEvent(new Event('widgets-changed'));
    await this.reload();
  };

  #pager({ items, total, next, cursors }: Shown): unknown {
    if (!next && !cursors.length) return nothing;
    const before = cursors.length * PAGE_SIZE;
    const range = { from: formatCount(before + 1), to: formatCount(before + items.length), total: formatCount(total) };
    return html`<nav class="row wrap" aria-labelledby="yours">
      <p class="muted" role="status">${t('{from}–{to} of {total}', range)}</p>
      <button aria-disabled=${!cursors.length} @click=${() => cursors.length && this.#turnTo(cursors.slice(0, -1))}>
        ${icon(ChevronLeft)} ${t('Newer')}
      </button>
      <button aria-disabled=${!next} @click=${() => next && this.#turnTo([...cursors, next])}>
        ${t('Older')} ${icon(ChevronRight)}
      </button>
    </nav>`;
  }

  #list(shown: Shown): TemplateResult {
    if (shown.items.length)
      return html`<ul class="card" aria-labelledby="yours">
          ${repeat(
            shown.items,
            ({ id, revision }) => `${id} ${revision}`,
            (widget) => widgetRow(widget, this.#onChange),
          )}
        </ul>
        ${this.#pager(shown)}`;
    return html`<div class="card">
      ${
        shown.search
          ? emptyState(SearchX, t('Nothing found'), t('No widget has that in its name.'))
          : emptyState(
              LayoutTemplate,
              t('No widgets yet'),
              canEdit() ? t('Pick a template above to make your first one.') : t('An editor can make the first one.'),
            )
      }
    </div>`;
  }

  protected override render(): TemplateResult {
    const { total = 0, search = '' } = this.#page.value ?? {};
    return html`<section class="stack">
      <div class="heading row wrap">
        <h2 id="yours">${t('Your widgets')}</h2>
        <input
          type="search"
          maxlength="200"
          aria-label=${t('Search widgets')}
          placeholder=${t('Search widgets')}
          ?hidden=${!search && !this.#search && total < SEARCH_FROM}
          @input=${this.#onSearch}
        />
      </div>
      ${this.#page.render((shown) => this.#list(shown))}
    </section>`;
  }
}

define('ps-widget-list', WidgetList);
