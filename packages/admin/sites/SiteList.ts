import type { Site } from '@claspo/common/api/sites';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { sitePageUrl, sitesApi } from '@popsmith/ui/sites/sitesApi';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { ChevronRight, Globe, Plus } from 'lucide';
import { action } from '../shared/action';
import { adminStyles } from '../shared/adminStyles';
import { emptyState } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { canEdit } from '../shared/session';
import { nameDialog } from './dialogs';
import { hostOf, seenBadge } from './seen';

class SiteList extends LitElement {
  static override styles = [
    adminStyles,
    css`
      .heading > div {
        flex: 1 1 260px;
      }

      ul {
        margin: 0;
        padding: 0;
        overflow: hidden;
        list-style: none;
      }

      li + li {
        border-top: 1px solid var(--ui-line);
      }

      li a {
        display: grid;
        grid-template-columns: auto minmax(0, 1fr) auto auto;
        gap: 4px 14px;
        align-items: center;
        padding: 14px 16px;
        outline-offset: -2px;
        color: inherit;
        text-decoration: none;

        &:hover {
          background: var(--ui-sunken);
        }

        & .emblem {
          width: 42px;
          height: 42px;
          margin: 0;
          border-radius: 12px;
        }

        & h2 {
          font-size: 15px;
        }

        @media (max-width: 560px) {
          grid-template-columns: auto minmax(0, 1fr);

          & .badge {
            grid-column: 2;
            justify-self: start;
          }

          & > svg {
            display: none;
          }
        }
      }
    `,
  ];

  #sites = new Resource(this, sitesApi.list);

  #create = action(async () => {
    const site = await nameDialog();
    if (site) location.assign(sitePageUrl(site.id));
  });

  /** Back from a site may bring this page out of the browser's cache, as it was. */
  #refreshRestored = ({ persisted }: PageTransitionEvent): void => {
    if (persisted) void this.#sites.reload();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    document.title = `${t('Sites')} · Popsmith`;
    addEventListener('pageshow', this.#refreshRestored);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('pageshow', this.#refreshRestored);
  }

  #row(site: Site): TemplateResult {
    const count = site.widgets.filter(({ status }) => status === 'live').length;
    const origin = site.seen.find((sighting) => sighting.origin)?.origin;
    const facts = [t('{count} live widget|{count} live widgets', { count }), origin && hostOf(origin)];
    return html`<li>
      <a href=${sitePageUrl(site.id)}>
        <span class="emblem">${icon(Globe, 20)}</span>
        <div>
          <h2 class="truncate">${site.name}</h2>
          <p class="muted truncate">${facts.filter(Boolean).join(' · ')}</p>
        </div>
        ${seenBadge(site)} ${icon(ChevronRight)}
      </a>
    </li>`;
  }

  #list(sites: Site[]): TemplateResult {
    if (sites.length)
      return html`<ul class="card" aria-label=${t('Sites')}>
        ${sites.map((site) => this.#row(site))}
      </ul>`;
    const about = t(
      'Add your site and paste its snippet once. From then on you launch, pause and schedule widgets here.',
    );
    return html`<div class="card">${emptyState(Globe, t('No sites yet'), about)}</div>`;
  }

  protected override render(): TemplateResult {
    return html`<div class="sections">
      <div class="heading row wrap">
        <div>
          <h1>${t('Sites')}</h1>
          <p class="muted">${t('A site has one snippet for all its widgets, so its pages are edited only once.')}</p>
        </div>
        <button class="primary" ?hidden=${!canEdit()} @click=${this.#create}>${icon(Plus)} ${t('Add a site')}</button>
      </div>
      ${this.#sites.render((sites) => this.#list(sites))}
    </div>`;
  }
}

define('ps-site-list', SiteList);
