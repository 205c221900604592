import { spellingsOf } from '../leads/leadText';
import type { Database } from '../storage/tables';
import { tellsSubscribed } from './checkLead';
import { idsOf, type Entry } from './entries';

const spellingsOfEntry = ({ email }: Entry): string[] => (email ? spellingsOf(email) : []);

/** Marks each lead whose new address another lead of the widget had before, also earlier in this commit. */
export async function markAlreadySubscribed(trx: Database, widgetId: string, written: Entry[]): Promise<void> {
  const entries = written.filter(({ hasNewEmail }) => hasNewEmail);
  const asking = entries.filter(({ lead, email }) => email && tellsSubscribed(lead.release));
  if (!asking.length) return;
  const emails = asking.flatMap(spellingsOfEntry);
  const earlier = await trx
    .selectFrom('leads')
    .select('email')
    .distinct()
    .where('widget_id', '=', widgetId)
    .where('email', 'in', emails)
    .where('id', 'not in', idsOf(entries))
    .execute();
  const known = new Set(earlier.map(({ email }) => email));
  for (const entry of entries) {
    entry.alreadySubscribed = asking.includes(entry) && spellingsOfEntry(entry).some((email) => known.has(email));
    known.add(entry.email);
  }
  const subscribed = entries.filter(({ alreadySubscribed }) => alreadySubscribed);
  if (subscribed.length)
    await trx.updateTable('leads').set({ already_subscribed: 1 }).where('id', 'in', idsOf(subscribed)).execute();
}
