import type { Frame, Hold, LayoutContext } from '../../layouts/types';
import type { Embed } from '../types';

export interface GateContext extends LayoutContext {
  embed: Embed;
}

/** Stands before a layout's frame, and opens it only when the widget may show. */
export type Gate = (frame: Frame, context: GateContext) => Frame;

/** What the gate of a widget that covers something knows of the screen. */
export interface Screen {
  /** What a widget that nobody asked for must wait for. */
  hold(): Hold | undefined;
  /** Finds the widget a place where it can be used. Called just before it opens. */
  prepare(asked?: boolean): void;
  /** Calls `review` whenever a hold may have ended, and keeps the widget usable once it shows. */
  watch(review: () => void): void;
}
