import type { DestinationAlert } from '@claspo/common/api/destinations';
import type { Space } from '@claspo/common/api/storage';
import type { WidgetSummary } from '@claspo/common/api/types';
import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { toast } from '@popsmith/ui/toast';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { LayoutTemplate, SearchX, Upload } from 'lucide';
import { alertStyles, destinationAlerts } from './destinations/alerts';
import { importWidget } from './home/createWidget';
import './home/TemplateGallery';
import { widgetRow, widgetRowStyles } from './home/widgetRow';
import { adminStyles } from './shared/adminStyles';
import './shared/PageFrame';
import { emptyState } from './shared/parts';
import { Resource } from './shared/Resource';
import { canEdit } from './shared/session';
import { spaceAlert, spaceAlertStyles } from './storage/spaceAlert';

/** A shorter list is quicker to read than to search. */
const SEARCH_FROM = 6;

export class HomePage extends LitElement {
  static override properties = { search: { state: true } };
  static override styles = [
    adminStyles,
    widgetRowStyles,
    alertStyles,
    spaceAlertStyles,
    css`
      .heading {
        justify-content: space-between;
        min-height: var(--ui-control);
      }

      input[type='search'] {
        width: 260px;
      }
    `,
  ];

  declare search?: string;
  #widgets = new Resource(this, () => api<{ items: WidgetSummary[] }>('GET', '/api/widgets'));
  #alerts = new Resource(this, () => api<{ items: DestinationAlert[] }>('GET', '/api/destination-alerts'));
  #space = new Resource(this, () => api<Space>('GET', '/api/storage/space'));
  #reload = async (): Promise<void> => {
    await Promise.all([this.#widgets.reload(), this.#alerts.reload(), this.#space.reload()]);
  };
  /** Back from the editor may bring this page out of the browser's cache, as it was. */
  #refreshRestored = ({ persisted }: PageTransitionEvent): void => {
    if (persisted) void this.#reload();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    document.title = `${t('Widgets')} · Popsmith`;
    addEventListener('pageshow', this.#refreshRestored);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('pageshow', this.#refreshRestored);
  }

  async #import({ target }: Event): Promise<void> {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    input.value = '';
    const widget = file && (await importWidget(file));
    if (!widget) return;
    this.search = '';
    await this.#reload();
    toast(t('Imported {name}', { name: widget.name }));
  }

  #list(widgets: WidgetSummary[]): TemplateResult {
    const wanted = this.search?.trim().toLowerCase() ?? '';
    const found = widgets.filter(({ name }) => name.toLowerCase().includes(wanted));
    if (found.length)
      return html`<ul class="card" aria-labelledby="yours">
        ${repeat(
          found,
          ({ id, revision }) => `${id} ${revision}`,
          (widget) => widgetRow(widget, this.#reload),
        )}
      </ul>`;
    return html`<div class="card">
      ${
        widgets.length
          ? emptyState(SearchX, t('Nothing found'), t('No widget has that in its name.'))
          : emptyState(
              LayoutTemplate,
              t('No widgets yet'),
              canEdit() ? t('Pick a template above to make your first one.') : t('An editor can make the first one.'),
            )
      }
    </div>`;
  }

  protected override render(): TemplateResult {
    const chooseFile = (): void => this.renderRoot.querySelector<HTMLElement>('[type=file]')?.click();
    return html`
      <ps-page-frame>
        <div class="sections">
          <div class="heading row wrap">
            <h1>${t('Widgets')}</h1>
            <button ?hidden=${!canEdit()} @click=${chooseFile}>${icon(Upload)} ${t('Import JSON')}</button>
            <input type="file" accept=".json,application/json" hidden @change=${this.#import} />
          </div>
          ${spaceAlert(this.#space.value, html`<a class="button" href="storage.html">${t('See what is stored')}</a>`)}
          ${destinationAlerts(this.#alerts.value?.items)}
          <section class="stack" aria-labelledby="new" ?hidden=${!canEdit()}>
            <h2 id="new">${t('Start a new widget')}</h2>
            <ps-template-gallery></ps-template-gallery>
          </section>
          <section class="stack">
            <div class="heading row wrap">
              <h2 id="yours">${t('Your widgets')}</h2>
              <input
                type="search"
                aria-label=${t('Search widgets')}
                placeholder=${t('Search widgets')}
                ?hidden=${!this.search && (this.#widgets.value?.items.length ?? 0) < SEARCH_FROM}
                .value=${this.search ?? ''}
                @input=${({ target }: Event) => (this.search = (target as HTMLInputElement).value)}
              />
            </div>
            ${this.#widgets.render(({ items }) => this.#list(items))}
          </section>
        </div>
      </ps-page-frame>
    `;
  }
}

define('ps-home-page', HomePage);
