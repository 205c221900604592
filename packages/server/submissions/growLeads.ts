import type { Compilable, Updateable } from 'kysely';
import { drawOf, searchTextOfPrize } from '../leads/drawColumns';
import type { Database, LeadRow } from '../storage/tables';
import { inOneTrip } from '../storage/trips';
import { reclaimFiles } from './claimFiles';
import { answerColumns, type Entry } from './entries';
import { findStored, type StoredLead } from './receipts';
import { closesLead, isLaterStep } from './steps';

/** The lead keeps its release and its source, since it was counted for that release and came by that way. */
async function changesOfStep(trx: Database, entry: Entry, stored: StoredLead): Promise<Updateable<LeadRow>> {
  const { lead, email } = entry;
  const content = {
    ...answerColumns(await reclaimFiles(trx, lead)),
    consents: JSON.stringify(lead.consents),
    language: lead.pack.language,
  };
  if (content.data === stored.data && content.consents === stored.consents) return {};
  content.search += searchTextOfPrize(entry.drawn);
  entry.revision++;
  entry.hasNewAnswers = true;
  entry.hasNewEmail = email !== stored.email;
  if (entry.hasNewEmail) entry.alreadySubscribed = false;
  return { ...content, email, revision: entry.revision, already_subscribed: Number(entry.alreadySubscribed) };
}

/**
 * Applies each later step to the lead that has its submission id, and passes over all else.
 * Answers the entries that changed their lead or closed it.
 */
export async function growLeads(trx: Database, widgetId: string, entries: Entry[]): Promise<Entry[]> {
  const withSecret = entries.filter(({ lead }) => lead.secretHash);
  const leads = withSecret.map(({ lead }) => lead);
  const storedLeads = await findStored(trx, widgetId, leads);
  const updates: Compilable[] = [];
  const grown: Entry[] = [];

  for (const entry of withSecret) {
    const { lead } = entry;
    const stored = storedLeads.get(lead.submissionId);
    if (!stored || !(isLaterStep(lead, stored) || closesLead(lead, stored))) continue;
    entry.id = stored.id;
    entry.revision = stored.revision;
    entry.alreadySubscribed = !!stored.already_subscribed;
    entry.drawn = drawOf(stored);
    const changes = isLaterStep(lead, stored) ? await changesOfStep(trx, entry, stored) : {};
    const isChanged = entry.revision > stored.revision;
    // A closing step may say anything of the answers, and is not believed.
    if (!isChanged) entry.email = stored.email;
    const progress = { step: lead.step, is_open: Number(lead.isOpen), updated_at: new Date().toISOString() };
    updates.push(
      trx
        .updateTable('leads')
        .set({ ...changes, ...progress })
        .where('id', '=', stored.id),
    );
    if (isChanged || (stored.is_open && !lead.isOpen)) grown.push(entry);
  }
  if (updates.length) await inOneTrip(trx, updates);
  return grown;
}
