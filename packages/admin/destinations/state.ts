import type { Destination } from '@claspo/common/api/destinations';
import { t } from '@popsmith/ui/i18n/t';
import type { TemplateResult } from 'lit';
import { badge } from '../shared/parts';

type State = Pick<Destination, 'state' | 'pause' | 'waiting'>;

export const isTroubled = ({ state, pause }: State): boolean =>
  pause ? pause.cause !== 'manual' : state === 'failing';

export function destinationBadge({ state, pause }: State): TemplateResult {
  if (pause) return badge(t('Paused'), pause.cause === 'manual' ? 'warning' : 'danger');
  return state === 'failing' ? badge(t('Failing'), 'warning') : badge(t('Active'), 'success');
}

function adviceOf({ state, pause }: State): string {
  if (pause?.cause === 'manual') return t('New leads wait until you resume it.');
  if (pause?.cause === 'broken') return t('It stays paused until you put this right and resume it.');
  if (pause) return t('It was paused because it kept failing, and resumes by itself once it works again.');
  return state === 'failing' ? t('Its leads are tried again.') : '';
}

/** What happens next, and how many leads that concerns. Empty while all is well. */
export function describeState(destination: State): string {
  const advice = adviceOf(destination);
  const count = destination.waiting;
  if (!advice || !count) return advice;
  return `${advice} ${t('{count} lead is waiting.|{count} leads are waiting.', { count })}`;
}
