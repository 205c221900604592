import { createHash } from 'node:crypto';
import { skipped, type DeliveryContext, type Outcome } from '../destinations/defineDestination';
import { normalizeEmail } from '../leads/leadText';
import { VendorError } from './VendorApi';

/** How far a subscription has got. Each connector names its own steps, and `joined` is the last. */
interface Step {
  readonly last: string | undefined;
  /** Resolves once it is on disk. */
  record(step: string | undefined): Promise<void>;
}

export interface Contact {
  email: string;
  /** Their field → its value, without the address. */
  values: Record<string, unknown>;
  /** The visitor has confirmed the address through our own double opt-in. */
  isConfirmed: boolean;
  step: Step;
}

interface ListService {
  /** The key of the address among the vendor's fields. */
  emailKey: string;
  subscribe(contact: Contact): Promise<Outcome>;
}

type ListContext = DeliveryContext<{ listId: string }>;

/** Steps hold for one address on one list: after a corrected address, or a change of list, they start over. */
function stepOf({ progress, settings }: ListContext, email: string): Step {
  const subject = createHash('sha256').update(`${settings.listId} ${email}`).digest('base64url').slice(0, 16);
  const [storedSubject, last] = String(progress.get('subscription')).split(' ');
  return {
    last: storedSubject === subject ? last : undefined,
    record: (step) => progress.set('subscription', step && `${subject} ${step}`),
  };
}

export const hasLeft = (vendor: string): Outcome =>
  skipped(`This person has unsubscribed or is blocked at ${vendor}, and was not subscribed again.`);

/** What the mailing lists share: the address, what a test may do, and the record of what was done. */
export async function deliverToList(context: ListContext, service: ListService): Promise<Outcome> {
  const { lead, isTest } = context;
  const isAddress = (key: string): boolean => key.toLowerCase() === service.emailKey.toLowerCase();
  const mapped = Object.entries(context.values);
  const mappedEmail = isTest ? undefined : mapped.find(([key]) => isAddress(key))?.[1];
  const email = typeof mappedEmail === 'string' ? normalizeEmail(mappedEmail) : lead.email;
  if (!email) return skipped('This lead has no email address.');
  const isConfirmed = lead.status === 'confirmed';
  // Otherwise anyone could confirm an address of their own, and subscribe a stranger's.
  if (isConfirmed && email !== lead.email)
    return skipped(`The visitor confirmed ${lead.email}, and not the address that is mapped to this list.`);
  try {
    return await service.subscribe({
      email,
      // A test's answers are invented, and must not overwrite those of a real contact.
      values: isTest ? {} : Object.fromEntries(mapped.filter(([key]) => !isAddress(key))),
      isConfirmed,
      step: stepOf(context, email),
    });
  } catch (error) {
    if (error instanceof VendorError) return error.outcome;
    throw error;
  }
}
