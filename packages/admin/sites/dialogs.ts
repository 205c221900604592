import type { Site, SiteWidget } from '@claspo/common/api/sites';
import { t } from '@popsmith/ui/i18n/t';
import { sitesApi } from '@popsmith/ui/sites/sitesApi';
import { html } from 'lit';
import { formDialog } from '../shared/formDialog';

/** Adds a site, or renames the one that is given. */
export const nameDialog = (site?: Site): Promise<Site | undefined> =>
  formDialog({
    title: site ? t('Rename the site') : t('Add a site'),
    fields: html`<label class="field">
      <span class="label">${t('Name of the site')}</span>
      <input
        name="name"
        required
        maxlength="200"
        autofocus
        autocomplete="off"
        value=${site?.name ?? ''}
        aria-describedby="error"
      />
    </label>`,
    confirmLabel: site ? t('Save') : t('Add'),
    send: ({ name = '' }) => (site ? sitesApi.change(site.id, { name }) : sitesApi.create(name)),
    refusals: { 400: t('Give the site a name.') },
  });

/** An instant as a `datetime-local` field holds it: on the reader's clock, to the minute. */
function toField(instant: string | null): string {
  if (!instant) return '';
  const time = new Date(instant);
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

const fromField = (value = ''): string | null => (value ? new Date(value).toISOString() : null);

export function scheduleDialog(siteId: string, widget: SiteWidget, name: string): Promise<Site | undefined> {
  const field = (key: 'from' | 'until', label: string): unknown =>
    html`<label class="field">
      <span class="label">${label}</span>
      <input
        type="datetime-local"
        name=${key}
        max="9999-01-01T00:00"
        value=${toField(widget[key])}
        aria-describedby="error"
      />
    </label>`;
  const { timeZone: zone } = Intl.DateTimeFormat().resolvedOptions();
  return formDialog({
    title: t('Schedule {name}', { name }),
    fields: html`${field('from', t('Starts'))} ${field('until', t('Ends'))}
      <p class="hint">
        ${t('Times are in your zone, {zone}. Leave a field empty to start at once, or to have no end.', { zone })}
      </p>`,
    confirmLabel: t('Save'),
    send: ({ from, until }) => sitesApi.place(siteId, widget.id, { from: fromField(from), until: fromField(until) }),
    refusals: { 400: t('The end must be later than the start.') },
  });
}
