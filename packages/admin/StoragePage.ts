import type { StorageReport } from '@claspo/common/api/storage';
import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { RefreshCw } from 'lucide';
import { action } from './shared/action';
import { adminStyles } from './shared/adminStyles';
import './shared/PageFrame';
import { Resource } from './shared/Resource';
import { barStyles } from './storage/bars';
import { diskCard, diskStyles } from './storage/diskCard';
import { spaceAlert, spaceAlertStyles } from './storage/spaceAlert';
import { usesCard, usesStyles } from './storage/usesCard';
import { widgetsCard, widgetsStyles } from './storage/widgetsCard';

const WIDGETS_AT_ONCE = 25;

export class StoragePage extends LitElement {
  static override properties = { shown: { state: true } };
  static override styles = [
    adminStyles,
    barStyles,
    spaceAlertStyles,
    diskStyles,
    usesStyles,
    widgetsStyles,
    css`
      .heading {
        justify-content: space-between;
      }

      .disks {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, 420px), 1fr));
        gap: 20px;
      }
    `,
  ];

  declare shown?: number;
  #report = new Resource(this, () => api<StorageReport>('GET', '/api/storage'));

  override connectedCallback(): void {
    super.connectedCallback();
    document.title = `${t('Storage')} · Popsmith`;
  }

  #cards(report: StorageReport): TemplateResult {
    const { shown = WIDGETS_AT_ONCE } = this;
    return html`
      ${spaceAlert(report)}
      <div class="disks" ?hidden=${!report.disks.length}>${report.disks.map(diskCard)}</div>
      <p class="notice" ?hidden=${report.database.kind === 'sqlite'}>
        ${t('PostgreSQL’s free space cannot be seen from here. Watch it where the database runs.')}
      </p>
      ${usesCard(report)} ${widgetsCard(report.widgets, shown, () => (this.shown = shown + WIDGETS_AT_ONCE))}
    `;
  }

  protected override render(): TemplateResult {
    return html`
      <ps-page-frame>
        <div class="sections">
          <div class="heading row wrap">
            <h1>${t('Storage')}</h1>
            <button @click=${action(() => this.#report.reload())}>${icon(RefreshCw)} ${t('Refresh')}</button>
          </div>
          ${this.#report.render((report) => this.#cards(report))}
        </div>
      </ps-page-frame>
    `;
  }
}

define('ps-storage-page', StoragePage);
