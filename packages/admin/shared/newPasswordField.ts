import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from '@claspo/common/api/team';
import { t } from '@popsmith/ui/i18n/t';
import { html, type TemplateResult } from 'lit';

function reveal({ target }: Event): void {
  const box = target as HTMLInputElement;
  const field = box.form?.elements.namedItem('password') as HTMLInputElement;
  field.type = box.checked ? 'text' : 'password';
}

/** Seeing the password takes the place of typing it twice. */
export const newPasswordField = (): TemplateResult => html`
  <div class="field">
    <label class="label" for="new-password">${t('New password')}</label>
    <input
      id="new-password"
      name="password"
      type="password"
      required
      minlength=${MIN_PASSWORD_LENGTH}
      maxlength=${MAX_PASSWORD_LENGTH}
      autocomplete="new-password"
      autocapitalize="off"
      spellcheck="false"
      aria-describedby="password-hint"
    />
    <p id="password-hint" class="hint">
      ${t('At least {least} characters. A few unrelated words work well.', { least: MIN_PASSWORD_LENGTH })}
    </p>
    <label class="row"><input type="checkbox" @change=${reveal} /> ${t('Show it')}</label>
  </div>
`;

/** Tells a password manager whose password this is. */
export const hiddenUsername = (email: string): TemplateResult =>
  html`<input hidden readonly autocomplete="username" value=${email} />`;
