// What the routes for a widget's numbers and for the overview answer. Days are those of the owner's time zone.
import type { Counts } from './types';

export interface TimeZoneSetting {
  /** A name of the IANA database, such as `Asia/Kolkata`. */
  timeZone: string;
  /** Until one is chosen it is UTC. */
  isChosen: boolean;
}

export interface Period extends TimeZoneSetting {
  /** Oldest first, with no day left out. The last is today. */
  days: (Counts & { day: string })[];
  total: Counts;
  /** The last day with counts that were stored by UTC day alone, and so stand under that date in any time zone. */
  lastUtcDay: string | null;
}

export interface Breakdown {
  /** The most viewed first. */
  items: (Counts & { value: string })[];
  /** Visits that had no UTM source. */
  none: Counts;
  /** The sum of the values beyond those that are listed or kept. */
  other: Counts;
  /** From an older release, or from a widget that keeps no source. */
  unknown: Counts;
}

/** One view of the widget. */
interface FunnelStep {
  id: string;
  index: number;
  label: string | null;
  /** In how many showings the visitor came to it. */
  reached: number;
  closes: number;
}

export interface Funnel {
  /** The showings whose steps are known. An older release tells of none. */
  views: number;
  leads: number;
  steps: FunnelStep[];
}

export interface Numbers extends Period {
  funnel: Funnel;
  devices: Breakdown;
  languages: Breakdown;
  sources: Breakdown;
}

export interface Overview extends Period {
  /** The period of the same length before this one. */
  before: Counts;
  /** The few with the most leads, and then the most views. */
  widgets: (Counts & { id: string; name: string })[];
}
