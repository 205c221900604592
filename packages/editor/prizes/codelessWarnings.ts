import type { Warning } from '@claspo/common/document/types';
import { t } from '@popsmith/ui/i18n/t';
import { lacksCode } from '@popsmith/ui/prizes/supplyText';
import type { Store } from '../state/Store';

/**
 * A template's prizes come without codes, which is easy to miss. A prize may well need none, so this is told after
 * publishing and stands in nobody's way.
 */
export async function codelessWarnings({ config, state }: Store): Promise<Warning[]> {
  const pool = state.widget.prizeLabels?.length ? await config.prizes?.load().catch(console.error) : undefined;
  const names = pool?.prizes.filter(lacksCode).map(({ label }) => label) ?? [];
  const message = t('Winners of these prizes get no code: {names}. You can add codes under Prizes at any time.', {
    names: names.join(', '),
  });
  return names.length ? [{ code: 'PRIZE_WITHOUT_CODE', message }] : [];
}
