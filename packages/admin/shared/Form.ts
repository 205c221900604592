import { ApiError } from '@popsmith/ui/api';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { html, type TemplateResult } from 'lit';
import { action } from './action';

/** What the reader is told for a status of the server's, in place of its English. */
type Refusals = Record<number, string>;

const tooManyTries = ({ retryAfter }: ApiError): string =>
  retryAfter
    ? t('Too many tries. Try again in {minutes} min.', { minutes: Math.ceil(retryAfter / 60) })
    : t('Too many tries. Wait a while, then try again.');

export const explain = (error: unknown, refusals: Refusals = {}): string =>
  (error instanceof ApiError && { 429: tooManyTries(error), ...refusals }[error.status]) || messageOf(error);

/** Sends a small form, and keeps a refusal on show until the next try. */
export class Form {
  error?: string;

  constructor(private refresh: () => void) {}

  /** A listener for `submit`. `send` gets the values of the fields by their names. */
  submit(send: (values: Record<string, string>, form: HTMLFormElement) => Promise<unknown>, refusals?: Refusals) {
    return (event: Event): Promise<void> => {
      const form = event.currentTarget as HTMLFormElement;
      return action(async () => {
        this.show(undefined);
        try {
          await send(Object.fromEntries(new FormData(form)) as Record<string, string>, form);
        } catch (error) {
          this.show(explain(error, refusals));
          const field = form.querySelector<HTMLInputElement>('[type=password]') ?? form.querySelector('input');
          field?.focus();
          field?.select();
        }
      })(event);
    };
  }

  show(error: string | undefined): void {
    this.error = error;
    this.refresh();
  }

  /** A field names it with `aria-describedby="error"`. */
  alert(): TemplateResult {
    return html`<p id="error" class="notice danger" role="alert" ?hidden=${!this.error}>${this.error}</p>`;
  }
}
