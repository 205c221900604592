import type { Lead, LeadField, LeadPage, LeadSummary } from '@claspo/common/api/types';
import { own } from '@claspo/common/utils/objects';
import { api, query } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { messageOf } from '@popsmith/ui/messageOf';
import { toast } from '@popsmith/ui/toast';
import { css, html, nothing, type TemplateResult } from 'lit';
import { ChevronLeft, ChevronRight, Download, Inbox, RefreshCw, SearchX, Trash2, UserX } from 'lucide';
import { leadPrize } from '../prizes/leadPrize';
import { action } from '../shared/action';
import { formatCount } from '../shared/format';
import { actionsHeading, emptyState, iconButton, table, time } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { canEdit } from '../shared/session';
import { WidgetTab } from '../widget/WidgetTab';
import { answer, answerStyles } from './answers';
import { deleteByEmail, deleteLead } from './deleteLeads';
import { exportDialog } from './exportDialog';
import { leadDialog } from './leadDialog';
import { sourceCell, sourceStyles } from './source';
import { statusBadge } from './statusBadge';

const PAGE_SIZE = 25;
const TYPING_PAUSE_MS = 250;

/** One page, with what was asked to get it. `cursors` holds the `after` parameter of each page from the second to this one. */
type Shown = LeadPage & LeadSummary & { search: string; cursors: string[] };

class LeadsTab extends WidgetTab {
  static override styles = [
    WidgetTab.styles,
    answerStyles,
    sourceStyles,
    css`
      input {
        max-width: 360px;
      }

      .cell {
        max-width: 260px;
      }

      .tools {
        position: sticky;
        inset-inline-end: 0;
        width: 0;
      }

      td.tools {
        background: var(--ui-surface);
      }

      /* A phone has no room for columns, so a lead's first answers, address and source stand under its date. */
      @media (max-width: 600px) {
        thead,
        td:nth-child(n + 5):not(.address, .prize, .came-from, .tools) {
          display: none;
        }

        table,
        tbody {
          display: block;
        }

        tr {
          display: grid;
          grid-template-columns: minmax(0, 1fr) auto;
          padding: 10px 20px;
          border-top: 1px solid var(--ui-line);
        }

        tbody tr td:nth-child(n) {
          grid-column: 1;
          height: auto;
          padding: 0;
          border: 0;
          white-space: normal;
        }

        tbody tr td.tools {
          grid-area: 1 / 2 / span 7;
          align-self: center;
          width: auto;
          padding: 0;
          background: none;
        }
      }
    `,
  ];

  #search = '';
  #cursors: string[] = [];
  #typing?: ReturnType<typeof setTimeout>;
  #leads = new Resource(this, () => this.#load(this.#search, this.#cursors));

  async #load(search: string, cursors: string[]): Promise<Shown> {
    const asked = query({ q: search, after: cursors.at(-1), limit: PAGE_SIZE, order: 'newest' });
    const [page, summary] = await Promise.all([
      api<LeadPage>('GET', this.path(`/submissions${asked}`)),
      api<LeadSummary>('GET', this.path(`/submissions/summary${query({ q: search })}`)),
    ]);
    // The last lead of the last page may just have been deleted.
    if (!page.items.length && cursors.length) return this.#load(search, cursors.slice(0, -1));
    return { ...page, ...summary, search, cursors };
  }

  #goTo(cursors: string[]): Promise<void> {
    this.#cursors = cursors;
    return this.#leads.reload();
  }

  #onSearch({ target }: Event): void {
    clearTimeout(this.#typing);
    this.#typing = setTimeout(() => {
      this.#search = (target as HTMLInputElement).value.trim();
      void this.#goTo([]);
    }, TYPING_PAUSE_MS);
  }

  /** A listener for work that answers whether it deleted anything. */
  #deleting(work: () => Promise<boolean>): (event: Event) => Promise<void> {
    return action(async () => {
      if (await work()) await this.#leads.reload();
    });
  }

  /** Answers whether the reader deleted anything. */
  async #show(lead: Lead, fields: LeadField[]): Promise<boolean> {
    const wanted = await leadDialog(this.widgetId, lead, fields);
    if (!wanted) return false;
    return wanted === 'lead' ? deleteLead(this.widgetId, lead) : deleteByEmail(this.widgetId, lead.email ?? '');
  }

  /** The link in a mail or a Slack message names one lead, which is shown once. */
  protected override firstUpdated(): void {
    const url = new URL(location.href);
    const leadId = url.searchParams.get('lead');
    if (!leadId) return;
    url.searchParams.delete('lead');
    history.replaceState(null, '', url);
    this.#showLinked(leadId).catch((error: unknown) => toast(messageOf(error), 'error'));
  }

  async #showLinked(leadId: string): Promise<void> {
    const [lead, { fields }] = await Promise.all([
      api<Lead>('GET', this.path(`/submissions/${encodeURIComponent(leadId)}`)),
      api<LeadSummary>('GET', this.path('/submissions/summary')),
    ]);
    if (await this.#show(lead, fields)) await this.#leads.reload();
  }

  #row(lead: Lead, fields: LeadField[], hasSources: boolean, hasVariants: boolean, hasPrizes: boolean): TemplateResult {
    const { widgetId } = this;
    const open = this.#deleting(() => this.#show(lead, fields));
    const remove = this.#deleting(() => deleteLead(widgetId, lead));
    return html`
      <tr>
        <td class="muted">${time(lead.createdAt)} ${statusBadge(lead)}</td>
        ${fields.map((field) => {
          const value = own(lead.data, field.name);
          const isAddress = typeof value === 'string' && value.toLowerCase() === lead.email?.toLowerCase();
          return html`<td class=${isAddress ? 'address' : ''}>
            <div class="cell truncate">${answer(widgetId, value, field)}</div>
          </td>`;
        })}
        ${hasVariants ? html`<td><div class="cell truncate">${lead.variant?.name}</div></td>` : nothing}
        ${hasPrizes ? html`<td class="prize"><div class="cell truncate">${leadPrize(lead)}</div></td>` : nothing}
        ${hasSources ? html`<td class="came-from">${sourceCell(lead.source)}</td>` : nothing}
        <td class="tools">
          <button @click=${open}>${t('Details')}</button>
          ${canEdit() ? iconButton(Trash2, t('Delete this lead'), remove) : nothing}
        </td>
      </tr>
    `;
  }

  #table({ items, next, total, fields, cursors }: Shown): TemplateResult {
    const showOlder = (): void => {
      if (next) void this.#goTo([...cursors, next]);
    };
    const before = cursors.length * PAGE_SIZE;
    const range = { from: formatCount(before + 1), to: formatCount(before + items.length), total: formatCount(total) };
    const hasSources = items.some(({ source }) => source);
    const hasVariants = items.some(({ variant }) => variant);
    const hasPrizes = items.some(({ draw }) => draw);
    const head = html`<th>${t('Received')}</th>
      ${fields.map(({ name, label }) => html`<th title=${name}><div class="cell truncate">${label || name}</div></th>`)}
      ${hasVariants ? html`<th>${t('Variant')}</th>` : nothing} ${hasPrizes ? html`<th>${t('Prize')}</th>` : nothing}
      ${hasSources ? html`<th>${t('Came from')}</th>` : nothing} ${actionsHeading()}`;
    return html`
      ${table(
        t('Leads'),
        head,
        items.map((lead) => this.#row(lead, fields, hasSources, hasVariants, hasPrizes)),
      )}
      <footer>
        <p class="muted" role="status">${t('{from}–{to} of {total}', range)}</p>
        <button aria-disabled=${!cursors.length} @click=${() => this.#goTo(cursors.slice(0, -1))}>
          ${icon(ChevronLeft)} ${t('Newer')}
        </button>
        <button aria-disabled=${!next} @click=${showOlder}>${t('Older')} ${icon(ChevronRight)}</button>
      </footer>
    `;
  }

  #content(shown: Shown): TemplateResult {
    if (shown.items.length) return this.#table(shown);
    return shown.search
      ? emptyState(SearchX, t('Nothing found'), t('No lead matches “{search}”.', { search: shown.search }))
      : emptyState(Inbox, t('No leads yet'), t('What visitors send through this widget will appear here.'));
  }

  protected override render(): TemplateResult {
    const { total = 0, search = '' } = this.#leads.value ?? {};
    return html`
      <section class="card">
        <header>
          <div>
            <input
              type="search"
              aria-label=${t('Search leads')}
              placeholder=${t('Search leads')}
              @input=${this.#onSearch}
            />
          </div>
          ${iconButton(RefreshCw, t('Refresh'), () => this.#goTo([]))}
          <button ?hidden=${!canEdit()} @click=${this.#deleting(() => deleteByEmail(this.widgetId))}>
            ${icon(UserX)} ${t('Delete by email')}
          </button>
          <button ?hidden=${!canEdit()} ?disabled=${!total} @click=${() => exportDialog(this.widgetId, search, total)}>
            ${icon(Download)} ${t('Export')}
          </button>
        </header>
        ${this.#leads.render((shown) => this.#content(shown))}
      </section>
    `;
  }
}

define('ps-leads-tab', LeadsTab);
