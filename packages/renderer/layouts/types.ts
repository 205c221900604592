import type { DisplayRules } from '@claspo/common/display/types';
import type { LiveWidget } from '../widget/LiveWidget';

export type LayoutState = 'showing' | 'closed' | 'launcher' | 'another-modal' | 'no-place';

export interface LayoutContext {
  display: DisplayRules;
  /** The accessible name of an overlay. */
  title?: string;
  /** Where a built-in widget belongs: in the element that names `id`, or after `script`. */
  embed: { id: string; script: Element & { src?: string } };
  /** Shared by all the widgets of a page. `modal` closes the one that is open. */
  page: { modal?: () => void };
  /** Aborts when the layout must leave the page as it found it. */
  signal: AbortSignal;
  report(state: LayoutState): void;
}

export interface Frame {
  /** `asked`: by the visitor or the page, so the widget may take the focus and another's turn. */
  open(asked?: boolean): void;
  close(): void;
}

export type LayoutFunction = (widget: LiveWidget, context: LayoutContext) => Frame;
