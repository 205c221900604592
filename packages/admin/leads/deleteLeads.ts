import type { Lead } from '@claspo/common/api/types';
import { api, query, widgetPath } from '@popsmith/ui/api';
import { confirmDialog, openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { toast } from '@popsmith/ui/toast';
import { html } from 'lit';

/** Asks first. Answers whether it was deleted. */
export async function deleteLead(widgetId: string, lead: Lead): Promise<boolean> {
  const confirmed = await confirmDialog({
    title: t('Delete this lead?'),
    message: t('Its answers and files will be deleted. This cannot be undone.'),
    confirmLabel: t('Delete'),
    danger: true,
  });
  if (!confirmed) return false;
  await api('DELETE', widgetPath(widgetId, `/submissions/${encodeURIComponent(lead.id)}`));
  toast(t('Deleted {count} lead|Deleted {count} leads', { count: 1 }));
  return true;
}

/** Asks for the address and how far to look. Answers whether anything was deleted. */
export async function deleteByEmail(widgetId: string, suggested = ''): Promise<boolean> {
  const form = await openDialog<FormData>({
    title: t('Delete all leads for an email'),
    content(close) {
      const submit = (event: Event): void => {
        event.preventDefault();
        close(new FormData(event.target as HTMLFormElement));
      };
      return html`
        <form @submit=${submit}>
          <div class="stack">
            <p>${t('Every lead with this address will be deleted, with its files. This cannot be undone.')}</p>
            <label class="field">
              <span class="label">${t('Email address')}</span>
              <input
                name="email"
                inputmode="email"
                required
                pattern=".+@.+"
                autofocus
                autocomplete="off"
                value=${suggested}
              />
            </label>
            <label class="row"><input type="checkbox" name="everywhere" /> ${t('In all other widgets too')}</label>
          </div>
          <div class="actions">
            <button type="button" @click=${() => close()}>${t('Cancel')}</button>
            <button class="danger">${t('Delete')}</button>
          </div>
        </form>
      `;
    },
  });
  if (!form) return false;
  const path = form.has('everywhere') ? '/api/submissions' : widgetPath(widgetId, '/submissions');
  const email = (form.get('email') as string).trim();
  const { deleted: count } = await api<{ deleted: number }>('DELETE', path + query({ email }));
  toast(count ? t('Deleted {count} lead|Deleted {count} leads', { count }) : t('No lead has that address.'));
  return count > 0;
}
