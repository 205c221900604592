// The step of `storeLeads` that draws. It runs under the widget's lock and in the leads' transaction, so no two servers
// take the same code or the last of a stock, and a lead is stored with its prize or not at all.
import { translatePrizes } from '@claspo/common/i18n/translatePrizes';
import { pickByWeight } from '@claspo/common/prizes/pickByWeight';
import type { DrawAnswer } from '@claspo/common/prizes/types';
import { sql, type Compilable } from 'kysely';
import { randomBytes } from 'node:crypto';
import { drawColumns, searchTextOfPrize } from '../leads/drawColumns';
import type { Release } from '../releases/ReleaseStore';
import type { Database } from '../storage/tables';
import { inOneTrip } from '../storage/trips';
import { asksForAddress, playerOf } from './players';
import { leftOf, prizesInPool, supplyOf, type PrizeRecord } from '../pool/supply';
import { enqueueSupplyWarning } from './supplyWarning';

/** A lead that is new, or whose answers a step has changed. */
interface Entrant {
  id: string;
  email: string | null;
  lead: { release: Release; data: Record<string, unknown>; pack: { language: string } };
  /** What an earlier step drew. This step fills it in. */
  drawn: DrawAnswer;
}

interface Turn {
  entrant: Entrant;
  player?: string;
  prize?: PrizeRecord;
  /** With this turn its prize has run low, or out. */
  callsForWarning?: boolean;
}

const ROLL_BYTES = 6;
const secureRoll = (): number => randomBytes(ROLL_BYTES).readUIntBE(0, ROLL_BYTES) / 2 ** (8 * ROLL_BYTES);

async function readPoolAndPlayers(
  trx: Database,
  widgetId: string,
  turns: Turn[],
): Promise<[PrizeRecord[], Set<string>]> {
  const players = turns.map(({ player }) => player ?? '');
  const [pool, played] = await inOneTrip(trx, [
    prizesInPool(trx, widgetId),
    trx.selectFrom('prize_players').select('player').where('widget_id', '=', widgetId).where('player', 'in', players),
  ]);
  return [pool, new Set(played.map(({ player }) => player))];
}

/** Counts what it draws in `pool`, so that the next lead of the same commit sees what is left. */
function play(turn: Turn, pool: PrizeRecord[], played: Set<string>): DrawAnswer {
  const { player, entrant } = turn;
  const { release, pack } = entrant.lead;
  // Otherwise leaving an optional address out would be a way to play again and again.
  if (!player && asksForAddress(release)) return { draw: 'noAddress' };
  if (player && played.has(player)) return { draw: 'alreadyPlayed' };
  const left = pool.filter((prize) => prize.weight > 0 && leftOf(prize) > 0);
  const prize = pickByWeight(left, secureRoll());
  if (!prize) return { draw: 'allGone' };

  const supplyBefore = supplyOf(prize);
  prize.given++;
  if (prize.has_list) prize.codes_left--;
  turn.prize = prize;
  turn.callsForWarning = !prize.is_blank && supplyOf(prize) !== supplyBefore;
  const [{ id, label } = prize] = translatePrizes(release.widget, pack.language, [prize]);
  return { draw: prize.is_blank ? 'noPrize' : 'won', prize: { id, label, code: prize.code ?? undefined } };
}

function takeCodes(trx: Database, prize: PrizeRecord, count: number): Compilable<{ code: string; position: number }> {
  const next = trx
    .selectFrom('prize_codes')
    .select('folded')
    .where((where) => where.and({ widget_id: prize.widget_id, prize_id: prize.id, is_given: 0 }))
    .orderBy('position')
    .limit(count);
  return trx
    .updateTable('prize_codes')
    .set({ is_given: 1 })
    .where((where) =>
      where(where.refTuple('folded', 'widget_id'), 'in', next.select('widget_id').$asTuple('folded', 'widget_id')),
    )
    .returning(['code', 'position']);
}

/** Gives each winner of a prize with a list the next of its codes. */
async function handOutCodes(trx: Database, pool: PrizeRecord[], turns: Turn[]): Promise<void> {
  const lists = pool
    .map((prize) => ({ prize, winners: turns.filter((turn) => turn.prize === prize) }))
    .filter(({ prize, winners }) => prize.has_list && winners.length);
  if (!lists.length) return;
  const taken = await inOneTrip(
    trx,
    lists.map(({ prize, winners }) => takeCodes(trx, prize, winners.length)),
  );
  lists.forEach(({ prize, winners }, list) => {
    const codes = (taken[list] ?? []).sort((one, other) => one.position - other.position);
    if (codes.length !== winners.length) throw new Error(`The prize "${prize.id}" has fewer codes than it counts.`);
    winners.forEach(({ entrant: { drawn } }, index) => {
      if (drawn.prize) drawn.prize.code = codes[index]?.code;
    });
  });
}

const noteOnLead = (trx: Database, { id, drawn }: Entrant): Compilable =>
  trx
    .updateTable('leads')
    .set({ ...drawColumns(drawn), search: sql`search || ${searchTextOfPrize(drawn)}` })
    .where('id', '=', id);

const countGiven = (trx: Database, { widget_id, id, given, codes_left }: PrizeRecord): Compilable =>
  trx.updateTable('prizes').set({ given, codes_left }).where('widget_id', '=', widget_id).where('id', '=', id);

/**
 * Draws for each lead that has no prize yet, and notes the outcome in its `drawn`. So a lead that grows draws at its
 * first step with an address, and only once. Answers the queries that queue a warning to the team, if one is due.
 */
export async function drawPrizes(trx: Database, widgetId: string, entrants: Entrant[]): Promise<Compilable[]> {
  if (!entrants.length) return [];
  const turns = entrants.map((entrant): Turn => {
    const { release, data } = entrant.lead;
    return { entrant, player: playerOf(release, entrant.email, data) };
  });
  const [pool, played] = await readPoolAndPlayers(trx, widgetId, turns);

  const drawing = turns.filter(({ entrant }) => !entrant.drawn.prize);
  const newPlayers = [];
  for (const turn of turns) {
    const { entrant, player } = turn;
    if (drawing.includes(turn)) entrant.drawn = play(turn, pool, played);
    // An address that a later step puts in place of the first has had this lead's turn too.
    if (!entrant.drawn.prize || !player || played.has(player)) continue;
    played.add(player);
    newPlayers.push({ widget_id: widgetId, player, lead_id: entrant.id });
  }

  await handOutCodes(trx, pool, turns);
  await inOneTrip(trx, [
    ...drawing.map(({ entrant }) => noteOnLead(trx, entrant)),
    ...pool.filter((prize) => turns.some((turn) => turn.prize === prize)).map((prize) => countGiven(trx, prize)),
    ...(newPlayers.length ? [trx.insertInto('prize_players').values(newPlayers)] : []),
  ]);
  const warning = turns.findLast(({ callsForWarning }) => callsForWarning);
  return warning ? enqueueSupplyWarning(trx, widgetId, warning.entrant.id) : [];
}
