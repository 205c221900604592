import { sql, type Compilable, type SqlBool } from 'kysely';
import { findExpired } from '../erasure/expiredLeads';
import { queueVisitorMail } from '../mail/queueVisitorMail';
import { enqueueDeliveries, readDestinations } from '../outbox/enqueue';
import { drawPrizes } from '../prizes/drawPrizes';
import { addCounts } from '../stats/addCounts';
import { describeLead, type CountedEvent } from '../stats/describeEvent';
import { STORED_TIME_ZONE } from '../stats/timeZone';
import { locking } from '../storage/dialect';
import { StorageError } from '../storage/StorageError';
import type { Database } from '../storage/tables';
import { begin, commit, inOneTrip, onlyIfBegun, withOwnTransaction } from '../storage/trips';
import { noSuchWidget } from '../widgets/WidgetStore';
import { markAlreadySubscribed } from './alreadySubscribed';
import type { CheckedLead } from './checkLead';
import { claimFiles } from './claimFiles';
import { answerColumns, idsOf, toEntry, type Entry } from './entries';
import { growLeads } from './growLeads';
import { findStored, receiptOf, type Receipt } from './receipts';
import { newestSteps } from './steps';

interface Stored {
  /** One for each lead that was given, in their order. */
  receipts: Receipt[];
  hasDeliveries: boolean;
  counted: CountedEvent[];
}

interface LockedWidget {
  expired_lead_count: number;
  has_pool: SqlBool;
  time_zone: string | null;
}

interface InsertedRow {
  id: string;
  was_erased?: SqlBool;
}

/** The one transaction that stores a widget's leads with all that belongs to them, on either database. */
export function storeLeads(db: Database, widgetId: string, leads: CheckedLead[]): Promise<Stored> {
  const entries = leads.map(toEntry);
  const newest = newestSteps(entries);

  return withOwnTransaction(db, async (trx) => {
    const [, [widget], inserted, destinations] = await inOneTrip(trx, [
      begin(trx),
      takeWidgetLock(trx, widgetId),
      insertNewLeads(trx, newest),
      readDestinations(trx, widgetId),
    ]).catch(explainMissingWidget(widgetId));
    if (widget?.expired_lead_count) await markExpired(trx, widgetId, newest, inserted);
    const added = await keepUnlessErased(trx, newest, inserted);
    const known = newest.filter(({ isNew }) => !isNew);

    await claimFiles(trx, added);
    const grown = await growLeads(trx, widgetId, known);
    const written = [...added, ...grown];
    await markAlreadySubscribed(trx, widgetId, written);
    const entrants = widget?.has_pool ? written.filter(({ hasNewAnswers }) => hasNewAnswers) : [];
    const supplyWarning = await drawPrizes(trx, widgetId, entrants);
    const receipts = await receiptsFor(trx, widgetId, entries, written);

    const events = written.map(({ id, revision, isNew, isOpen }) => ({ leadId: id, revision, isNew, isOpen }));
    const mail = await queueVisitorMail(trx, widgetId, written);
    const deliveries = [...mail, ...enqueueDeliveries(trx, destinations, events), ...supplyWarning];
    const counted = added.map(toCountedEvent);
    await inOneTrip(trx, [...countLeads(trx, widgetId, counted, widget?.time_zone), ...deliveries, commit()]);
    return { receipts, hasDeliveries: deliveries.length > 0, counted };
  });
}

const HAS_POOL = sql<SqlBool>`prize_labels is not null`.as('has_pool');

/** Under this lock leads appear in the order of their cursors, and the widget's destinations and pool cannot change. */
const takeWidgetLock = (trx: Database, widgetId: string): Compilable<LockedWidget> =>
  locking(
    trx,
    trx.selectFrom('widgets').select(['expired_lead_count', HAS_POOL, STORED_TIME_ZONE]).where('id', '=', widgetId),
  );

const WAS_ERASED = sql<SqlBool>`exists (select 1 from erased_leads as erased
  where erased.widget_id = leads.widget_id and erased.secret_hash = leads.secret_hash)`.as('was_erased');

/** Passes over each lead whose submission id is taken, and answers the ids of the others. */
function insertNewLeads(trx: Database, entries: Entry[]): Compilable<InsertedRow> {
  const createdAt = new Date().toISOString();
  // Leads without a secret have no steps, and a shorter statement is quicker to build and to plan.
  const mayGrow = entries.some(({ lead }) => lead.secretHash);
  const rows = entries.map(({ lead, id, email }, index) => ({
    id,
    widget_id: lead.release.widgetId,
    submission_id: lead.submissionId,
    release_id: lead.release.id,
    language: lead.pack.language,
    email,
    already_subscribed: 0,
    created_at: index === 0 ? onlyIfBegun(trx, createdAt) : createdAt,
    ...(mayGrow && {
      updated_at: createdAt,
      is_open: Number(lead.isOpen),
      step: lead.step,
      secret_hash: lead.secretHash,
    }),
    source: lead.source ? JSON.stringify(lead.source) : undefined,
    consents: JSON.stringify(lead.consents),
    ...answerColumns(lead.data),
  }));
  return trx
    .insertInto('leads')
    .values(rows)
    .onConflict((conflict) => conflict.columns(['widget_id', 'submission_id']).doNothing())
    .returning('id')
    .$if(mayGrow, (query) => query.returning(WAS_ERASED));
}

/** The insert is refused when the widget has been deleted since the lead was checked. */
const explainMissingWidget =
  (widgetId: string) =>
  (error: unknown): never => {
    if (error instanceof StorageError && error.isMissingReference) noSuchWidget(widgetId);
    throw error;
  };

/** A retry of a lead that retention has deleted is treated as a step of an erased one. */
async function markExpired(trx: Database, widgetId: string, entries: Entry[], inserted: InsertedRow[]): Promise<void> {
  const submissionIds = entries.map(({ lead }) => lead.submissionId);
  const expired = await findExpired(trx, widgetId, submissionIds);
  const ids = idsOf(entries.filter(({ lead }) => expired.includes(lead.submissionId)));
  for (const row of inserted) row.was_erased ||= ids.includes(row.id);
}

/** Answers the new leads. A step of an erased lead is taken out again: to ask first would cost every lead a trip. */
async function keepUnlessErased(trx: Database, entries: Entry[], inserted: InsertedRow[]): Promise<Entry[]> {
  const erasedIds = inserted.filter((row) => row.was_erased).map(({ id }) => id);
  if (erasedIds.length) await trx.deleteFrom('leads').where('id', 'in', erasedIds).execute();
  const added = entries.filter((entry) => inserted.some((row) => row.id === entry.id && !row.was_erased));
  for (const entry of added) {
    entry.isNew = true;
    entry.hasNewEmail = true;
    entry.hasNewAnswers = true;
  }
  return added;
}

const toCountedEvent = ({ lead: { release, pack, source } }: Entry): CountedEvent =>
  describeLead(release, { language: pack.language, device: source?.device, utmSource: source?.utm.source });

/** The queries that add to the widget's total, and to today's numbers. */
function countLeads(trx: Database, widgetId: string, added: CountedEvent[], timeZone?: string | null): Compilable[] {
  if (!added.length) return [];
  const addToTotal = trx
    .updateTable('widgets')
    .set((column) => ({ lead_count: column('lead_count', '+', added.length) }))
    .where('id', '=', widgetId);
  return [addToTotal, ...addCounts(trx, widgetId, added, timeZone)];
}

/**
 * A repeat gets the receipt of the lead that it repeats, whether that came earlier or in this commit.
 * A step of an erased lead is answered like a repeat, so that its sender lets go of it.
 */
async function receiptsFor(trx: Database, widgetId: string, entries: Entry[], written: Entry[]): Promise<Receipt[]> {
  const repeats = entries.filter((entry) => !written.includes(entry)).map(({ lead }) => lead);
  const repeated = await findStored(trx, widgetId, repeats);
  return entries.map((entry) => {
    const { id, isNew, alreadySubscribed, drawn, lead } = entry;
    const stored = written.includes(entry) ? undefined : repeated.get(lead.submissionId);
    return stored ? receiptOf(stored, lead) : { id, isNew, alreadySubscribed, drawn };
  });
}
