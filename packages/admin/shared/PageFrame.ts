import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { serverUrl } from '@popsmith/ui/serverUrl';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { LogOut, Mail } from 'lucide';
import { action } from './action';
import { adminStyles } from './adminStyles';
import { logo } from './brand';
import './EditorLanguage';
import { Resource } from './Resource';

/** The bar at the top of a page, and the column that holds its content. */
class PageFrame extends LitElement {
  static override styles = [
    adminStyles,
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

      main {
        padding: 28px var(--gutter) 64px;
      }
    `,
  ];

  #session = new Resource(this, () => api<{ mode: string }>('GET', '/api/session'));

  #signOut = action(async () => {
    await api('DELETE', '/api/session');
    location.assign(serverUrl('/signin.html'));
  });

  protected override render(): TemplateResult {
    return html`
      <header class="row">
        <a class="brand row" href=${serverUrl('/')}>${logo()} Popsmith</a>
        ${this.#session.value?.mode === 'dev' ? html`<a class="button quiet" href=${serverUrl('/mail.html')}>${icon(Mail)} ${t('Mail')}</a>` : ''}
        <ps-editor-language></ps-editor-language>
        ${
          this.#session.value?.mode === 'serve'
            ? html`<button class="quiet" @click=${this.#signOut}>${icon(LogOut)} ${t('Sign out')}</button>`
            : ''
        }
      </header>
      <main><slot></slot></main>
    `;
  }
}

define('ps-page-frame', PageFrame);
