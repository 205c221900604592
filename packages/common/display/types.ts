import type { Environment } from '../document/types';

export type Trigger =
  | { type: 'immediate' }
  | { type: 'delay'; seconds: number }
  | { type: 'scroll'; percent: number }
  /** `touch` adds the signs of leaving that a touch screen gives. */
  | { type: 'exitIntent'; touch?: boolean }
  | { type: 'inactivity'; seconds: number }
  | { type: 'click'; selector: string }
  | { type: 'manual' };

export type Weekday = 'mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat' | 'sun';

/** A stretch of each week. One that runs over midnight belongs to the day on which it starts. */
export interface Hours {
  /** None means every day. */
  days?: Weekday[];
  /** `HH:MM`. `from` is inside the stretch, and `until` is not. */
  from?: string;
  until?: string;
  /** An IANA name such as `Europe/Kyiv`. Left out, the visitor's own clock counts. */
  timeZone?: string;
}

export type ValueOperator = '=' | '!=' | '>' | '>=' | '<' | '<=' | 'contains' | 'set' | 'notSet';

/** About a value that the page gives through `Popsmith.set` or its data layer. */
export interface ValueRule {
  /** Dots lead into objects, as in `ecommerce.value`. */
  name: string;
  operator: ValueOperator;
  value?: string | number | boolean;
}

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
  hours?: Hours;
  /** Pages seen in this session, the present one included. */
  minPages?: number;
  /** Since the session's first page. */
  minSeconds?: number;
  /** Tags that the browser's first language may have. `pt` also stands for `pt-BR`. */
  languages?: string[];
  /** Ids of widgets. The visitor has signed up through one of these. */
  signedUp?: string[];
  /** Ids of widgets. The visitor has signed up through none of these. */
  notSignedUp?: string[];
  values?: ValueRule[];
}

export interface Frequency {
  show?: 'always' | 'once' | 'session' | 'days';
  days?: number;
  stopAfterSubmit?: boolean;
  stopAfterClose?: boolean;
}

export type Position = 'center' | 'top' | 'bottom' | 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';

/** `left` and `right` are halfway down that side of the window, where the teaser stands upright. */
export type TeaserPosition = Exclude<Position, 'center'> | 'left' | 'right';

/** A small button that opens the widget. It follows the targeting, and passes over the triggers and the frequency. */
export interface Teaser {
  when: 'before' | 'afterClose' | 'both';
  text: string;
  position?: TeaserPosition;
  /** One of the names in icons.ts. */
  icon?: string;
  /** CSS, which may name the theme's variables. */
  color?: string;
  background?: string;
  /** In pixels: its height, the rounding of its corners, and its distance from the window's edge. */
  size?: number;
  radius?: number;
  offset?: number;
  /** False leaves out its cross. */
  dismissible?: boolean;
}

/** A teaser's look with the theme worked in, as it is drawn. */
export interface TeaserDesign {
  classes: string;
  style: Record<string, string>;
  /** An outline on a square of 24. */
  icon?: string;
  dismissible: boolean;
}

export interface TeaserTexts {
  language: string;
  rtl?: boolean;
  text: string;
  dismiss: string;
  failed: string;
  retry: string;
}

export interface DisplayRules {
  /** None means at once. */
  triggers?: Trigger[];
  /** Whether the first trigger to fire shows the widget, which is the default, or the last. A click always does. */
  triggerMode?: 'any' | 'all';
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
  /** DETACHED, FLOATING_BOX and FLOATING_BAR. */
  teaser?: Teaser;
  /** CONTENT_LOCKER: the part of the page that stays covered until the form is sent. */
  lockSelector?: string;
  /** No browser storage and no counting until the page calls `Popsmith.consent(true)`. */
  requireConsent?: boolean;
  /** Tells the page's `dataLayer` of each showing, step, close and lead. */
  dataLayer?: boolean;
}

/** A trigger as a loader gets it. Publishing makes the last two out of `touch` and `triggerMode`. */
export type PlannedTrigger = Trigger | { type: 'exitTouch' } | { type: 'all'; triggers: PlannedTrigger[] };

export interface PlannedTargeting extends Targeting {
  /** The widest window that counts as mobile. Given with `device`. */
  width?: number;
}

/** The rules as a loader gets them: only those that have an effect. */
export interface PlannedRules {
  triggers: PlannedTrigger[];
  targeting?: PlannedTargeting;
  frequency?: Frequency;
}
