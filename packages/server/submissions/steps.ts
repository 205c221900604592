// A step holds all the answers so far. So the highest step is the whole lead, in whatever order the steps arrive.
import { createHash } from 'node:crypto';
import type { CheckedLead } from './checkLead';
import type { StoredLead } from './receipts';

/** More than a person needs. It bounds what one lead can send to its destinations. */
export const MAX_STEPS = 1000;

/** Only this is stored, so neither the database nor a backup lets anyone add to a lead. */
export const hashSecret = (secret: string): string => createHash('sha256').update(secret).digest('base64url');

const ownsLead = ({ secretHash }: CheckedLead, stored: StoredLead): boolean =>
  secretHash !== null && secretHash === stored.secret_hash;

export const isLaterStep = (lead: CheckedLead, stored: StoredLead): boolean =>
  ownsLead(lead, stored) && lead.step > stored.step;

/** The last step once more, to say that no other will follow after all. */
export const closesLead = (lead: CheckedLead, stored: StoredLead): boolean =>
  ownsLead(lead, stored) && lead.step === stored.step && !!stored.is_open && !lead.isOpen;

const overtakes = (lead: CheckedLead, other: CheckedLead): boolean =>
  lead.secretHash !== null && (lead.step > other.step || (lead.step === other.step && other.isOpen && !lead.isOpen));

/** Of the steps that one sender has in a commit, the one that counts. The others are then repeats. */
export function newestSteps<Item extends { lead: CheckedLead }>(items: Item[]): Item[] {
  const newest = new Map<string, Item>();
  for (const item of items) {
    const sender = `${item.lead.secretHash} ${item.lead.submissionId}`;
    const other = newest.get(sender);
    if (!other || overtakes(item.lead, other.lead)) newest.set(sender, item);
  }
  return [...newest.values()];
}
