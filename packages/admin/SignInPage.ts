import { ApiError, request } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { safeNext } from './safeNext';
import { action } from './shared/action';
import { adminStyles } from './shared/adminStyles';
import { logo } from './shared/brand';
import './shared/EditorLanguage';

function explain(error: unknown): string {
  const status = error instanceof ApiError ? error.status : undefined;
  if (status === 401) return t('That is not the admin token.');
  return status === 429 ? t('Too many tries. Wait a while, then try again.') : messageOf(error);
}

export class SignInPage extends LitElement {
  static override properties = { error: { state: true } };
  static override styles = [
    adminStyles,
    css`
      main {
        --ui-control: 40px;
        display: grid;
        grid-template-columns: min(400px, 100%);
        gap: 20px;
        place-content: center;
        min-height: 100dvh;
        padding: 16px;
        background: radial-gradient(60% 50% at 50% 0, #e2e0fc, transparent) var(--ui-sunken);
      }

      form.card {
        gap: 16px;
        padding: 36px 32px 32px;
        box-shadow: 0 16px 48px -16px rgb(28 27 41 / 0.18);
      }

      .error {
        font-size: 13px;
      }

      ps-editor-language {
        justify-self: center;
      }
    `,
  ];

  declare error?: string;

  override connectedCallback(): void {
    super.connectedCallback();
    document.title = t('Sign in to Popsmith');
    // A link from another site arrives without the SameSite cookie, though the session may be there.
    request('GET', '/api/session').then(this.#goOn, () => {});
  }

  protected override firstUpdated(): void {
    this.#input.focus();
  }

  get #input(): HTMLInputElement {
    return this.renderRoot.querySelector('#token') as HTMLInputElement;
  }

  #goOn = (): void => {
    const next = safeNext(new URLSearchParams(location.search).get('next'), location.origin);
    // The server never sees a fragment, so after its redirect the tab that was asked for is on this page's address.
    location.replace(next.includes('#') ? next : next + location.hash);
  };

  #signIn = action(async () => {
    this.error = undefined;
    try {
      await request('POST', '/api/session', { token: this.#input.value.trim() });
      this.#goOn();
    } catch (error) {
      this.error = explain(error);
      this.#input.select();
    }
  });

  protected override render(): TemplateResult {
    return html`
      <main>
        <form class="card stack" @submit=${this.#signIn}>
          ${logo(44)}
          <h1>${t('Sign in to Popsmith')}</h1>
          <div class="field">
            <label class="label" for="token">${t('Admin token')}</label>
            <input
              id="token"
              type="password"
              required
              autocomplete="current-password"
              aria-invalid=${!!this.error}
              aria-describedby="error hint"
            />
            <p id="error" class="error" role="alert">${this.error}</p>
            <p id="hint" class="hint">${t('Whoever runs this server has it, as POPSMITH_ADMIN_TOKEN.')}</p>
          </div>
          <button class="primary">${t('Sign in')}</button>
        </form>
        <ps-editor-language></ps-editor-language>
      </main>
    `;
  }
}

define('ps-sign-in-page', SignInPage);
