import type { Delivery, Webhook } from '@claspo/common/api/types';
import { api, query } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { confirmDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { toast } from '@popsmith/ui/toast';
import { css, html, type TemplateResult } from 'lit';
import { Eye, EyeOff, RefreshCw, Send, Trash2 } from 'lucide';
import { action } from '../shared/action';
import { actionsHeading, copyButton, iconButton, table } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { WidgetTab } from '../widget/WidgetTab';
import { deliveryRow, describeAttempt } from './deliveryRow';

const PAGE_SIZE = 10;

interface Log {
  items: Delivery[];
  next: string | null;
}

/** One webhook with its secret and its delivery log. Fires `removed`. */
class WebhookCard extends WidgetTab {
  static override properties = { webhook: { attribute: false }, revealed: { state: true } };
  static override styles = [
    WidgetTab.styles,
    css`
      h2 {
        font: 600 14px/1.5 var(--ui-mono);
        overflow-wrap: anywhere;
      }

      .attempts {
        width: 40%;
        min-width: 220px;
        white-space: normal;
      }

      summary {
        padding: 3px 0;
        cursor: pointer;
      }
    `,
  ];

  declare webhook: Webhook;
  declare revealed?: boolean;
  #log = new Resource(this, () => this.#page());

  #page(after?: string): Promise<Log> {
    return api<Log>('GET', this.#hookPath(`/deliveries${query({ limit: PAGE_SIZE, after })}`));
  }

  #hookPath(rest = ''): string {
    return this.path(`/webhooks/${this.webhook.id}${rest}`);
  }

  #showLog(log: Log): void {
    this.#log.value = log;
    this.requestUpdate();
  }

  /** Sends, says how it went, and puts it in the log without losing the older pages on show. */
  async #send(rest: string): Promise<void> {
    const sent = await api<Delivery>('POST', this.#hookPath(rest));
    const last = sent.attempts.at(-1);
    const result = last ? describeAttempt(last) : t('No answer');
    if (sent.status === 'delivered') toast(t('Delivered: {result}', { result }));
    else toast(t('Not delivered: {result}', { result }), 'error');
    const log = this.#log.value;
    if (!log?.items.some(({ id }) => id === sent.id)) return this.#log.reload();
    this.#showLog({ ...log, items: log.items.map((item) => (item.id === sent.id ? sent : item)) });
  }

  #remove = action(async () => {
    const confirmed = await confirmDialog({
      title: t('Delete this webhook?'),
      message: t('New leads will no longer be sent to it, nor will those that are still waiting.'),
      confirmLabel: t('Delete'),
      danger: true,
    });
    if (!confirmed) return;
    await api('DELETE', this.#hookPath());
    this.dispatchEvent(new Event('removed'));
  });

  #deliveries({ items, next }: Log): TemplateResult {
    if (!items.length)
      return html`<footer><p class="muted">${t('Nothing has been sent yet. Send a test to try it.')}</p></footer>`;
    const more = action(async () => {
      const older = await this.#page(next ?? undefined);
      this.#showLog({ items: [...items, ...older.items], next: older.next });
    });
    const head = [t('Created'), t('Event'), t('Status'), t('Last answer')].map((name) => html`<th>${name}</th>`);
    const rows = items.map((item) =>
      deliveryRow(
        item,
        action(() => this.#send(`/deliveries/${item.id}/redeliver`)),
      ),
    );
    return html`
      ${table(t('Deliveries'), [head, actionsHeading()], rows)}
      ${
        next
          ? html`<footer>
              <div><button @click=${more}>${t('Show older')}</button></div>
            </footer>`
          : ''
      }
    `;
  }

  protected override render(): TemplateResult {
    const { url, secret } = this.webhook;
    const toggleSecret = (): void => {
      this.revealed = !this.revealed;
    };
    return html`
      <section class="card">
        <header>
          <h2>${url}</h2>
          <button @click=${action(() => this.#send('/test'))}>${icon(Send)} ${t('Send a test')}</button>
          ${iconButton(RefreshCw, t('Refresh'), () => this.#log.reload())}
          ${iconButton(Trash2, t('Delete this webhook'), this.#remove)}
        </header>
        <div class="inside row wrap">
          <span class="muted">${t('Signing secret')}</span>
          <code class="block">${this.revealed ? secret : '•'.repeat(32)}</code>
          ${iconButton(this.revealed ? EyeOff : Eye, this.revealed ? t('Hide the secret') : t('Show the secret'), toggleSecret)}
          ${copyButton(t('Copy secret'), secret)}
        </div>
        ${this.#log.render((log) => this.#deliveries(log))}
      </section>
    `;
  }
}

define('ps-webhook-card', WebhookCard);
