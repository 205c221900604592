import type { Limits } from '@claspo/common/build/types';
import { HttpError } from '../http/HttpError';
import { formatBytes } from '../setup/limits';

// A browser keeps a lead that is answered with 429 or 503, and sends it again later.

/** Who is storing something. Without limits for each address, there is no address. */
export interface Sender {
  widgetId: string;
  address?: string;
}

const DAILY_CAUSES = {
  unclaimedBytes: 'The files that wait for a lead of this widget',
  uploadBytesPerAddress: 'The files from this address in one day',
  largeLeadBytesPerAddress: 'The large leads from this address in one day',
  largeLeadBytesPerWidget: 'The large leads of this widget in one day',
} satisfies Partial<Record<keyof Limits, string>>;

export type Cap = keyof typeof DAILY_CAUSES;

export const pastCap = (limits: Limits, limit: Cap): HttpError =>
  new HttpError(
    429,
    `${DAILY_CAUSES[limit]} have reached the limit of ${formatBytes(limits[limit])} (${limit}). Please try again later.`,
    { limit },
  );

/** The first always fits, so that no cap can rule out what `fileBytes` or `submissionBytes` allows. */
export const passesCap = (taken: number, bytes: number, cap: number): boolean => taken > 0 && taken + bytes > cap;

export const noRoom = (what: string): HttpError =>
  new HttpError(503, `The server has too little free space for ${what} (reservedBytes). Please try again later.`, {
    limit: 'reservedBytes',
  });

/**
 * A widget may take as much as it leaves, and an address half of that. So however small the disk is, a flood stops while
 * others still have room, and an address stops before the widget that it floods.
 */
export function pastFairShare(room: number, taken: { widget: number; address: number }): HttpError | undefined {
  const who = taken.address * 2 > room ? 'address' : taken.widget > room && 'widget';
  if (!who) return;
  const detail = `This ${who} has used its share of the server’s free space (fairShare). Please try again later.`;
  return new HttpError(429, detail, { limit: 'fairShare' });
}
