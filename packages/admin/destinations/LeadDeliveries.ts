import type { LeadDelivery } from '@claspo/common/api/destinations';
import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, type TemplateResult } from 'lit';
import { action } from '../shared/action';
import { Resource } from '../shared/Resource';
import { WidgetTab } from '../widget/WidgetTab';
import { deliveryStyles, outcome, sendAgain, statusBadge } from './deliveries';
import { emblem, emblemStyles } from '../shared/destinationEmblem';
import { canEdit } from '../shared/session';

/** Where one lead was sent, and how that went. Shows nothing for a lead that was sent nowhere. */
class LeadDeliveries extends WidgetTab {
  static override properties = { leadId: { attribute: false } };
  static override styles = [
    WidgetTab.styles,
    deliveryStyles,
    emblemStyles,
    css`
      h3 {
        margin-top: 20px;
      }

      ul {
        margin: 0;
        padding: 0;
      }

      li {
        display: flex;
        flex-wrap: wrap;
        gap: 8px 12px;
        align-items: start;
        justify-content: end;
        padding: 12px 0;
        border-bottom: 1px solid var(--ui-line);
      }

      .titled {
        flex: 1 1 260px;
        align-items: start;
      }

      strong {
        font-weight: 550;
      }
    `,
  ];

  declare leadId: string;
  #deliveries = new Resource(this, () =>
    api<{ items: LeadDelivery[] }>('GET', this.path(`/submissions/${encodeURIComponent(this.leadId)}/deliveries`)),
  );

  #item(delivery: LeadDelivery): TemplateResult {
    const again = action(async () => {
      await sendAgain(this.widgetId, delivery);
      await this.#deliveries.reload();
    });
    const nameId = `name-${delivery.id}`;
    return html`<li>
      <div class="titled">
        ${emblem(delivery.destination)}
        <div>
          <div class="row wrap">
            <strong id=${nameId}>${delivery.destination.name}</strong> ${statusBadge(delivery)}
          </div>
          ${outcome(delivery)}
        </div>
      </div>
      <button ?hidden=${!canEdit()} aria-describedby=${nameId} @click=${again}>${t('Send again')}</button>
    </li>`;
  }

  protected override render(): unknown {
    const { value, error } = this.#deliveries;
    if (!error && !value?.items.length) return '';
    return this.#deliveries.render(
      ({ items }) => html`
        <h3 id="title">${t('Deliveries')}</h3>
        <ul aria-labelledby="title">
          ${items.map((item) => this.#item(item))}
        </ul>
      `,
    );
  }
}

define('ps-lead-deliveries', LeadDeliveries);
