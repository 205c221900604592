import type { Warning } from '../document/types';
import { formatMessage } from '../i18n/formatMessage';

/**
 * A warning's English message, with what the editor needs to say it in its own language. `template` is a key of the
 * editor's texts, and gives both English forms where it depends on `count`. A `language` parameter is a language's tag.
 */
export function worded(
  template: string,
  params: Record<string, string | number> = {},
): Pick<Warning, 'message' | 'template' | 'params'> {
  const [one, other] = template.split('|');
  const shown = params.language ? { ...params, language: englishName(String(params.language)) } : params;
  return { message: formatMessage(other ? { one, other } : template, 'en', shown), template, params };
}

function englishName(tag: string): string {
  try {
    return new Intl.DisplayNames('en', { type: 'language' }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}
