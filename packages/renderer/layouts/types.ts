import type { DisplayRules } from '@claspo/common/display/types';
import type { LiveWidget } from '../widget/LiveWidget';

/** What a widget that the rules allow is waiting for. */
export type Hold = 'another-modal' | 'visitor-typing' | 'page-hidden';
export type LayoutState = 'showing' | 'closed' | 'launcher' | 'no-place' | Hold;

/** Closes a widget's modal. */
export interface CloseModal {
  (): void;
  /** Set while it locks the page. Another modal then opens over it, and not in its place. */
  locks?: boolean;
}

/** A bar that the page makes room for. Releases of any age meet here: add to it, and change nothing. */
export interface PushingBar {
  edge: 'top' | 'bottom';
  height: number;
  /** Another bar has come, gone or changed its height. */
  restack(): void;
}

/** Shared by all the widgets of a page. */
export interface SharedScreen {
  /** The modal that is in front. */
  modal?: CloseModal;
  /** In the order in which they showed. */
  bars?: Set<PushingBar>;
}

export interface LayoutContext {
  display: DisplayRules;
  /** The accessible name of an overlay. */
  title?: string;
  /**
   * Where a built-in widget belongs: in the element that names `id`, or after `script`. An overlay belongs in
   * `parent`, or else in the body.
   */
  embed: { id: string; script: Element & { src?: string }; parent?(): Element | undefined };
  page: SharedScreen;
  /** Aborts when the layout must leave the page as it found it. */
  signal: AbortSignal;
  report(state: LayoutState): void;
}

export interface Frame {
  /** `asked`: by the visitor or the page, so the widget may take the focus. */
  open(asked?: boolean): void;
  close(): void;
  /** What an overlay puts on the page. `open` puts it back when it has been taken off. */
  host?: HTMLElement;
  /** The same, for a launcher's button. */
  buttonHost?: HTMLElement;
  /** That of a modal overlay. */
  dialog?: HTMLDialogElement;
}

export type LayoutFunction = (widget: LiveWidget, context: LayoutContext) => Frame;
