import { normalizeLanguage } from '@claspo/common/languages/tags';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';

/** The browser's own region where it speaks the page's language, so that a British reader gets British dates. */
const locale = (): string =>
  navigator.languages.map(normalizeLanguage).find((tag) => tag?.startsWith(editorLanguage())) ?? editorLanguage();

export const formatCount = (count: number): string => count.toLocaleString(editorLanguage());

export const formatRate = (rate: number | null): string =>
  rate === null ? '–' : rate.toLocaleString(editorLanguage(), { style: 'percent', maximumFractionDigits: 1 });

function formatDate(instant: string, options: Intl.DateTimeFormatOptions): string {
  try {
    return new Date(instant).toLocaleString(locale(), options);
  } catch {
    // Some systems report a tag such as `en-US@posix`.
    return new Date(instant).toLocaleString(editorLanguage(), options);
  }
}

export const formatTime = (instant: string): string => formatDate(instant, { dateStyle: 'medium', timeStyle: 'short' });

/** A `YYYY-MM-DD` day is the same day in every time zone. */
export const formatDay = (day: string): string => formatDate(day, { month: 'short', day: 'numeric', timeZone: 'UTC' });

export function formatAgo(instant: string): string {
  const minutes = (Date.now() - Date.parse(instant)) / 60_000;
  const relative = new Intl.RelativeTimeFormat(editorLanguage(), { numeric: 'auto' });
  if (minutes < 1) return t('just now');
  if (minutes < 60) return relative.format(-Math.floor(minutes), 'minute');
  if (minutes < 24 * 60) return relative.format(-Math.floor(minutes / 60), 'hour');
  return formatDate(instant, { dateStyle: 'medium' });
}
