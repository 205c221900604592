import { isRightToLeft } from '@claspo/common/languages/tags';
import { textOf } from '@popsmith/ui/textOf';
import { html, nothing, type TemplateResult } from 'lit';
import { typed, valueOf } from './typed';

export interface TextOptions {
  label: string;
  value: unknown;
  placeholder?: string;
  multiline?: boolean;
  type?: string;
  /** Of the text, for spelling and direction. */
  language?: string;
  /** The last segment of the prop path, by which a problem finds this field among its control's. */
  key?: string;
  onInput(text: string): void;
}

export function textInput({
  label,
  value,
  placeholder,
  multiline,
  type,
  language,
  key,
  onInput,
}: TextOptions): TemplateResult {
  const text = typed(textOf(value));
  const input = (event: Event): void => onInput(valueOf(event));
  const dir = language && isRightToLeft(language) ? 'rtl' : nothing;
  return multiline
    ? html`<textarea
        rows="2"
        aria-label=${label}
        placeholder=${placeholder ?? ''}
        lang=${language ?? nothing}
        dir=${dir}
        data-key=${key ?? nothing}
        .value=${text}
        @input=${input}
      ></textarea>`
    : html`<input
        type=${type ?? 'text'}
        autocomplete="off"
        aria-label=${label}
        placeholder=${placeholder ?? ''}
        lang=${language ?? nothing}
        dir=${dir}
        data-key=${key ?? nothing}
        .value=${text}
        @input=${input}
      />`;
}
