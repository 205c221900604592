import type { Environment } from '../document/types';

export type Trigger =
  | { type: 'immediate' }
  | { type: 'delay'; seconds: number }
  | { type: 'scroll'; percent: number }
  | { type: 'exitIntent' }
  | { type: 'inactivity'; seconds: number }
  | { type: 'click'; selector: string }
  | { type: 'manual' };

/** In URL patterns `*` stands for anything. One that starts with `/` matches the path alone. */
export interface Targeting {
  urls?: string[];
  excludeUrls?: string[];
  /** Parameter → value; `*` for any value. */
  query?: Record<string, string>;
  referrers?: string[];
  device?: Environment;
  visitor?: 'new' | 'returning';
  /** ISO 8601 dates or instants. */
  from?: string;
  until?: string;
}

export interface Frequency {
  show?: 'always' | 'once' | 'session' | 'days';
  days?: number;
  stopAfterSubmit?: boolean;
  stopAfterClose?: boolean;
}

export type Position = 'center' | 'top' | 'bottom' | 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';

export interface DisplayRules {
  /** The first to fire shows the widget. None means at once. */
  triggers?: Trigger[];
  targeting?: Targeting;
  frequency?: Frequency;
  position?: Position;
  /** A CSS colour, or false for none. */
  backdrop?: string | false;
  closeOnBackdrop?: boolean;
  closeIcon?: boolean;
  /** FLOATING_BAR: the page and its sticky or fixed headers make room for the bar. */
  pushPage?: boolean;
  /** LAUNCHER: the text on its button. */
  launcherLabel?: string;
  /** CONTENT_LOCKER: the part of the page that stays covered until the form is sent. */
  lockSelector?: string;
  /** No browser storage and no counting until the page calls `Popsmith.consent(true)`. */
  requireConsent?: boolean;
}
