import { DRAFT_VARIANT, LONGEST_VARIANT_NAME, type VariantSummary } from '@claspo/common/api/abTests';
import { api, widgetPath } from '@popsmith/ui/api';
import { confirmDialog, openDialog, promptDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import type { VariantHost } from './types';

export const variantPath = ({ variants }: VariantHost, id: string, rest = ''): string =>
  widgetPath(variants.place.widgetId, `/variants/${encodeURIComponent(id)}${rest}`);

/** Each variant has a page of its own, with its own history and its own unsaved edits. */
export async function openVariant(host: VariantHost, id: string): Promise<void> {
  await host.editing?.autosave.save();
  location.assign(host.variants.place.urlOf(id));
}

function checkName(name: string, others: VariantSummary[]): string | undefined {
  if (!name) return t('Give the variant a name.');
  if (name.length > LONGEST_VARIANT_NAME) return t('Use at most {most} characters.', { most: LONGEST_VARIANT_NAME });
  if (others.some((other) => other.name.toLowerCase() === name.toLowerCase()))
    return t('Another variant has this name.');
}

/** Copies the open variant, and opens the copy. */
export async function addVariant(host: VariantHost): Promise<void> {
  const { items } = await host.variants.reload();
  const { widgetId, variantId } = host.variants.place;
  let name = [...'BCDEFA'].find((letter) => !checkName(letter, items)) ?? '';
  let error: string | undefined;
  const isWanted = await openDialog<boolean>({
    title: t('Add a variant'),
    content(close, refresh) {
      const submit = (event: Event): void => {
        event.preventDefault();
        error = checkName(name.trim(), items);
        if (error) refresh();
        else close(true);
      };
      return html`<form @submit=${submit}>
        <div class="stack">
          <p class="muted">
            ${t('It begins as a copy of what you see now. Change one thing, such as the offer or the moment, and test which brings more leads. Visitors see nothing of it until you start the test.')}
          </p>
          <label class="field">
            <span class="label">${t('Name of the variant')}</span>
            <input
              autofocus
              autocomplete="off"
              value=${name}
              aria-invalid=${!!error}
              aria-describedby="error"
              @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
              @input=${({ target }: Event) => (name = (target as HTMLInputElement).value)}
            />
          </label>
        </div>
        <p id="error" class="error" role="alert">${error}</p>
        <div class="actions">
          <button type="button" @click=${() => close()}>${t('Cancel')}</button>
          <button class="primary">${t('Add the variant')}</button>
        </div>
      </form>`;
    },
  });
  if (!isWanted) return;
  await host.editing?.autosave.save();
  const { id } = await api<VariantSummary>('POST', widgetPath(widgetId, '/variants'), { name, from: variantId });
  await openVariant(host, id);
}

/** For a page whose variant is gone, so that what was edited in it has somewhere to go. */
export async function saveAsNewVariant(host: VariantHost): Promise<void> {
  const { place } = host.variants;
  const { id } = await api<VariantSummary>('POST', widgetPath(place.widgetId, '/variants'));
  await api('PUT', variantPath(host, id), { ...host.store.state.widget, revision: 1 });
  location.replace(place.urlOf(id));
}

export async function renameVariant(host: VariantHost, { id, name: value }: VariantSummary): Promise<void> {
  const others = host.variants.list?.items.filter((variant) => variant.id !== id) ?? [];
  const name = await promptDialog({
    title: t('Rename the variant'),
    label: t('Name of the variant'),
    value,
    confirmLabel: t('Rename'),
    check: (wanted) => checkName(wanted, others),
  });
  if (!name) return;
  await api('PATCH', variantPath(host, id), { name });
  await host.variants.reload();
}

export async function deleteVariant(host: VariantHost, { id, name }: VariantSummary): Promise<void> {
  const confirmed = await confirmDialog({
    title: t('Delete the variant “{name}”?', { name }),
    message: t('This cannot be undone.'),
    confirmLabel: t('Delete'),
    danger: true,
  });
  if (!confirmed) return;
  // An edit that was still waiting would find no variant to be saved in.
  await host.editing?.autosave.saveQuietly();
  await api('DELETE', variantPath(host, id));
  location.replace(host.variants.place.urlOf(DRAFT_VARIANT));
}

export async function promoteVariant(host: VariantHost, { id }: VariantSummary): Promise<void> {
  await host.editing?.autosave.save();
  await api('POST', variantPath(host, id, '/promote'));
  location.replace(host.variants.place.urlOf(DRAFT_VARIANT));
}
