import type { WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import type { Canvas } from '@claspo/renderer/canvas/Canvas';
import { shownProps } from '../state/shownProps';
import type { EditorState } from '../state/types';

/** What this device leaves out stays on the canvas, faded, so that it can still be selected. */
export function markHidden(canvas: Canvas, view: WidgetNode, state: EditorState): void {
  for (const { node } of walkNodes([view]))
    canvas.elementOf(node.id)?.toggleAttribute('data-left-out', shownProps(state, node).hiddenOn === state.environment);
}
