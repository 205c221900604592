import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { html, type CSSResult } from 'lit';
import { Form } from './Form';

interface FormDialog<Result> {
  title: string;
  fields: unknown;
  styles?: CSSResult;
  confirmLabel: string;
  send(values: Record<string, string>): Promise<Result>;
  refusals?: Record<number, string>;
}

/** Stays open, with what was typed, until `send` has succeeded. */
export function formDialog<Result>(options: FormDialog<Result>): Promise<Result | undefined> {
  let form: Form | undefined;
  return openDialog<Result>({
    title: options.title,
    width: 480,
    styles: options.styles,
    content(close, refresh) {
      form ??= new Form(refresh);
      const submit = form.submit(async (values) => close(await options.send(values)), options.refusals);
      return html`<form @submit=${submit}>
        <div class="stack">${options.fields} ${form.alert()}</div>
        <div class="actions">
          <button type="button" @click=${() => close()}>${t('Cancel')}</button>
          <button class="primary">${options.confirmLabel}</button>
        </div>
      </form>`;
    },
  });
}
