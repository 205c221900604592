import { layerProps } from '@claspo/common/document/mergeProps';
import type { NodeProps, WidgetNode } from '@claspo/common/document/types';
import type { Place } from '@claspo/common/form/Form';
import { own } from '@claspo/common/utils/objects';
import type { LiveWidget } from './LiveWidget';

export type Change = 'props' | 'shared' | 'environment';

/** An element's link to its widget. The runtime writes it; the SDK reads it. */
export interface NodeContext {
  widget: LiveWidget;
  node: WidgetNode;
  props: NodeProps;
  place: Place;
  /** Set by the element, for the runtime to call. */
  hooks?: { connected(): void; disconnected(): void; changed(change: Change): void };
}

export const contexts = new WeakMap<EventTarget, NodeContext>();

/** A constructor takes no arguments, so the context waits here while one runs. */
export const construction: { context?: NodeContext } = {};

export const propsOf = ({ options }: LiveWidget, node: WidgetNode): NodeProps =>
  layerProps(node, own(options.components, node.name)?.define?.manifest, own(options.pack.texts, node.id));

/** Runs component code so that what it throws, now or later, stays out of the host page. */
export function guard({ widget, node }: NodeContext, run: () => unknown): void {
  const report = (error: unknown): void => (widget.options.onError ?? console.error)(error, node.id);
  try {
    const result = run();
    if (result instanceof Promise) result.catch(report);
  } catch (error) {
    report(error);
  }
}
