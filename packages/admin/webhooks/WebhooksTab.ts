import type { Webhook } from '@claspo/common/api/types';
import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { messageOf } from '@popsmith/ui/messageOf';
import { css, html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { Plus, Webhook as WebhookIcon } from 'lucide';
import { action } from '../shared/action';
import { cardHeader, emptyState } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { WidgetTab } from '../widget/WidgetTab';
import './WebhookCard';

class WebhooksTab extends WidgetTab {
  static override properties = { error: { state: true } };
  static override styles = [
    WidgetTab.styles,
    css`
      input {
        flex: 1 1 240px;
        max-width: 640px;
      }
    `,
  ];

  declare error?: string;
  #webhooks = new Resource(this, () => api<{ items: Webhook[] }>('GET', this.path('/webhooks')));

  #add = action(async () => {
    const input = this.renderRoot.querySelector('input') as HTMLInputElement;
    try {
      await api('POST', this.path('/webhooks'), { url: input.value.trim() });
      input.value = '';
      this.error = undefined;
      await this.#webhooks.reload();
    } catch (error) {
      this.error = messageOf(error);
      input.focus();
    }
  });

  #list(webhooks: Webhook[]): unknown {
    if (!webhooks.length)
      return html`<div class="card">
        ${emptyState(WebhookIcon, t('No webhooks yet'), t('Add one to pass leads on to your CRM or mailing tool.'))}
      </div>`;
    return repeat(
      webhooks,
      ({ id }) => id,
      (webhook) =>
        html`<ps-webhook-card
          .widgetId=${this.widgetId}
          .webhook=${webhook}
          @removed=${() => this.#webhooks.reload()}
        ></ps-webhook-card>`,
    );
  }

  protected override render(): TemplateResult {
    return html`
      <div class="sections">
        <form class="card" @submit=${this.#add}>
          ${cardHeader(t('Add a webhook'), t('Each new lead is posted to it as signed JSON, and sent again if that fails.'))}
          <div class="inside field">
            <label class="label" for="url">${t('Address')}</label>
            <div class="row wrap">
              <input
                id="url"
                type="url"
                required
                placeholder="https://crm.example/hooks/leads"
                aria-describedby="error"
                aria-invalid=${!!this.error}
              />
              <button class="primary">${icon(Plus)} ${t('Add webhook')}</button>
            </div>
            <p id="error" class="error" role="alert">${this.error}</p>
          </div>
        </form>
        ${this.#webhooks.render(({ items }) => this.#list(items))}
      </div>
    `;
  }
}

define('ps-webhooks-tab', WebhooksTab);
