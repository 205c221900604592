// How much of each prize is left.
import type { Pool, PoolPrize } from '@claspo/common/prizes/types';
import type { Selectable, SelectQueryBuilder } from 'kysely';
import type { Database, Tables } from '../storage/tables';

export type PrizeRecord = Selectable<Tables['prizes']>;

/** A prize runs low when this share is left of what it had when it was last topped up. */
const LOW_SHARE = 0.2;

/** `Infinity` where nothing limits it. */
export function leftOf({ stock, given, has_list, codes_left }: PrizeRecord): number {
  return Math.min(stock === null ? Infinity : Math.max(0, stock - given), has_list ? codes_left : Infinity);
}

/** The mark for a prize that its owner has changed. Saving it as it was must not put off the warning. */
export function warningMark(before: PrizeRecord, after: PrizeRecord): number {
  const left = leftOf(after);
  if (left === leftOf(before)) return before.warn_at;
  return Number.isFinite(left) ? Math.max(0, Math.min(left - 1, Math.ceil(left * LOW_SHARE))) : 0;
}

export function supplyOf(prize: PrizeRecord): PoolPrize['supply'] {
  const left = leftOf(prize);
  if (!left) return 'out';
  return left <= prize.warn_at ? 'low' : 'enough';
}

export const prizesInPool = (db: Database, widgetId: string): SelectQueryBuilder<Tables, 'prizes', PrizeRecord> =>
  db
    .selectFrom('prizes')
    .selectAll()
    .where('widget_id', '=', widgetId)
    .where('position', 'is not', null)
    .orderBy('position');

function codeKindOf({ has_list, code }: PrizeRecord): PoolPrize['codeKind'] {
  if (has_list) return 'list';
  return code === null ? 'none' : 'fixed';
}

export function toPoolPrize(prize: PrizeRecord): PoolPrize {
  const { id, label, weight, given } = prize;
  const left = leftOf(prize);
  return {
    id,
    label,
    weight,
    noPrize: prize.is_blank ? true : undefined,
    stock: prize.stock ?? undefined,
    code: prize.code ?? undefined,
    codeKind: codeKindOf(prize),
    codesLeft: prize.has_list ? prize.codes_left : undefined,
    given,
    left: Number.isFinite(left) ? left : undefined,
    supply: supplyOf(prize),
  };
}

export const readPool = async (db: Database, widgetId: string): Promise<Pool> => ({
  prizes: (await prizesInPool(db, widgetId).execute()).map(toPoolPrize),
});

/** Also where its prizes have since been taken out. */
export const hasHadPool = async (db: Database, widgetId: string): Promise<boolean> =>
  !!(await db.selectFrom('prizes').select('id').where('widget_id', '=', widgetId).limit(1).executeTakeFirst());
