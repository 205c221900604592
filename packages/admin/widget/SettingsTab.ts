import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { toast } from '@popsmith/ui/toast';
import { css, html, type TemplateResult } from 'lit';
import { action } from '../shared/action';
import { cardHeader } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { canEdit } from '../shared/session';
import './RetentionCard';
import { WidgetTab } from './WidgetTab';

interface Origins {
  origins: string[];
}

class SettingsTab extends WidgetTab {
  static override properties = { error: { state: true } };
  static override styles = [
    WidgetTab.styles,
    css`
      .field {
        max-width: 640px;
      }

      textarea {
        padding: 10px 12px;
        font: 13px/1.7 var(--ui-mono);
      }
    `,
  ];

  declare error?: string;
  #allowed = new Resource(this, () => api<Origins>('GET', this.path('/origins')));

  #save = action(async () => {
    const field = this.renderRoot.querySelector('textarea') as HTMLTextAreaElement;
    try {
      const saved = await api<Origins>('PUT', this.path('/origins'), { origins: field.value.match(/[^\s,;]+/g) ?? [] });
      this.#allowed.value = saved;
      field.value = saved.origins.join('\n');
      this.error = undefined;
      this.requestUpdate();
      toast(t('Saved'));
    } catch (error) {
      this.error = messageOf(error);
      field.focus();
    }
  });

  #form({ origins }: Origins): TemplateResult {
    const count = origins.length;
    return html`
      <form class="card" @submit=${this.#save}>
        ${cardHeader(t('Allowed origins'), t('Choose which sites may send leads and files to this widget.'))}
        <div class="inside">
          <div class="field">
            <label class="label" for="origins">${t('Sites, one on each line')}</label>
            <textarea
              id="origins"
              rows="6"
              ?readonly=${!canEdit()}
              spellcheck="false"
              autocapitalize="off"
              placeholder="https://shop.example"
              aria-describedby="error hint"
              aria-invalid=${!!this.error}
              .value=${origins.join('\n')}
            ></textarea>
            <p id="error" class="error" role="alert">${this.error}</p>
            <p id="hint" class="hint">
              ${t('https://*.shop.example stands for every subdomain. Leave the list empty to allow any site.')}
            </p>
          </div>
        </div>
        <footer>
          <p class="muted">
            ${count ? t('{count} origin is allowed.|{count} origins are allowed.', { count }) : t('Any site is allowed.')}
          </p>
          <button class="primary" ?hidden=${!canEdit()}>${t('Save')}</button>
        </footer>
      </form>
    `;
  }

  protected override render(): unknown {
    return html`<div class="sections">
      ${this.#allowed.render((allowed) => this.#form(allowed))}
      <ps-retention-card .widgetId=${this.widgetId}></ps-retention-card>
    </div>`;
  }
}

define('ps-settings-tab', SettingsTab);
