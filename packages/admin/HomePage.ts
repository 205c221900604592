import type { DestinationAlert } from '@claspo/common/api/destinations';
import type { Space } from '@claspo/common/api/storage';
import type { PrizeAlert } from '@claspo/common/prizes/types';
import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { toast } from '@popsmith/ui/toast';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { Upload } from 'lucide';
import { alertStyles, destinationAlerts } from './destinations/alerts';
import { importWidget } from './home/createWidget';
import './home/TemplateGallery';
import './home/WidgetList';
import type { WidgetList } from './home/WidgetList';
import './numbers/NumbersOverview';
import type { NumbersOverview } from './numbers/NumbersOverview';
import { prizeAlerts } from './prizes/prizeAlerts';
import { adminStyles } from './shared/adminStyles';
import './shared/PageFrame';
import { Resource } from './shared/Resource';
import { canEdit } from './shared/session';
import { spaceAlert, spaceAlertStyles } from './storage/spaceAlert';

export class HomePage extends LitElement {
  static override styles = [
    adminStyles,
    alertStyles,
    spaceAlertStyles,
    css`
      .heading {
        justify-content: space-between;
        min-height: var(--ui-control);
      }
    `,
  ];

  #alerts = new Resource(this, () => api<{ items: DestinationAlert[] }>('GET', '/api/destination-alerts'));
  #prizeAlerts = new Resource(this, () => api<{ items: PrizeAlert[] }>('GET', '/api/prize-alerts'));
  #space = new Resource(this, () => api<Space>('GET', '/api/storage/space'));
  #reload = async (): Promise<void> => {
    await Promise.all([this.#list?.reload(), this.#reloadSummaries()]);
  };
  #reloadSummaries = async (): Promise<void> => {
    const overview = this.renderRoot.querySelector<NumbersOverview>('ps-numbers-overview');
    await Promise.all([this.#alerts.reload(), this.#prizeAlerts.reload(), this.#space.reload(), overview?.reload()]);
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
    await this.#list?.showNewest();
    toast(t('Imported {name}', { name: widget.name }));
  }

  get #list(): WidgetList | null {
    return this.renderRoot.querySelector('ps-widget-list');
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
          ${destinationAlerts(this.#alerts.value?.items)} ${prizeAlerts(this.#prizeAlerts.value?.items)}
          <ps-numbers-overview></ps-numbers-overview>
          <section class="stack" aria-labelledby="new" ?hidden=${!canEdit()}>
            <h2 id="new">${t('Start a new widget')}</h2>
            <ps-template-gallery></ps-template-gallery>
          </section>
          <ps-widget-list @widgets-changed=${this.#reloadSummaries}></ps-widget-list>
        </div>
      </ps-page-frame>
    `;
  }
}

define('ps-home-page', HomePage);
