import type { Embed } from '../embed/types';

/** What a teaser is given, until `signal` aborts. */
export interface TeaserContext {
  embed: Pick<Embed, 'reason'> & { page: Pick<Embed['page'], 'modal'> };
  signal: AbortSignal;
  /** Opens the widget as one that the visitor asked for. */
  open(): void;
  dismiss(): void;
}

/** To be called whenever `embed.reason` or the answer to `isDue` has changed. */
export type UpdateTeaser = (isDue: boolean) => void;

type LiveTeaserContext = TeaserContext & { embed: Pick<Embed, 'script' | 'page'> };

/** The default export of a release's `teaser.js`. */
export type StartTeaser = (context: LiveTeaserContext) => UpdateTeaser;

/** Fills the merge tags in the element that holds a teaser's text. */
export type FillTeaserText = (label: HTMLElement, context: LiveTeaserContext) => void;
