import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { serverUrl } from '@popsmith/ui/serverUrl';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { Eye, Globe, HardDrive, LogOut, Mail, Palette, Users } from 'lucide';
import { action } from './action';
import { adminStyles } from './adminStyles';
import { avatar, avatarStyles } from './avatar';
import { logo } from './brand';
import './EditorLanguage';
import { Resource } from './Resource';
import { canEdit, loadSession, mayActAs } from './session';

/** The bar at the top of a page, and the column that holds its content. */
class PageFrame extends LitElement {
  static override styles = [
    adminStyles,
    avatarStyles,
    css`
      :host {
        --gutter: max(clamp(16px, 3vw, 40px), (100% - 1400px) / 2);
        min-height: 100dvh;
        background: var(--ui-sunken);
      }

      header {
        height: 56px;
        padding: 0 var(--gutter);
        border-bottom: 1px solid var(--ui-line);
        background: var(--ui-surface);
      }

      .brand {
        margin-inline-end: auto;
        color: inherit;
        font-size: 16px;
        font-weight: 650;
        letter-spacing: -0.01em;
        text-decoration: none;
      }

      .account {
        flex: 0 1 auto;
        min-width: 36px;
        max-width: 260px;
        padding-inline: 3px 8px;
      }

      .viewing {
        padding: 8px var(--gutter);
        background: var(--ui-accent-soft);
        font-size: 13px;
      }

      @media (max-width: 960px) {
        header.row {
          gap: 0;
        }

        header .quiet {
          padding-inline: 8px;
        }

        .wide {
          position: absolute;
          width: 1px;
          overflow: hidden;
          clip-path: inset(50%);
          white-space: nowrap;
        }
      }

      @media (max-width: 420px) {
        header.row {
          padding-inline: 10px 4px;
        }

        header .quiet {
          padding-inline: 5px;
        }

        ps-editor-language {
          min-width: 0;
        }
      }

      main {
        padding: 28px var(--gutter) 64px;
      }
    `,
  ];

  #session = new Resource(this, loadSession);

  #signOut = action(async () => {
    await api('DELETE', '/api/session');
    location.assign(serverUrl('/signin.html'));
  });

  #account(): unknown {
    const { mode, actor } = this.#session.value ?? {};
    if (mode !== 'serve' || !actor) return '';
    return html`
      <a class="account button quiet" href=${serverUrl('/account.html')} title=${t('Your account')}>
        ${avatar(actor.email)} <span class="wide truncate">${actor.email ?? t('Admin')}</span>
      </a>
      <button class="quiet" @click=${this.#signOut}>${icon(LogOut)} <span class="wide">${t('Sign out')}</span></button>
    `;
  }

  protected override render(): TemplateResult {
    return html`
      <header class="row">
        <a class="brand row" href=${serverUrl('/')}>${logo()} <span class="wide">Popsmith</span></a>
        ${this.#session.value?.mode === 'dev' ? html`<a class="button quiet" href=${serverUrl('/mail.html')}>${icon(Mail)} <span class="wide">${t('Mail')}</span></a>` : ''}
        <a class="button quiet" href=${serverUrl('/sites.html')}
          >${icon(Globe)} <span class="wide">${t('Sites')}</span></a
        >
        <a class="button quiet" href=${serverUrl('/brand.html')}
          >${icon(Palette)} <span class="wide">${t('Brand kit')}</span></a
        >
        <a class="button quiet" href=${serverUrl('/team.html')} ?hidden=${!mayActAs('owner')}>
          ${icon(Users)} <span class="wide">${t('Team')}</span>
        </a>
        <a class="button quiet" href=${serverUrl('/storage.html')}
          >${icon(HardDrive)} <span class="wide">${t('Storage')}</span></a
        >
        <ps-editor-language></ps-editor-language>
        ${this.#account()}
      </header>
      <p class="viewing row" ?hidden=${canEdit()}>
        ${icon(Eye)} ${t('You are a viewer, so you cannot change or export anything. An owner can make you an editor.')}
      </p>
      <main><slot></slot></main>
    `;
  }
}

define('ps-page-frame', PageFrame);
