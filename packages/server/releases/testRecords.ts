// What each split of a widget has counted: the running one from the sums, and a past one as it stood at its end.
import type { AbTest, TestEnding } from '@claspo/common/api/abTests';
import { sql } from 'kysely';
import { countsByRelease, NO_COUNTS, subtract, type Tally } from '../stats/counts';
import type { Database } from '../storage/tables';
import type { WidgetRecord } from '../widgets/WidgetStore';
import { splitOf, type Split, type SplitVariant } from './splits';

/** It keeps the look for repeats short in a test that was left running. Most are settled by far fewer leads. */
const LEADS_LOOKED_AT = 10_000;

export interface CountedSplit extends Split {
  /** `repeats` are among the leads of `counts`. */
  variants: (SplitVariant & { counts: Tally; visitors: number; repeats?: number })[];
}

/** The leads that a test goes by. Someone who sends a form ten times is no more evidence than if they sent it once. */
export const firstLeadsOf = ({ counts, repeats = 0 }: CountedSplit['variants'][number]): number =>
  Math.max(counts.leads - repeats, 0);

export type PastTest = CountedSplit & { number: number; ended: NonNullable<AbTest['ended']> };

/** Only what happened since the split began. */
export async function countSplit(db: Database, widgetId: string, split: Split): Promise<CountedSplit> {
  const counts = await countsByRelease(db, widgetId);
  const visits = await db
    .selectFrom('test_visitors')
    .select(['release_id', 'visitors'])
    .where('widget_id', '=', widgetId)
    .where('test_id', '=', split.id ?? '')
    .execute();
  const variants = split.variants.map((variant) => ({
    ...variant,
    counts: subtract(counts.get(variant.release) ?? NO_COUNTS, variant.before),
    visitors: visits.find(({ release_id }) => release_id === variant.release)?.visitors ?? 0,
  }));
  return { ...split, variants };
}

/** As `countSplit`, with the leads whose email had come through the same variant before. */
export async function countTest(db: Database, widgetId: string, split: Split): Promise<CountedSplit> {
  const leads = db
    .selectFrom('leads')
    .select(['release_id', 'email'])
    .where('widget_id', '=', widgetId)
    .where('created_at', '>=', split.startedAt)
    .orderBy('created_at')
    .limit(LEADS_LOOKED_AT);
  const rows = await db
    .selectFrom(leads.as('of_test'))
    .select(['release_id', sql<number>`count(email) - count(distinct email)`.as('repeats')])
    .groupBy('release_id')
    .execute();
  const counted = await countSplit(db, widgetId, split);
  const variants = counted.variants.map((variant) => ({
    ...variant,
    repeats: rows.find(({ release_id }) => release_id === variant.release)?.repeats ?? 0,
  }));
  return { ...counted, variants };
}

/** The oldest first. */
export async function pastTests(db: Database, widgetId: string): Promise<PastTest[]> {
  const rows = await db
    .selectFrom('past_tests')
    .selectAll()
    .where('widget_id', '=', widgetId)
    .orderBy('number')
    .execute();
  return rows.map(({ number, ended_at, ending, next_release_id, result }) => ({
    ...(JSON.parse(result) as CountedSplit),
    number,
    ended: { at: ended_at, how: ending, release: next_release_id },
  }));
}

/** Files the widget's running test, if it has one, among the past ones. Call it with the widget locked. */
export async function fileTest(
  trx: Database,
  widget: WidgetRecord,
  ending: TestEnding,
  nextRelease: string | null,
): Promise<void> {
  const split = splitOf(widget);
  if (!split) return;
  const { count } = await trx
    .selectFrom('past_tests')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('widget_id', '=', widget.id)
    .executeTakeFirstOrThrow();
  await trx
    .insertInto('past_tests')
    .values({
      widget_id: widget.id,
      number: count + 1,
      ended_at: new Date().toISOString(),
      ending,
      next_release_id: nextRelease,
      result: JSON.stringify(await countTest(trx, widget.id, split)),
    })
    .execute();
  await trx.deleteFrom('test_visitors').where('widget_id', '=', widget.id).execute();
}

/** The releases that were made for the variants of past tests. */
export const releasesOfPastVariants = async (db: Database, widgetId: string): Promise<string[]> =>
  (await pastTests(db, widgetId)).flatMap(({ variants }) => variants.flatMap(({ id, release }) => (id ? release : [])));
