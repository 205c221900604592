// Anybody can send any UTM source. Each is counted under its name at first, so that counting needs no question to the
// database. Whenever a number of names has come, the weakest of the day are folded into "other".
import type { FastifyBaseLogger } from 'fastify';
import { sql } from 'kysely';
import { LRUCache } from 'lru-cache';
import { isPostgres } from '../storage/dialect';
import type { Database } from '../storage/tables';
import { addToSums } from './addCounts';
import { addDays } from './calendar';
import { dayOf } from './counts';
import type { CountedEvent } from './describeEvent';

/** For one widget and day. */
export const SOURCES_KEPT = 50;
/** So many names may come between two trims, which gives a new one the time to be seen twice. */
export const NAMES_BETWEEN_TRIMS = 100;
const WIDGETS_REMEMBERED = 500;
/** A source is judged with these days before, so a flood in the morning does not push out yesterday's. */
const DAYS_JUDGED = 7;
const VIEWS_A_LEAD_IS_WORTH = 3;

const sourceRows = (db: Database, widgetId: string) =>
  db.selectFrom('detail_counts').where('widget_id', '=', widgetId).where('dimension', '=', 'source');

/** Answers the names that it kept. */
function trimDay(db: Database, widgetId: string, day: string, bySeniority: string[]): Promise<string[]> {
  return db.transaction().execute(async (trx) => {
    // This waits for all who are counting, and they for it, so no row is held while another is waited for.
    if (isPostgres(trx)) await trx.selectFrom('widgets').select('id').where('id', '=', widgetId).forUpdate().execute();
    const weighed = await sourceRows(trx, widgetId)
      .select(['value', sql<number>`sum(views + ${sql.lit(VIEWS_A_LEAD_IS_WORTH)} * leads)`.as('weight')])
      .where('day', '>=', addDays(day, -DAYS_JUDGED))
      .where('day', '<=', day)
      .groupBy('value')
      .having(sql`max(day)`, '=', day)
      .execute();
    // Of two that weigh the same, the one that came first stays.
    weighed.sort((a, b) => b.weight - a.weight || bySeniority.indexOf(a.value) - bySeniority.indexOf(b.value));
    const weakest = weighed.slice(SOURCES_KEPT).map(({ value }) => value);
    const kept = weighed.slice(0, SOURCES_KEPT).map(({ value }) => value);
    if (!weakest.length) return kept;
    const folded = await trx
      .deleteFrom('detail_counts')
      .where((row) => row.and({ widget_id: widgetId, day, dimension: 'source' }))
      .where('value', 'in', weakest)
      .returning(['views', 'closes', 'leads'])
      .execute();
    const additions = folded.map((tally) => ({ key: [day, 'unnamedSource', 'other'], ...tally }));
    for (const query of addToSums(trx, 'detail_counts', widgetId, additions)) await trx.executeQuery(query);
    return kept;
  });
}

/** Trims each day from `firstDay` on that has too many sources, and answers the names that the last of them kept. */
export async function trimSources(
  db: Database,
  widgetId: string,
  firstDay: string,
  bySeniority: string[] = [],
): Promise<string[]> {
  const crowded = await sourceRows(db, widgetId)
    .select('day')
    .where('day', '>=', firstDay)
    .groupBy('day')
    .having(({ fn }) => fn.countAll(), '>', SOURCES_KEPT)
    .orderBy('day')
    .execute();
  let kept: string[] = [];
  for (const { day } of crowded) kept = await trimDay(db, widgetId, day, bySeniority);
  return kept;
}

interface Names {
  /** By the last trim. */
  kept: string[];
  /** Since then, in the order of their coming. */
  counted: Set<string>;
}

/** Notes the names that this server has counted, to know when a trim is due. */
export class SourceLimit {
  #names = new LRUCache<string, Names>({
    max: WIDGETS_REMEMBERED,
    memoMethod: () => ({ kept: [], counted: new Set() }),
  });

  constructor(
    private db: Database,
    private log: Pick<FastifyBaseLogger, 'warn'>,
  ) {}

  /** Call it once the events are stored. It never fails. */
  async note(widgetId: string, events: CountedEvent[]): Promise<void> {
    const sources = events.flatMap(({ details }) => details).filter(({ dimension }) => dimension === 'source');
    if (!sources.length) return;
    const names = this.#names.memo(widgetId);
    for (const { value } of sources) names.counted.add(value);
    if (names.counted.size < NAMES_BETWEEN_TRIMS) return;
    const bySeniority = [...names.kept, ...names.counted];
    names.counted.clear();
    try {
      // From yesterday in the zone furthest behind UTC.
      names.kept = await trimSources(this.db, widgetId, dayOf(-2), bySeniority);
    } catch (err) {
      this.log.warn({ err }, 'Trimming the UTM sources failed, and will be tried again');
    }
  }
}
