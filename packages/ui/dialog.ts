import { css, html, render, type CSSResult } from 'lit';
import { X } from 'lucide';
import { t } from './i18n/t';
import { icon } from './icon';
import { createLayer } from './layer';

const dialogStyles = css`
  dialog {
    width: min(var(--width), 100vw - 32px);
    max-width: none;
    max-height: calc(100dvh - 32px);
    padding: 0;
    border: 0;
    border-radius: var(--ui-radius-large);
    box-shadow: var(--ui-shadow-large);
    color: inherit;

    &[open] {
      display: flex;
      flex-direction: column;
    }

    &::backdrop {
      background: rgb(22 21 36 / 0.5);
    }

    & > header {
      display: flex;
      gap: 8px;
      align-items: center;
      justify-content: space-between;
      padding: 14px 14px 6px 22px;

      & h2 {
        font-size: 16px;
      }
    }
  }

  .body {
    padding: 6px 22px 22px;
    overflow: auto;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    justify-content: flex-end;
    margin-top: 20px;
  }
`;

export interface DialogOptions<Result> {
  title: string;
  /** In pixels; 440 by default. */
  width?: number;
  styles?: CSSResult;
  /** Put buttons in `<div class="actions">`. `refresh` calls this again. */
  content(close: (result?: Result) => void, refresh: () => void): unknown;
}

/** Opens a modal dialog. Resolves with what `close` was given, or undefined when it was dismissed. */
export function openDialog<Result = void>(options: DialogOptions<Result>): Promise<Result | undefined> {
  const root = createLayer(dialogStyles, options.styles);
  const dialog = root.appendChild(document.createElement('dialog'));
  dialog.setAttribute('aria-labelledby', 'dialog-title');
  dialog.style.setProperty('--width', `${options.width ?? 440}px`);

  return new Promise((resolve) => {
    const close = (result?: Result): void => {
      dialog.close();
      root.host.remove();
      resolve(result);
    };
    const refresh = (): void => {
      render(
        html`
          <header>
            <h2 id="dialog-title">${options.title}</h2>
            <button class="icon" aria-label=${t('Close')} @click=${() => close()}>${icon(X)}</button>
          </header>
          <div class="body">${options.content(close, refresh)}</div>
        `,
        dialog,
      );
    };
    dialog.addEventListener('close', () => close());
    refresh();
    dialog.showModal();
  });
}

export interface ConfirmOptions {
  title: string;
  message: unknown;
  confirmLabel: string;
  danger?: boolean;
}

export async function confirmDialog({ title, message, confirmLabel, danger }: ConfirmOptions): Promise<boolean> {
  const confirmed = await openDialog<boolean>({
    title,
    content: (close) => html`
      <div>${message}</div>
      <div class="actions">
        <button autofocus @click=${() => close()}>${t('Cancel')}</button>
        <button class=${danger ? 'danger' : 'primary'} @click=${() => close(true)}>${confirmLabel}</button>
      </div>
    `,
  });
  return !!confirmed;
}

export interface PromptOptions {
  title: string;
  label: string;
  value?: string;
  confirmLabel: string;
  /** Answers with what is wrong, if anything. */
  check?(value: string): string | undefined;
}

/** Asks for one line of text. */
export function promptDialog({ title, label, value, confirmLabel, check }: PromptOptions): Promise<string | undefined> {
  let error: string | undefined;
  return openDialog<string>({
    title,
    content(close, refresh) {
      const submit = (event: SubmitEvent): void => {
        event.preventDefault();
        const answer = (new FormData(event.target as HTMLFormElement).get('answer') as string).trim();
        error = check?.(answer);
        if (error) refresh();
        else close(answer);
      };
      return html`
        <form @submit=${submit}>
          <label class="field">
            <span class="label">${label}</span>
            <input
              name="answer"
              autofocus
              autocomplete="off"
              value=${value ?? ''}
              aria-invalid=${!!error}
              aria-describedby="error"
              @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
            />
          </label>
          <p id="error" class="error" role="alert">${error}</p>
          <div class="actions">
            <button type="button" @click=${() => close()}>${t('Cancel')}</button>
            <button class="primary">${confirmLabel}</button>
          </div>
        </form>
      `;
    },
  });
}
