import type { LeadDelivery } from '@claspo/common/api/destinations';
import type { DeliveryAttempt } from '@claspo/common/api/types';
import { api, widgetPath } from '@popsmith/ui/api';
import { t } from '@popsmith/ui/i18n/t';
import { toast } from '@popsmith/ui/toast';
import { css, html, type TemplateResult } from 'lit';
import { formatTime } from '../shared/format';
import { badge, time } from '../shared/parts';

export const deliveryStyles = css`
  .outcome {
    overflow-wrap: anywhere;
    white-space: normal;

    & summary {
      width: fit-content;
      padding: 3px 0;
      color: var(--ui-muted);
      font-size: 13px;
      cursor: pointer;
    }
  }
`;

export const destinationPath = (widgetId: string, id: string, rest = ''): string =>
  widgetPath(widgetId, `/destinations/${id}${rest}`);

const answerOf = ({ status, error }: DeliveryAttempt): string =>
  [status && `HTTP ${status}`, error].filter(Boolean).join(' · ');

export function statusBadge({ status, attempts, nextAttemptAt }: LeadDelivery): TemplateResult {
  if (status === 'delivered') return badge(t('Delivered'), 'success');
  if (status === 'failed') return badge(t('Failed'), 'danger');
  if (status === 'skipped') return badge(t('Skipped'));
  return nextAttemptAt && attempts.at(-1)?.error ? badge(t('Retrying'), 'warning') : badge(t('Waiting'));
}

function attemptsOf({ attempts, reason }: LeadDelivery): unknown {
  const last = attempts.at(-1);
  if (!last) return '';
  const tries = t('{count} try|{count} tries', { count: attempts.length });
  const line = (attempt: DeliveryAttempt): string =>
    [answerOf(attempt), t('{ms} ms', { ms: attempt.durationMs })].filter(Boolean).join(' · ');
  return html`<details>
    <summary>${[!reason && answerOf(last), tries].filter(Boolean).join(' · ')}</summary>
    ${attempts.map((attempt) => html`<p class="hint">${time(attempt.at)} · ${line(attempt)}</p>`)}
  </details>`;
}

/** The reason in plain words, when the next try is, and each try so far. */
export function outcome(delivery: LeadDelivery): TemplateResult {
  const { status, reason, nextAttemptAt } = delivery;
  const isAhead = status === 'pending' && nextAttemptAt && Date.parse(nextAttemptAt) > Date.now();
  return html`<div class="outcome">
    ${reason ? html`<p>${reason}</p>` : ''}
    ${isAhead ? html`<p class="hint">${t('Next try: {when}', { when: formatTime(nextAttemptAt) })}</p>` : ''}
    ${attemptsOf(delivery)}
  </div>`;
}

export function announceOutcome({ status, reason, attempts }: LeadDelivery): void {
  const last = attempts.at(-1);
  const result = reason ?? (last && answerOf(last));
  if (status === 'delivered') toast(result ? t('Delivered: {result}', { result }) : t('Delivered'));
  else toast(t('Not delivered: {result}', { result: result || t('No answer') }), 'error');
}

export async function sendAgain(widgetId: string, { id, destination }: LeadDelivery): Promise<LeadDelivery> {
  const path = destinationPath(widgetId, destination.id, `/deliveries/${id}/redeliver`);
  const sent = await api<LeadDelivery>('POST', path);
  announceOutcome(sent);
  return sent;
}
