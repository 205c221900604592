import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';

/** A list subscribes whom it is sent, so its test is for the marketer's own address. Resolves with the test's body. */
export const askForTestAddress = (): Promise<{ email?: string } | undefined> =>
  openDialog({
    title: t('Send a test'),
    content(close) {
      const submit = (event: SubmitEvent): void => {
        event.preventDefault();
        close({ email: (new FormData(event.target as HTMLFormElement).get('email') as string).trim() || undefined });
      };
      return html`
        <form @submit=${submit}>
          <div class="field">
            <label class="label" for="email">${t('Your own email address')}</label>
            <input id="email" name="email" type="email" autocomplete="email" autofocus aria-describedby="hint" />
            <p id="hint" class="hint">
              ${t('It will be subscribed to the list. Leave it empty to check only the key and the list.')}
            </p>
          </div>
          <div class="actions">
            <button type="button" @click=${() => close()}>${t('Cancel')}</button>
            <button class="primary">${t('Send the test')}</button>
          </div>
        </form>
      `;
    },
  });
