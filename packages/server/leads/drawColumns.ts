// A lead's draw between its columns and the form that answers have.
import type { DrawAnswer } from '@claspo/common/prizes/types';
import type { LeadRow } from '../storage/tables';
import { foldForSearch } from './leadText';

export const DRAW_COLUMNS = ['draw', 'prize_id', 'prize_label', 'prize_code'] as const;
type DrawRow = Pick<LeadRow, (typeof DRAW_COLUMNS)[number]>;

export const drawColumns = ({ draw, prize }: DrawAnswer): DrawRow => ({
  draw: draw ?? null,
  prize_id: prize?.id ?? null,
  prize_label: prize?.label ?? null,
  prize_code: prize?.code ?? null,
});

/** Empty for a lead of a widget that had no pool. */
export function drawOf({ draw, prize_id: id, prize_label: label, prize_code: code }: DrawRow): DrawAnswer {
  if (!draw) return {};
  return id === null || label === null ? { draw } : { draw, prize: { id, label, ...(code !== null && { code }) } };
}

/** Goes behind the answers' search text, so that a code leads to its winner. */
export const searchTextOfPrize = ({ prize }: DrawAnswer): string =>
  prize ? foldForSearch(`\n${prize.label}\n${prize.code ?? ''}`) : '';
