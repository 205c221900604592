import type { Widget } from '../document/types';
import { isRecord } from '../utils/objects';
import type { PrizeLabel } from './types';

/** A prize's label is a text of the pseudo node `shared`, under this path. */
export const prizeLabelPath = (id: string): string => `prizes,${id},label`;

export const isPrizeLabelPath = (path: string): boolean => /^prizes,[^,]+,label$/.test(path);

/** Without the odds and whatever else a prize may have. */
export const toPrizeLabel = ({ id, label, noPrize }: PrizeLabel): PrizeLabel => ({
  id,
  label,
  ...(noPrize && { noPrize }),
});

const isLabelled = (prize: unknown): prize is PrizeLabel =>
  isRecord(prize) && typeof prize.id === 'string' && typeof prize.label === 'string';

/** In the widget's own language. A template has no pool yet, and shows the one that it would bring. */
export function prizeLabelsOf({ prizeLabels, startingPrizes }: Widget): PrizeLabel[] {
  const prizes: unknown = prizeLabels ?? startingPrizes;
  return Array.isArray(prizes) ? prizes.filter(isLabelled).map(toPrizeLabel) : [];
}

/** Stands in for a code in previews and tests. */
export const SAMPLE_CODE = 'SAMPLE-CODE';
