import type { Layout } from '../document/types';
import type { WidgetState } from './types';

/** A day. A longer rest is a matter of each widget's frequency. */
export const MOST_QUIET_SECONDS = 86_400;

/** When a site shows one of its widgets. Times are ISO 8601 instants. */
export interface Placement {
  /** On this site only. */
  paused: boolean;
  from: string | null;
  until: string | null;
}

export interface SiteWidget extends Placement {
  id: string;
  name: string;
  layout: Layout;
  /** Of the widget itself, on every site and in its own snippet. */
  state: WidgetState;
  /** Whether the site's script has it now, or why not. */
  status: 'live' | 'draft' | 'paused' | 'scheduled' | 'ended';
}

export interface Sighting {
  /** Null for pages that hide their address. */
  origin: string | null;
  at: string;
}

export interface Site {
  id: string;
  name: string;
  snippet: string;
  embedUrl: string;
  /** The least time between two overlays. */
  quietSeconds: number;
  /** The highest priority first. */
  widgets: SiteWidget[];
  /** The latest first. */
  seen: Sighting[];
  createdAt: string;
}
