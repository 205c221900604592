import type { Tally } from '../stats/counts';
import type { WidgetRecord } from '../widgets/WidgetStore';

export interface SplitVariant {
  release: string;
  number: number;
  share: number;
  /** What the release had counted when the split began. */
  before: Tally;
  /** Of the variant that the release was made from. A split between releases has neither. */
  id?: string;
  name?: string;
}

/** A running A/B test. It has two variants or more. */
export interface Split {
  /** Visitors are counted under it. A split that version 0.1.0 began has none, and counts no visitors. */
  id?: string;
  startedAt: string;
  variants: SplitVariant[];
  /** Visitors are counted only once the page has given consent. */
  requireConsent?: boolean;
  /** For each change of the shares: those that held until then, and all that was counted by then, by release. */
  earlier?: Record<string, { share: number; leads: number; visitors: number }>[];
}

export const splitOf = ({ split }: Pick<WidgetRecord, 'split'>): Split | undefined =>
  split ? (JSON.parse(split) as Split) : undefined;

/** The releases that new visitors get. */
export const liveReleasesOf = (widget: { split: string | null; live_release_id: string }): string[] =>
  splitOf(widget)?.variants.map(({ release }) => release) ?? [widget.live_release_id];
