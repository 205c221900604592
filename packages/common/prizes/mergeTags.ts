import type { WonPrize } from './types';

/** The names under which texts, mails and destinations find a lead's prize. A field of such a name comes first. */
export const PRIZE_NAMES = ['prize.label', 'prize.code', 'prize.id'] as const;
type PrizeName = (typeof PRIZE_NAMES)[number];

/** Finds `{{prize.code}}` and its like. */
export const PRIZE_TAG = /\{\{\s*prize\.(label|code|id)\s*[|}]/;

export const prizeValues = (prize: WonPrize | undefined): Record<PrizeName, string | undefined> => ({
  'prize.label': prize?.label,
  'prize.code': prize?.code,
  'prize.id': prize?.id,
});
