import type { DrawAnswer } from '@claspo/common/prizes/types';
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
  /** Whether its answers were stored: it is new, or this step changed them. */
  hasNewAnswers: boolean;
  drawn: DrawAnswer;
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
  hasNewAnswers: false,
  drawn: {},
});

export const idsOf = (entries: Entry[]): string[] => entries.map(({ id }) => id);

type AnswerColumns = Pick<LeadRow, 'data' | 'search'>;

/** A lead is weighed before it is stored, and its text need not be folded twice. */
const knownColumns = new WeakMap<object, AnswerColumns>();

export function answerColumns(data: CheckedLead['data']): AnswerColumns {
  const columns = knownColumns.get(data) ?? { data: JSON.stringify(data), search: searchTextOf(data) };
  knownColumns.set(data, columns);
  return columns;
}

export function answerBytesOf(lead: CheckedLead): number {
  const { data, search } = answerColumns(lead.data);
  return Buffer.byteLength(data) + Buffer.byteLength(search);
}
