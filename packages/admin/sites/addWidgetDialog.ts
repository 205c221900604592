import type { Site } from '@claspo/common/api/sites';
import type { WidgetSummary } from '@claspo/common/api/types';
import { api } from '@popsmith/ui/api';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { sitesApi } from '@popsmith/ui/sites/sitesApi';
import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { adminStyles } from '../shared/adminStyles';
import { Form } from '../shared/Form';
import { layoutName, stateBadge } from '../shared/parts';

/** A longer list is narrowed by searching. */
const MOST_SHOWN = 50;
const SEARCH_FROM = 8;

const styles = css`
  ${adminStyles}

  fieldset {
    min-width: 0;
    max-height: 50vh;
    margin: 0;
    padding: 0;
    overflow: auto;
    border: 1px solid var(--ui-line);
    border-radius: 10px;
  }

  label.row {
    gap: 12px;
    padding: 8px 12px;
    cursor: pointer;

    & + label {
      border-top: 1px solid var(--ui-line);
    }

    &:hover {
      background: var(--ui-sunken);
    }

    & > .about {
      display: grid;
      flex: 1;
      min-width: 0;
    }
  }
`;

/** Lets the reader choose among the widgets that the site lacks, and adds them. */
export async function addWidgetDialog(site: Site): Promise<void> {
  const { items } = await api<{ items: WidgetSummary[] }>('GET', '/api/widgets');
  const offered = items.filter((widget) => !site.widgets.some(({ id }) => id === widget.id));
  const chosen = new Set<string>();
  let search = '';
  let form: Form | undefined;

  await openDialog({
    title: t('Add widgets'),
    width: 520,
    styles,
    content(close, refresh) {
      if (!offered.length)
        return html`<p>${items.length ? t('Every widget is on this site already.') : t('There are no widgets yet.')}</p>
          <div class="actions"><a class="button primary" href="./">${t('Start a new widget')}</a></div>`;
      form ??= new Form(refresh);
      const submit = form.submit(async () => {
        for (const id of chosen) await sitesApi.place(site.id, id);
        close();
      });
      const choice = ({ id, name, layout, state }: WidgetSummary): unknown => {
        const toggle = (): void => {
          if (!chosen.delete(id)) chosen.add(id);
          refresh();
        };
        return html`<label class="row">
          <input type="checkbox" .checked=${live(chosen.has(id))} @change=${toggle} />
          <span class="about">
            <strong class="truncate">${name.trim() || t('Untitled widget')}</strong>
            <span class="hint">${layoutName(layout)}</span>
          </span>
          ${stateBadge(state)}
        </label>`;
      };
      const narrow = ({ target }: Event): void => {
        search = (target as HTMLInputElement).value.trim().toLowerCase();
        refresh();
      };
      const found = offered.filter(({ name }) => name.toLowerCase().includes(search));
      const searchLabel = t('Search widgets');
      return html`<form @submit=${submit}>
        <div class="stack">
          ${offered.length < SEARCH_FROM ? nothing : html`<input type="search" aria-label=${searchLabel} placeholder=${searchLabel} @input=${narrow} />`}
          <fieldset aria-label=${t('Widgets')} ?hidden=${!found.length}>
            ${found.slice(0, MOST_SHOWN).map(choice)}
          </fieldset>
          <p class="muted" ?hidden=${found.length > 0}>${t('No widget has such a name.')}</p>
          <p class="hint" ?hidden=${found.length <= MOST_SHOWN}>${t('Search to find the others.')}</p>
          <p class="hint">${t('A live widget reaches the site at once, and a draft when it is published.')}</p>
          ${form.alert()}
        </div>
        <div class="actions">
          <button type="button" @click=${() => close()}>${t('Cancel')}</button>
          <button class="primary" ?disabled=${!chosen.size}>${t('Add')}</button>
        </div>
      </form>`;
    },
  });
}
