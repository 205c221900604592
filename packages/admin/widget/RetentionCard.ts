import { MAX_RETENTION_DAYS, type Retention } from '@claspo/common/api/storage';
import { api, query } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { confirmDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { toast } from '@popsmith/ui/toast';
import { css, html, type TemplateResult } from 'lit';
import { action } from '../shared/action';
import { cardHeader } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { canEdit } from '../shared/session';
import { WidgetTab } from './WidgetTab';

const SUGGESTED_DAYS = 365;

const isDays = (days: number): boolean => Number.isInteger(days) && days >= 1 && days <= MAX_RETENTION_DAYS;

const describeDue = (count: number): string =>
  count
    ? t('{count} lead would be deleted now.|{count} leads would be deleted now.', { count })
    : t('No lead is that old yet.');

function confirmRetention(days: number, due: number): Promise<boolean> {
  const always = t('From now on, older leads and their files are deleted for good, even if they were not delivered.');
  return confirmDialog({
    title: t('Delete leads after {count} day?|Delete leads after {count} days?', { count: days }),
    message: html`<strong>${describeDue(due)}</strong> ${always}`,
    confirmLabel: due ? t('Delete {count} lead|Delete {count} leads', { count: due }) : t('Save'),
    danger: due > 0,
  });
}

class RetentionCard extends WidgetTab {
  static override properties = { choice: { state: true }, preview: { state: true } };
  static override styles = [
    WidgetTab.styles,
    css`
      .inside {
        display: grid;
        gap: 14px;
        justify-items: start;
      }

      input[type='number'] {
        width: 120px;
      }
    `,
  ];

  /** What the form holds, once it has been touched. */
  declare choice?: { isOn: boolean; days: number };
  declare preview?: Retention;
  #saved = new Resource(this, () => this.#read());

  #read(days?: number): Promise<Retention> {
    return api('GET', this.path(`/retention${query({ days })}`));
  }

  #field(type: string): HTMLInputElement {
    return this.renderRoot.querySelector(`[type=${type}]`) as HTMLInputElement;
  }

  #chosen(): { isOn: boolean; days: number } {
    return { isOn: this.#field('checkbox').checked, days: this.#field('number').valueAsNumber };
  }

  #changed = async (): Promise<void> => {
    const choice = this.#chosen();
    this.choice = choice;
    // Saving asks again, and tells of a failure.
    const preview = choice.isOn && isDays(choice.days) ? await this.#read(choice.days).catch(() => {}) : undefined;
    if (choice === this.choice) this.preview = preview ?? undefined;
  };

  #save = action(async () => {
    this.choice = this.#chosen();
    const { isOn, days } = this.choice;
    if (isOn && !isDays(days)) return this.#field('number').focus();
    if (isOn && !(await confirmRetention(days, (await this.#read(days)).due))) return;
    this.#saved.value = await api<Retention>('PUT', this.path('/retention'), { days: isOn ? days : null });
    this.preview = undefined;
    this.requestUpdate();
    toast(t('Saved'));
  });

  #form(saved: Retention): TemplateResult {
    const { isOn, days } = this.choice ?? { isOn: !!saved.days, days: saved.days ?? SUGGESTED_DAYS };
    const isWrong = isOn && !isDays(days);
    const preview = this.preview?.days === days ? this.preview : undefined;
    return html`
      <form class="card" novalidate @submit=${this.#save} @input=${this.#changed}>
        ${cardHeader(t('Retention'), t('Keep leads only as long as you need them. Counts of views and leads stay.'))}
        <div class="inside">
          <label class="row">
            <input type="checkbox" role="switch" ?checked=${!!saved.days} ?disabled=${!canEdit()} />
            ${t('Delete old leads automatically')}
          </label>
          <div class="field" ?hidden=${!isOn}>
            <label class="label" for="days">${t('Days to keep a lead')}</label>
            <input
              id="days"
              type="number"
              min="1"
              max=${MAX_RETENTION_DAYS}
              value=${saved.days ?? SUGGESTED_DAYS}
              ?readonly=${!canEdit()}
              aria-describedby="outcome"
              aria-invalid=${isWrong}
            />
            <p id="outcome" class=${isWrong ? 'error' : 'hint'} role="status">
              ${isWrong ? t('Enter a whole number from 1 to {max}.', { max: MAX_RETENTION_DAYS }) : preview && describeDue(preview.due)}
            </p>
          </div>
        </div>
        <footer>
          <p class="muted">
            ${
              saved.days
                ? t('Leads are deleted after {count} day.|Leads are deleted after {count} days.', { count: saved.days })
                : t('Leads are kept until you delete them.')
            }
          </p>
          <button class="primary" ?hidden=${!canEdit()}>${t('Save retention')}</button>
        </footer>
      </form>
    `;
  }

  protected override render(): unknown {
    return this.#saved.render((saved) => this.#form(saved));
  }
}

define('ps-retention-card', RetentionCard);
