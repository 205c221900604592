import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { serverUrl } from '@popsmith/ui/serverUrl';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { KeyRound, Lock, ScrollText, Users } from 'lucide';
import { adminStyles } from './shared/adminStyles';
import './shared/PageFrame';
import { pageTabs, pageTabStyles } from './shared/pageTabs';
import { emptyState } from './shared/parts';
import { currentActor, mayActAs } from './shared/session';
import './team/Log';
import './team/People';
import './team/Tokens';

const tabsOf = () =>
  [
    { hash: '#people', picture: Users, label: t('People'), content: html`<ps-people></ps-people>` },
    { hash: '#tokens', picture: KeyRound, label: t('API tokens'), content: html`<ps-tokens everyones></ps-tokens>` },
    { hash: '#log', picture: ScrollText, label: t('Log'), content: html`<ps-log></ps-log>` },
  ] as const;

/** For owners: the people, everyone's API tokens and the log. The fragment names the tab. */
export class TeamPage extends LitElement {
  static override styles = [
    adminStyles,
    pageTabStyles,
    css`
      .column {
        max-width: 860px;
        margin-inline: auto;
      }

      .notice {
        margin-top: 12px;
      }
    `,
  ];

  #showTab = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    document.title = `${t('Team')} · Popsmith`;
    addEventListener('hashchange', this.#showTab);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('hashchange', this.#showTab);
  }

  #page(): TemplateResult {
    if (!mayActAs('owner')) {
      const account = html`<a class="button" href=${serverUrl('/account.html')}>${t('Your account')}</a>`;
      return html`<div class="card">
        ${emptyState(Lock, t('Only owners manage the team'), t('Your own password and API tokens are in your account.'), account)}
      </div>`;
    }
    const tabs = tabsOf();
    const { hash, content } = tabs.find((tab) => tab.hash === location.hash) ?? tabs[0];
    return html`
      <h1>${t('Team')}</h1>
      <p class="notice" ?hidden=${currentActor()?.kind !== 'developer'}>
        ${t('popsmith dev asks nobody to sign in. Roles and tokens count under popsmith serve.')}
      </p>
      ${pageTabs(t('Team'), tabs, hash)} ${content}
    `;
  }

  protected override render(): TemplateResult {
    return html`<ps-page-frame><div class="column">${this.#page()}</div></ps-page-frame>`;
  }
}

define('ps-team-page', TeamPage);
