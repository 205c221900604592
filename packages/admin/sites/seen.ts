import type { Site } from '@claspo/common/api/sites';
import { DAY_MS } from '@claspo/common/utils/durations';
import { t } from '@popsmith/ui/i18n/t';
import type { TemplateResult } from 'lit';
import { formatAgo } from '../shared/format';
import { badge } from '../shared/parts';

/** A snippet that nobody has loaded for so long may have been lost in a change of theme. */
const STALE_MS = 7 * DAY_MS;

export function seenBadge({ seen: [latest] }: Site): TemplateResult {
  if (!latest) return badge(t('Not seen yet'), 'warning');
  const isStale = Date.now() - Date.parse(latest.at) > STALE_MS;
  return badge(t('Seen {when}', { when: formatAgo(latest.at) }), isStale ? 'warning' : 'success');
}

export const hostOf = (origin: string | null): string =>
  origin ? origin.replace('https://', '') : t('A page that hides its address');
