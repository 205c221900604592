// The lists of single-use codes. Every change comes in short transactions under the widget's lock, each of which leaves
// the counts right, so visitors draw in between and a kill leaves nothing half done.
import type { CodesAdded } from '@claspo/common/prizes/types';
import { sql } from 'kysely';
import { HttpError } from '../http/HttpError';
import { Slices, writeInSlices } from '../storage/slices';
import type { Database } from '../storage/tables';
import { lockWidget } from '../widgets/WidgetStore';
import { foldCode } from '../pool/codes';
import { warningMark, type PrizeRecord } from '../pool/supply';

const CODES_AT_ONCE = 1000;

export interface ListAddress {
  widgetId: string;
  prizeId: string;
}

export function noSuchPrize(id: string): never {
  throw new HttpError(404, `The widget has no prize "${id}". Save the prizes first.`);
}

async function lockPrizes(trx: Database, { widgetId, prizeId }: ListAddress): Promise<[PrizeRecord, PrizeRecord[]]> {
  await lockWidget(trx, widgetId);
  const all = await trx.selectFrom('prizes').selectAll().where('widget_id', '=', widgetId).execute();
  return [all.find(({ id }) => id === prizeId) ?? noSuchPrize(prizeId), all];
}

async function updatePrize(trx: Database, prize: PrizeRecord, changes: Partial<PrizeRecord>): Promise<void> {
  await trx
    .updateTable('prizes')
    .set({ ...changes, warn_at: warningMark(prize, { ...prize, ...changes }) })
    .where((where) => where.and({ widget_id: prize.widget_id, id: prize.id }))
    .execute();
}

async function deleteUnused(trx: Database, prize: PrizeRecord, foldedCodes: string[]): Promise<void> {
  if (!foldedCodes.length) return;
  const keys = foldedCodes.map((folded) => sql`(${folded}, ${prize.widget_id})`);
  await trx
    .deleteFrom('prize_codes')
    .where(sql<boolean>`(folded, widget_id) in (values ${sql.join(keys)})`)
    .execute();
  await updatePrize(trx, prize, { codes_left: prize.codes_left - foldedCodes.length });
}

/**
 * `replace` is for a list that is stated in full: its codes are taken from the widget's other prizes.
 * `add` leaves them there, also passes over what another widget has, and makes the prize one with a list.
 */
type Mode = 'replace' | 'add';

type Fate = keyof CodesAdded;

async function addSome(trx: Database, address: ListAddress, codes: string[], mode: Mode): Promise<Fate[]> {
  const { widgetId, prizeId } = address;
  const [prize, all] = await lockPrizes(trx, address);
  const fixed = all.flatMap(({ code, position }) => (code === null || position === null ? [] : foldCode(code)));
  const found = await trx
    .selectFrom('prize_codes')
    .select(['folded', 'widget_id', 'prize_id', 'is_given'])
    .where('folded', 'in', codes.map(foldCode))
    .execute();
  const here = new Map(found.filter((row) => row.widget_id === widgetId).map((row) => [row.folded, row]));
  const elsewhere = new Set(found.filter((row) => row.widget_id !== widgetId).map(({ folded }) => folded));

  const fates = codes.map(foldCode).map((folded): Fate => {
    const known = here.get(folded);
    if (known?.is_given) return 'given';
    if (known?.prize_id === prizeId) return 'known';
    if (mode === 'replace') return 'added';
    if (known || fixed.includes(folded)) return 'inOtherPrize';
    return elsewhere.has(folded) ? 'inOtherWidget' : 'added';
  });
  const added = codes.filter((_, index) => fates[index] === 'added');
  if (!added.length) return fates;

  const moved = added.flatMap((code) => here.get(foldCode(code)) ?? []);
  for (const other of all) {
    const taken = moved.filter((row) => row.prize_id === other.id).map(({ folded }) => folded);
    await deleteUnused(trx, other, taken);
  }
  const rows = added.map((code, index) => ({
    folded: foldCode(code),
    widget_id: widgetId,
    prize_id: prizeId,
    position: prize.codes_added + index,
    code,
  }));
  await trx.insertInto('prize_codes').values(rows).execute();
  await updatePrize(trx, prize, {
    codes_left: prize.codes_left + added.length,
    codes_added: prize.codes_added + added.length,
    ...(mode === 'add' && { has_list: 1, code: null }),
  });
  return fates;
}

/** Adds codes, of which no two are alike, to the end of a prize's list. One that has been given is never added again. */
export async function addCodes(db: Database, address: ListAddress, codes: string[], mode: Mode): Promise<CodesAdded> {
  const counts: CodesAdded = { added: 0, known: 0, given: 0, inOtherPrize: 0, inOtherWidget: 0 };
  const slices = new Slices(db, 'write', CODES_AT_ONCE);
  let done = 0;
  while (done < codes.length) {
    const fates = await slices.next((most) =>
      db.transaction().execute((trx) => addSome(trx, address, codes.slice(done, done + most), mode)),
    );
    for (const fate of fates) counts[fate]++;
    done += fates.length;
  }
  return counts;
}

interface ListedCode {
  code: string;
  folded: string;
  position: number;
}

const codesAfter = (
  db: Database,
  address: ListAddress,
  isGiven: boolean,
  after: number,
  most: number,
): Promise<ListedCode[]> =>
  db
    .selectFrom('prize_codes')
    .select(['code', 'folded', 'position'])
    .where((where) => where.and({ widget_id: address.widgetId, prize_id: address.prizeId, is_given: Number(isGiven) }))
    .where('position', '>', after)
    .orderBy('position')
    .limit(most)
    .execute();

/** Deletes a prize's unused codes, but for those that `keeps` wants. It is asked under the widget's lock. */
export async function dropCodes(
  db: Database,
  address: ListAddress,
  keeps: (folded: string, prize: PrizeRecord) => boolean,
): Promise<void> {
  let after = -1;
  await writeInSlices(db, CODES_AT_ONCE, (most) =>
    db.transaction().execute(async (trx) => {
      const [prize] = await lockPrizes(trx, address);
      const rows = await codesAfter(trx, address, false, after, most);
      const unwanted = rows.map(({ folded }) => folded).filter((folded) => !keeps(folded, prize));
      await deleteUnused(trx, prize, unwanted);
      after = rows.at(-1)?.position ?? after;
      return rows.length;
    }),
  );
}

/** A prize's unused or given codes in their order, a page at a time. */
export async function* readCodes(db: Database, address: ListAddress, isGiven: boolean): AsyncGenerator<string[]> {
  const slices = new Slices(db, 'read', CODES_AT_ONCE);
  let after = -1;
  while (true) {
    const rows = await slices.next((most) => codesAfter(db, address, isGiven, after, most));
    const last = rows.at(-1);
    if (!last) return;
    after = last.position;
    yield rows.map(({ code }) => code);
  }
}

/** For a widget that is being deleted, whose codes would else go in one long statement. */
export async function eraseCodes(db: Database, widgetId: string): Promise<void> {
  for (const { id } of await db.selectFrom('prizes').select('id').where('widget_id', '=', widgetId).execute())
    await dropCodes(db, { widgetId, prizeId: id }, () => false);
}
