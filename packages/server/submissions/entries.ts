import { emailOf, searchTextOf } from '../leads/leadText';
import { orderedId } from '../storage/ids';
import type { LeadRow } from '../storage/tables';
import type { CheckedLead } from './checkLead';

/** A submission on its way into the table. The steps of `storeLeads` fill in what they find out. */
export interface Entry {
  lead: CheckedLead;
  /** Of the lead that it makes, adds to or repeats. */
  id: string;
  email: string | null;
  alreadySubscribed: boolean;
  revision: number;
  isNew: boolean;
  isOpen: boolean;
  /** Whether the lead did not have this address before: it is new, or this step added or corrected the address. */
  hasNewEmail: boolean;
}

export const toEntry = (lead: CheckedLead): Entry => ({
  lead,
  id: orderedId(),
  email: emailOf(lead.data),
  alreadySubscribed: false,
  revision: 1,
  isNew: false,
  isOpen: lead.isOpen,
  hasNewEmail: false,
});

export const idsOf = (entries: Entry[]): string[] => entries.map(({ id }) => id);

export const answerColumns = (data: CheckedLead['data']): Pick<LeadRow, 'data' | 'search'> => ({
  data: JSON.stringify(data),
  search: searchTextOf(data),
});
