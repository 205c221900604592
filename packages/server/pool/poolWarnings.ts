import type { Warning } from '@claspo/common/document/types';
import { worded } from '@claspo/common/publishing/worded';
import type { Database } from '../storage/tables';
import { readPool } from './supply';

/** What publishing says of the state of the pool, which the document does not know. */
export async function poolWarnings(db: Database, widgetId: string): Promise<Warning[]> {
  const { prizes } = await readPool(db, widgetId);
  const offered = prizes.filter(({ noPrize, weight }) => !noPrize && weight > 0);
  const out = offered.filter(({ supply }) => supply === 'out');
  if (prizes.length && out.length === offered.length)
    return [
      {
        code: 'NO_PRIZE_LEFT',
        path: 'prizes',
        ...worded('No prize can be won: none has both a chance and anything left'),
      },
    ];
  return out.map(({ label }) => ({
    code: 'PRIZE_OUT',
    path: 'prizes',
    ...worded('The prize “{label}” has no codes or stock left, so it is not drawn', { label }),
  }));
}
