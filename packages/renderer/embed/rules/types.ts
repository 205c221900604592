import type { Check, Visit } from '@claspo/common/display/shouldShow';
import type { Embed } from '../types';

/** Made anew each time the rules are asked, and handed from check to check. */
export interface PageVisit extends Visit {
  /** What tells one page from the next: the path, and the fragment of a hash router. */
  route: string;
  embed: Embed;
  /** Aborts when the widget is destroyed. */
  signal: AbortSignal;
  /** Asks the rules again, and starts or stops the triggers accordingly. */
  review(): void;
}

/** Each is a part of its own, so a loader holds only those in use. One may serve several widgets at once. */
export type PageCheck = Check<PageVisit>;
