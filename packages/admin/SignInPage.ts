import type { SignInMethods } from '@claspo/common/api/team';
import { request } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { safeNext } from './safeNext';
import { Form } from './shared/Form';
import { loadSession } from './shared/session';
import { describeRefusal } from './signIn/describeRefusal';
import { doorway, doorwayStyles, providerButton } from './signIn/doorway';

type Step = 'password' | 'token' | 'forgotten' | 'mailed';

const UNKNOWN_METHODS: SignInMethods = { hasUsers: true, resetsByMail: false, provider: null };

function nextAddress(): string {
  const next = safeNext(new URLSearchParams(location.search).get('next'), location.origin);
  // The server never sees a fragment, so after its redirect the tab that was asked for is on this page's address.
  return next.includes('#') ? next : next + location.hash;
}

async function signIn(credentials: object): Promise<void> {
  await request('POST', '/api/session', credentials);
  location.replace(nextAddress());
}

export class SignInPage extends LitElement {
  static override properties = { step: { state: true } };
  static override styles = doorwayStyles;

  declare step?: Step;
  #methods = UNKNOWN_METHODS;
  #email = '';
  #form = new Form(() => this.requestUpdate());

  override connectedCallback(): void {
    super.connectedCallback();
    document.title = t('Sign in to Popsmith');
    void this.#open();
  }

  async #open(): Promise<void> {
    const refusal = describeRefusal(new URLSearchParams(location.search).get('refused'));
    // The provider sends people here once they are signed in, and so may a link from another site.
    if (!refusal && (await loadSession())) return location.replace(nextAddress());
    this.#methods = await request<SignInMethods>('GET', '/api/session/methods').catch(() => UNKNOWN_METHODS);
    this.#form.show(refusal);
    this.step = this.#methods.hasUsers ? 'password' : 'token';
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('step')) this.renderRoot.querySelector<HTMLElement>('input, .links button')?.focus();
  }

  #link(step: Step, label: string): TemplateResult {
    const go = (): void => {
      this.#form.show(undefined);
      this.step = step;
    };
    return html`<button type="button" @click=${go}>${label}</button>`;
  }

  #emailField(): TemplateResult {
    return html`<label class="field">
      <span class="label">${t('Email')}</span>
      <input
        name="email"
        inputmode="email"
        required
        autocomplete="username"
        autocapitalize="off"
        spellcheck="false"
        value=${this.#email}
        @input=${({ target }: Event) => (this.#email = (target as HTMLInputElement).value)}
      />
    </label>`;
  }

  #withPassword(): TemplateResult {
    const submit = this.#form.submit(signIn, { 401: t('The email address or the password is wrong.') });
    return html`
      ${providerButton(this.#methods.provider, nextAddress())}
      <form class="stack" @submit=${submit}>
        ${this.#emailField()}
        <label class="field">
          <span class="label">${t('Password')}</span>
          <input name="password" type="password" required autocomplete="current-password" aria-describedby="error" />
        </label>
        ${this.#form.alert()}
        <button class="primary">${t('Sign in')}</button>
      </form>
      <div class="links row wrap">
        ${this.#link('forgotten', t('Forgot your password?'))} ${this.#link('token', t('Use the admin token'))}
      </div>
    `;
  }

  #withToken(): TemplateResult {
    return html`
      <form class="stack" @submit=${this.#form.submit(signIn, { 401: t('That is not the admin token.') })}>
        <div class="field">
          <label class="label" for="token">${t('Admin token')}</label>
          <input
            id="token"
            name="token"
            type="password"
            required
            autocomplete="current-password"
            aria-invalid=${!!this.#form.error}
            aria-describedby="error hint"
          />
          <p id="hint" class="hint">${t('Whoever runs this server has it, as POPSMITH_ADMIN_TOKEN.')}</p>
        </div>
        ${this.#form.alert()}
        <button class="primary">${t('Sign in')}</button>
      </form>
      ${this.#methods.hasUsers ? html`<div class="links row">${this.#link('password', t('Use an email address'))}</div>` : ''}
    `;
  }

  #forgotten(): TemplateResult {
    if (!this.#methods.resetsByMail)
      return html`<p>
        ${t('This server sends no mail. Ask an owner of your team for a link to choose a new password.')}
      </p>`;
    if (this.step === 'mailed')
      return html`<p class="notice" role="status">
        ${t('If {email} has a password here, a link is on its way. It works for an hour.', { email: this.#email })}
      </p>`;
    const submit = this.#form.submit(async (values) => {
      await request('POST', '/api/password-resets', values);
      this.step = 'mailed';
    });
    return html`<form class="stack" @submit=${submit}>
      <p class="muted">${t('We will mail you a link to choose a new one.')}</p>
      ${this.#emailField()} ${this.#form.alert()}
      <button class="primary">${t('Mail me a link')}</button>
    </form>`;
  }

  protected override render(): unknown {
    if (!this.step) return html`<main></main>`;
    if (this.step === 'password') return doorway(t('Sign in to Popsmith'), this.#withPassword());
    if (this.step === 'token') return doorway(t('Sign in to Popsmith'), this.#withToken());
    const back = html`<div class="links row">${this.#link('password', t('Back to signing in'))}</div>`;
    return doorway(t('Forgot your password?'), [this.#forgotten(), back]);
  }
}

define('ps-sign-in-page', SignInPage);
