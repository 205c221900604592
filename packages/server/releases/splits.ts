import type { Tally } from '../stats/counts';
import type { WidgetRecord } from '../widgets/WidgetStore';

export interface Split {
  startedAt: string;
  /** `before` is what the release had counted when the split began. */
  variants: { release: string; number: number; share: number; before: Tally }[];
}

export const splitOf = ({ split }: Pick<WidgetRecord, 'split'>): Split | undefined =>
  split ? (JSON.parse(split) as Split) : undefined;

/** The releases that new visitors get. */
export const liveReleasesOf = (widget: { split: string | null; live_release_id: string }): string[] =>
  splitOf(widget)?.variants.map(({ release }) => release) ?? [widget.live_release_id];
