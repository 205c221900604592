import type { Destination, LeadDelivery } from '@claspo/common/api/destinations';
import { api, query } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { action } from '../shared/action';
import { actionsHeading, table, time } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { canEdit } from '../shared/session';
import { WidgetTab } from '../widget/WidgetTab';
import { deliveryStyles, destinationPath, outcome, sendAgain, statusBadge } from './deliveries';

const PAGE_SIZE = 10;

interface Log {
  items: LeadDelivery[];
  next: string | null;
}

/** What was sent to one destination, newest first. Fires `sent` after "send again". */
export class DeliveryLog extends WidgetTab {
  static override properties = { destination: { attribute: false }, status: { state: true } };
  static override styles = [
    WidgetTab.styles,
    deliveryStyles,
    css`
      footer {
        display: flex;
        flex-wrap: wrap;
        gap: 10px;
        align-items: center;
        justify-content: space-between;
        padding: 12px 20px;
        border-top: 1px solid var(--ui-line);
      }

      select {
        width: auto;
      }

      .details {
        width: 45%;
        min-width: 220px;
      }

      .lead {
        min-width: 180px;
        overflow-wrap: anywhere;
        white-space: normal;
      }

      /* The reason matters most, and would be scrolled out of sight. */
      @media (width < 720px) {
        thead {
          display: none;
        }

        tbody tr {
          display: grid;
          grid-template-columns: minmax(0, 1fr) auto;
          gap: 4px 12px;
          align-items: center;
          padding: 12px 20px;
          border-top: 1px solid var(--ui-line);
        }

        tbody tr td:nth-child(n) {
          width: auto;
          min-width: 0;
          height: auto;
          padding: 0;
          border: 0;
        }

        .details {
          grid-column: 1 / -1;
        }

        tbody tr .when {
          grid-row: 3;
          white-space: normal;
        }
      }
    `,
  ];

  declare destination: Destination;
  declare status?: string;
  #log = new Resource(this, () => this.#page());

  reload(): Promise<void> {
    return this.#log.reload();
  }

  /** Whether a reload would take away older pages that the reader asked for. */
  get showsOlder(): boolean {
    return (this.#log.value?.items.length ?? 0) > PAGE_SIZE;
  }

  #page(after?: string | null): Promise<Log> {
    const rest = `/deliveries${query({ limit: PAGE_SIZE, after, status: this.status })}`;
    return api<Log>('GET', destinationPath(this.widgetId, this.destination.id, rest));
  }

  #change(change: (log: Log) => Log): void {
    this.#log.value &&= change(this.#log.value);
    this.requestUpdate();
  }

  #showOlder = action(async () => {
    const older = await this.#page(this.#log.value?.next);
    this.#change(({ items }) => ({ items: [...items, ...older.items], next: older.next }));
  });

  #filter({ target }: Event): void {
    this.status = (target as HTMLSelectElement).value;
    void this.reload();
  }

  #row(delivery: LeadDelivery): TemplateResult {
    const isWebhook = this.destination.type === 'webhook';
    const again = action(async () => {
      const sent = await sendAgain(this.widgetId, delivery);
      this.#change(({ items, next }) => ({ items: items.map((item) => (item.id === sent.id ? sent : item)), next }));
      this.dispatchEvent(new Event('sent'));
    });
    const test = html`${t('Test')} ${isWebhook ? html`<code class="muted">webhook.test</code>` : ''}`;
    return html`<tr>
      <td class="when muted">${time(delivery.createdAt)}</td>
      <td class="lead">${delivery.leadId ? (delivery.leadEmail ?? t('Lead')) : test}</td>
      <td>${statusBadge(delivery)}</td>
      <td class="details">${outcome(delivery)}</td>
      <td class="tools">
        <button ?hidden=${!canEdit()} @click=${again}>${isWebhook ? t('Redeliver') : t('Send again')}</button>
      </td>
    </tr>`;
  }

  #content({ items, next }: Log): TemplateResult {
    if (!items.length && !this.status)
      return html`<footer><p class="muted">${t('Nothing has been sent yet. Send a test to try it.')}</p></footer>`;
    const head = [t('Created'), t('Lead'), t('Status'), t('Last answer')].map((name) => html`<th>${name}</th>`);
    const rows = repeat(
      items,
      ({ id }) => id,
      (item) => this.#row(item),
    );
    const filters = { '': t('All deliveries'), failed: t('Failed'), pending: t('Waiting'), skipped: t('Skipped') };
    return html`
      ${items.length ? table(t('Deliveries'), [head, actionsHeading()], rows) : ''}
      <footer>
        <select aria-label=${t('Which deliveries to show')} @change=${this.#filter}>
          ${Object.entries(filters).map(([value, label]) => html`<option value=${value}>${label}</option>`)}
        </select>
        <p class="muted" role="status">${items.length ? '' : t('Nothing found')}</p>
        <button ?hidden=${!next} @click=${this.#showOlder}>${t('Show older')}</button>
      </footer>
    `;
  }

  protected override render(): unknown {
    return this.#log.render((log) => this.#content(log));
  }
}

define('ps-delivery-log', DeliveryLog);
