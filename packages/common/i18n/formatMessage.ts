import type { MessageParams } from '../validation/types';
import type { Message } from './types';

/** Numbers of four digits, such as years, get no thousands separator. */
const LARGEST_UNGROUPED = 9999;

/** Fills `{name}` (and `{0}`, by position) from `params`; numbers and ISO dates are written as the language writes them. */
export function formatMessage(message: Message, language: string, params: MessageParams = {}): string {
  const text =
    typeof message === 'string'
      ? message
      : (message[new Intl.PluralRules(language).select(Number(params.count))] ?? message.other ?? '');
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = params[name] ?? Object.values(params)[+name] ?? placeholder;
    if (typeof value === 'number')
      return value.toLocaleString(language, {
        maximumFractionDigits: 20,
        useGrouping: Math.abs(value) > LARGEST_UNGROUPED,
      });
    return /^\d{4}-\d\d-\d\d$/.test(value) ? new Date(value).toLocaleDateString(language, { timeZone: 'UTC' }) : value;
  });
}
