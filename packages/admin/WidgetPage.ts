import type { WidgetSummary } from '@claspo/common/api/types';
import { api, ApiError, widgetPath } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { serverUrl } from '@popsmith/ui/serverUrl';
import { css, html, LitElement, type TemplateResult } from 'lit';
import {
  ArrowLeft,
  ChartColumn,
  ExternalLink,
  Eye,
  FlaskConical,
  Gift,
  Inbox,
  Pencil,
  Rocket,
  SearchX,
  Send,
  Settings,
} from 'lucide';
import './abtests/TestsTab';
import { WEBHOOKS_HASH } from './destinations/DestinationsTab';
import './leads/LeadsTab';
import './numbers/NumbersTab';
import './prizes/PrizesTab';
import './releases/ReleasesTab';
import { adminStyles } from './shared/adminStyles';
import './shared/PageFrame';
import { pageTabs, pageTabStyles } from './shared/pageTabs';
import { badge, emptyState, pageUrl, stateBadge } from './shared/parts';
import { Resource } from './shared/Resource';
import { canEdit } from './shared/session';
import './widget/SettingsTab';

const tabsOf = (id: string) =>
  [
    { hash: '#leads', picture: Inbox, label: t('Leads'), content: html`<ps-leads-tab .widgetId=${id}></ps-leads-tab>` },
    {
      hash: '#numbers',
      picture: ChartColumn,
      label: t('Numbers'),
      content: html`<ps-numbers-tab .widgetId=${id}></ps-numbers-tab>`,
    },
    {
      hash: '#tests',
      picture: FlaskConical,
      label: t('A/B tests'),
      content: html`<ps-tests-tab .widgetId=${id}></ps-tests-tab>`,
    },
    {
      hash: '#prizes',
      picture: Gift,
      label: t('Prizes'),
      content: html`<ps-prizes-tab .widgetId=${id}></ps-prizes-tab>`,
    },
    {
      hash: '#releases',
      picture: Rocket,
      label: t('Releases'),
      content: html`<ps-releases-tab .widgetId=${id}></ps-releases-tab>`,
    },
    {
      hash: '#destinations',
      picture: Send,
      label: t('Destinations'),
      content: html`<ps-destinations-tab .widgetId=${id}></ps-destinations-tab>`,
    },
    {
      hash: '#settings',
      picture: Settings,
      label: t('Settings'),
      content: html`<ps-settings-tab .widgetId=${id}></ps-settings-tab>`,
    },
  ] as const;

/** All about one widget but its design. `?widget=` names it, and the fragment names the tab. */
export class WidgetPage extends LitElement {
  static override styles = [
    adminStyles,
    pageTabStyles,
    css`
      .back {
        width: fit-content;
        min-height: 24px;
        gap: 4px;
        color: var(--ui-muted);
        text-decoration: none;

        &:hover {
          color: var(--ui-accent);
        }
      }

      .title {
        flex: 1 1 260px;
        gap: 4px 12px;
      }
    `,
  ];

  #id = new URLSearchParams(location.search).get('widget');
  #widget = new Resource(this, async () => {
    if (!this.#id) throw new ApiError(404);
    return api<WidgetSummary>('GET', widgetPath(this.#id, '/summary'));
  });
  #showTab = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('hashchange', this.#showTab);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('hashchange', this.#showTab);
  }

  protected override updated(): void {
    const tab = this.renderRoot.querySelector('[aria-current=page]')?.textContent?.trim();
    document.title = [tab, this.#widget.value?.name, 'Popsmith'].filter(Boolean).join(' · ');
  }

  #page({ id, name, state, hasUnpublishedChanges, isTesting }: WidgetSummary): TemplateResult {
    const tabs = tabsOf(id);
    const wanted = location.hash === WEBHOOKS_HASH ? '#destinations' : location.hash;
    const { hash: current, content } = tabs.find(({ hash }) => hash === wanted) ?? tabs[0];
    return html`
      <a class="back row" href=${serverUrl('/')}>${icon(ArrowLeft)} ${t('All widgets')}</a>
      <div class="row wrap">
        <div class="title row wrap">
          <h1>${name.trim() || t('Untitled widget')}</h1>
          ${stateBadge(state)} ${isTesting ? badge(t('Test running')) : ''}
          ${state !== 'draft' && hasUnpublishedChanges ? html`<span class="hint">${t('Unpublished changes')}</span>` : ''}
        </div>
        <a class="button" href=${pageUrl('script', id)} target="_blank" ?hidden=${state !== 'live'}>
          ${icon(ExternalLink)} ${t('Sample page')}
        </a>
        <a class="button primary" href=${pageUrl('editor', id)}
          >${icon(canEdit() ? Pencil : Eye)} ${canEdit() ? t('Edit') : t('Preview')}</a
        >
      </div>
      ${pageTabs(name, tabs, current)}
      <div @widget-changed=${() => this.#widget.reload()}>${content}</div>
    `;
  }

  protected override render(): TemplateResult {
    const { error } = this.#widget;
    const isMissing = error instanceof ApiError && [400, 404].includes(error.status);
    const home = html`<a class="button" href=${serverUrl('/')}>${t('All widgets')}</a>`;
    return html`<ps-page-frame>
      ${
        isMissing
          ? html`<div class="card">
              ${emptyState(SearchX, t('There is no such widget'), t('It may have been deleted.'), home)}
            </div>`
          : this.#widget.render((widget) => this.#page(widget))
      }
    </ps-page-frame>`;
  }
}

define('ps-widget-page', WidgetPage);
