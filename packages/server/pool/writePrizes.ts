// What a pool's prizes are, apart from their lists of codes. Call these in a transaction that has the widget locked.
import { toPrizeLabel } from '@claspo/common/prizes/labels';
import type { PrizeInput } from '@claspo/common/prizes/types';
import type { Database } from '../storage/tables';
import { prizesInPool, warningMark, type PrizeRecord } from './supply';

/** Makes a row, outside the pool, for each prize that has none. */
export async function prepareRows(trx: Database, widgetId: string, prizes: PrizeInput[]): Promise<void> {
  if (!prizes.length) return;
  await trx
    .insertInto('prizes')
    .values(prizes.map(({ id, label }) => ({ widget_id: widgetId, id, label, weight: 0 })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

function columnsOf(prize: PrizeInput, position: number, stored: PrizeRecord): Partial<PrizeRecord> {
  const { label, weight, noPrize, stock = null, code = null, codes } = prize;
  const keepsList = codes === undefined && !!stored.has_list && code === null && !noPrize;
  return { position, label, weight, stock, code, is_blank: Number(!!noPrize), has_list: Number(!!codes || keepsList) };
}

/** Makes these prizes the pool. Answers the ids of those that have lost their list. */
export async function writePrizes(trx: Database, widgetId: string, prizes: PrizeInput[]): Promise<string[]> {
  await prepareRows(trx, widgetId, prizes);
  const withoutList = [];
  for (const stored of await trx.selectFrom('prizes').selectAll().where('widget_id', '=', widgetId).execute()) {
    const position = prizes.findIndex(({ id }) => id === stored.id);
    const prize = prizes[position];
    if (!prize && stored.position === null) continue;
    const changes = prize ? columnsOf(prize, position, stored) : { position: null, has_list: 0 };
    if (stored.has_list && !changes.has_list) withoutList.push(stored.id);
    await trx
      .updateTable('prizes')
      .set({ ...changes, warn_at: warningMark(stored, { ...stored, ...changes }) })
      .where((where) => where.and({ widget_id: widgetId, id: stored.id }))
      .execute();
  }
  const labels = prizes.length ? JSON.stringify(prizes.map(toPrizeLabel)) : null;
  await trx.updateTable('widgets').set({ prize_labels: labels }).where('id', '=', widgetId).execute();
  return withoutList;
}

/** The pool of a copy. Single-use codes stay with the original, so each of its lists is empty. */
export async function copyOfPool(db: Database, widgetId: string): Promise<PrizeInput[]> {
  const prizes = await prizesInPool(db, widgetId).execute();
  return prizes.map(({ id, label, weight, stock, code, is_blank, has_list }) => ({
    id,
    label,
    weight,
    stock,
    code,
    noPrize: !!is_blank,
    codes: has_list ? [] : null,
  }));
}
