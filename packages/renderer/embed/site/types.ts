import type { StartOptions } from '../startWidget';
import type { Rules } from '../types';

/** One release of a widget. A site's script has one for each of its widgets, so it is a list and names no keys. */
export type SiteRelease = [
  id: string,
  release: string,
  spot: number,
  rules?: Rules,
  /** What differs from the site's own options. */
  options?: Partial<StartOptions>,
];

/** The running test of a widget, where it counts visitors. */
export interface SiteTest {
  id: string;
  /** The roll from before this test is not kept. */
  rollsAnew?: boolean;
  requireConsent?: boolean;
}
