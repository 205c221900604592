import type { Lead } from '@claspo/common/api/types';
import { t } from '@popsmith/ui/i18n/t';
import { nothing } from 'lit';
import { badge } from '../shared/parts';

/** Where a lead stands with double opt-in. Nothing for one that was not asked to confirm. */
export function statusBadge({ status }: Lead): unknown {
  if (status === 'pending') return badge(t('Not confirmed'), 'warning');
  return status === 'confirmed' ? badge(t('Confirmed'), 'success') : nothing;
}
