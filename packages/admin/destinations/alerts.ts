import type { DestinationAlert } from '@claspo/common/api/destinations';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, type TemplateResult } from 'lit';
import { pageUrl } from '../shared/parts';
import { emblem, emblemStyles } from '../shared/destinationEmblem';
import { describeState, destinationBadge } from './state';

export const alertStyles = css`
  ${emblemStyles}

  .alerts {
    overflow: hidden;
    border-color: color-mix(in srgb, var(--ui-danger) 30%, white);

    & h2 {
      padding: 12px 20px;
      background: var(--ui-danger-soft);
      color: var(--ui-danger);
      font-size: 14px;
    }

    & .alert {
      display: flex;
      flex-wrap: wrap;
      gap: 10px;
      align-items: center;
      justify-content: end;
      padding: 14px 20px;
      border-top: 1px solid var(--ui-line);
    }

    & .titled {
      flex: 1 1 320px;
      align-items: start;
    }
  }
`;

const alertRow = (alert: DestinationAlert): TemplateResult => html`
  <div class="alert">
    <div class="titled">
      ${emblem(alert)}
      <div>
        <div class="row wrap">
          <h3 id="alert-${alert.id}">${alert.name} · ${alert.widgetName.trim() || t('Untitled widget')}</h3>
          ${destinationBadge(alert)}
        </div>
        <p>${alert.problem}</p>
        <p class="muted">${describeState(alert)}</p>
      </div>
    </div>
    <a class="button" href="${pageUrl('widget', alert.widgetId)}#destinations" aria-describedby="alert-${alert.id}">
      ${t('Open destinations')}
    </a>
  </div>
`;

/** The destinations of all widgets that fail, for the home page. */
export const destinationAlerts = (alerts: DestinationAlert[] = []): unknown =>
  alerts.length
    ? html`<section class="card alerts" aria-labelledby="alerts">
        <h2 id="alerts">${t('Leads are not getting through')}</h2>
        ${alerts.map(alertRow)}
      </section>`
    : '';
