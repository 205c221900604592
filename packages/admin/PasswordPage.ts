import type { LinkPurpose, Role, SignInMethods } from '@claspo/common/api/team';
import { request } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { serverUrl } from '@popsmith/ui/serverUrl';
import { html, LitElement, type TemplateResult } from 'lit';
import { explain, Form } from './shared/Form';
import { hiddenUsername, newPasswordField } from './shared/newPasswordField';
import { Resource } from './shared/Resource';
import { describeRole, roleName } from './shared/session';
import { doorway, doorwayStyles, providerButton } from './signIn/doorway';

interface Link {
  purpose: LinkPurpose;
  email: string;
  role: Role;
}

const secretOfPage = (): string => location.hash.slice(1);

const refusals = (): Record<number, string> => ({
  410: t('It has been used, has expired or was replaced. Ask for a new one.'),
});

async function accept({ password }: Record<string, string>): Promise<void> {
  await request('POST', '/api/links/accept', { secret: secretOfPage(), password });
  location.replace(serverUrl('/'));
}

/** Where an invitation or a reset link leads. The fragment of the address is the link's secret. */
export class PasswordPage extends LitElement {
  static override styles = doorwayStyles;

  #form = new Form(() => this.requestUpdate());
  #link = new Resource(this, () =>
    Promise.all([
      request<Link>('POST', '/api/links/read', { secret: secretOfPage() }),
      request<SignInMethods>('GET', '/api/session/methods'),
    ]),
  );
  /** A newer link that is pasted into the same tab does not load the page again. */
  #followAddress = (): void => void this.#link.reload();

  override connectedCallback(): void {
    super.connectedCallback();
    document.title = `${t('Choose a password')} · Popsmith`;
    addEventListener('hashchange', this.#followAddress);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('hashchange', this.#followAddress);
  }

  #passwordForm(email: string, label: string): TemplateResult {
    return html`<form class="stack" @submit=${this.#form.submit(accept, refusals())}>
      ${hiddenUsername(email)} ${newPasswordField()} ${this.#form.alert()}
      <button class="primary">${label}</button>
    </form>`;
  }

  protected override render(): unknown {
    const { value, error } = this.#link;
    if (error)
      return doorway(
        t('This link does not work'),
        html`<p role="alert">${explain(error, refusals())}</p>
          <a class="button" href=${serverUrl('/signin.html')}>${t('Sign in')}</a>`,
      );
    if (!value) return html`<main></main>`;
    const [{ purpose, email, role }, { provider }] = value;
    if (purpose === 'reset')
      return doorway(
        t('Choose a password'),
        html`<p class="muted">${t('For {email}. You will be signed out everywhere else.', { email })}</p>
          ${this.#passwordForm(email, t('Save and sign in'))}`,
      );
    return doorway(
      t('Join the team'),
      html`<p class="muted">${t('You are invited to Popsmith as {email}.', { email })}</p>
        <p class="notice"><strong>${roleName(role)}.</strong> ${describeRole(role)}</p>
        ${providerButton(provider)} ${this.#passwordForm(email, t('Accept the invitation'))}`,
    );
  }
}

define('ps-password-page', PasswordPage);
