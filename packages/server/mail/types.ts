import type { MailContent } from '@claspo/common/mail/mailLayout';
import type { Outcome } from '../destinations/defineDestination';

export interface Mail extends MailContent {
  /** The same on each try, so that a mail program shows a repeat once. */
  id: string;
  /** The lead that it is about; null for a test. */
  leadId: string | null;
  from: { name: string; address: string };
  to: string[];
  replyTo?: string;
}

export interface Sent {
  outcome: Outcome;
  /** Those who got the mail, also when others did not. */
  accepted: string[];
}

export interface Transport {
  send(mail: Mail, signal: AbortSignal): Promise<Sent>;
}
