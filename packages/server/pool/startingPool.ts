import type { Widget } from '@claspo/common/document/types';
import { WidgetFormatError } from '@claspo/common/document/WidgetFormatError';
import { prizeLabelsOf } from '@claspo/common/prizes/labels';
import type { PrizeInput } from '@claspo/common/prizes/types';
import { prizeList, StartingPrize } from './schemas';

/** The pool of a new widget. An exported one has labels and no odds, so nothing is won until someone has set them. */
export function startingPoolOf(widget: Widget): PrizeInput[] {
  const key = widget.startingPrizes ? 'startingPrizes' : 'prizeLabels';
  const given = widget.startingPrizes ?? prizeLabelsOf(widget).map((prize) => ({ ...prize, weight: 0 }));
  const { data, error } = prizeList(StartingPrize).safeParse(given);
  if (data) return data;
  throw new WidgetFormatError(
    error.issues.map(({ path, message }) => ({ message: `${[key, ...path].join('.')}: ${message}` })),
  );
}
