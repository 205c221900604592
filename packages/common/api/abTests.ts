// What the routes of variants and A/B tests answer.
import type { Counts, PublishWarning } from './types';

/** The id of the variant that is the widget's own draft. */
export const DRAFT_VARIANT = 'draft';

/** In one test, the draft included. */
export const MOST_VARIANTS = 5;

export const LONGEST_VARIANT_NAME = 60;

export interface VariantSummary {
  id: string;
  name: string;
}

export interface VariantList {
  /** The widget's own draft comes first. */
  items: VariantSummary[];
  /** In a split between releases, the variants have no `id` and no `name`. */
  running: { startedAt: string; variants: (Partial<VariantSummary> & { number: number; share: number })[] } | null;
}

export type Verdict =
  /** `leastGain` is the low end of the interval for its lead over the closest rival: 0.1 is 10% more leads. */
  | { kind: 'winner'; release: string; leastGain: number }
  /** Of the variants that are not behind, none brings `margin` more leads than another. */
  | { kind: 'alike'; margin: number }
  /** `assumedGain` is given while there are too few leads to go by the gap so far. */
  | { kind: 'tooEarly'; moreLeads: number; moreDays: number | null; assumedGain: number | null }
  /** Visitors did not reach the variants in the planned shares, so their leads cannot be compared. */
  | { kind: 'unbalanced' };

/** Counted between the start and the end of its test. */
export interface TestedVariant extends Counts {
  release: string;
  /** Of the release. */
  number: number;
  /** Null in a split between releases. */
  name: string | null;
  share: number;
  /** Those who were given the variant, whether or not it then showed. */
  visitors: number;
  /** Leads whose email had come through this variant before. The rate and the verdict leave them out. */
  repeats: number;
  /** Leads for each of what the test's `basis` names. Null without any, or with more leads than that. */
  rate: number | null;
  interval: { low: number; high: number } | null;
  /** Another variant is better, by more than chance explains. */
  isBehind: boolean;
}

export const TEST_ENDINGS = ['kept', 'published', 'switched', 'replaced', 'withdrawn'] as const;
export type TestEnding = (typeof TEST_ENDINGS)[number];

export interface AbTest {
  /** 1 for a widget's first test. */
  number: number;
  startedAt: string;
  /** Null while it runs. `release` is what was live afterwards. */
  ended: { at: string; how: TestEnding; release: string | null } | null;
  /** `views` where no visitor was counted, as in a split that version 0.1.0 began. */
  basis: 'visitors' | 'views';
  variants: TestedVariant[];
  verdict: Verdict;
}

export interface StartedTest extends AbTest {
  snippet: string;
  warnings: (PublishWarning & { variant: VariantSummary })[];
}

export interface KeptVariant {
  release: string;
  /** Drafts that held work which is in no release. Each is now a variant of this name. */
  setAside: VariantSummary[];
}
