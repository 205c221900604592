import type { Session } from '@claspo/common/api/team';
import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { toast } from '@popsmith/ui/toast';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { adminStyles } from './shared/adminStyles';
import { Form } from './shared/Form';
import { hiddenUsername, newPasswordField } from './shared/newPasswordField';
import './shared/PageFrame';
import { cardHeader } from './shared/parts';
import { Resource } from './shared/Resource';
import { describeRole, roleName } from './shared/session';
import './team/Tokens';

async function changePassword(values: Record<string, string>, form: HTMLFormElement): Promise<void> {
  await api('PUT', '/api/account/password', values);
  form.reset();
  toast(t('Your password is changed.'));
}

/** The reader's own role, password and API tokens. */
export class AccountPage extends LitElement {
  static override styles = [
    adminStyles,
    css`
      .sections {
        max-width: 860px;
        margin-inline: auto;
        overflow-wrap: anywhere;
      }

      .field {
        max-width: 380px;
      }
    `,
  ];

  #account = new Resource(this, () => api<Session>('GET', '/api/session'));
  #form = new Form(() => this.requestUpdate());

  override connectedCallback(): void {
    super.connectedCallback();
    document.title = `${t('Your account')} · Popsmith`;
  }

  #password({ actor: { email }, hasPassword }: Session): TemplateResult {
    if (!email)
      return html`<p class="notice">
        ${t('The admin token is no account, and the log cannot tell who used it. Invite yourself on the Team page.')}
      </p>`;
    if (!hasPassword)
      return html`<section class="card">
        ${cardHeader(t('Password'), t('You sign in through your provider. An owner can give you a link to choose a password.'))}
      </section>`;
    const submit = this.#form.submit(changePassword, { 422: t('That is not your current password.') });
    return html`<form class="card" @submit=${submit}>
      ${cardHeader(t('Password'), t('Changing it signs you out everywhere else.'))}
      <div class="inside stack">
        ${hiddenUsername(email)}
        <label class="field">
          <span class="label">${t('Current password')}</span>
          <input
            name="currentPassword"
            type="password"
            required
            autocomplete="current-password"
            aria-describedby="error"
          />
        </label>
        ${newPasswordField()} ${this.#form.alert()}
      </div>
      <footer><span></span><button class="primary">${t('Change the password')}</button></footer>
    </form>`;
  }

  #content(account: Session): TemplateResult {
    const { email, role } = account.actor;
    return html`
      <section class="card">
        ${cardHeader(email ?? t('Admin token'), `${roleName(role)}. ${describeRole(role)}`)}
      </section>
      ${this.#password(account)}
      <ps-tokens></ps-tokens>
    `;
  }

  protected override render(): TemplateResult {
    return html`<ps-page-frame>
      <div class="sections">
        <h1>${t('Your account')}</h1>
        ${this.#account.render((account) => this.#content(account))}
      </div>
    </ps-page-frame>`;
  }
}

define('ps-account-page', AccountPage);
