import type { Delivery, DeliveryAttempt } from '@claspo/common/api/types';
import { t } from '@popsmith/ui/i18n/t';
import { html, type TemplateResult } from 'lit';
import { formatTime } from '../shared/format';
import { badge, time } from '../shared/parts';

export const describeAttempt = ({ status, error }: DeliveryAttempt): string =>
  status ? `HTTP ${status}` : (error ?? t('No answer'));

function statusBadge({ status, attempts }: Delivery): TemplateResult {
  if (status === 'delivered') return badge(t('Delivered'), 'success');
  if (status === 'failed') return badge(t('Failed'), 'danger');
  return attempts.length ? badge(t('Retrying'), 'warning') : badge(t('Waiting'));
}

function attemptsOf({ attempts }: Delivery): unknown {
  const last = attempts.at(-1);
  if (!last) return '–';
  const count = attempts.length;
  return html`
    <details>
      <summary>
        ${describeAttempt(last)} <span class="muted">· ${t('{count} try|{count} tries', { count })}</span>
      </summary>
      ${attempts.map(
        (attempt) =>
          html`<p class="hint">
            ${time(attempt.at)} · ${describeAttempt(attempt)} · ${t('{ms} ms', { ms: attempt.durationMs })}
          </p>`,
      )}
    </details>
  `;
}

export const deliveryRow = (delivery: Delivery, redeliver: (event: Event) => unknown): TemplateResult => html`
  <tr>
    <td class="muted">${time(delivery.createdAt)}</td>
    <td><code>${delivery.type}</code></td>
    <td>
      ${statusBadge(delivery)}
      ${
        delivery.nextAttemptAt && delivery.attempts.length
          ? html`<p class="hint">${t('Next try: {when}', { when: formatTime(delivery.nextAttemptAt) })}</p>`
          : ''
      }
    </td>
    <td class="attempts">${attemptsOf(delivery)}</td>
    <td class="tools"><button @click=${redeliver}>${t('Redeliver')}</button></td>
  </tr>
`;
