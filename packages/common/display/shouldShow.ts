import type { Frequency, PlannedTargeting } from './types';

/** Where and when the visitor is. Times are milliseconds. */
export interface Visit {
  url: URL;
  now: number;
  history?: History;
  /** These are known where a rule needs the session. */
  sessionStart?: number;
  returning?: boolean;
}

/** When each last happened to this visitor. */
export interface History {
  shown?: number;
  closed?: number;
  submitted?: number;
}

export type Refusal =
  | 'url-not-targeted'
  | 'url-excluded'
  | 'query-not-targeted'
  | 'referrer-not-targeted'
  | 'device-not-targeted'
  | 'visitor-not-targeted'
  | 'not-started'
  | 'ended'
  | 'outside-hours'
  | 'language-not-targeted'
  | 'too-few-pages'
  | 'too-little-time'
  | 'not-signed-up'
  | 'signed-up-elsewhere'
  | 'value-not-matched'
  | 'already-submitted'
  | 'already-closed'
  | 'already-shown';

/** One kind of rule. It answers why the widget may not show, and nothing or false where it may. */
export type Check<Known = Visit> = (
  visit: Known,
  targeting: PlannedTargeting,
  frequency: Frequency,
) => Refusal | false | undefined;

/**
 * The first reason why a widget may not show, or nothing where it may. Leave `frequency` out when the visitor asked for
 * the widget. Every check runs, since some keep count on pages that an earlier one refuses.
 */
export const shouldShow = <Known>(
  checks: Check<Known>[],
  visit: Known,
  targeting: PlannedTargeting = {},
  frequency: Frequency = {},
): Refusal | undefined =>
  checks.map((check) => check(visit, targeting, frequency)).find((answer): answer is Refusal => !!answer);
