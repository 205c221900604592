import type { DeliveryAttempt } from '@claspo/common/api/types';
import type { Selectable } from 'kysely';
import type { Outcome } from '../destinations/defineDestination';
import type { DestinationRow } from '../storage/tables';

/** What came of one turn of a delivery. */
export interface Result {
  deliveryId: string;
  /** As it was when the turn began. */
  destination: Selectable<DestinationRow>;
  /** `held` waits for the lead to change, as an unconfirmed one does. */
  outcome: Outcome | { status: 'held'; reason: string };
  /** Left out when the destination was not called. */
  attempt?: DeliveryAttempt;
  isTest: boolean;
  /** The delivery's revision when the turn began. */
  revision: number;
  /** The revision that a success settles. It is an earlier one when an update is still to follow. */
  settles: number;
}

export interface SendOptions {
  signal: AbortSignal;
  /** For the example lead of a test. */
  email?: string;
}

/** Makes one call. A failure of the call is an outcome. Answers nothing when the delivery is gone. */
export type Send = (deliveryId: string, options: SendOptions) => Promise<Result | undefined>;
