import type { Lead, LeadPage } from '@claspo/common/api/types';
import type { PoolPrize } from '@claspo/common/prizes/types';
import { api, query } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { css, html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { ChevronLeft, ChevronRight, Trophy } from 'lucide';
import { cardHeader, emptyState, pageUrl, table, time } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { WidgetTab } from '../widget/WidgetTab';

const PAGE_SIZE = 25;
const TYPING_PAUSE_MS = 250;

/** A lead without an address is known by its first answer, such as a phone number. */
const nameOf = ({ email, data }: Lead): string =>
  email ?? Object.values(data).find((answer): answer is string => typeof answer === 'string' && !!answer) ?? t('Lead');

/** Who has won what, the newest first. */
class Winners extends WidgetTab {
  static override properties: PropertyDeclarations = { prizes: { attribute: false } };
  static override styles = [
    WidgetTab.styles,
    css`
      header :is(input, select) {
        flex: 1 1 140px;
        max-width: 220px;
      }

      .truncate {
        display: block;
        max-width: 300px;
      }

      footer {
        justify-content: end;
      }

      .card > footer > :first-child {
        flex: none;
      }
    `,
  ];

  declare prizes: PoolPrize[];
  #filter = { q: '', prize: '' };
  /** The `after` parameter of each page from the second to this one. */
  #cursors: string[] = [];
  #typing?: ReturnType<typeof setTimeout>;
  #page = new Resource(this, () => {
    const asked = query({ ...this.#filter, won: true, order: 'newest', limit: PAGE_SIZE, after: this.#cursors.at(-1) });
    return api<LeadPage>('GET', this.path(`/submissions${asked}`));
  });

  #goTo(cursors: string[]): void {
    this.#cursors = cursors;
    void this.#page.reload();
  }

  #narrow(name: 'q' | 'prize', pauseMs: number): (event: Event) => void {
    return ({ target }) => {
      this.#filter[name] = (target as HTMLInputElement).value.trim();
      clearTimeout(this.#typing);
      this.#typing = setTimeout(() => this.#goTo([]), pauseMs);
    };
  }

  #row(lead: Lead): TemplateResult {
    return html`<tr>
      <th scope="row">
        <a class="truncate" href="${pageUrl('widget', this.widgetId)}&lead=${encodeURIComponent(lead.id)}#leads"
          >${nameOf(lead)}</a
        >
      </th>
      <td><bdi class="truncate">${lead.prize?.label}</bdi></td>
      <td><code>${lead.prize?.code}</code></td>
      <td class="muted">${time(lead.createdAt)}</td>
    </tr>`;
  }

  #table({ items, next }: LeadPage): TemplateResult {
    const cursors = this.#cursors;
    if (!items.length && !cursors.length) {
      return this.#filter.q || this.#filter.prize
        ? emptyState(Trophy, t('Nothing found'), t('No winner matches.'))
        : emptyState(Trophy, t('No winners yet'), t('Visitors who win a prize will appear here.'));
    }
    const head = [t('Winner'), t('Prize'), t('Code'), t('Received')].map((name) => html`<th>${name}</th>`);
    return html`
      ${table(
        t('Winners'),
        head,
        items.map((lead) => this.#row(lead)),
      )}
      <footer ?hidden=${!next && !cursors.length}>
        <button aria-disabled=${!cursors.length} @click=${() => this.#goTo(cursors.slice(0, -1))}>
          ${icon(ChevronLeft)} ${t('Newer')}
        </button>
        <button aria-disabled=${!next} @click=${() => next && this.#goTo([...cursors, next])}>
          ${t('Older')} ${icon(ChevronRight)}
        </button>
      </footer>
    `;
  }

  protected override render(): TemplateResult {
    const search = t('Address or code');
    const filters = html`
      <input type="search" aria-label=${search} placeholder=${search} @input=${this.#narrow('q', TYPING_PAUSE_MS)} />
      <select aria-label=${t('Prize')} @change=${this.#narrow('prize', 0)}>
        <option value="">${t('All prizes')}</option>
        ${this.prizes.filter(({ noPrize }) => !noPrize).map(({ id, label }) => html`<option value=${id}>${label}</option>`)}
      </select>
    `;
    return html`<section class="card">
      ${cardHeader(t('Winners'), t('Exports of the leads have the prize and the code too.'), filters)}
      ${this.#page.render((page) => this.#table(page))}
    </section>`;
  }
}

define('ps-winners', Winners);
