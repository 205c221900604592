import type { Site } from '@claspo/common/api/sites';
import { define } from '@popsmith/ui/define';
import { confirmDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { sitePageUrl, sitesApi } from '@popsmith/ui/sites/sitesApi';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ArrowLeft, LayoutList, Pencil, Plus, Trash2 } from 'lucide';
import { action } from '../shared/action';
import { adminStyles } from '../shared/adminStyles';
import { cardHeader, emptyState, iconButton } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { canEdit } from '../shared/session';
import { addWidgetDialog } from './addWidgetDialog';
import { nameDialog } from './dialogs';
import './InstallCard';
import { memberRow, memberRowStyles } from './memberRow';
import { quietCard } from './quietCard';
import { seenBadge } from './seen';

/** How often the page asks again while it waits for the script to be seen, or for a schedule. */
const WATCH_MS = 5000;

const isWaiting = ({ seen, widgets }: Site): boolean =>
  !seen.length || widgets.some(({ status, until }) => status === 'scheduled' || (status === 'live' && until));

class SiteView extends LitElement {
  static override properties = { siteId: {} };
  static override styles = [
    adminStyles,
    memberRowStyles,
    css`
      .back {
        width: fit-content;
        margin-bottom: 6px;
        padding-block: 2px;
        color: var(--ui-muted);
        text-decoration: none;
      }

      .heading.row {
        gap: 6px 12px;

        & > .row {
          gap: 0;
          margin-inline-start: auto;
        }
      }

      .columns {
        display: grid;
        grid-template-columns: minmax(0, 1fr) 460px;
        gap: 20px;
        align-items: start;

        @media (max-width: 1040px) {
          grid-template-columns: minmax(0, 1fr);
        }
      }

      select {
        width: auto;
      }

      .empty {
        border-top: 1px solid var(--ui-line);
      }
    `,
  ];

  declare siteId: string;
  #site = new Resource(this, () => sitesApi.read(this.siteId));
  #reload = (): Promise<void> => this.#site.reload();
  #timer?: ReturnType<typeof setInterval>;

  /** A failure here is not shown, since the reader asked for nothing. */
  async #readQuietly(): Promise<void> {
    const known = this.#site.value;
    const site = known && !document.hidden && (await sitesApi.read(this.siteId).catch(() => undefined));
    if (!site || this.#site.value !== known) return;
    this.#site.value = site;
    this.requestUpdate();
  }

  #catchUp = (): void => void this.#readQuietly();

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener('visibilitychange', this.#catchUp);
    this.#timer = setInterval(() => this.#site.value && isWaiting(this.#site.value) && this.#catchUp(), WATCH_MS);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener('visibilitychange', this.#catchUp);
    clearInterval(this.#timer);
  }

  protected override updated(): void {
    document.title = `${this.#site.value?.name ?? t('Sites')} · Popsmith`;
  }

  #heading(site: Site): TemplateResult {
    const { name } = site;
    const rename = action(() => nameDialog(site).finally(this.#reload));
    const remove = action(async () => {
      const confirmed = await confirmDialog({
        title: t('Delete {name}?', { name }),
        message: t(
          'Its snippet will stop showing widgets, and a new site gets another one. The widgets and their leads stay.',
        ),
        confirmLabel: t('Delete'),
        danger: true,
      });
      if (!confirmed) return;
      await sitesApi.delete(site.id);
      location.replace(sitePageUrl());
    });
    return html`<div class="heading row wrap">
      <h1>${name}</h1>
      ${seenBadge(site)}
      <div class="row" ?hidden=${!canEdit()}>
        ${iconButton(Pencil, t('Rename the site'), rename)} ${iconButton(Trash2, t('Delete the site'), remove)}
      </div>
    </div>`;
  }

  #widgets(site: Site): TemplateResult {
    const add = html`<button
      class="primary"
      ?hidden=${!canEdit()}
      @click=${action(() => addWidgetDialog(site).finally(this.#reload))}
    >
      ${icon(Plus)} ${t('Add widgets')}
    </button>`;
    const rows = repeat(
      site.widgets,
      ({ id }) => id,
      (widget) => memberRow(site, widget, this.#reload),
    );
    return html`<section class="card">
      ${cardHeader(t('Widgets'), t('When several are due at once, the one higher in this list goes first.'), add)}
      ${
        site.widgets.length
          ? html`<ol aria-label=${t('Widgets')}>
              ${rows}
            </ol>`
          : emptyState(
              LayoutList,
              t('No widgets on this site'),
              t('What you add here reaches the site with no change to its pages.'),
            )
      }
    </section>`;
  }

  protected override render(): TemplateResult {
    return html`<a class="back row" href=${sitePageUrl()}>${icon(ArrowLeft)} ${t('All sites')}</a> ${this.#site.render(
        (site) =>
          html`<div class="sections">
            ${this.#heading(site)}
            <div class="columns">
              <div class="sections">${this.#widgets(site)} ${quietCard(site, this.#reload)}</div>
              <ps-install-card .site=${site}></ps-install-card>
            </div>
          </div>`,
      )}`;
  }
}

define('ps-site-view', SiteView);
