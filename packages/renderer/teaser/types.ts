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

/** The default export of a release's `teaser.js`. */
export type StartTeaser = (context: TeaserContext & { embed: Pick<Embed, 'script'> }) => UpdateTeaser;
