import type { Refusal } from '@claspo/common/display/shouldShow';
import type { LanguagePack } from '@claspo/common/i18n/types';
import type { LayoutState, SharedScreen } from '../layouts/types';
import type { LiveWidget } from '../widget/LiveWidget';
import type { WidgetConfig } from '../widget/types';

/** What `Popsmith.explain` answers. */
type Reason =
  Refusal | LayoutState | 'not-loaded' | 'waiting-for-trigger' | 'loading' | 'load-failed' | 'destroyed' | 'queued';

export type PageEvent = 'shown' | 'closed' | 'CONTACT_DATA_SUBMIT';
export type WidgetStorage = NonNullable<WidgetConfig['storage']>;

/** One call of the page API, as a page queues it: `['open', id]`. */
export type Call = [method: string, ...args: unknown[]];

export type FormCall = 'fill' | 'reset' | 'addValidator';

/** The default export of a release's `form.js`. */
export type PageForm = (embed: Embed, call: FormCall, args: unknown[]) => void;

/** How the page API reaches a widget. Releases of any age meet here: add to it, and change nothing. */
export interface WidgetHandle {
  open(): void;
  close(): void;
  destroy(): void;
  /** Releases of 0.1.0 lack it. */
  form?: (call: FormCall, args: unknown[]) => void;
  explain(): { showing: boolean; reason: Reason; release?: string };
  /** The widget's snippet has run again. */
  restart(script: HTMLScriptElement): void;
}

/** `Popsmith._`, made by whichever release loads first. Add to it, and change nothing. */
export interface PageState extends SharedScreen {
  widgets: Map<string, WidgetHandle>;
  /** Carries the page's events, and `consent`. */
  events: EventTarget;
  /** Registers a widget and makes the calls that waited for it. */
  add(id: string, handle: WidgetHandle): void;
  consent?: boolean;
  /** The arguments of each `Popsmith.set`, until a widget that uses them works them into `values`. */
  sets?: unknown[][];
  values?: Record<string, unknown>;
}

/**
 * One widget on one page: what its loader shares with its rules and its presenter. A site's loader is of today's
 * build and starts releases of any age, so add to this and to `Presenter`, and change nothing.
 */
export interface Embed {
  id: string;
  release: string;
  /** In a copy of the script this is a comment in its place, which has only `src` and `dataset` of an element. */
  script: HTMLScriptElement;
  /** Where the API is, when not where the script came from. Ends in a slash. */
  server?: string;
  /** The `utm_…=…` pairs of the query that the page was opened with. Left out where the widget keeps no source. */
  utm?: string[] | null;
  /** The number by which a split chose this release. */
  roll?: number;
  /** On a site: overlays with the same number do not show together. Zero for a widget that takes no turns. */
  spot?: number;
  /** The quiet interval of that site. */
  quietMs?: number;
  /** The indexes of the views that the visitor came to, the current one last. They go with each count. */
  steps?: number[];
  /** The release's folder. */
  filesUrl: string;
  /** The native `import()`, which the build would rewrite if it stood in a part. */
  importUrl: Load;
  page: PageState;
  storage: WidgetStorage;
  reason: Reason;
  /** The one that was built last. */
  widget?: LiveWidget;
  /** Whether storage and counting are allowed. */
  allowed(): boolean;
  /** Why the rules refuse the widget now; `asked` passes over frequency. A widget with no rules has none. */
  refusal?(asked?: boolean): Refusal | undefined;
  /** Set by the gate: the modal of the page in which an overlay must stand. */
  parent?(): Element | undefined;
  /** `asked`: by the visitor or the page, and not by a rule. */
  show(asked?: boolean): void;
  /** Takes the widget off the page, or stops it on its way there. */
  remove(reason: Reason): void;
}

/** Watches the page until `signal` aborts. Returns what `Popsmith.open` then does. */
export type Rules = (embed: Embed, signal: AbortSignal) => () => void;

/** The heavy half of a release. */
export interface Presenter {
  /** Gives up once `wanted` answers false. */
  show(wanted: () => boolean, asked?: boolean): Promise<void>;
  close(): void;
  remove(): void;
}

export type Load = <Exports>(file: string) => Promise<{ default: Exports }>;

export interface VisitorPack extends LanguagePack {
  /** The accessible name of an overlay. */
  title?: string;
}
