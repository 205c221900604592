import type { PrizeInput } from '@claspo/common/prizes/types';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { HttpError } from '../http/HttpError';
import type { Database } from '../storage/tables';
import { lockWidget } from '../widgets/WidgetStore';
import { addCodes, dropCodes } from './codeLists';
import { foldCode, isCode, LONGEST_CODE, tidyCode } from '../pool/codes';
import { prepareRows, writePrizes } from '../pool/writePrizes';

/** Visitors get their turn after this many codes have been looked at. */
const CODES_IN_A_TURN = 2000;

/** By folded code, the prize whose list has it. */
type Holders = Map<string, PrizeInput>;

function refuse(detail: string): never {
  throw new HttpError(422, `${detail} Nothing was changed.`);
}

function refuseShared(code: string, one: PrizeInput, other: PrizeInput): never {
  refuse(`The code "${code}" is in "${one.label}" and in "${other.label}". A single-use code belongs to one prize.`);
}

/** Blank lines and repeats are left out. */
async function tidyList(prize: PrizeInput, codes: string[], holders: Holders): Promise<string[]> {
  const tidied = [];
  for (const [index, text] of codes.entries()) {
    if (index % CODES_IN_A_TURN === CODES_IN_A_TURN - 1) await nextTurn();
    const code = tidyCode(text);
    const holder = holders.get(foldCode(code));
    if (!code || holder === prize) continue;
    if (holder) refuseShared(code, holder, prize);
    if (!isCode(code))
      refuse(`Code ${index + 1} of "${prize.label}" is not one line of up to ${LONGEST_CODE} characters.`);
    holders.set(foldCode(code), prize);
    tidied.push(code);
  }
  return tidied;
}

async function tidyPrize(prize: PrizeInput, holders: Holders): Promise<PrizeInput> {
  const code = tidyCode(prize.code ?? '') || null;
  const codes = prize.codes && (await tidyList(prize, prize.codes, holders));
  if (code && codes?.length) refuse(`"${prize.label}" has both "code" and "codes". Give it one of them.`);
  if (prize.noPrize && (code || codes?.length)) refuse(`"${prize.label}" is no prize, so it cannot have a code.`);
  return { ...prize, code, codes: code || prize.noPrize ? null : codes };
}

/** A fixed code goes to every winner, so it must not also be somebody's own. */
async function refuseFixedInList(
  db: Database,
  widgetId: string,
  prizes: PrizeInput[],
  holders: Holders,
): Promise<void> {
  for (const prize of prizes) {
    if (!prize.code) continue;
    const key = { folded: foldCode(prize.code), widget_id: widgetId, is_given: 0 };
    const stored = await db
      .selectFrom('prize_codes')
      .select('prize_id')
      .where((where) => where.and(key))
      .executeTakeFirst();
    const holder =
      holders.get(key.folded) ?? prizes.find(({ id, codes }) => id === stored?.prize_id && codes === undefined);
    if (holder) refuseShared(prize.code, holder, prize);
  }
}

/**
 * Makes these prizes the widget's pool. The codes come first and the prizes last, all at once, so no visitor meets a
 * prize whose codes are still on their way. To repeat it changes nothing: what has been given stays given.
 */
export async function replacePool(db: Database, widgetId: string, given: PrizeInput[]): Promise<void> {
  const holders: Holders = new Map();
  const prizes: PrizeInput[] = [];
  for (const prize of given) prizes.push(await tidyPrize(prize, holders));
  await refuseFixedInList(db, widgetId, prizes, holders);

  const underLock = <Result>(write: (trx: Database) => Promise<Result>): Promise<Result> =>
    db.transaction().execute(async (trx) => {
      await lockWidget(trx, widgetId);
      return write(trx);
    });

  await underLock((trx) => prepareRows(trx, widgetId, prizes));
  for (const { id: prizeId, codes } of prizes) {
    if (!codes) continue;
    await addCodes(db, { widgetId, prizeId }, codes, 'replace');
    await dropCodes(db, { widgetId, prizeId }, (folded) => holders.get(folded)?.id === prizeId);
  }
  for (const prizeId of await underLock((trx) => writePrizes(trx, widgetId, prizes)))
    await dropCodes(db, { widgetId, prizeId }, (_, prize) => !!prize.has_list);
}
