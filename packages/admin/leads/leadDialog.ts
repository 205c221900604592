import type { Lead, LeadField } from '@claspo/common/api/types';
import { own } from '@claspo/common/utils/objects';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, nothing } from 'lit';
import '../destinations/LeadDeliveries';
import { leadPrize } from '../prizes/leadPrize';
import { time } from '../shared/parts';
import { canEdit } from '../shared/session';
import { answer, answerStyles } from './answers';
import { formattedAnswer } from './formattedAnswer';
import { sourceRows } from './source';

const styles = css`
  ${answerStyles}

  dl {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2.2fr);
    margin: 0;
    font-size: 14px;
  }

  dt,
  dd {
    margin: 0;
    padding: 10px 0;
    border-bottom: 1px solid var(--ui-line);
    overflow-wrap: anywhere;
  }

  dt {
    padding-inline-end: 16px;
    color: var(--ui-muted);
  }

  .answer {
    --picture-height: 120px;
    white-space: pre-wrap;
  }

  .notice {
    margin-top: 6px;
    font-size: 13px;
  }
`;

/** Shows all of a lead. Resolves with what the reader wants deleted, if anything. */
export function leadDialog(widgetId: string, lead: Lead, fields: LeadField[]): Promise<'lead' | 'email' | undefined> {
  const names = new Set([...fields.map(({ name }) => name), ...Object.keys(lead.data)]);
  const rows = [...names]
    .filter((name) => Object.hasOwn(lead.data, name))
    .map((name) => {
      const field = fields.find((known) => known.name === name);
      // Those inside a list are keyed `list.0.name`.
      const consents = Object.entries(lead.consents).filter(([path]) => path === name || path.startsWith(`${name}.`));
      // A consent's label is its wording, and today's may differ from what was agreed to.
      const label = (!own(lead.consents, name) && field?.label) || name;
      const value = lead.data[name];
      const isFormatted = field?.valueType === 'richText' && typeof value === 'string' && !!value;
      return html`
        <dt>${label}</dt>
        <dd>
          <span class="answer">${isFormatted ? formattedAnswer(value) : answer(widgetId, value, field)}</span>
          ${consents.map(([, wording]) => html`<p class="notice">${t('Agreed to: “{wording}”', { wording })}</p>`)}
        </dd>
      `;
    });
  return openDialog({
    title: lead.email ?? t('Lead'),
    width: 620,
    styles,
    content: (close) => html`
      <dl>
        ${rows}
        ${
          lead.draw
            ? html`<dt>${t('Prize')}</dt>
                <dd>${leadPrize(lead)}</dd>`
            : nothing
        }
        <dt>${t('Received')}</dt>
        <dd>${time(lead.createdAt)}</dd>
        ${
          lead.revision > 1
            ? html`<dt>${t('Last step')}</dt>
                <dd>${time(lead.updatedAt)}</dd>`
            : nothing
        }
        ${
          lead.status === 'active'
            ? ''
            : html`<dt>${t('Double opt-in')}</dt>
                <dd>${lead.confirmedAt ? html`${t('Confirmed')}, ${time(lead.confirmedAt)}` : t('Not confirmed')}</dd>`
        }
        <dt>${t('Language')}</dt>
        <dd>${lead.language}</dd>
        ${
          lead.variant
            ? html`<dt>${t('Variant')}</dt>
                <dd>${lead.variant.name} · ${t('Test {number}', { number: lead.variant.test })}</dd>`
            : nothing
        }
        ${sourceRows(lead.source)}
      </dl>
      <ps-lead-deliveries .widgetId=${widgetId} .leadId=${lead.id}></ps-lead-deliveries>
      <div class="actions" ?hidden=${!canEdit()}>
        <button ?hidden=${!lead.email} @click=${() => close('email')}>${t('Delete all for this email')}</button>
        <button @click=${() => close('lead')}>${t('Delete this lead')}</button>
      </div>
    `,
  });
}
