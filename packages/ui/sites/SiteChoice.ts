import type { Site, SiteWidget } from '@claspo/common/api/sites';
import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { Plus } from 'lucide';
import { baseStyles } from '../baseStyles';
import { define } from '../define';
import { t } from '../i18n/t';
import { icon } from '../icon';
import { messageOf } from '../messageOf';
import { containerOf, sitePageUrl, sitesApi } from './sitesApi';

/** What still stands between the widget and the site's visitors, if anything. */
function describe(site: Site, member: SiteWidget | undefined): string {
  if (!member) return t('Not on this site');
  if (member.status === 'live') return site.seen.length ? t('Live') : t('Waits for the site’s snippet');
  return { draft: t('Draft'), paused: t('Paused'), scheduled: t('Scheduled'), ended: t('Ended') }[member.status];
}

/** Puts one widget on sites and takes it off them, with a switch for each. */
class SiteChoice extends LitElement {
  static override properties = {
    widgetId: {},
    readOnly: { type: Boolean },
    sites: { state: true },
    error: { state: true },
  };
  static override styles = css`
    ${baseStyles}

    :host {
      font-size: inherit;
    }

    ul {
      max-height: 200px;
      margin: 0;
      padding: 0;
      overflow: auto;
      border: 1px solid var(--ui-line);
      border-radius: 10px;
    }

    li.row {
      flex-wrap: wrap;
      gap: 0 12px;
      padding: 6px 12px;

      & + li {
        border-top: 1px solid var(--ui-line);
      }
    }

    li label {
      flex: 1 1 140px;
      min-width: 0;
      min-height: var(--ui-control);
      font-weight: 550;
      cursor: pointer;
    }

    li a {
      padding-block: 4px;
    }

    code {
      padding: 8px 12px;
      border-radius: var(--ui-radius);
      background: var(--ui-sunken);
      overflow-wrap: anywhere;
      user-select: all;
    }
  `;

  declare widgetId: string;
  declare readOnly?: boolean;
  declare sites?: Site[];
  declare error?: string;
  #changes = Promise.resolve();

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('widgetId')) this.#change(async () => {});
  }

  /** One after another, so that quick presses reach the server in their order. */
  #change(work: () => Promise<unknown>): void {
    const turn = this.#changes.then(async () => {
      try {
        await work();
        const sites = await sitesApi.list();
        this.error = undefined;
        if (turn === this.#changes) this.sites = sites;
      } catch (error) {
        this.error = messageOf(error);
        // The switches go back to what the server has.
        this.sites = await sitesApi.list().catch(() => this.sites && [...this.sites]);
      }
    });
    this.#changes = turn;
  }

  #memberOf({ widgets }: Site): SiteWidget | undefined {
    return widgets.find(({ id }) => id === this.widgetId);
  }

  #row(site: Site): TemplateResult {
    const member = this.#memberOf(site);
    const toggle = ({ target }: Event): void => {
      const { checked } = target as HTMLInputElement;
      this.#change(() => (checked ? sitesApi.place : sitesApi.takeOff)(site.id, this.widgetId));
    };
    return html`<li class="row">
      <label class="row">
        <input type="checkbox" role="switch" .checked=${live(!!member)} ?disabled=${this.readOnly} @change=${toggle} />
        <span class="truncate">${site.name}</span>
      </label>
      <span class="hint" role="status">${describe(site, member)}</span>
      <a href=${sitePageUrl(site.id)} aria-label=${t('Manage {name}', { name: site.name })}>${t('Manage')}</a>
    </li>`;
  }

  #firstSite(): TemplateResult {
    const create = (event: SubmitEvent): void => {
      event.preventDefault();
      const name = new FormData(event.target as HTMLFormElement).get('name') as string;
      this.#change(async () => {
        // A second press must not make a second site.
        const [site = await sitesApi.create(name)] = await sitesApi.list();
        await sitesApi.place(site.id, this.widgetId);
      });
    };
    return html`<p class="muted">
        ${t('A site has one snippet for all its widgets, so its pages are edited only once.')}
      </p>
      <form class="row" ?hidden=${this.readOnly} @submit=${create}>
        <input
          name="name"
          required
          maxlength="200"
          aria-label=${t('Name of the site')}
          placeholder=${t('Name of the site')}
        />
        <button>${icon(Plus)} ${t('Add a site')}</button>
      </form>`;
  }

  #list(sites: Site[]): TemplateResult {
    const needsContainer = sites.some((site) => this.#memberOf(site)?.layout === 'BUILT_IN');
    return html`<ul aria-label=${t('Sites')}>
        ${sites.map((site) => this.#row(site))}
      </ul>
      ${
        needsContainer
          ? html`<p class="hint">${t('The widget shows on the pages that have this container:')}</p>
              <code>${containerOf(this.widgetId)}</code>`
          : nothing
      }`;
  }

  protected override render(): TemplateResult {
    const { sites, error } = this;
    return html`<div class="stack">
      ${sites && (sites.length ? this.#list(sites) : this.#firstSite())}
      ${error ? html`<p class="notice danger" role="alert">${error}</p>` : nothing}
    </div>`;
  }
}

define('ps-site-choice', SiteChoice);
